import type { LockStrength, RowLock } from '@jpa-bridge/core/internal';
import type { EntityEntry } from './instance.ts';

/** The locks that a transaction has on its entities. */
export class Locks {
  /** What the commit does with the version of each entity that has an optimistic lock. */
  readonly atCommit = new Map<EntityEntry, 'check' | 'increment'>();
  /** The version that each forced increment started from. An entity has it again if a savepoint undid the increment. */
  readonly incrementedFrom = new WeakMap<EntityEntry, unknown>();
  readonly #held = new WeakMap<EntityEntry, RowLock>();

  hold(entry: EntityEntry, strength: LockStrength): void {
    this.#held.set(entry, strength === 'read' ? (this.#held.get(entry) ?? READ) : UPDATE);
  }

  /**
   * The lock with which the entity's rows must be read again. Under MySQL's repeatable read, a select without it would
   * go back to what they held before they were locked.
   */
  heldOn(entry: EntityEntry): RowLock | undefined {
    return this.#held.get(entry);
  }
}

const READ: RowLock = { strength: 'read' };
const UPDATE: RowLock = { strength: 'update' };
