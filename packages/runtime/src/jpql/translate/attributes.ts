import {
  type Attribute,
  type BasicValue,
  type EmbeddedValue,
  type Entity,
  isToOne,
  type TableId,
  type ToOneAttribute,
} from '@jpa-bridge/core/internal';
import { idColumns, inKeyOrder } from '../../mapping/keyed-tables.ts';
import { sqlText } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import { asKey, storedAs, tablesOf } from './entity-tables.ts';
import type { Basic, Composite, EntityNode, EntityTerm, Link, Origin, Row, Term, Variable } from './terms.ts';
import type { Translation } from './translation.ts';

/** How a relation is joined. It is passed in, since joining leads back to attributes. */
export interface Joiner {
  join(t: Translation, link: Link, kind: 'inner' | 'left'): Variable;
  joined(t: Translation, link: Link): Variable | undefined;
  note(t: Translation, link: Link): void;
}

/** Makes the terms for the attributes of rows. */
export class Attributes {
  readonly #t: Translation;
  readonly #joiner: Joiner;

  constructor(t: Translation, joiner: Joiner) {
    this.#t = t;
    this.#joiner = joiner;
  }

  term(row: Row, attribute: Attribute, prefix = ''): Term {
    const path = prefix + attribute.name;
    if (attribute.kind === 'basic') return this.value(row, attribute, path, attribute.table);
    if (attribute.kind === 'embedded') return this.embedded(row, attribute, path);
    if (attribute.kind === 'formula') return this.#formula(row, attribute, path);
    return isToOne(attribute)
      ? this.#reference({ row, path, attribute }, attribute)
      : { kind: 'collection', link: { row, path, attribute } };
  }

  value(row: Row, { type, column, converter }: BasicValue, path: string, inTable?: TableId): Basic {
    const { sql, table, name, alias } = row.column(column, inTable);
    const sqlType = this.#t.model.column(table, name).type;
    const held = this.#t.model.model.converters.find((each) => each.name === converter)?.attributeType ?? '';
    const heldAs = /(^|\.)String$/.test(held)
      ? 'text'
      : /(^|\.)(Integer|Long|Double|BigDecimal)$/.test(held)
        ? 'number'
        : /(^|\.)Boolean$/.test(held)
          ? 'boolean'
          : undefined;
    const origin: Origin = {
      entity: row.entity.name,
      path,
      table,
      column: name,
      converted: converter !== undefined,
      heldAs,
    };
    return { kind: 'basic', sql, type, alias, sqlType, origin, zoned: sqlType.name === 'timestamptz' };
  }

  embedded(row: Row, { embeddable, attributes }: EmbeddedValue, path: string): Composite {
    return {
      kind: 'composite',
      className: embeddable,
      isEmbeddable: true,
      names: attributes.map(({ name }) => name),
      field: (name) => {
        const attribute = attributes.find((each) => each.name === name);
        return attribute && this.term(row, attribute, `${path}.`);
      },
    };
  }

  /** A row in which the id's columns are those of a key that points at it. Nothing else can be read from it. */
  idRow(term: EntityTerm, declaredBy: Entity): Row {
    const names = idColumns(this.#t.model, term.entity);
    const key = term.key();
    return {
      id: '',
      entity: declaredBy,
      group: { first: { table: { name: '' } }, joins: [] },
      column(name) {
        const { sql, origin } = key[names.indexOf(name)] as Required<Basic>;
        return { sql, table: origin.table, name: origin.column as string };
      },
    };
  }

  #formula(row: Row, { type, sql }: Extract<Attribute, { kind: 'formula' }>, path: string): Basic {
    const { model, bindings } = this.#t;
    const [stored = row.entity] = storedAs(model, row.node?.entity ?? row.entity);
    const table = (model.strategy(stored) === 'tablePerClass' ? stored : row.entity).table as TableId;
    const alias = row.node?.aliasOf(table);
    if (alias === undefined)
      throw new Mistake({ at: -1 }, `The formula ${row.entity.name}.${path} cannot be used here.`);
    const origin = { entity: row.entity.name, path, table };
    const text = bindings?.formula(origin, alias) ?? sql;
    return { kind: 'basic', sql: sqlText(`(${text})`), type, origin };
  }

  #reference(link: Link, attribute: ToOneAttribute): EntityTerm {
    const t = this.#t;
    this.#joiner.note(t, link);
    const entity = t.model.entity(attribute.target);
    const own = attribute.link.kind === 'foreignKey' ? attribute.link : undefined;
    const keys = storedAs(t.model, entity).flatMap((stored) => tablesOf(t.model, stored).map(({ key }) => key));
    // A key that is never null may point at nothing, so only a join tells whether there is a target.
    const columnsAt = (names: readonly string[]): Basic[] =>
      asKey(
        t,
        entity,
        names.map((name) => link.row.column(name, own?.table)),
      );
    const mayDangle = (): boolean =>
      attribute.optional &&
      columnsAt(own?.columns.map(({ name }) => name) ?? []).every(
        ({ origin }) => !t.model.column(origin?.table as TableId, origin?.column as string).nullable,
      );
    // Nor does a key tell whether its target is hidden.
    const mayBeHidden = t.scope.clause !== 'set' && t.bindings?.rules.hidesRows(entity) === true;
    const isDirect = own !== undefined && !mayDangle() && !mayBeHidden;
    const names = isDirect ? inKeyOrder(keys, own.columns) : undefined;
    const nodeOf = (variable: Variable | undefined): EntityNode | undefined =>
      variable?.term.kind === 'entity' ? variable.term.node() : undefined;
    const join = (kind: 'inner' | 'left'): EntityNode => nodeOf(this.#joiner.join(t, link, kind)) as EntityNode;
    return {
      kind: 'entity',
      entity,
      link,
      hasKey: names !== undefined,
      key: () => (names ? columnsAt(names) : join('left').key()),
      presence: () => (isDirect ? columnsAt(own.columns.map(({ name }) => name)) : undefined),
      node: () => join(t.implicitJoin),
      joined: () => nodeOf(this.#joiner.joined(t, link)),
    };
  }
}

export function rowOf(node: EntityNode, declaredBy: Entity): Row {
  return {
    id: node.id,
    entity: declaredBy,
    group: node.group,
    node,
    column: (name, table) => node.column(declaredBy, name, table),
  };
}
