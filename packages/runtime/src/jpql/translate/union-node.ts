import type { Entity, TableId } from '@jpa-bridge/core/internal';
import { idColumns } from '../../mapping/keyed-tables.ts';
import { type Expression, type Select, sqlText } from '../../sql/tree.ts';
import { asKey, columnAt, ownTableOf, TablesNode } from './entity-tables.ts';
import type { Basic, EntityNode, Group, TableColumn } from './terms.ts';
import type { Translation } from './translation.ts';

/** An entity with subclasses under TABLE_PER_CLASS: the union of their tables, with the columns that the query uses. */
export class UnionNode implements EntityNode {
  readonly id: string;
  readonly entity: Entity;
  readonly stored: Entity;
  readonly group: Group;
  readonly restriction = undefined;
  readonly isReadable = false;
  readonly #t: Translation;
  readonly #branches: readonly { readonly node: EntityNode; readonly columns: Expression[] }[];
  readonly #columns = new Map<string, TableColumn>();

  constructor(t: Translation, entity: Entity, members: readonly Entity[], restriction?: string) {
    this.#t = t;
    this.id = t.alias();
    this.entity = this.stored = entity;
    // The first column says which of the members a row is of.
    this.#branches = members.map((member, at) => ({
      node: tablesNode(t, member, member, restriction),
      columns: [sqlText(String(at))],
    }));
    const queries = this.#branches.map(({ node, columns }): Select => ({
      kind: 'select',
      columns,
      from: node.group,
      where: node.restriction,
    }));
    this.group = {
      first: { query: { kind: 'setOperation', operator: 'UNION ALL', queries }, alias: this.id },
      joins: [],
    };
  }

  key(): Basic[] {
    return asKey(this.#t, this.entity, this.columnsNamed(this.entity, idColumns(this.#t.model, this.entity)));
  }

  keys(): Expression[] {
    return [columnAt(this.id, 'c0'), ...[...this.#columns.values()].map(({ sql }) => sql)];
  }

  column(declaredBy: Entity, name: string, table?: TableId): TableColumn {
    const { model } = this.#t;
    const holders = this.#branches.filter(({ node }) => model.lineage(node.entity).includes(declaredBy));
    const id = JSON.stringify([name, holders.map(({ node }) => node.id)]);
    const known = this.#columns.get(id);
    if (known) return known;
    const own = this.#branches.map(({ node }) => node.column(declaredBy, name, table));
    for (const [at, { columns }] of this.#branches.entries()) columns.push(own[at]?.sql as Expression);
    const sample = own[0] as TableColumn;
    const column = { table: sample.table, name: sample.name, sql: columnAt(this.id, `c${this.#columns.size + 1}`) };
    this.#columns.set(id, column);
    return column;
  }

  aliasOf(): undefined {
    return undefined;
  }

  columnsNamed(entity: Entity, names: readonly string[]): TableColumn[] {
    return names.map((name) => this.column(entity, name));
  }

  isA(entity: Entity): Expression {
    const rows = this.#branches.flatMap(({ node }, at) =>
      this.#t.model.lineage(node.entity).includes(entity) ? [[sqlText(String(at))]] : [],
    );
    return { kind: 'in', operands: [columnAt(this.id, 'c0')], rows };
  }
}

export function tablesNode(t: Translation, entity: Entity, stored: Entity, restriction?: string): TablesNode {
  return new TablesNode(t, entity, { stored, first: ownTableOf(t.model, stored), alias: t.alias(), restriction });
}
