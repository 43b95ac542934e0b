import type { Outcome } from '../../diagnostics/index.ts';
import { type Model, withKeys, withProviderName } from '../../model/index.ts';
import { compact, sameData } from '../data.ts';
import type { OrmFeatures } from '../features.ts';
import type { Layout, TableClass } from '../layout.ts';
import { queriesOf } from '../read-facts.ts';
import { generatorSequences } from '../sequences.ts';
import { hoistBaseClasses } from './base-classes.ts';
import { callbackCosts } from './callbacks.ts';
import { addTableClasses, completeColumns } from './columns.ts';
import { placeConstraints, type StatedKeys } from './constraints.ts';
import { type ClassDraft, Lowering } from './draft.ts';
import { planEntityClasses } from './entity-classes.ts';
import { linkEntityParts } from './entity-parts.ts';
import { nameFields } from './field-names.ts';
import { inventInverseSides } from './inverses.ts';
import { placeRelations } from './relations.ts';
import { placeValues } from './values.ts';

/** Lays a model out for one ORM, over the same tables. The diagnostics say what that costs. */
export function lowerModel(model: Model, features: OrmFeatures): Outcome<Layout> {
  const lowering = new Lowering(
    { ...model, tables: model.tables.map((table) => withKeys(table, withProviderName)) },
    features,
  );
  for (const { name } of [...model.enums, ...model.converters]) lowering.className(name);
  planEntityClasses(lowering);
  lowering.diagnostics.push(...callbackCosts(model, features.name));
  for (const holder of lowering.holders) linkEntityParts(lowering, holder);
  const relations = lowering.holders.flatMap((holder) =>
    placeValues(lowering, holder, holder.entity?.attributes ?? []),
  );
  placeRelations(lowering, relations);
  inventInverseSides(lowering);
  addTableClasses(lowering);
  completeColumns(lowering);
  const keys = placeConstraints(lowering);
  for (const { fields } of lowering.classes) fields.sort((a, b) => a.position - b.position);
  nameFields(lowering);
  const bases = hoistBaseClasses(lowering);

  const tables = lowering.classes.map((draft) => tableClass(draft, keys.get(draft), bases.extended.get(draft)));
  const ofGenerators = generatorSequences(model.entities);
  const layout: Layout = {
    settings: model.settings,
    classes: [...bases.classes, ...lowering.embeddables, ...tables],
    enums: model.enums,
    converters: model.converters,
    sequences: model.sequences.filter((sequence) => !ofGenerators.some((other) => sameData(sequence, other))),
    ...queriesOf(model),
  };
  return { value: layout, diagnostics: lowering.diagnostics };
}

function tableClass(draft: ClassDraft, keys: StatedKeys | undefined, base: string | undefined): TableClass {
  const { name, doc, location, table, parent, discriminator, fields, traits } = draft;
  return compact({
    kind: 'table',
    name,
    doc,
    location,
    table: compact({ name: table.name, schema: table.schema }),
    extends: parent?.name ?? base,
    discriminator,
    fields: fields.map(({ field }) => field),
    uniques: keys?.uniques ?? [],
    indexes: keys?.indexes ?? [],
    traits: compact({ ...traits, merged: traits.merged?.map(compact) }),
  });
}
