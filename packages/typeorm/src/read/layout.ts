import {
  type BaseClass,
  compact,
  DEFAULT_SETTINGS,
  dialectWithin,
  type Field,
  type Layout,
  type ModelFacts,
  nonEmpty,
  type Outcome,
  queriesOf,
  readModelFacts,
  sameData,
  type TableClass,
  type UniqueKey,
} from '@jpa-bridge/core/internal';
import type { EntityMetadata } from 'typeorm';
import { FieldReader, type OwnFields } from './fields.ts';
import { classChain, type MetadataSource, nameOfTarget, Reading, storedFacts } from './reading.ts';
import { foreignKeyOf } from './relations.ts';
import { tableOf } from './tables.ts';

export interface TypeOrmLayout extends Pick<FieldReader, 'embeddeds' | 'indirect'> {
  readonly layout: Layout;
  /** By the name of its class in the layout. */
  readonly entities: ReadonlyMap<string, EntityMetadata>;
}

/** Reads the metadata of a data source, which need not be connected. */
export function readLayout(source: MetadataSource): Outcome<TypeOrmLayout> {
  const reading = new Reading(source);
  const all = source.dataSource.entityMetadatas.filter(({ isJunction }) => !isJunction);
  for (const entity of all) reportUncarried(reading, entity);
  const entities = all.filter(({ tableType }) => tableType !== 'view');
  for (const entity of entities) reading.classNames.set(entity, reading.names.claim(entity.targetName));
  const facts = modelFacts(reading, entities);
  const fields = new FieldReader(reading);
  const bases = new Map<unknown, BaseClass>();
  const tables = entities.map((entity) => tableClass(reading, entity, fields, bases));
  const layout: Layout = {
    settings: {
      ...(facts?.settings ?? DEFAULT_SETTINGS),
      dialect: dialectWithin(reading.dialect, facts?.settings.dialect),
    },
    classes: [...bases.values(), ...fields.embeddables, ...tables],
    enums: [...(facts?.enums ?? []), ...reading.enums],
    converters: facts?.converters ?? [],
    sequences: facts?.sequences ?? [],
    ...queriesOf(facts),
  };
  const byName = new Map([...reading.classNames].map(([entity, name]) => [name, entity]));
  return {
    value: { layout, entities: byName, embeddeds: fields.embeddeds, indirect: fields.indirect },
    diagnostics: reading.diagnostics,
  };
}

/** The facts name each enum's own object, so that an added constant counts. */
function modelFacts(reading: Reading, entities: readonly EntityMetadata[]): ModelFacts | undefined {
  type StoredEnum = { name?: unknown; constants?: object; values?: Record<string, unknown> };
  const stored = entities
    .map(({ target }) => storedFacts(target)?.model as { enums?: unknown } | undefined)
    .find(Boolean);
  const enums = Array.isArray(stored?.enums)
    ? (stored.enums as StoredEnum[]).map(({ name, constants = {}, values }) => ({
        name,
        constants: Object.keys(constants).map((constant) => compact({ name: constant, value: values?.[constant] })),
      }))
    : stored?.enums;
  return reading.take(readModelFacts(stored && compact({ ...stored, enums }), { subject: 'support/index.ts' }));
}

function parentOf(reading: Reading, entity: EntityMetadata): EntityMetadata | undefined {
  if (entity.tableType !== 'entity-child') return undefined;
  const entities = [...reading.classNames.keys()];
  const above = classChain(entity.target)
    .slice(1)
    .map((target) => entities.find((other) => other.target === target));
  return above.find(Boolean) ?? entity.parentEntityMetadata;
}

function tableClass(
  reading: Reading,
  entity: EntityMetadata,
  reader: FieldReader,
  bases: Map<unknown, BaseClass>,
): TableClass {
  const parent = parentOf(reading, entity);
  const own = reader.own(entity, parent);
  const { base, fields } = parent
    ? { fields: own.fields.map(({ field }) => field) }
    : hoistBases(reading, entity, own, bases);
  const facts = reading.classFacts(entity.target);
  const related = new Set(entity.relations.flatMap(({ foreignKeys }) => foreignKeys));
  const foreignKeys = entity.foreignKeys.filter((key) => !related.has(key)).map((key) => foreignKeyOf(reading, key));
  const hasValue = entity.discriminatorColumn !== undefined && !facts.abstract;
  return compact({
    kind: 'table',
    name: reading.classNames.get(entity) ?? entity.targetName,
    doc: entity.comment,
    location: reading.place(entity.target).location,
    table: tableOf(reading, entity),
    extends: parent ? reading.classNames.get(parent) : base,
    discriminator: parent ? undefined : entity.discriminatorColumn?.databaseName,
    fields,
    // The root has those of its subclasses too.
    ...(parent ? { uniques: [], indexes: [] } : keysOf(entity)),
    traits: compact({
      discriminatorValue: hasValue ? String(entity.discriminatorValue) : undefined,
      ...facts,
      embedded: Object.keys(own.embedded).length > 0 ? { ...facts.embedded, ...own.embedded } : facts.embedded,
      foreignKeys: nonEmpty([...(facts.foreignKeys ?? []), ...foreignKeys]),
    }),
  });
}

/** Leaves plain values with the abstract classes that declare them, as far as all their entities map them alike. */
function hoistBases(
  reading: Reading,
  entity: EntityMetadata,
  own: OwnFields,
  bases: Map<unknown, BaseClass>,
): { base?: string; fields: Field[] } {
  let base: string | undefined;
  const hoisted = new Set<Field>();
  for (const target of classChain(entity.target).slice(1).reverse()) {
    const fields = own.fields
      .filter(({ field, declaredBy }) => declaredBy === target && field.kind === 'scalar')
      .map(({ field }) => field);
    if (fields.length === 0) continue;
    if ([...reading.classNames.keys()].some((other) => other.target === target)) break;
    const { location } = reading.place(target);
    const found =
      bases.get(target) ??
      compact<BaseClass>({
        kind: 'base',
        name: reading.names.claim(nameOfTarget(target)),
        location,
        extends: base,
        fields,
        traits: {},
      });
    if (found.extends !== base || !sameData(found.fields, fields)) break;
    bases.set(target, found);
    base = found.name;
    for (const field of fields) hoisted.add(field);
  }
  return { base, fields: own.fields.map(({ field }) => field).filter((field) => !hoisted.has(field)) };
}

type IndexMetadata = EntityMetadata['indices'][number];

function isPlain(index: IndexMetadata): boolean {
  return (
    index.synchronize && !index.where && !index.isFulltext && !index.isSpatial && (index.type ?? 'btree') === 'btree'
  );
}

function keysOf({ uniques, indices }: EntityMetadata): Pick<TableClass, 'uniques' | 'indexes'> {
  const keyOf = (key: IndexMetadata | EntityMetadata['uniques'][number]): UniqueKey =>
    compact({
      // TypeORM passes the name that it makes up for a one-to-one as if it were given.
      name: key.givenColumnNames === undefined ? undefined : key.givenName,
      columns: key.columns.map(({ databaseName }) => databaseName),
    });
  const plain = indices.filter(isPlain);
  return {
    uniques: [...uniques, ...plain.filter(({ isUnique }) => isUnique)].map(keyOf),
    indexes: plain.filter(({ isUnique }) => !isUnique).map(keyOf),
  };
}

function reportUncarried(reading: Reading, entity: EntityMetadata): void {
  // A generated entity repeats these details of the database for TypeORM's schema tools alone.
  const isHandWritten = storedFacts(entity.target) === undefined;
  // The entities of a hierarchy share their table, and so are told once.
  reading.notCarried(reading.place((entity.parentEntityMetadata ?? entity).target), {
    'a view in place of a table': entity.tableType === 'view',
    'the upkeep of a tree': entity.treeType && entity.treeType !== 'adjacency-list',
    'a check or exclusion constraint':
      entity.checks.some(({ givenName }) => isHandWritten || !givenName) || entity.exclusions.length,
    'a partial, special or unsynchronised index': entity.indices.some(
      (index) => !isPlain(index) && (isHandWritten || index.synchronize),
    ),
    'a default order': entity.orderBy,
  });
  for (const { target, propertyName } of entity.listeners) {
    reading.notCarried(reading.place(target, propertyName), { 'the code of a listener': true });
  }
  for (const { target, propertyName } of entity.relationIds) {
    reading.notCarried(reading.place(target, propertyName), { '`@RelationId`': true });
  }
}
