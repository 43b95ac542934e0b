import type { JoinTableProperty, ManagedType, MappedColumn } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { linkFilters, readOrmFilters, targetFilters } from '../rules/filters.ts';
import { isComplete, tupleFingerprint } from '../state/fingerprints.ts';
import { groupBy } from '../state/groups.ts';
import type { Instance, RowSnapshot } from '../state/instance.ts';
import { type Member, setMembers } from '../state/members.ts';
import { selectByKeys } from './by-keys.ts';
import { hydrate } from './hydrate.ts';
import type { Loader } from './loader.ts';
import { orderingOf } from './ordering.ts';
import { loadTargets } from './references.ts';

export interface LoadedRow extends Member {
  readonly stored: RowSnapshot;
}

type Values = ReadonlyMap<MappedColumn, unknown>;

/**
 * Reads the rows of a join table or a collection table for these owners, grouped by the fingerprint of the owner's key.
 */
export async function readJoinTableRows(
  loader: Loader,
  relation: JoinTableProperty,
  owners: readonly Tuple[],
): Promise<Map<string, LoadedRow[]>> {
  const { context } = loader;
  const { table, join, targetSide, orderColumn, row: rowType } = relation;
  const columns = [...table.columns.values()];
  const byValue = rowType && !targetSide ? orderingOf(rowType, relation.orderBy) : [];
  const orderBy = orderColumn ? [{ column: orderColumn, direction: 'asc' as const }] : byValue;
  if (targetSide) await readOrmFilters(context, [targetSide.target]);
  const ofTargets = targetSide ? targetFilters(context, targetSide, relation.collection?.restriction) : [];
  const keys = { columns: join.columns, tuples: owners, filters: [...linkFilters(context, relation), ...ofTargets] };
  const { rows: tuples, keysOf } = await selectByKeys(context, table, { columns, keys, orderBy });
  // Two relations may share a join table, each filling only its own columns.
  const all = tuples
    .map((tuple) => {
      const values = new Map<MappedColumn, unknown>(columns.map((column, at) => [column, tuple[at] ?? null]));
      return withKey(values, join.columns, keysOf(tuple)[0]);
    })
    .filter((values) => targetSide === undefined || isComplete(pick(values, targetSide.join.columns)));

  const targetKeys = all.map((values) => pick(values, targetSide?.join.columns ?? []));
  const sortsTargets = targetSide && !targetSide.join.referencedColumns && !orderColumn && relation.orderBy.length > 0;
  const sorted = sortsTargets ? await loader.loadInOrder(targetSide.target, targetKeys, relation.orderBy) : [];
  const targetOf = targetSide && (await loadTargets(loader, { subject: relation.subject, ...targetSide }, targetKeys));
  // A key in another spelling than its target's id would count as a change.
  if (targetSide && !targetSide.join.referencedColumns)
    for (const [at, values] of all.entries())
      withKey(values, targetSide.join.columns, targetOf?.(targetKeys[at] ?? [])?.id);
  const objects = rowType ? await rowObjects(loader, rowType, all) : [];

  const rows = all.map((values, at) => ({
    owner: tupleFingerprint(join.columns, pick(values, join.columns)),
    target: targetOf?.(targetKeys[at] ?? []),
    row: objects[at],
    stored: {
      fingerprint: tupleFingerprint(relation.payload, pick(values, relation.payload)),
      identity: pick(values, relation.identity),
    },
  }));
  const ranks = new Map<unknown, number>(sorted.map((entry, at) => [entry, at]));
  if (sortsTargets) rows.sort((a, b) => (ranks.get(a.target) ?? 0) - (ranks.get(b.target) ?? 0));
  return groupBy(rows, ({ owner }) => owner);
}

/** A row has no identity to load through later, so what it refers to is loaded with it. */
async function rowObjects(
  loader: Loader,
  rowType: ManagedType,
  all: readonly Values[],
): Promise<Instance<ManagedType>[]> {
  const { context } = loader;
  const rows = all.map((values) => ({ values, row: context.access.create(rowType) }));
  for (const { row, values } of rows) hydrate(context, row, values);
  for (const reference of rowType.relations) {
    if (reference.kind !== 'foreignKey') continue;
    const targetOf = await loadTargets(
      loader,
      reference,
      all.map((values) => pick(values, reference.join.columns)),
    );
    for (const { row, values } of rows) {
      const target = targetOf(pick(values, reference.join.columns));
      setMembers(context, row, reference, target ? [{ target }] : []);
    }
  }
  return rows.map(({ row }) => row);
}

function withKey(
  values: Map<MappedColumn, unknown>,
  columns: readonly MappedColumn[],
  key: Tuple | undefined,
): typeof values {
  for (const [at, column] of columns.entries()) if (typeof key?.[at] === 'string') values.set(column, key[at]);
  return values;
}

function pick(values: Values, columns: readonly MappedColumn[]): Tuple {
  return columns.map((column) => values.get(column));
}
