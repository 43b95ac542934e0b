import {
  type Collection,
  type Entity,
  isRelation,
  type JoinColumn,
  type Link as ModelLink,
  type RelationAttribute,
  type TableId,
} from '@jpa-bridge/core/internal';
import { allOf, type Expression } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import { columnAt, matching } from './entity-tables.ts';
import { Scope } from './scope.ts';
import {
  basic,
  type EntityNode,
  entityTerm,
  type Group,
  type Link,
  type Row,
  subjectOf,
  type TableColumn,
  type Term,
  type Variable,
} from './terms.ts';
import type { Translation } from './translation.ts';

/** The rows at the far end of an attribute, before they are put into a FROM clause. */
export interface Opened {
  readonly group: Group;
  readonly on: Expression;
  readonly variable: Variable;
}

const namesOf = (columns: readonly JoinColumn[]): string[] => columns.map(({ name }) => name);
const referencesOf = (columns: readonly JoinColumn[]): string[] => columns.map(({ references }) => references);

/** `as` narrows the target to a subclass. */
export function open(t: Translation, link: Link, as?: Entity): Opened {
  const { row, attribute, path } = link;
  const collection = 'collection' in attribute ? attribute.collection : undefined;
  const ownerKey = (columns: readonly JoinColumn[]): TableColumn[] => {
    if (row.node) return row.node.columnsNamed(row.entity, referencesOf(columns));
    throw new Mistake({ at: -1 }, `${subjectOf(link)} cannot be joined from inside a collection.`);
  };
  const inTable = (table: TableId, ownerColumns: readonly JoinColumn[]): { rows: Row; on: Expression } => {
    const rows = tableRow(t, table, row.entity);
    const isOwners = matching(
      namesOf(ownerColumns).map((name) => rows.column(name)),
      ownerKey(ownerColumns),
    );
    const filters = (collection && t.bindings?.rules.ofLinks(table, collection, isRelation(attribute))) ?? [];
    return { rows, on: allOf(isOwners, ...filters.map((filter) => filter.on(rows.id))) as Expression };
  };
  const opened = (group: Group, on: Expression | undefined, term: Term, rows?: Row): Opened => ({
    group,
    on: on as Expression,
    variable: {
      term,
      link,
      ...('collection' in attribute && rows && keyAndIndex(t, rows, path, attribute.collection, term)),
    },
  });

  if (attribute.kind === 'elementCollection') {
    const { rows, on } = inTable(attribute.table, attribute.ownerColumns);
    const { element } = attribute;
    const term =
      element.kind === 'basic' ? t.attributes.value(rows, element, path) : t.attributes.embedded(rows, element, path);
    return opened(rows.group, on, term, rows);
  }
  const target = t.model.entity(attribute.target);
  const node = t.node(as ?? target, collection?.restriction);
  const columns = columnsOfLink(t, attribute, target);
  const term = entityTerm(node);
  if (columns.kind === 'joinTable') {
    const { rows, on } = inTable(columns.table, columns.ownerColumns);
    const far = namesOf(columns.targetColumns).map((name) => rows.column(name));
    const toTarget = allOf(
      matching(node.columnsNamed(target, referencesOf(columns.targetColumns)), far),
      node.restriction,
    );
    nest(rows.group, 'inner', node.group, toTarget);
    return opened(rows.group, on, term, rows);
  }
  const on =
    columns.kind === 'foreignKey'
      ? matching(
          node.columnsNamed(target, referencesOf(columns.columns)),
          namesOf(columns.columns).map((name) => row.column(name, columns.table)),
        )
      : matching(node.columnsNamed(target, namesOf(columns.columns)), ownerKey(columns.columns));
  return opened(node.group, allOf(on, node.restriction), term, targetRow(node, target, row.entity));
}

/** Where the join columns are, seen from this side of the relation. */
export function columnsOfLink(
  t: Translation,
  { link }: RelationAttribute,
  target: Entity,
): Exclude<ModelLink, { kind: 'mappedBy' }> {
  if (link.kind !== 'mappedBy') return link;
  const owning = t.model.leaf(target, link.attribute)?.attribute;
  const far = owning && isRelation(owning) ? owning.link : undefined;
  if (far?.kind === 'joinTable') return { ...far, ownerColumns: far.targetColumns, targetColumns: far.ownerColumns };
  if (far?.kind === 'foreignKey') return { kind: 'targetForeignKey', columns: far.columns };
  if (far?.kind === 'targetForeignKey') return { kind: 'foreignKey', columns: far.columns };
  throw new Error(`${target.name}.${link.attribute} owns no relation`);
}

function tableRow(t: Translation, table: TableId, entity: Entity): Row {
  const alias = t.alias();
  const group = { first: t.table(table, alias), joins: [] };
  return { id: alias, entity, group, column: (name) => ({ sql: columnAt(alias, name), table, name, alias }) };
}

/** Without a join table, a collection's key and order columns are in the target's table. */
function targetRow(node: EntityNode, target: Entity, entity: Entity): Row {
  return {
    id: node.id,
    entity,
    group: node.group,
    column: (name) => node.columnsNamed(target, [name])[0] as TableColumn,
  };
}

function keyAndIndex(
  t: Translation,
  rows: Row,
  path: string,
  { key, orderColumn }: Collection,
  element: Term,
): Partial<Variable> {
  if (orderColumn !== undefined) return { index: () => basic(rows.column(orderColumn).sql, 'int') };
  if (key === undefined) return {};
  const keyPath = `${path}.key`;
  return {
    key() {
      if (key.kind === 'basic') return t.attributes.value(rows, key, keyPath);
      if (key.kind === 'embedded') return t.attributes.embedded(rows, key, keyPath);
      if (key.kind === 'attribute')
        return (key.attribute || 'id').split('.').reduce((term, text) => t.step(term, { text, at: -1 }), element);
      const link = { kind: 'foreignKey', columns: key.columns } as const;
      const reference = { kind: 'manyToOne', name: keyPath, target: key.target, link, optional: false } as const;
      const term = t.attributes.term(rows, { ...reference, cascade: [], fetch: 'lazy', orphanRemoval: false });
      // Each entry has a key, so an inner join would only undo a left join of the map.
      if (term.kind === 'entity' && term.link) t.scope.optional.add(reuseKey(term.link));
      return term;
    },
  };
}

function nest(outer: Group, kind: 'inner' | 'left', group: Group, on: Expression | undefined): void {
  outer.joins.push({ kind, source: group, on });
  group.parent = outer;
}

function liesIn(group: Group | undefined, outer: Group): boolean {
  return group !== undefined && (group === outer || liesIn(group.parent, outer));
}

export function reuseKey({ row, path }: Link): string {
  return `${row.id} ${row.entity.name}.${path}`;
}

export function joinedAlready(t: Translation, link: Link): Variable | undefined {
  const key = reuseKey(link);
  return t.scope
    .chain()
    .map(({ reusable, optional }) => reusable.get(key) ?? (optional.has(key) ? reusable.get(`left ${key}`) : undefined))
    .find(Boolean);
}

/**
 * Notes that the query names a to-one. As in Hibernate, paths through it then keep the rows that have no target if it
 * stands in the condition of a left join, or follows its owner among the select items.
 */
export function noteReference({ scope }: Translation, link: Link): void {
  const { row, attribute } = link;
  const isInCondition = scope.joining !== undefined && scope.isJoiningLeft;
  const followsOwner = scope.selectedRows.has(row.id) && isRelation(attribute) && attribute.link.kind !== 'mappedBy';
  if (isInCondition || followsOwner) scope.optional.add(reuseKey(link));
}

/** Joins what a path goes through. A path that was followed before in this query is joined only once. */
export function joinImplicitly(t: Translation, link: Link, wanted: 'inner' | 'left'): Variable {
  const { scope } = t;
  const kind = scope.optional.has(reuseKey(link)) ? 'left' : wanted;
  const leftKey = `left ${reuseKey(link)}`;
  const known = joinedAlready(t, link) ?? (kind === 'left' ? scope.reusable.get(leftKey) : undefined);
  if (known) return known;
  const { group, on, variable } = open(t, link);
  // A path in an ON condition that starts at the joined item must not take rows away from the other side.
  const { joining } = scope;
  const isInside = joining !== undefined && liesIn(link.row.group, joining);
  if (isInside) nest(joining, kind, group, on);
  else scope.join(kind, group, on);
  scope.multiplies ||= 'collection' in link.attribute;
  if (!isInside) scope.reusable.set(kind === 'left' ? leftKey : reuseKey(link), variable);
  return variable;
}

/** Runs `work` in the scope of a new subquery. */
export function inSubquery<Result>(t: Translation, work: (scope: Scope) => Result): Result {
  const { scope, treats, implicitJoin } = t;
  Object.assign(t, { scope: new Scope(scope), treats: [], implicitJoin: 'inner' });
  try {
    return work(t.scope);
  } finally {
    Object.assign(t, { scope, treats, implicitJoin });
  }
}

/** Runs `work` in a subquery over a collection's elements. */
export function overElements<Result>(
  t: Translation,
  link: Link,
  work: (variable: Variable, scope: Scope) => Result,
): Result {
  return inSubquery(t, (scope) => {
    const { group, on, variable } = open(t, link);
    scope.join('inner', group, on);
    return work(variable, scope);
  });
}
