import {
  type ClassTraits,
  compact,
  type EmbeddedField,
  type Field,
  flag,
  type ForeignKey,
  impliedType,
  type Layout,
  nonEmpty,
  type Outcome,
  pascalCase,
  sameData,
  type TableClass,
  tableId,
  queriesOf,
} from '@jpa-bridge/core/internal';
import { type EntityFacts, GENERATED_FILTER } from '../facts.ts';
import { declaredColumn, definesColumns, isSingleTableChild } from './columns.ts';
import { type Keys, ownKeys, readKeys } from './keys.ts';
import {
  isGenerated,
  kindOf,
  type Locate,
  type Meta,
  type MetadataSource,
  type Prop,
  rawFacts,
  tableOf,
} from './metadata.ts';
import { Reading } from './reading.ts';
import { pivotOf, readRelation } from './relations.ts';
import { readValue } from './scalars.ts';

/** The layout that a started MikroORM's metadata stands for. Each class and field keeps MikroORM's name. */
export function readLayout(source: MetadataSource, locate: Locate = () => undefined): Outcome<Layout> {
  const reading = new Reading(source, locate);
  const entities = reading.metas.filter((meta) => isEntity(reading, meta));
  const depth = (meta: Meta | undefined): number => (meta ? 1 + depth(parentOf(reading, meta)) : 0);
  entities.sort((a, b) => depth(a) - depth(b) || (a.className < b.className ? -1 : 1));
  const takenKeys = new Map<string, Keys>();
  const tables = entities.map((meta) => readClass(reading, meta, takenKeys));
  const layout = {
    settings: reading.settings,
    classes: [...reading.embeddables, ...entities.flatMap((meta) => orderedPivots(reading, meta)), ...tables],
    enums: [...reading.enums.values()],
    converters: [...reading.converters.values()],
    sequences: reading.modelFacts?.sequences ?? [],
    ...queriesOf(reading.modelFacts),
  };
  return { value: layout, diagnostics: reading.diagnostics };
}

function isMadePivot(meta: Meta): boolean {
  return meta.pivotTable === true && meta.relations.some(({ name }) => name.endsWith('_owner'));
}

function isEntity(reading: Reading, meta: Meta): boolean {
  if (meta.embeddable || isMadePivot(meta)) return false;
  if (meta.expression) reading.notCarried(reading.place(meta), 'This view or virtual entity');
  return !meta.expression && (!meta.abstract || isInHierarchy(meta));
}

function isInHierarchy({ root }: Meta): boolean {
  return Boolean(root.discriminatorColumn) || root.inheritanceType === 'tpt';
}

/** The nearest class above it in the same hierarchy. */
function parentOf(reading: Reading, meta: Meta): Meta | undefined {
  if (!isInHierarchy(meta) || meta.root.className === meta.className) return undefined;
  const above: unknown = meta.extends;
  const name = typeof above === 'string' ? above : (above as { name?: string } | undefined)?.name;
  return (
    reading.metas.find((other) => other.class === above) ??
    reading.metas.find((other) => other.className === name) ??
    reading.current(meta.root)
  );
}

function readClass(reading: Reading, meta: Meta, takenKeys: Map<string, Keys>): TableClass {
  const parent = parentOf(reading, meta);
  const isInherited = ({ name }: Prop): boolean =>
    parent?.properties[name] !== undefined && !parent.properties[name].inherited;
  const props = Object.values<Prop>(meta.properties).filter(
    (prop) => !prop.inherited && !isInherited(prop) && !isInternal(prop),
  );
  const table = tableOf(isSingleTableChild(meta) ? meta.root : meta);
  const { assumedUnique = [], ...facts } = reading.entityFacts(meta);
  reportOptions(reading, meta);

  const taken = takenKeys.get(tableId(table)) ?? { uniques: [], indexes: [] };
  takenKeys.set(tableId(table), taken);
  taken.uniques.push(...assumedUnique.map((name) => ({ columns: [name] })));
  const keys = readKeys(reading, meta, props);
  const visible = new Set(
    meta.props
      .filter((prop) => !isOfSubclass(meta, prop) && definesColumns(prop))
      .flatMap(({ fieldNames }) => fieldNames),
  );
  const discriminator = parent ? undefined : meta.properties[meta.discriminatorColumn ?? '']?.fieldNames[0];
  const hasValue = Boolean(meta.root.discriminatorColumn) && meta.discriminatorValue !== undefined;
  const stated: ClassTraits = {
    abstract: flag(meta.abstract),
    immutable: flag(meta.readonly),
    discriminatorValue: hasValue ? String(meta.discriminatorValue) : undefined,
    foreignKeys: parent && !isSingleTableChild(meta) ? [superclassKey(meta, parent)] : undefined,
  };
  return compact({
    kind: 'table',
    name: meta.className,
    location: reading.place(meta).location,
    table,
    extends: parent?.className,
    discriminator,
    fields: readFields(
      reading,
      meta,
      props.filter(({ embedded }) => !embedded),
    ),
    uniques: ownKeys(keys.uniques, visible, taken.uniques),
    indexes: ownKeys(keys.indexes, visible, taken.indexes),
    traits: compact({ ...stated, ...facts }),
  });
}

function isOfSubclass(meta: Meta, prop: Prop): boolean {
  const outer = prop.embedded && meta.properties[prop.embedded[0]];
  return outer ? isOfSubclass(meta, outer) : prop.inherited === true;
}

/** What MikroORM adds for its own queries. */
function isInternal({ name, hydrate, persist }: Prop): boolean {
  return name === '__tpt_type' || (name.endsWith('__inverse') && hydrate === false && persist === false);
}

function superclassKey(meta: Meta, parent: Meta): ForeignKey {
  const columns = meta.getPrimaryProps().flatMap(({ fieldNames }) => fieldNames);
  const referencedTable = tableId(tableOf(parent));
  return { columns, referencedTable, referencedColumns: columns, onDelete: 'cascade', onUpdate: 'cascade' };
}

function reportOptions(reading: Reading, meta: Meta): void {
  const hooks = Object.entries<unknown[]>(meta.hooks).filter(
    ([, all]) => !all.every((hook) => isGeneratedHook(meta, hook)),
  );
  const lost = [
    ...hooks.map(([event]) => `The ${event} hook`),
    ...ownFilters(meta).map((name) => `The filter ${name}`),
    ...meta.checks
      .filter(({ property }) => !isGenerated(meta) && !meta.properties[property ?? '']?.items)
      .map(({ name }) => `The check ${name}`),
    ...(meta.triggers ?? []).map(({ name }) => `The trigger ${name}`),
    ...(nonEmpty(meta.policies) ? ['Row-level security'] : []),
    ...(meta.partitionBy ? ['The partitioning'] : []),
    ...(meta.orderBy ? ['The default order of queries'] : []),
  ];
  for (const what of lost) reading.notCarried(reading.place(meta), what);
}

/** The names of the filters that the application has written. */
export function ownFilters(meta: Meta): string[] {
  const { restriction, softDelete } = (rawFacts(meta.root) ?? {}) as EntityFacts;
  return Object.keys(meta.filters).filter((name) => name !== GENERATED_FILTER || !(restriction ?? softDelete));
}

export function isGeneratedHook(meta: Meta, hook: unknown): boolean {
  // Earlier generated code has no mark, and is known by names that a minifier would take.
  return isGenerated(meta) && typeof hook === 'function' && ('jpa' in hook || GENERATED_HOOKS.has(hook.name));
}

const GENERATED_HOOKS = new Set([
  'guardInverseSides',
  'onLoad',
  'acceptNullKey',
  'deleteByNullKey',
  'beforeCreate',
  'beforeUpdate',
  'beforeDelete',
]);

function readFields(reading: Reading, meta: Meta, props: readonly Prop[]): Field[] {
  return props.flatMap((prop) => {
    const kind = kindOf(prop);
    if (kind === 'embedded' && !prop.object) return readEmbedded(reading, meta, prop);
    return (
      (kind === 'scalar' || kind === 'embedded' ? readValue(reading, meta, prop) : readRelation(reading, meta, prop)) ??
      []
    );
  });
}

/** A prefix makes each use map other columns, and so need a class of its own. */
function readEmbedded(reading: Reading, meta: Meta, prop: Prop): EmbeddedField {
  const declared = prop.targetMeta;
  if (declared?.polymorphs) reading.notCarried(reading.place(meta, prop), 'The choice between embeddable classes');
  const embeddable =
    (declared && reading.entityFacts(declared).embeddable) ??
    (declared?.polymorphs ? pascalCase(prop.type) : prop.type);
  const inner = Object.values<Prop>(prop.embeddedProps).map(({ name }) => meta.properties[name] as Prop);
  const fields = readFields(reading, meta, inner).map((field) => compact({ ...field, location: undefined }));
  const variants = reading.embeddables.filter(({ traits }) => traits.embeddable === embeddable);
  let target = variants.find((variant) => sameData(variant.fields, fields))?.name;
  if (target === undefined) {
    const isFree = !reading.embeddables.some(({ name }) => name === prop.type) && !declared?.polymorphs;
    target = isFree ? prop.type : reading.names.claim(embeddable);
    const location = declared && reading.place(declared).location;
    reading.embeddables.push(compact({ kind: 'embeddable', name: target, location, fields, traits: { embeddable } }));
  }
  const { columns: _, ...traits } = reading.propertyFacts(meta, prop);
  return compact({
    kind: 'embedded',
    name: prop.embedded?.[1] ?? prop.name,
    location: reading.place(meta, prop).location,
    target,
    traits,
  });
}

/** With `fixedOrder`, MikroORM gives a join table a counter as its key. A class that is no entity keeps that column. */
function orderedPivots(reading: Reading, meta: Meta): TableClass[] {
  const ordered = meta.relations.filter(
    (prop) => kindOf(prop) === 'm:n' && prop.owner && prop.fixedOrder && !prop.inherited,
  );
  return ordered.flatMap((prop) => {
    reading.notCarried(reading.place(meta, prop), 'Keeping this collection in the order of insertion');
    const pivot = pivotOf(reading, prop);
    if (!isMadePivot(pivot)) return [];
    const fields = pivot.getPrimaryProps().map((key): Field => {
      const column = declaredColumn(reading, pivot, key, 0);
      return { kind: 'scalar', name: key.name, column, type: impliedType(column.type), primary: true, traits: {} };
    });
    const name = reading.names.claim(pascalCase(pivot.tableName));
    return [
      {
        kind: 'table',
        name,
        table: tableOf(pivot),
        fields,
        uniques: [],
        indexes: [],
        traits: { role: 'table' },
      } as const,
    ];
  });
}
