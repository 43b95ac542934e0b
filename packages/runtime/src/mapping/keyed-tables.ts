import {
  type Entity,
  isToOne,
  type JoinColumn,
  leavesOf,
  type ModelIndex,
  type TableId,
} from '@jpa-bridge/core/internal';

/** An `EntityTable` by its names, which the model alone can give. */
export interface KeyedTable {
  readonly table: TableId;
  readonly key: readonly string[];
  readonly optional: boolean;
}

/** The table with the id comes first, and those of a superclass before the entity's own. */
export function keyedTablesOf(model: ModelIndex, entity: Entity): KeyedTable[] {
  if (entity.table === undefined) return [];
  const inherits = entity.superclass !== undefined && model.strategy(entity) !== 'tablePerClass';
  const tables = inherits
    ? keyedTablesOf(model, model.entity(entity.superclass))
    : [{ table: entity.table, key: idColumns(model, entity), optional: false }];
  const join = (table: TableId, columns: readonly JoinColumn[], optional: boolean): void => {
    const key =
      inKeyOrder(
        tables.map((each) => each.key),
        columns,
      ) ?? columns.map(({ name }) => name);
    tables.push({ table, key, optional });
  };
  if (entity.superclassJoin) join(entity.table, entity.superclassJoin, false);
  for (const secondary of entity.secondaryTables ?? []) join(secondary.table, secondary.columns, true);
  return tables;
}

export function idColumns(model: ModelIndex, entity: Entity): string[] {
  const names = leavesOf(model.attributes(entity)).flatMap(({ attribute, id }) => {
    if (id && attribute.kind === 'basic') return [attribute.column];
    const link = id && isToOne(attribute) ? attribute.link : undefined;
    return link?.kind === 'foreignKey' ? link.columns.map(({ name }) => name) : [];
  });
  return [...new Set(names)];
}

/** The names of join columns in the order of the last of these keys that they point at. */
export function inKeyOrder(keys: readonly (readonly string[])[], columns: readonly JoinColumn[]): string[] | undefined {
  for (const key of keys.toReversed()) {
    const names = key.flatMap((name) => columns.find(({ references }) => references === name)?.name ?? []);
    if (names.length === key.length && names.length === columns.length) return names;
  }
  return undefined;
}
