// Restrictions and soft deletes, as far as their SQL can be followed without a database.
import {
  type CollectionRules,
  comparisonsIn,
  constantOf,
  type Entity,
  is,
  type Literal,
  type SoftDelete,
  softDeleteValues,
  type Token,
  tokenize,
} from '@jpa-bridge/core/internal';
import { ANY, type ColumnValue } from '../data-set/rows.ts';
import { type Metamodel, NotDerivable } from '../metamodel.ts';

/** By column name. Undefined stands for null. */
export type ColumnValues = ReadonlyMap<string, ColumnValue | undefined>;

/** What the row of an entity must hold to be read. */
export function shownValues(metamodel: Metamodel, entity: Entity): ColumnValues {
  const { name, restriction, softDelete } = metamodel.root(entity);
  const values = new Map<string, ColumnValue | undefined>(
    softDelete && [[softDelete.column, flagValue(softDelete, 'live')]],
  );
  if (restriction === undefined) return values;
  const unknown = new NotDerivable(`only the database knows which rows meet the restriction of ${name}`);
  const comparisons = comparisonsIn(restriction, metamodel.model.settings.dialect);
  if (comparisons === undefined) throw unknown;
  for (const { column, isNegated, constant } of comparisons) {
    const attribute = attributeOn(metamodel, entity, column);
    const value = attribute && constant && constantOf(attribute.type, constant);
    if (attribute === undefined || isNegated || (constant && value === undefined)) throw unknown;
    values.set(attribute.column, value === undefined ? undefined : spelled(value));
  }
  return values;
}

/** What removing an entity writes into its row in place of deleting it. Undefined if it is deleted. */
export function removedValues(metamodel: Metamodel, entity: Entity): ColumnValues | undefined {
  const { softDelete } = metamodel.root(entity);
  const custom = metamodel.lineage(entity).some(({ sqlDelete }) => sqlDelete);
  if (!custom)
    return (
      softDelete && new Map<string, ColumnValue | undefined>([[softDelete.column, flagValue(softDelete, 'removed')]])
    );
  const unknown = new NotDerivable(`only the database knows what the @SQLDelete of ${entity.name} does`);
  const assignments =
    entity.sqlDelete && assignmentsIn(tokenize(entity.sqlDelete.sql, metamodel.model.settings.dialect));
  if (!assignments || entity.superclass !== undefined || entity.secondaryTables) throw unknown;
  return new Map<string, ColumnValue>(
    assignments.map(([name, , constant, ...rest]) => {
      const attribute = attributeOn(metamodel, entity, name?.value.toLowerCase());
      if (attribute === undefined || constant === undefined) throw unknown;
      const value = rest.length === 0 ? constantOf(attribute.type, constant) : undefined;
      // Other expressions may be for another database than the one that the scenarios run on.
      if (value === undefined && !is(constant, 'now', 'current_timestamp')) throw unknown;
      return [attribute.column, value === undefined ? ANY : spelled(value)];
    }),
  );
}

/** Whether a collection hides rows or keeps removed ones, which no scenario follows. */
export function hasRules({
  restriction,
  joinTableRestriction,
  softDelete,
  sqlDelete,
  sqlDeleteAll,
}: CollectionRules): boolean {
  return (restriction ?? joinTableRestriction ?? softDelete ?? sqlDelete ?? sqlDeleteAll) !== undefined;
}

/** The tokens of each assignment of an UPDATE whose condition only compares columns with parameters. */
function assignmentsIn(tokens: readonly Token[]): Token[][] | undefined {
  const [set, where] = ['set', 'where'].map((word) => tokens.findIndex((token) => is(token, word))) as [number, number];
  const isByKey = tokens.slice(where).every((token, at) => at % 4 === 1 || is(token, 'where', 'and', '=', '?'));
  if (!is(tokens[0], 'update') || set < 0 || where < set || !isByKey || tokens.some((token) => is(token, '`')))
    return undefined;
  const assignments: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(set + 1, where)) {
    depth += Number(is(token, '(')) - Number(is(token, ')'));
    if (depth === 0 && is(token, ',')) assignments.push([]);
    else assignments.at(-1)?.push(token);
  }
  return assignments;
}

function attributeOn(metamodel: Metamodel, entity: Entity, column: string | undefined) {
  return metamodel
    .basicsOf(metamodel.root(entity))
    .map(({ attribute }) => attribute)
    .find((each) => each.column.toLowerCase() === column && !each.table && !each.converter && !each.generated);
}

function flagValue(softDelete: SoftDelete, state: 'live' | 'removed'): ColumnValue | undefined {
  const values = softDeleteValues(softDelete);
  return values ? spelled(values[state]) : state === 'live' ? undefined : ANY;
}

function spelled(value: Literal): string {
  return String(typeof value === 'boolean' ? Number(value) : value);
}
