import type { EntityType } from '../mapping/types.ts';
import type { Instance } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

/**
 * JPA's seven lifecycle events, and Hibernate's `preInsert`.
 *
 * - `prePersist` comes when a new entity becomes managed, and `preRemove` when one is removed, each before the cascade.
 * - `preUpdate` comes in a flush, for an entity whose row will be updated. As in Hibernate, it also comes for one that
 *   was changed between `persist` and its insert.
 * - `preInsert` comes in a flush too, after `preUpdate`, for each entity that will be inserted.
 * - `postPersist`, `postUpdate` and `postRemove` come after the flush's statements.
 * - `postLoad` comes once the eager state of an entity has been loaded or refreshed.
 */
export type LifecycleEvent =
  'prePersist' | 'preInsert' | 'postPersist' | 'preUpdate' | 'postUpdate' | 'preRemove' | 'postRemove' | 'postLoad';

/** It runs in the operation's turn on the connection, and is awaited. What it changes in an entity is written. */
export type Listener = (context: PersistenceContext, instance: Instance) => unknown;

/** The listeners of one entity manager. */
export class Listeners {
  readonly #byEvent = new Map<LifecycleEvent, Map<EntityType, Listener[]>>();

  /** Adds a listener for exactly this type, not for its subtypes. Listeners run in the order in which they were added. */
  add(type: EntityType, event: LifecycleEvent, listener: Listener): void {
    const byType = this.#byEvent.get(event) ?? new Map<EntityType, Listener[]>();
    this.#byEvent.set(event, byType.set(type, [...(byType.get(type) ?? []), listener]));
  }

  /** Whether the event has a listener for this type or, if none is given, for any. */
  has(event: LifecycleEvent, type?: EntityType): boolean {
    const byType = this.#byEvent.get(event);
    return byType !== undefined && (type === undefined || byType.has(type));
  }

  of(event: LifecycleEvent, type: EntityType): readonly Listener[] | undefined {
    return this.#byEvent.get(event)?.get(type);
  }
}

/** Tells the listeners of each instance in turn. If one throws, the transaction can only roll back, as in JPA. */
export async function fire(
  context: PersistenceContext,
  event: LifecycleEvent,
  instances: readonly Instance[],
): Promise<void> {
  const { listeners } = context.unit;
  if (!listeners.has(event)) return;
  try {
    for (const instance of instances)
      for (const listener of listeners.of(event, instance.type) ?? []) await listener(context, instance);
  } catch (error) {
    context.fail(error);
    throw error;
  }
}
