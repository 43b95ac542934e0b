import { needsUpdate } from '../flush/entity-writes.ts';
import type { EntityType } from '../mapping/types.ts';
import { fingerprintOf } from '../state/fingerprints.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { edgesOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { fire } from './listeners.ts';

type State = readonly unknown[];

/** What each new entity held when it was persisted. Hibernate inserts that, and writes later changes with an update. */
const persistedStates = new WeakMap<EntityEntry, State>();
/** What each entity held when its `postUpdate` listeners had run. */
const updatedStates = new WeakMap<EntityEntry, State>();

function hearsUpdates({ unit: { listeners } }: PersistenceContext, type?: EntityType): boolean {
  return listeners.has('preUpdate', type) || listeners.has('postUpdate', type);
}

function stateOf({ access }: PersistenceContext, entry: EntityEntry): State {
  const { basics, syntheticFields, relations } = entry.type;
  const values = basics.filter(({ id, attribute }) => !id && attribute.updatable !== false);
  const references = relations.filter((each) => each.kind === 'foreignKey' && each.updatable.includes(true));
  return [
    ...[...values, ...syntheticFields].map(({ column, location }) =>
      fingerprintOf(column, access.get(entry, location) ?? null),
    ),
    ...references.map(({ location }) => access.get(entry, location) ?? null),
  ];
}

function holds(context: PersistenceContext, entry: EntityEntry, state: State | undefined): boolean {
  return state !== undefined && stateOf(context, entry).every((value, at) => value === state[at]);
}

export function notePersisted(context: PersistenceContext, entries: readonly EntityEntry[]): void {
  for (const entry of entries)
    if (hearsUpdates(context, entry.type)) persistedStates.set(entry, stateOf(context, entry));
}

/** Orders new entities as their inserts are: each after those that its row refers to. */
function targetsFirst(context: PersistenceContext, entries: readonly EntityEntry[]): EntityEntry[] {
  if (!context.unit.listeners.has('postPersist')) return [];
  const [waiting, ordered, stack] = [new Set<Instance>(entries), new Set<EntityEntry>(), entries.toReversed()];
  for (let entry = stack.at(-1); entry; entry = stack.at(-1)) {
    waiting.delete(entry);
    const edges = edgesOf(context, entry, ({ kind }) => kind === 'foreignKey');
    const first = edges.find(({ target }) => waiting.has(target))?.target;
    if (first) stack.push(first as EntityEntry);
    else ordered.add(stack.pop() as EntityEntry);
  }
  return [...ordered];
}

/** The events of one flush. Each comes at most once for an entity, however often the flush starts over. */
export class FlushEvents {
  readonly #context: PersistenceContext;
  readonly #inserted = new Set<EntityEntry>();
  readonly #updated = new Set<EntityEntry>();
  /** Those that only their `postUpdate` listeners have changed. Telling these again might never end. */
  readonly #echoes = new Set<EntityEntry>();

  constructor(context: PersistenceContext) {
    this.#context = context;
  }

  /**
   * Starts the events that are due before the writes. Returns undefined if there are none, so that the caller can go on
   * without giving other code a turn.
   */
  beforeWrites(entries: readonly EntityEntry[]): Promise<void> | undefined {
    const context = this.#context;
    const { listeners } = context.unit;
    if (!hearsUpdates(context) && !listeners.has('preInsert') && !listeners.has('postPersist')) return undefined;
    const updated = entries.filter((entry) => !this.#updated.has(entry) && this.#isUpdated(entry));
    for (const entry of updated) {
      this.#updated.add(entry);
      if (entry.isStored && holds(context, entry, updatedStates.get(entry))) this.#echoes.add(entry);
    }
    if (updated.some(({ type }) => listeners.has('preUpdate', type))) return fire(context, 'preUpdate', updated);

    const inserted = entries.filter((entry) => !entry.isStored && !this.#inserted.has(entry));
    for (const entry of inserted) this.#inserted.add(entry);
    return inserted.some(({ type }) => listeners.has('preInsert', type))
      ? fire(context, 'preInsert', inserted)
      : undefined;
  }

  async afterWrites(deleted: readonly EntityEntry[]): Promise<void> {
    const context = this.#context;
    const isWritten = ({ isStored, isRemoved }: EntityEntry): boolean => isStored && !isRemoved;
    await fire(context, 'postPersist', targetsFirst(context, [...this.#inserted].filter(isWritten)));
    for (const entry of this.#updated) {
      if (!isWritten(entry) || !context.unit.listeners.has('postUpdate', entry.type)) continue;
      updatedStates.delete(entry);
      if (this.#echoes.has(entry)) continue;
      const before = stateOf(context, entry);
      await fire(context, 'postUpdate', [entry]);
      if (!holds(context, entry, before)) updatedStates.set(entry, stateOf(context, entry));
    }
    await fire(context, 'postRemove', deleted);
  }

  #isUpdated(entry: EntityEntry): boolean {
    const context = this.#context;
    if (!hearsUpdates(context, entry.type) || entry.type.lineage.some(({ entity }) => entity.immutable)) return false;
    return entry.isStored ? needsUpdate(context, entry) : !holds(context, entry, persistedStates.get(entry));
  }
}
