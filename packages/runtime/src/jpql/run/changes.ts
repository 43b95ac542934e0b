import { chunks } from '../../sql/batches.ts';
import { keysPerStatement } from '../../sql/statements.ts';
import type { Tuple } from '../../port.ts';
import { allOf } from '../../sql/tree.ts';
import { tupleFingerprint } from '../../state/fingerprints.ts';
import type { Change, Step } from '../translate/mutation.ts';
import type { Origin } from '../translate/terms.ts';
import type { OrmBindings } from './bindings.ts';
import { cellReader } from './read-rows.ts';

/** Runs an update or a delete, and resolves to the number of entities. */
export async function applyChanges(bindings: OrmBindings, changes: readonly Change[]): Promise<number> {
  const { connection } = bindings.context;
  const found: (readonly Tuple[])[] = [];
  for (const change of changes) found.push('ids' in change ? await idsOf(bindings, change) : []);
  let count = 0;
  for (const [at, change] of changes.entries()) {
    if ('statement' in change) count += await connection.execute(change.statement);
    else {
      for (const step of change.steps) await apply(bindings, step, found[at] ?? []);
      count += found[at]?.length ?? 0;
    }
  }
  return count;
}

async function idsOf(bindings: OrmBindings, { ids, key }: Extract<Change, { ids: unknown }>): Promise<Tuple[]> {
  const columns = key.map(({ origin, sql }) => bindings.value(origin as Origin, sql, undefined));
  const readers = key.map(({ origin }, at) => cellReader(bindings, { kind: 'value', at, origin }));
  const rows = await bindings.context.connection.query({ ...ids, columns });
  return rows.map((row) => readers.map((read) => read(row)));
}

async function apply(
  { context, columns }: OrmBindings,
  { table: id, key: names, assignments, optional, where: condition }: Step,
  ids: readonly Tuple[],
): Promise<void> {
  const { connection, statements, unit } = context;
  const mapped = unit.mapping.tables.table(id);
  const key = names.map((name) => unit.mapping.tables.column(mapped, name));
  const table = connection.qualified(mapped);
  // The statement's own parameters need room beside the ids.
  for (const tuples of chunks(ids, Math.ceil(keysPerStatement(key) / 4))) {
    if (optional) {
      const present = new Set(
        (await statements.select(mapped, key, { columns: key, tuples })).map((row) => tupleFingerprint(key, row)),
      );
      const rows = tuples
        .filter((each) => !present.has(tupleFingerprint(key, each)))
        .map((each) => key.map((column, at) => columns.value(column, each[at])));
      if (rows.length > 0) await connection.execute({ kind: 'insert', table, columns: names, rows });
    }
    const where = allOf(columns.among({ columns: key, tuples }), condition);
    await connection.execute(
      assignments ? { kind: 'update', table, assignments, where } : { kind: 'delete', table, where },
    );
  }
}
