import { type Layout, LayoutIndex, type TableClass } from '@jpa-bridge/core/internal';
import type { HookCall, HookMoment, OrmHook } from '@jpa-bridge/runtime/internal';
import { ChangeSet, ChangeSetType, type EntityManager, type EventSubscriber, type MikroORM } from '@mikro-orm/core';
import { isGeneratedHook, ownFilters } from '../read/layout.ts';
import type { Meta } from '../read/metadata.ts';
import type { Classes } from './classes.ts';

type Hook = OrmHook<EntityManager>;
type Handler = (this: unknown, args: object) => unknown;

/** The manager has no moment for those without one. It never upserts, and MikroORM itself tells of transactions. */
const MOMENTS: Readonly<Record<string, HookMoment | undefined>> = {
  onInit: undefined,
  onLoad: 'afterLoad',
  beforeCreate: 'beforeInsert',
  afterCreate: 'afterInsert',
  beforeUpdate: 'beforeUpdate',
  afterUpdate: 'afterUpdate',
  beforeDelete: 'beforeRemove',
  afterDelete: 'afterRemove',
  beforeFlush: undefined,
  onFlush: undefined,
  afterFlush: undefined,
};

/** The application's hooks, subscribers and default filters. The list is made anew when a subscriber has been added. */
export function hooksOf(orm: MikroORM, layout: Layout, classes: Classes): () => readonly Hook[] {
  const index = new LayoutIndex(layout);
  let known: { readonly subscribers: number; readonly hooks: readonly Hook[] } | undefined;
  return () => {
    const subscribers = orm.em.getEventManager().getSubscribers();
    if (known?.subscribers === subscribers.size) return known.hooks;
    const hooks = layout.classes.flatMap((owner) => {
      if (owner.kind !== 'table') return [];
      const meta = classes.meta(owner);
      const listening = [...subscribers].filter((subscriber) => listensTo(subscriber, meta, owner));
      return [
        ...filtersOf(orm, meta, owner),
        ...propertyHooks(meta, owner, index),
        ...eventHooks(meta, owner, listening),
      ];
    });
    known = { subscribers: subscribers.size, hooks };
    return hooks;
  };
}

/** What is for every entity also reaches the rows of collection tables, and is not about those. */
function isAmong(wanted: readonly unknown[] | undefined, meta: Meta, { traits }: TableClass): boolean {
  if (!wanted?.length) return traits.role === undefined;
  return wanted.some((each) =>
    [meta.className, meta.class].includes((each as { meta?: Meta }).meta?.class ?? (each as string)),
  );
}

function listensTo(subscriber: EventSubscriber, meta: Meta, owner: TableClass): boolean {
  return isAmong(subscriber.getSubscribedEntities?.(), meta, owner);
}

function filtersOf(orm: MikroORM, meta: Meta, owner: TableClass): Hook[] {
  const global = Object.entries(orm.config.get('filters')).filter(
    ([, filter]) => filter.default !== false && isAmong(filter.entity && [filter.entity].flat(), meta, owner),
  );
  const names = [...ownFilters(meta).filter((name) => meta.filters[name]?.default), ...global.map(([name]) => name)];
  return names.map((name) => ({ kind: 'filter', name: `The filter ${name}`, className: owner.name }));
}

/** The manager makes timestamps and UUIDs itself. Any other value comes from the property's own function. */
function propertyHooks(meta: Meta, owner: TableClass, index: LayoutIndex): Hook[] {
  const { name: className } = owner;
  return meta.props.flatMap(({ name, onCreate, onUpdate, embedded }): Hook[] => {
    if (!onCreate && !onUpdate) return [];
    const { generated, initial, version } = index.field(owner, pathOf(meta, name))?.traits ?? {};
    if (version) return [];
    const hook = (option: string, moment: HookMoment, run: (entity: object, em: EntityManager) => unknown): Hook => ({
      ...{ name: `The ${option} function on ${name}`, className },
      ...(embedded
        ? { kind: 'unsupported' }
        : { kind: 'listener', moment, run: ({ entity, orm }) => Reflect.set(entity, name, run(entity, orm)) }),
    });
    return [
      ...(onCreate && initial === undefined && (generated?.kind ?? 'custom') === 'custom'
        ? [hook('onCreate', 'beforeInsert', (entity, em) => Reflect.get(entity, name) ?? onCreate(entity, em))]
        : []),
      ...(onUpdate && generated?.kind !== 'timestamp' ? [hook('onUpdate', 'beforeUpdate', onUpdate)] : []),
    ];
  });
}

function pathOf(meta: Meta, name: string): string {
  const [outer, inner] = meta.properties[name]?.embedded ?? [];
  return outer === undefined ? name : `${pathOf(meta, outer)}.${inner}`;
}

function eventHooks(meta: Meta, { name: className }: TableClass, subscribers: readonly EventSubscriber[]): Hook[] {
  return Object.entries(MOMENTS).flatMap(([event, moment]) => {
    const hookOf = (name: string, call: (entity: object, args: object) => unknown): Hook =>
      moment === undefined
        ? { kind: 'unsupported', name, className }
        : {
            ...{ kind: 'listener', name, className, moment, dirties: moment === 'afterLoad' || undefined },
            run: (given) => withArgs(meta, moment, given, call),
          };
    const own = ((meta.hooks as Record<string, readonly (string | Handler)[]>)[event] ?? []).filter(
      (hook) => !isGeneratedHook(meta, hook),
    );
    return [
      ...own.map((hook) =>
        hookOf(`The ${event} hook`, (entity, args) =>
          (typeof hook === 'function' ? hook : (Reflect.get(entity, hook) as Handler)).call(entity, args),
        ),
      ),
      ...subscribers
        .filter((subscriber) => event in subscriber)
        .map((subscriber) =>
          hookOf(`${event} in the subscriber ${subscriber.constructor.name}`, (_, args) =>
            (Reflect.get(subscriber, event) as Handler).call(subscriber, args),
          ),
        ),
    ];
  });
}

/** Gives a handler the arguments that MikroORM would, and takes over what it changes in the change set's payload. */
async function withArgs(
  meta: Meta,
  moment: HookMoment,
  { entity, orm: em, stored, changed }: HookCall<EntityManager>,
  call: (entity: object, args: object) => unknown,
): Promise<void> {
  if (moment === 'afterLoad') {
    await call(entity, { entity, em, meta });
    return;
  }
  const type = moment.endsWith('Insert')
    ? ChangeSetType.CREATE
    : moment.endsWith('Update')
      ? ChangeSetType.UPDATE
      : ChangeSetType.DELETE;
  const props = meta.props.filter(
    ({ fieldNames, persist, embedded }) => Array.isArray(fieldNames) && persist !== false && !embedded,
  );
  // Reading a property that is not loaded would throw.
  const dataOf = (object: object, chosen: typeof props): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(object).filter(([key, value]) => value !== undefined && chosen.some(({ name }) => name === key)),
    );
  const written = props.filter(({ fieldNames }) => changed?.some((column) => fieldNames.includes(column)) ?? true);
  const payload = dataOf(entity, type === ChangeSetType.DELETE ? [] : written);
  const changeSet = new ChangeSet<object>(entity, type, { ...payload }, meta);
  Object.assign(changeSet, {
    originalEntity: stored && type === ChangeSetType.UPDATE ? dataOf(stored, props) : undefined,
    persisted: moment.startsWith('after'),
  });
  await call(entity, { entity, em, meta, changeSet });
  for (const [name, value] of Object.entries(changeSet.payload))
    if (value !== payload[name]) Reflect.set(entity, name, value);
}
