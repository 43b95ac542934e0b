import type { Outcome } from '../../diagnostics/index.ts';
import { checkModel } from '../../json/index.ts';
import {
  type Attribute,
  EMPTY_MODEL,
  type JavaType,
  type MappedSuperclass,
  type Model,
  tableId,
} from '../../model/index.ts';
import { compact } from '../data.ts';
import type { OrmFeatures } from '../features.ts';
import type { Layout } from '../layout.ts';
import { queriesOf } from '../read-facts.ts';
import { generatorSequences } from '../sequences.ts';
import { liftEntities } from './entities.ts';
import { Lifting } from './lifting.ts';
import { liftTables } from './tables.ts';

export { entityName, type Placement, placementsOf } from './placements.ts';

/**
 * Reads the model that a layout stands for. The inverse of `lowerModel` with the same features. A model whose parts do
 * not fit together is reported and comes back empty, since no writer could follow its names.
 */
export function liftLayout(layout: Layout, features: OrmFeatures): Outcome<Model> {
  const lifting = new Lifting(layout, features);
  const entities = liftEntities(lifting);
  const listed = new Set(layout.sequences.map(tableId));
  const used = new Set(entities.flatMap(({ attributes }) => attributes.flatMap(embeddablesIn)));
  const model: Model = {
    settings: layout.settings,
    entities,
    embeddables: [...used].map((name) => embeddable(layout, name)),
    mappedSuperclasses: mappedSuperclasses(layout),
    enums: layout.enums,
    converters: layout.converters,
    tables: liftTables(lifting.index),
    sequences: [
      ...generatorSequences(entities).filter((sequence) => !listed.has(tableId(sequence))),
      ...layout.sequences,
    ],
    ...queriesOf(layout),
  };
  const broken = checkModel(model);
  return { value: broken.length > 0 ? EMPTY_MODEL : model, diagnostics: [...lifting.diagnostics, ...broken] };
}

function embeddablesIn(attribute: Attribute): string[] {
  const values = [
    attribute,
    attribute.kind === 'elementCollection' ? attribute.element : undefined,
    'collection' in attribute ? attribute.collection.key : undefined,
  ];
  return values.flatMap((value) =>
    value?.kind === 'embedded' ? [value.embeddable, ...value.attributes.flatMap(embeddablesIn)] : [],
  );
}

function embeddable({ classes }: Layout, name: string): JavaType {
  const source = classes.find(
    (other) => other.kind === 'embeddable' && (other.traits.embeddable ?? other.name) === name,
  );
  return compact({ name, doc: source?.doc, location: source?.location });
}

function mappedSuperclasses({ classes }: Layout): MappedSuperclass[] {
  const bases = classes.filter((layoutClass) => layoutClass.kind === 'base');
  return bases.map(({ name, doc, location, extends: above }) =>
    compact({ name, doc, location, mappedSuperclass: bases.some((base) => base.name === above) ? above : undefined }),
  );
}
