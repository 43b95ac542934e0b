import { type Entity, isRelation, leavesOf, type TableId } from '@jpa-bridge/core/internal';
import { inKeyOrder, type KeyedTable } from '../../mapping/keyed-tables.ts';
import {
  allOf,
  type Delete,
  type Expression,
  filled,
  type Select,
  sqlText,
  type Update as SqlUpdate,
} from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Assignment, Mutation, Node, Update } from '../syntax.ts';
import {
  columnAt,
  familyOf,
  matching,
  ownTableOf,
  type Reach,
  storedAs,
  TablesNode,
  tablesOf,
} from './entity-tables.ts';
import { columnsOfLink, inSubquery } from './joins.ts';
import { paired } from './predicates.ts';
import { entityNamed, versionOf } from './paths.ts';
import { Scope } from './scope.ts';
import { type Basic, columnsOf, entityTerm, type Term } from './terms.ts';
import { clock } from './clock.ts';
import type { Translation } from './translation.ts';
import { beside, familyOf as valueFamilyOf } from './types.ts';

/** A statement on one table, for the rows whose `key` columns hold one of the ids that were found. */
export interface Step {
  readonly table: TableId;
  readonly key: readonly string[];
  /** Absent for a delete. */
  readonly assignments?: SqlUpdate['assignments'];
  /** A further condition on the rows. */
  readonly where?: Expression;
  /** A secondary table may lack the row that is to be updated. */
  readonly optional?: boolean;
}

/**
 * What changes the entities in one set of tables. With several statements, the ids are selected first, because each
 * statement may change what the condition finds.
 */
export type Change =
  | { readonly entity: Entity; readonly statement: SqlUpdate | Delete }
  | { readonly entity: Entity; readonly ids: Select; readonly key: readonly Basic[]; readonly steps: readonly Step[] };

export function mutation(t: Translation, statement: Mutation): Change[] {
  const entity = entityNamed(t, statement.entity);
  const members = storedAs(t.model, entity);
  return members.map((stored): Change => {
    const steps = statement.kind === 'update' ? updates(t, statement, entity, stored) : deletes(t, statement, stored);
    const [only] = steps;
    const isDirect = only && steps.length === 1 && members.length === 1 && !only.optional;
    const first = isDirect ? keyed(t, stored, only.table) : ownTableOf(t.model, stored);
    const { node } = pin(t, statement, entity, stored, first);
    const where = allOf(node.restriction, statement.where ? condition(t, statement.where) : undefined);
    const table = t.qualified(first.table);
    if (isDirect) {
      const { assignments } = only;
      return {
        entity: stored,
        statement: assignments ? { kind: 'update', table, assignments, where } : { kind: 'delete', table, where },
      };
    }
    const key = node.key();
    const ids: Select = {
      kind: 'select',
      columns: key.map(({ sql }) => sql),
      from: { table },
      where,
      lock: { strength: 'write' },
    };
    return { entity: stored, ids, key, steps };
  });
}

function keyed({ model }: Translation, stored: Entity, table: TableId): KeyedTable {
  const all = familyOf(model, stored).flatMap((entity) => tablesOf(model, entity));
  return all.find((each) => each.table === table) as KeyedTable;
}

/**
 * Starts a scope in which the entity is one of its tables, under that table's own name. The databases share no way to
 * join in an update or a delete, so its other tables are read by subqueries, which `reads` lists.
 */
function pin(
  t: Translation,
  { alias, at }: Mutation,
  entity: Entity,
  stored: Entity,
  first: KeyedTable,
): { node: TablesNode; reads: Set<string> } {
  const reads = new Set<string>();
  const reach: Reach = (other, own) => (name) => {
    reads.add(`${other.table} ${name}`);
    const inner = t.alias();
    const where = matching(
      other.key.map((column) => ({ sql: columnAt(inner, column) })),
      own,
    );
    return {
      sql: {
        kind: 'subquery',
        query: { kind: 'select', columns: [columnAt(inner, name)], from: t.table(other.table, inner), where },
      },
    };
  };
  t.target = first.table;
  const node = new TablesNode(t, entity, { stored, first, alias: t.model.table(first.table).name, reach });
  const variable = { term: entityTerm(node), isImplicit: !alias };
  t.scope = new Scope();
  t.scope.declare(alias ?? { text: 'this', at }, variable);
  t.scope.roots.push(variable);
  return { node, reads };
}

function condition(t: Translation, where: Node): Expression {
  return inSubquery(t, (scope) => {
    const sql = t.predicate(where);
    if (scope.aggregates) throw new Mistake(where, 'An aggregate cannot stand in where.');
    if (scope.isEmpty) return sql;
    scope.restrict(sql);
    return { kind: 'exists', query: scope.select([sqlText('1')]) };
  });
}

/**
 * The rows of the entity's collections go first, on either side of a many-to-many, and then those of its tables from the
 * subclasses up. A soft delete sets its flag instead.
 */
function deletes(t: Translation, statement: Mutation, stored: Entity): Step[] {
  const { model, bindings } = t;
  const family = model.strategy(stored) === 'tablePerClass' ? [stored] : familyOf(model, stored);
  const tables = [
    ...new Map(family.flatMap((entity) => tablesOf(model, entity)).map((each) => [each.table, each])).values(),
  ];
  const owners = [...new Set([...model.lineage(stored), ...family])];
  const collections = owners
    .flatMap(({ attributes }) => leavesOf(attributes))
    .flatMap(({ attribute, path }): Step[] => {
      const rows =
        attribute.kind === 'elementCollection'
          ? attribute
          : isRelation(attribute) && (attribute.kind === 'manyToMany' || attribute.link.kind !== 'mappedBy')
            ? columnsOfLink(t, attribute, model.entity(attribute.target))
            : undefined;
      if (rows === undefined || !('ownerColumns' in rows)) return [];
      const key = inKeyOrder(
        tables.map((each) => each.key),
        rows.ownerColumns,
      );
      const owning =
        isRelation(attribute) && attribute.link.kind === 'mappedBy'
          ? model.leaf(model.entity(attribute.target), attribute.link.attribute)?.attribute
          : attribute;
      const softDelete = owning && 'collection' in owning ? owning.collection.softDelete : undefined;
      if (key) return [{ table: rows.table, key, ...(softDelete && bindings?.rules.flagging(rows.table, softDelete)) }];
      throw new Mistake(
        statement,
        `The rows of ${stored.name}.${path} do not refer to the id. Remove these entities one by one.`,
      );
    });
  const [first, softDelete] = [tables[0] as KeyedTable, bindings?.rules.softDeleteOf(stored)];
  if (softDelete) return [...collections, { ...first, ...bindings?.rules.flagging(first.table, softDelete) }];
  return [...collections, ...tables.toReversed().map(({ table, key }) => ({ table, key }))];
}

function updates(t: Translation, statement: Update, entity: Entity, stored: Entity): Step[] {
  const assignments = [...statement.assignments];
  const { node } = pin(t, statement, entity, stored, ownTableOf(t.model, stored));
  const version = statement.versioned ? versionOf(t, entityTerm(node)) : undefined;
  if (statement.versioned && version?.kind !== 'basic') throw new Mistake(statement, `${entity.name} has no version.`);
  const tableOf = (column: Basic): TableId => column.origin?.table as TableId;
  const tables = new Set(
    [
      ...assignments.flatMap(({ target }) => assigned(t, entity, target).columns),
      ...(version?.kind === 'basic' ? [version] : []),
    ].map(tableOf),
  );

  const steps = [...tables].map((table) => {
    const first = keyed(t, stored, table);
    const pinned = pin(t, statement, entity, stored, first);
    const targets = assignments.map((assignment) => ({ assignment, ...assigned(t, entity, assignment.target) }));
    const current = statement.versioned ? (versionOf(t, entityTerm(pinned.node)) as Basic) : undefined;
    // Naming a column as a target does not read it.
    pinned.reads.clear();
    const own = targets.flatMap(({ assignment, term, columns }) => {
      if (!columns.some((column) => tableOf(column) === table)) return [];
      const values = valuesOf(t, assignment, term);
      return columns.flatMap((column, at) =>
        tableOf(column) === table ? [[column.origin?.column as string, values[at] as Expression] as const] : [],
      );
    });
    if (current && tableOf(current) === table) own.push([current.origin?.column as string, nextVersion(t, current)]);
    return { ...first, assignments: own, reads: pinned.reads };
  });
  // Each value is computed from the row as it was, so a table is written only after those that read it.
  const ordered: Step[] = [];
  while (steps.length > 0) {
    const isRead = ({ table, assignments: own }: (typeof steps)[number]): boolean =>
      steps.some(({ reads }) => own.some(([column]) => reads.has(`${table} ${column}`)));
    const at = steps.findIndex((step) => !isRead(step));
    if (at < 0) throw new Mistake(statement, 'These assignments read each other across tables. Use two statements.');
    ordered.push(...steps.splice(at, 1));
  }
  return ordered;
}

function assigned(t: Translation, entity: Entity, target: Node): { term: Term; columns: readonly Basic[] } {
  return inSubquery(t, (scope) => {
    scope.clause = 'set';
    const term = t.term(target);
    const isOwn = term.kind !== 'entity' || (term.link !== undefined && term.hasKey);
    const columns = isOwn ? columnsOf(term, target) : [];
    // Only some of the rows have the columns of a subclass.
    const below = t.model.descendants(entity).map(({ name }) => name);
    const isOwnColumn = ({ origin }: Basic): boolean =>
      origin?.column !== undefined &&
      !below.includes(term.kind === 'entity' ? (term.link?.row.entity.name ?? '') : origin.entity);
    if (isOwn && scope.isEmpty && columns.every(isOwnColumn)) return { term, columns };
    throw new Mistake(target, "Only an attribute that has columns in the entity's own row can be set.");
  });
}

function valuesOf(t: Translation, { value }: Assignment, target: Term): Expression[] {
  return inSubquery(t, (scope) => {
    // A path to nothing gives null here, and does not keep the row from being updated.
    const values = paired(t, [target, t.term(value, target, 'stored')], value).map(([, column]) => column.sql);
    if (scope.aggregates) throw new Mistake(value, 'An aggregate cannot be assigned.');
    return scope.isEmpty ? values : values.map((sql): Expression => ({ kind: 'subquery', query: scope.select([sql]) }));
  });
}

function nextVersion(t: Translation, version: Basic): Expression {
  if (valueFamilyOf(version.type) === 'number') return filled('({0} + 1)', version.sql);
  return beside(t, clock(t, 'now') as Basic, version).sql;
}
