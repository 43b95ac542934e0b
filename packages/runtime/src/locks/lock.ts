import type { RowLock } from '@jpa-bridge/core/internal';
import { EntityNotFoundError, IllegalArgumentError, PersistenceError } from '../errors.ts';
import { versionOf } from '../operations/lifecycle.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { type LockOptions, rowLockOf } from './options.ts';
import { lockRows } from './rows.ts';
import { incrementVersions } from './versions.ts';

/** JPA's `lock`. */
export async function lock(context: PersistenceContext, instance: Instance, options: LockOptions): Promise<void> {
  const entry = context.entryOf(instance);
  if (entry === undefined)
    throw new IllegalArgumentError(`${describe(context, instance)} is not managed, so it cannot be locked.`);
  if (entry.isRemoved) throw new EntityNotFoundError(`${describe(context, entry)} is removed, so it cannot be locked.`);
  await lockEntries(context, [entry], withoutSkipping(options));
}

export function withoutSkipping(options: LockOptions): LockOptions {
  if (options.onLocked !== 'skip') return options;
  throw new IllegalArgumentError("Only find and queries can skip a locked row. Use onLocked: 'fail' here.");
}

/**
 * Locks managed entities, and resolves to those that were not skipped. `isHeld` says which of them have just been read
 * with `rowLockOf` the options, so that their rows need not be read again.
 */
export async function lockEntries(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  options: LockOptions,
  isHeld: (entry: EntityEntry) => boolean = () => false,
): Promise<readonly EntityEntry[]> {
  const { lock: mode = 'none' } = options;
  const rowLock = rowLockOf(context, options);
  if (mode === 'none') return entries;
  const needsVersion = rowLock === undefined || mode === 'pessimistic-force-increment';
  const unversioned = needsVersion && entries.find(({ type }) => versionOf(type) === undefined);
  if (unversioned)
    throw new PersistenceError(`The lock ${mode} needs a version, which ${unversioned.type.name} lacks.`);
  // No other transaction can see a row that is yet to be inserted.
  const stored = [...new Set(entries)].filter(({ isStored }) => isStored);
  if (rowLock === undefined) {
    const { atCommit } = context.locks;
    for (const entry of stored)
      atCommit.set(entry, mode === 'optimistic' ? (atCommit.get(entry) ?? 'check') : 'increment');
    return entries;
  }
  const skipped = await holdRows(context, stored, rowLock, isHeld);
  const locked = stored.filter((entry) => !skipped.has(entry));
  if (mode === 'pessimistic-force-increment') await incrementVersions(context, locked);
  return entries.filter((entry) => !skipped.has(entry));
}

async function holdRows(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  rowLock: RowLock,
  isHeld: (entry: EntityEntry) => boolean,
): Promise<ReadonlySet<EntityEntry>> {
  const skipped = await lockRows(
    context,
    entries.filter((entry) => !isHeld(entry)),
    rowLock,
  );
  for (const entry of entries) if (!skipped.has(entry)) context.locks.hold(entry, rowLock.strength);
  return skipped;
}
