import { LayoutIndex } from '@jpa-bridge/core/internal';
import type { HookCall, HookMoment, OrmHook } from '@jpa-bridge/runtime/internal';
import type { DataSource, EntityManager, EntityMetadata, EntitySubscriberInterface } from 'typeorm';
import { deleteDateOf } from '../delete-date.ts';
import type { TypeOrmLayout } from '../read/layout.ts';

type Hook = OrmHook<EntityManager>;

const MOMENTS: readonly HookMoment[] = [
  ...(['beforeInsert', 'afterInsert', 'beforeUpdate', 'afterUpdate', 'beforeRemove', 'afterRemove'] as const),
  ...(['beforeSoftRemove', 'afterSoftRemove', 'afterLoad'] as const),
];

/** The application's listeners, subscribers and delete dates. The list is made anew when the subscribers have changed. */
export function hooksOf(dataSource: DataSource, { entities, layout }: TypeOrmLayout): () => readonly Hook[] {
  const index = new LayoutIndex(layout);
  let known: { readonly subscribers: readonly object[]; readonly hooks: readonly Hook[] } | undefined;
  return () => {
    const { subscribers } = dataSource;
    if (
      known?.subscribers.length === subscribers.length &&
      known.subscribers.every((each, at) => each === subscribers[at])
    )
      return known.hooks;
    const own = subscribers.filter((subscriber) => !isGenerated(subscriber));
    const hooks = [...entities].flatMap(([className, metadata]) => [
      ...softDeleteOf(index, className, metadata),
      ...listenersOf(className, metadata),
      // What hears of every entity also hears of the rows of collection tables, and is not about those.
      ...own.flatMap((subscriber) =>
        listensTo(subscriber, metadata, index.class(className).traits.role === undefined)
          ? callsOf(subscriber, className, metadata)
          : [],
      ),
    ]);
    known = { subscribers: [...subscribers], hooks };
    return hooks;
  };
}

/** Generated code has one for ids and versions, which the manager makes itself. Older code has only its name to tell it by. */
function isGenerated(subscriber: object): boolean {
  return subscriber.constructor.name === 'JpaSubscriber' || 'isJpaSubscriber' in subscriber;
}

function softDeleteOf(index: LayoutIndex, className: string, { deleteDateColumn }: EntityMetadata): Hook[] {
  const column = deleteDateColumn?.databaseName;
  // In generated code it stands for a rule that the facts state too.
  if (column === undefined || deleteDateOf(index, index.tableClass(className))?.column.name === column) return [];
  return [{ kind: 'softDelete', name: `The @DeleteDateColumn ${deleteDateColumn?.propertyPath}`, className, column }];
}

function listenersOf(className: string, metadata: EntityMetadata): Hook[] {
  return MOMENTS.flatMap((moment) =>
    metadata[`${moment}Listeners`].map((listener): Hook => ({
      kind: 'listener',
      name: `The listener ${listener.propertyName}`,
      className,
      moment,
      run: ({ entity }) => listener.isAllowed(entity) && listener.execute(entity),
    })),
  );
}

function listensTo(subscriber: EntitySubscriberInterface, { target }: EntityMetadata, isEntity: boolean): boolean {
  const wanted = subscriber.listenTo?.();
  if (!wanted || wanted === Object) return isEntity;
  return wanted === target || Object.prototype.isPrototypeOf.call(wanted, target);
}

function callsOf(subscriber: EntitySubscriberInterface, className: string, metadata: EntityMetadata): Hook[] {
  return MOMENTS.filter((moment) => subscriber[moment] !== undefined).map((moment) => ({
    kind: 'listener',
    name: `The subscriber ${subscriber.constructor.name}`,
    className,
    moment,
    run(call) {
      const event = eventOf(metadata, call);
      return moment === 'afterLoad' ? subscriber.afterLoad?.(call.entity, event) : subscriber[moment]?.(event);
    },
  }));
}

function eventOf(metadata: EntityMetadata, { entity, orm: manager, stored, changed = [] }: HookCall<EntityManager>) {
  const columns = metadata.columns.filter(({ databaseName }) => changed.includes(databaseName));
  const { connection, queryRunner } = manager;
  if (queryRunner === undefined) throw new Error('The manager of a transaction has no query runner');
  return {
    // TypeORM 0.3 has only the second name.
    dataSource: connection,
    connection,
    queryRunner,
    manager,
    entity,
    metadata,
    entityId: metadata.getEntityIdMixedMap(entity),
    databaseEntity: stored,
    updatedColumns: columns.filter(({ relationMetadata }) => !relationMetadata),
    updatedRelations: [...new Set(columns.flatMap(({ relationMetadata }) => relationMetadata ?? []))],
  };
}
