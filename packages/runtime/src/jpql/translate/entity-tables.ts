import { type Entity, leavesOf, type ModelIndex, tableId, type TableId } from '@jpa-bridge/core/internal';
import { idColumns, type KeyedTable, keyedTablesOf } from '../../mapping/keyed-tables.ts';
import type { RowFilter } from '../../sql/columns.ts';
import { allOf, equal, type Expression, sqlText } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Basic, EntityNode, Group, TableColumn } from './terms.ts';
import type { Translation } from './translation.ts';

const knownTables = new WeakMap<Entity, readonly KeyedTable[]>();

export function tablesOf(model: ModelIndex, entity: Entity): readonly KeyedTable[] {
  const tables = knownTables.get(entity) ?? keyedTablesOf(model, entity);
  knownTables.set(entity, tables);
  return tables;
}

export function familyOf(model: ModelIndex, entity: Entity): Entity[] {
  return [entity, ...model.descendants(entity)];
}

/** The entities whose tables together hold all of this one's rows: under TABLE_PER_CLASS each concrete one. */
export function storedAs(model: ModelIndex, entity: Entity): Entity[] {
  if (model.strategy(entity) !== 'tablePerClass') return [entity];
  return familyOf(model, entity).filter(({ table, abstract }) => table !== undefined && !abstract);
}

export function columnAt(alias: string, name: string): Expression {
  return { kind: 'column', table: alias, name };
}

export function matching(left: readonly { sql: Expression }[], right: readonly { sql: Expression }[]): Expression {
  return allOf(...left.map(({ sql }, at) => equal(sql, right[at]?.sql as Expression))) as Expression;
}

/** Gives columns that hold an entity's id the types of that id. */
export function asKey({ model }: Translation, entity: Entity, columns: readonly TableColumn[]): Basic[] {
  const leaves = leavesOf(model.attributes(entity)).filter(({ id }) => id);
  const names = idColumns(model, entity);
  return columns.map(({ sql, table, name }, at) => {
    const leaf = leaves.find(({ attribute }) => attribute.kind === 'basic' && attribute.column === names[at]);
    const attribute = leaf?.attribute.kind === 'basic' ? leaf.attribute : undefined;
    const converted = attribute?.converter !== undefined;
    return {
      kind: 'basic',
      sql,
      type: attribute?.type,
      sqlType: model.column(table, name).type,
      origin: { entity: entity.name, path: leaf?.path ?? name, table, column: name, converted },
    };
  });
}

/**
 * Under TABLE_PER_CLASS, the null that a table has in place of another subclass's column. A bare NULL has no type, and
 * PostgreSQL would take two of them for text.
 */
function absentColumn(t: Translation, declaredBy: Entity, name: string, given: TableId | undefined): TableColumn {
  const table = given ?? storedAs(t.model, declaredBy)[0]?.table;
  if (table === undefined)
    throw new Mistake({ at: -1 }, `${declaredBy.name} has no concrete subclass, and so no table.`);
  const alias = t.alias();
  const none = { columns: [columnAt(alias, name)], from: t.table(table, alias), where: sqlText('1 = 0') };
  return { table, name, sql: { kind: 'subquery', query: { kind: 'select', ...none } } };
}

/** How a node gets at a table other than its first. */
export type Reach = (
  other: KeyedTable,
  key: readonly TableColumn[],
) => (name: string) => Pick<TableColumn, 'sql' | 'alias'>;

interface Start {
  readonly stored: Entity;
  readonly first: KeyedTable;
  readonly alias: string;
  readonly reach?: Reach;
  /** That of the collection which holds the entity. */
  readonly restriction?: string;
}

/** An entity in its own tables. Those of its superclasses, subclasses and secondary tables are joined when needed. */
export class TablesNode implements EntityNode {
  readonly id: string;
  readonly entity: Entity;
  readonly stored: Entity;
  readonly group: Group;
  readonly isReadable = true;
  readonly #t: Translation;
  readonly #start: Start;
  readonly #reached = new Map<TableId, ReturnType<Reach>>();

  constructor(t: Translation, entity: Entity, start: Start) {
    this.#t = t;
    this.#start = start;
    this.id = start.alias;
    this.entity = entity;
    this.stored = start.stored;
    this.group = { first: t.table(start.first.table, start.alias), joins: [] };
    this.#reached.set(start.first.table, (name) => ({ sql: columnAt(start.alias, name), alias: start.alias }));
  }

  get restriction(): Expression | undefined {
    const { model } = this.#t;
    const { stored, first } = this.#start;
    const isShared = stored.superclass !== undefined && model.strategy(stored) === 'singleTable';
    const filters = this.#t.bindings?.rules.ofEntity(stored, this.#start.restriction) ?? [];
    return allOf(
      isShared || (!first.optional && first.table !== stored.table) ? this.#hasRowOf(stored) : undefined,
      ...filters.map((filter) => this.#passes(filter)),
    );
  }

  key(): Basic[] {
    return asKey(this.#t, this.entity, this.#keyIn(this.#start.first));
  }

  keys(): Expression[] {
    return [...this.#reached.keys()].flatMap((table) => this.#keyIn(this.#keyed(table)).map(({ sql }) => sql));
  }

  column(declaredBy: Entity, name: string, given?: TableId): TableColumn {
    const { model } = this.#t;
    const { stored, first } = this.#start;
    if (model.strategy(stored) === 'tablePerClass' && !model.lineage(stored).includes(declaredBy))
      return absentColumn(this.#t, declaredBy, name, given);
    const table = given ?? ((model.strategy(stored) === 'tablePerClass' ? stored : declaredBy).table as TableId);
    // The id stands in each of the entity's tables, so it needs no join.
    const at =
      tablesOf(model, stored)
        .find((each) => each.table === table && !each.optional)
        ?.key.indexOf(name) ?? -1;
    return at < 0 ? this.columnIn(table, name) : this.columnIn(first.table, first.key[at] as string);
  }

  columnIn(table: TableId, name: string): TableColumn {
    const reach = this.#start.reach ?? this.#join;
    const reached = this.#reached.get(table) ?? reach(this.#keyed(table), this.#keyIn(this.#start.first));
    this.#reached.set(table, reached);
    return { ...reached(name), table, name };
  }

  aliasOf(table: TableId): string | undefined {
    return this.columnIn(table, this.#keyed(table).key[0] as string).alias;
  }

  columnsNamed(entity: Entity, names: readonly string[]): TableColumn[] {
    const { model } = this.#t;
    const holder = model.strategy(entity) === 'tablePerClass' ? this.#start.stored : entity;
    const has = ({ table }: KeyedTable): boolean =>
      names.every((name) => model.table(table).columns.some((column) => column.name === name));
    const tables = tablesOf(model, holder);
    const found = tables.findLast((each) => !each.optional && has(each)) ?? tables.findLast(has);
    return names.map((name) => this.column(holder, name, found?.table));
  }

  isA(entity: Entity): Expression {
    const { model } = this.#t;
    const { stored, first } = this.#start;
    if (model.lineage(stored).includes(entity)) return this.#isPresent(first);
    const isOutside = model.strategy(stored) === 'tablePerClass' || !model.lineage(entity).includes(stored);
    return isOutside ? sqlText('(1 = 0)') : this.#hasRowOf(entity);
  }

  /** An update or a delete cannot join the filter's table, and asks a subquery. */
  #passes(filter: RowFilter): Expression {
    const { table, key } = this.#keyed(tableId(filter.table));
    const joined = this.aliasOf(table);
    if (joined !== undefined) return filter.on(joined);
    const alias = this.#t.alias();
    const isOwn = matching(
      key.map((name) => ({ sql: columnAt(alias, name) })),
      this.#keyIn(this.#start.first),
    );
    const where = allOf(isOwn, filter.on(alias));
    return {
      kind: 'exists',
      query: { kind: 'select', columns: [sqlText('1')], from: this.#t.table(table, alias), where },
    };
  }

  #hasRowOf(entity: Entity): Expression {
    const { model, dialect } = this.#t;
    const root = model.root(entity);
    const name = root.inheritance?.discriminator;
    if (model.strategy(entity) !== 'singleTable' || name === undefined)
      return this.#isPresent(this.#keyed(entity.table as TableId));
    const { sql, table } = this.column(root, name);
    const isNumber = /int|numeric/.test(model.column(table, name).type.name);
    const valuesOf = (of: Entity): string[] => familyOf(model, of).flatMap((each) => each.discriminatorValue ?? []);
    const among = (values: readonly string[]): Expression => ({
      kind: 'in',
      operands: [sql],
      rows: values
        .filter((value) => value !== 'null' && value !== 'not null')
        .map((value) => [sqlText(isNumber ? String(Number(value)) : dialect.quoting.string(value))]),
    });
    const own = valuesOf(entity);
    const isNull: Expression = { kind: 'isNull', operand: sql };
    const operands = [among(own)];
    if (own.includes('null')) operands.push(isNull);
    if (own.includes('not null'))
      operands.push({ kind: 'not', operand: { kind: 'or', operands: [isNull, among(valuesOf(root))] } });
    return { kind: 'or', operands };
  }

  #isPresent(table: KeyedTable): Expression {
    return { kind: 'not', operand: { kind: 'isNull', operand: this.#keyIn(table)[0]?.sql as Expression } };
  }

  #keyIn({ table, key }: KeyedTable): TableColumn[] {
    return key.map((name) => this.columnIn(table, name));
  }

  #keyed(table: TableId): KeyedTable {
    const { model } = this.#t;
    const all = familyOf(model, this.#start.stored).flatMap((entity) => tablesOf(model, entity));
    const found = all.find((each) => each.table === table);
    if (found === undefined) throw new Error(`${table} is no table of ${this.entity.name}`);
    return found;
  }

  readonly #join: Reach = ({ table, key }, own) => {
    const alias = this.#t.alias();
    const on = matching(
      key.map((name) => ({ sql: columnAt(alias, name) })),
      own,
    );
    this.group.joins.push({ kind: 'left', source: this.#t.table(table, alias), on });
    return (name) => ({ sql: columnAt(alias, name), alias });
  };
}

/** The table in which a row means that there is such an entity. */
export function ownTableOf(model: ModelIndex, entity: Entity): KeyedTable {
  return tablesOf(model, entity).findLast(({ optional }) => !optional) as KeyedTable;
}
