import { isOverridable } from '@jpa-bridge/core/internal';
import type { Listeners } from '../events/listeners.ts';
import type { OrmHooks } from '../events/orm-hooks.ts';
import type { Optimizers } from '../ids/optimizers.ts';
import { idColumnsOf, rootOf } from '../mapping/joins.ts';
import type { Mapping } from '../mapping/mapping.ts';
import type { EntityType } from '../mapping/types.ts';
import type { RuntimeOptions } from '../options.ts';
import type { OrmAdapter, QueriedRows, Session, Tuple, ValueCodec } from '../port.ts';
import { providerWould } from '../providers.ts';
import { Connection, type ConnectionOptions } from '../sql/connection.ts';
import { Statements } from '../sql/statements.ts';
import type { Pool } from '../transaction/pool.ts';
import { type Access, checked } from './access.ts';
import { tupleFingerprint } from './fingerprints.ts';
import { EntityEntry, type Instance, type StoredValues } from './instance.ts';
import { Locks } from './locks.ts';
import type { Tags } from './tags.ts';
import type { Warnings } from './warnings.ts';

/** JPA's persistence unit: what all the transactions of one entity manager share. */
export interface PersistenceUnit {
  readonly adapter: OrmAdapter;
  readonly mapping: Mapping;
  readonly access: Access;
  readonly ids: Optimizers;
  readonly pool: Pool;
  readonly listeners: Listeners;
  readonly ormHooks: OrmHooks;
  readonly options: RuntimeOptions;
  /** Objects that have been managed at some time, where that is needed to tell a detached one from a new one. */
  readonly everManaged: Tags<true>;
  readonly warnings: Warnings;
}

/** JPA's persistence context: the entities of one transaction, one for each row. */
export class PersistenceContext {
  readonly unit: PersistenceUnit;
  readonly access: Access;
  readonly values: ValueCodec;
  readonly connection: Connection;
  readonly statements: Statements;
  readonly isReadOnly: boolean;
  /** Leaves the transaction able only to roll back. */
  readonly fail: (error: unknown) => void;
  /** The entries, in the order in which their entities became managed. */
  readonly entries = new Set<EntityEntry>();
  /**
   * Checks that wait for the commit, because the application may still put things right. A check replaces an earlier
   * one of the same name.
   */
  readonly atCommit = new Map<string, () => void>();
  readonly locks = new Locks();
  /** The fingerprint that each mutable value had when the running flush sent it. */
  readonly sentFingerprints = new Map<unknown, string>();
  /**
   * Removed entities that others still refer to. Without this list they would be taken for new ones after the flush.
   */
  readonly removedTargets = new Set<unknown>();
  /** For each class that the ORM's own default filters limit, the select of the keys that they last left. */
  readonly ormFilters = new Map<string, string>();
  /** The rows that the statements of `query` have read. It is set only while they are turned into entities. */
  queried: readonly QueriedRows[] = [];
  readonly #byObject = new Map<unknown, EntityEntry>();
  readonly #byId = new Map<EntityType, Map<string, EntityEntry>>();
  readonly #aliases = new Map<EntityEntry, readonly string[]>();

  constructor(unit: PersistenceUnit, session: Session, options?: ConnectionOptions) {
    this.unit = unit;
    unit.ormHooks.update();
    this.access = unit.access;
    this.values = unit.adapter.values;
    this.connection = new Connection(unit.adapter, session, options);
    this.statements = new Statements(unit.adapter, this.connection);
    this.isReadOnly = options?.readOnly === true;
    this.fail = (error) => options?.onError?.(error);
  }

  /** Returns the object's entry if it is managed, and otherwise a plain instance. */
  instanceOf(object: unknown, expected?: EntityType): Instance {
    const entry = this.#byObject.get(object);
    if (entry) return checked(entry, expected);
    const instance = this.access.instanceOf(object, expected);
    return this.entryOf(instance) ?? instance;
  }

  entryHolding(object: unknown): EntityEntry | undefined {
    return this.#byObject.get(object);
  }

  entryOf(instance: Instance): EntityEntry | undefined {
    return this.#byObject.get(instance.parts[0]);
  }

  withId(type: EntityType, id: Tuple): EntityEntry | undefined {
    return this.#byId.get(rootOf(type))?.get(tupleFingerprint(idColumnsOf(type), id));
  }

  add(instance: Instance, stored?: StoredValues): EntityEntry {
    const entry = new EntityEntry(instance, stored);
    this.admit(entry);
    this.access.adopt(entry);
    if (
      entry.type.basics.some(({ id, attribute }) => attribute.version || (id && isOverridable(attribute.generated))) ||
      providerWould(this, 'cascadePersistPastDetached')
    )
      this.unit.everManaged.set(entry.parts[0] as object, true);
    return entry;
  }

  /** Puts an entry, new or evicted earlier, into the identity map. */
  admit(entry: EntityEntry): void {
    this.entries.add(entry);
    for (const part of entry.parts) this.#byObject.set(part, entry);
    if (entry.id) this.identify(entry, entry.id);
  }

  identify(entry: EntityEntry, id: Tuple): void {
    const root = rootOf(entry.type);
    let entries = this.#byId.get(root);
    if (entries === undefined) this.#byId.set(root, (entries = new Map()));
    entries.set(tupleFingerprint(idColumnsOf(entry.type), id), entry);
    entry.id = id;
  }

  /** Notes another spelling of an entry's id, which the database takes as equal. */
  alias(entry: EntityEntry, id: Tuple): void {
    const [entries, fingerprint] = [this.#byId.get(rootOf(entry.type)), tupleFingerprint(idColumnsOf(entry.type), id)];
    if (entries === undefined || entries.has(fingerprint)) return;
    entries.set(fingerprint, entry);
    this.#aliases.set(entry, [...(this.#aliases.get(entry) ?? []), fingerprint]);
  }

  evict(entry: EntityEntry): void {
    const byId = this.#byId.get(rootOf(entry.type));
    for (const fingerprint of this.#aliases.get(entry) ?? [])
      if (byId?.get(fingerprint) === entry) byId.delete(fingerprint);
    this.entries.delete(entry);
    for (const part of entry.parts) this.#byObject.delete(part);
    if (entry.id && this.withId(entry.type, entry.id) === entry) {
      this.#byId.get(rootOf(entry.type))?.delete(tupleFingerprint(idColumnsOf(entry.type), entry.id));
    }
  }

  clear(): void {
    this.entries.clear();
    this.removedTargets.clear();
    this.#byObject.clear();
    this.#byId.clear();
    this.#aliases.clear();
  }
}
