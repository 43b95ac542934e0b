// Which rows are read: those that meet the restrictions and are not flagged as deleted.
import {
  type CollectionRules,
  quoteIdentifier,
  type SoftDelete,
  softDeleteValues,
  tableId,
  tokenize,
} from '@jpa-bridge/core/internal';
import { columnsNamed, idColumnsOf, rootOf, sourcesOf } from '../mapping/joins.ts';
import type { EntityType, ForeignKeyProperty, Join, MappedColumn, MappedTable } from '../mapping/types.ts';
import type { RowFilter } from '../sql/columns.ts';
import { qualify } from '../sql/qualify.ts';
import { type Expression, sqlText } from '../sql/tree.ts';
import { valueFor } from '../state/generated-values.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

export function softDeleteOf(type: EntityType): SoftDelete | undefined {
  const { entity, ormSoftDelete } = rootOf(type);
  return entity.softDelete ?? ormSoftDelete;
}

export function hidesRows({ ormFilters }: PersistenceContext, type: EntityType): boolean {
  if (rootOf(type).entity.restriction !== undefined || softDeleteOf(type) !== undefined) return true;
  return ormFilters.size > 0 && sourcesOf(type).some(({ parts }) => parts.some(({ name }) => ormFilters.has(name)));
}

/** Asks the ORM what its default filters show now, since their parameters may change at any time. Call it before a read. */
export async function readOrmFilters(context: PersistenceContext, types: readonly EntityType[]): Promise<void> {
  const { session } = context.connection;
  if (!context.unit.options.strict || session.shownRows === undefined) return;
  for (const part of new Set(types.flatMap(sourcesOf).flatMap(({ parts }) => parts))) {
    const select = await session.shownRows(part);
    if (select === undefined) context.ormFilters.delete(part.name);
    else context.ormFilters.set(part.name, select);
  }
}

/** What the rows of a type with tables must pass. `restriction` is that of a collection which holds them. */
export function entityFilters(context: PersistenceContext, source: EntityType, restriction?: string): RowFilter[] {
  return [...modelFilters(context, source, restriction), ...ormFilters(context, source)];
}

function ormFilters(context: PersistenceContext, source: EntityType): RowFilter[] {
  const { ormSoftDelete } = rootOf(source);
  const first = source.entityTables[0]?.table;
  const filters = source.parts.flatMap((part): RowFilter[] => {
    const select = context.ormFilters.get(part.name);
    const { table, key = [] } = source.entityTables.find((each) => tableId(each.table) === tableId(part.table)) ?? {};
    if (select === undefined || table === undefined) return [];
    const quote = (name: string): string => quoteIdentifier(name, context.unit.mapping.model.settings.dialect);
    // The second select lets MySQL take one that has a limit, or that reads the table of an update.
    const keys = `SELECT ${key.map(({ name }) => quote(name)).join(', ')} FROM (${select}) ${quote('shown')}`;
    const on = (alias: string | undefined): Expression => ({
      kind: 'fragment',
      operands: key.map(({ name }) => ({ kind: 'column', name, table: alias })),
      print: (...columns) => `((${columns.join(', ')}) IN (${keys}))`,
    });
    return [{ kind: 'filter', table, name: select, on }];
  });
  return ormSoftDelete && first ? [liveRows(context, first, ormSoftDelete), ...filters] : filters;
}

/** The same without the ORM's own filters, which a query of the ORM's has applied or has been told not to. */
export function modelFilters(context: PersistenceContext, source: EntityType, restriction?: string): RowFilter[] {
  const { softDelete } = rootOf(source).entity;
  const table = source.entityTables[0]?.table;
  const flags = softDelete && table ? [liveRows(context, table, softDelete)] : [];
  return [...restrictionsOf(context, source, restriction), ...flags];
}

export function restrictionsOf(context: PersistenceContext, source: EntityType, ofCollection?: string): RowFilter[] {
  const { restriction } = rootOf(source).entity;
  const table = source.entityTables[0]?.table;
  if (table === undefined) return [];
  return [
    ...(restriction === undefined ? [] : [restricted(context, table, restriction)]),
    ...(ofCollection === undefined ? [] : [restricted(context, tableOf(context, source, ofCollection), ofCollection)]),
  ];
}

/** A join table, which has a `targetSide`, or a collection table. */
export interface Links {
  readonly table: MappedTable;
  readonly collection?: CollectionRules;
  readonly targetSide?: unknown;
}

/** What the rows of a join or collection table must pass themselves, whatever they point at. */
export function linkFilters(context: PersistenceContext, { table, collection, targetSide }: Links): RowFilter[] {
  const restriction = targetSide ? collection?.joinTableRestriction : collection?.restriction;
  return [
    ...(restriction === undefined ? [] : [restricted(context, table, restriction)]),
    ...(collection?.softDelete ? [liveRows(context, table, collection.softDelete)] : []),
  ];
}

/** Lets a row pass if its join columns point at a target that is read. There is no filter if all targets are. */
export function targetFilters(
  context: PersistenceContext,
  { target, join }: { readonly target: EntityType; readonly join: Join },
  restriction?: string,
): RowFilter[] {
  const table = join.columns[0]?.table;
  if (table === undefined || (!hidesRows(context, target) && restriction === undefined)) return [];
  const on = (alias: string | undefined): Expression => ({
    kind: 'or',
    operands: sourcesOf(target).map((source) => {
      const key = join.referencedColumns ? columnsNamed(source, join.referencedColumns) : idColumnsOf(source);
      const outer = join.columns.map(({ name }): Expression => ({ kind: 'column', name, table: alias }));
      return hasRow(context, source, key, outer, entityFilters(context, source, restriction), `${alias}_target`);
    }),
  });
  return [{ kind: 'filter', table, name: `${target.name} ${restriction}`, on }];
}

/** Hibernate's `find` takes a required eager target with an inner join, so the owner of a hidden one is not found. */
export function requiredTargetFilters(context: PersistenceContext, source: EntityType): RowFilter[] {
  return requiredEagerRelations(source).flatMap((relation) => targetFilters(context, relation));
}

export function requiredEagerRelations({ relations }: EntityType): ForeignKeyProperty[] {
  return relations
    .filter((relation) => relation.kind === 'foreignKey')
    .filter(({ eager, optional }) => eager && !optional);
}

/** Whether an entity has the `values` in its columns `key`, and passes the filters. */
function hasRow(
  { connection }: PersistenceContext,
  source: EntityType,
  key: readonly MappedColumn[],
  values: readonly Expression[],
  filters: readonly RowFilter[],
  prefix: string,
): Expression {
  const [first, ...others] = source.entityTables
    .map((entityTable, at) => ({ ...entityTable, alias: `${prefix}${at}` }))
    .filter(({ table }) => table === key[0]?.table || filters.some((filter) => filter.table === table));
  if (first === undefined) throw new Error(`${source.name} has no table`);
  const aliasOf = (table: MappedTable): string => (others.find((other) => other.table === table) ?? first).alias;
  const column = ({ name, table }: MappedColumn): Expression => ({ kind: 'column', name, table: aliasOf(table) });
  const equal = (left: readonly MappedColumn[], right: readonly Expression[]): Expression => ({
    kind: 'in',
    operands: left.map(column),
    rows: [right],
  });
  return {
    kind: 'exists',
    query: {
      kind: 'select',
      columns: [sqlText('1')],
      from: { table: connection.qualified(first.table), alias: first.alias },
      joins: others.map(({ table, alias, key: own }) => ({
        kind: 'inner',
        source: { table: connection.qualified(table), alias },
        on: equal(own, first.key.map(column)),
      })),
      where: { kind: 'and', operands: [equal(key, values), ...filters.map((each) => each.on(aliasOf(each.table)))] },
    },
  };
}

export function indicatorOf(table: MappedTable, { column }: SoftDelete): MappedColumn {
  const indicator = table.columns.get(column);
  if (indicator === undefined) throw new Error(`The table ${table.name} has no column ${column}`);
  return indicator;
}

/** What the indicator of a row that counts holds, in the form that the ORM gives its field. */
export function liveValue(context: PersistenceContext, indicator: MappedColumn, softDelete: SoftDelete): unknown {
  const values = softDeleteValues(softDelete);
  return values ? valueFor(context, indicator, values.live) : null;
}

export function liveRows(context: PersistenceContext, table: MappedTable, softDelete: SoftDelete): RowFilter {
  const indicator = indicatorOf(table, softDelete);
  const live = liveValue(context, indicator, softDelete);
  const on = (alias: string | undefined): Expression => {
    const left = { kind: 'column', name: indicator.name, table: alias } as const;
    if (live === null) return { kind: 'isNull', operand: left };
    return { kind: 'binary', operator: '=', left, right: context.statements.comparand(indicator, live) };
  };
  return { kind: 'filter', table, name: indicator.name, on };
}

function restricted({ unit }: PersistenceContext, table: MappedTable, sql: string): RowFilter {
  const on = (alias = table.name): Expression => {
    const condition = qualify(sql, alias, unit.mapping.model.settings.dialect, [...table.columns.keys()]);
    // A comment at its end would take the bracket with it.
    return sqlText(`(${condition}${/--|#/.test(sql) ? '\n' : ''})`);
  };
  return { kind: 'filter', table, name: sql, on };
}

/** Of an entity's tables, the last that has the most of the columns which a condition names. */
function tableOf({ unit }: PersistenceContext, { entityTables }: EntityType, sql: string): MappedTable {
  const tables = entityTables.filter(({ optional }) => !optional).map(({ table }) => table);
  if (tables.length === 1) return tables[0] as MappedTable;
  const words = new Set(tokenize(sql, unit.mapping.model.settings.dialect).map(({ value }) => value.toLowerCase()));
  const named = ({ columns }: MappedTable): number =>
    [...columns.keys()].filter((name) => words.has(name.toLowerCase())).length;
  return tables.reduce((best, table) => (named(table) >= named(best) ? table : best));
}
