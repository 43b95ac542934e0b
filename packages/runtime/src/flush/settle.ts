import { loadAttributes, type Need } from '../load/attributes.ts';
import { resetReference } from '../load/hydrate.ts';
import { showId } from '../operations/persist.ts';
import type { Context } from '../state/context.ts';
import type { Entry } from '../state/instance.ts';
import { columnValue } from '../state/keys.ts';
import { targetsOf } from '../state/members.ts';
import { resolved } from '../state/prints.ts';
import type { Cells, Plan } from './plan.ts';
import { currentRows } from './row-writes.ts';

/** After a flush: shows in the objects what was made for them, and takes what they now hold as stored. */
export async function settle(context: Context, plan: Plan, entries: readonly Entry[]): Promise<void> {
  const fresh = entries.filter(({ isStored }) => !isStored);
  for (const entry of fresh) {
    context.identify(entry, (entry.id ?? []).map(resolved));
    showId(context, entry);
  }
  for (const [entry, cells] of plan.written) if (!entry.isRemoved) rememberWritten(context, entry, cells);
  const unknown = fresh.flatMap((entry) => rememberUnwritten(context, entry));
  for (const entry of entries) rememberRelations(context, entry);
  await loadAttributes(context, unknown);
}

function rememberWritten(context: Context, entry: Entry, cells: Cells): void {
  const { access } = context;
  const { basics, mirrors, relations } = entry.type;
  const movedByKey = relations.filter(
    (relation) =>
      relation.kind === 'reference' &&
      entry.isStored &&
      entry.relations.get(relation)?.targets[0]?.parts[0] === targetsOf(context, entry, relation)?.[0]?.parts[0] &&
      mirrors.some(
        ({ column, slot }) => relation.join.columns.includes(column) && !entry.holds(column, access.get(entry, slot)),
      ),
  );
  for (const [column, value] of cells) entry.remember(column, resolved(value));
  for (const { slot, column } of mirrors) if (cells.has(column)) access.set(entry, slot, entry.values.get(column));
  for (const { slot, column } of basics) {
    // Also where another attribute or a parent wrote the column: the next flush would otherwise write the old value back.
    if (cells.has(column) && (access.get(entry, slot) === undefined || !entry.holds(column, access.get(entry, slot)))) {
      access.set(entry, slot, entry.values.get(column));
    }
  }
  for (const relation of movedByKey)
    if (relation.kind === 'reference') resetReference(context, entry, relation, entry.values);
}

/** Of a new entity's other columns, returns those that only the database knows. */
function rememberUnwritten(context: Context, entry: Entry): Need[] {
  const { access } = context;
  const unknown = entry.type.basics.filter(({ column, slot, attribute }) => {
    const isMadeByDatabase = attribute.generated?.kind === 'identity' || attribute.generated?.kind === 'database';
    if (entry.values.has(column)) return false;
    if (isMadeByDatabase) access.unload(entry, slot);
    return access.get(entry, slot) === undefined;
  });
  for (const { table } of entry.type.segments) {
    for (const column of table.columns.values()) {
      if (entry.values.has(column) || unknown.some((basic) => basic.column === column)) continue;
      entry.remember(column, resolved(columnValue(context, entry, column)) ?? null);
    }
  }
  for (const { slot, column } of entry.type.mirrors)
    if (access.get(entry, slot) === undefined) access.set(entry, slot, entry.values.get(column));
  entry.isStored = true;
  const bare = entry.type.relations.filter((relation) => !entry.relations.has(relation));
  for (const relation of bare)
    if (relation.kind === 'reference' && access.get(entry, relation.slot) === undefined)
      resetReference(context, entry, relation, entry.values);
  return unknown.map((property) => ({ entry, property }));
}

function rememberRelations(context: Context, entry: Entry): void {
  for (const relation of entry.type.relations) {
    const targets = targetsOf(context, entry, relation);
    if (targets === undefined) continue;
    const rows = relation.kind === 'rows' ? currentRows(context, entry, relation) : undefined;
    const before = entry.relations.get(relation)?.rows;
    // Untouched rows keep the positions that they are stored at, gaps and all.
    const isUntouched =
      before?.length === rows?.length && before?.every(({ print }, at) => print === rows?.[at]?.print);
    entry.relations.set(relation, { targets, rows: isUntouched ? before : rows });
  }
}
