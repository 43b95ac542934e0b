import { dirtyValues } from '../flush/dirty-check.ts';
import { hydrate } from '../load/hydrate.ts';
import { rootOf } from '../mapping/joins.ts';
import type { EntityType } from '../mapping/types.ts';
import type { HookCall, HookMoment, OrmHook } from '../port.ts';
import { softDeleteOf } from '../rules/filters.ts';
import { groupBy } from '../state/groups.ts';
import type { Instance } from '../state/instance.ts';
import type { PersistenceContext, PersistenceUnit } from '../state/persistence-context.ts';

type ListenerHook = Extract<OrmHook, { kind: 'listener' }>;
type Unit = Pick<PersistenceUnit, 'adapter' | 'mapping' | 'listeners' | 'options' | 'warnings'>;

/** What a hook after a write is told of the state before it. */
interface Change {
  readonly stored: Instance;
  readonly columns: readonly string[];
}

/** A subscriber may listen to every entity of a large model. */
const MOST_NAMES = 20;

/** Runs the ORM's own listeners, subscribers and hooks on the manager's events, or says that it does not. */
export class OrmHooks {
  readonly #unit: Unit;
  #known: readonly OrmHook[] | undefined;
  #byClass = new Map<string, ListenerHook[]>();
  readonly #listening = new Map<EntityType, Set<string>>();
  /** New entities whose `beforeInsert` hooks have run at `persist`, because one of them may assign the id. */
  readonly #early = new WeakSet<object>();
  readonly #changes = new WeakMap<object, Change>();

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  /** Takes in what the ORM has been given since the last call. In NestJS, subscribers register themselves late. */
  update(): void {
    const { adapter, mapping, options } = this.#unit;
    const hooks = adapter.hooks?.();
    if (hooks === undefined || hooks === this.#known) return;
    this.#known = hooks;
    const typesOf = groupBy(
      mapping.model.entities.flatMap(({ name }) =>
        mapping.type(name).parts.map((part) => ({ part, type: mapping.type(name) })),
      ),
      ({ part }) => part.name,
    );
    const typesWith = ({ className }: OrmHook): EntityType[] => typesOf.get(className)?.map(({ type }) => type) ?? [];
    const fit = new Set(hooks.filter((hook) => canHonour(hook, typesWith(hook))));
    this.#warn(
      hooks.filter((hook) => !fit.has(hook)),
      'The entity manager cannot honour it. Do that work in the service.',
    );
    if (!options.strict) return this.#warn([...fit], 'The entity manager honours it only under { strict: true }.');

    const listeners = [...fit].filter((hook) => hook.kind === 'listener');
    this.#byClass = groupBy(listeners, ({ className }) => className);
    for (const hook of fit) {
      for (const type of typesWith(hook)) {
        if (hook.kind === 'listener') this.#listen(type, hook.moment);
        else if (hook.kind === 'softDelete')
          rootOf(type).ormSoftDelete = { column: hook.column, strategy: 'timestamp' };
      }
    }
  }

  #warn(hooks: readonly OrmHook[], advice: string): void {
    for (const [name, group] of groupBy(hooks, (hook) => hook.name)) {
      const classes = [...new Set(group.map(({ className }) => className))];
      const more = classes.length > MOST_NAMES ? ` and ${classes.length - MOST_NAMES} more` : '';
      const message = `${name} of ${classes.slice(0, MOST_NAMES).join(', ')}${more} is passed over. ${advice}`;
      this.#unit.warnings.warnOnce(message, message);
    }
  }

  #listen(type: EntityType, moment: HookMoment): void {
    const write = moment.replace(/^(before|after)(Soft)?/, '');
    const writes = this.#listening.get(type) ?? new Set<string>();
    if (writes.has(write)) return;
    this.#listening.set(type, writes.add(write));
    const { listeners } = this.#unit;
    const removal = (): 'Remove' | 'SoftRemove' => (rootOf(type).ormSoftDelete ? 'SoftRemove' : 'Remove');
    switch (write) {
      case 'Load':
        return listeners.add(type, 'postLoad', (context, instance) => this.#run(context, instance, 'afterLoad'));
      case 'Insert':
        listeners.add(type, 'prePersist', async (context, instance) => {
          this.#early.delete(keyOf(instance));
          if (!awaitsId(context, instance)) return;
          this.#early.add(keyOf(instance));
          await this.#run(context, instance, 'beforeInsert');
        });
        listeners.add(type, 'preInsert', (context, instance) =>
          this.#early.has(keyOf(instance)) ? undefined : this.#run(context, instance, 'beforeInsert'),
        );
        return listeners.add(type, 'postPersist', (context, instance) => this.#run(context, instance, 'afterInsert'));
      case 'Update':
        listeners.add(type, 'preUpdate', async (context, instance) => {
          // A change before the insert is part of it, unless the hooks for the insert have already run.
          if (context.entryOf(instance)?.isStored) await this.#before(context, instance, 'beforeUpdate');
          else if (this.#early.has(keyOf(instance))) await this.#run(context, instance, 'beforeUpdate');
        });
        return listeners.add(type, 'postUpdate', (context, instance) => this.#after(context, instance, 'afterUpdate'));
      default:
        listeners.add(type, 'preRemove', (context, instance) =>
          context.entryOf(instance)?.isStored ? this.#before(context, instance, `before${removal()}`) : undefined,
        );
        return listeners.add(type, 'postRemove', (context, instance) =>
          this.#after(context, instance, `after${removal()}`),
        );
    }
  }

  async #before(context: PersistenceContext, instance: Instance, moment: HookMoment): Promise<void> {
    const entry = context.entryOf(instance);
    if (entry === undefined) return;
    const stored = context.access.create(entry.type);
    hydrate(context, stored, entry.values);
    const change = (): Change => ({
      stored,
      columns: Array.from(dirtyValues(context, entry, () => undefined).keys(), ({ name }) => name),
    });
    await this.#run(context, instance, moment, change());
    this.#changes.set(keyOf(instance), change());
  }

  async #after(context: PersistenceContext, instance: Instance, moment: HookMoment): Promise<void> {
    const change = this.#changes.get(keyOf(instance));
    this.#changes.delete(keyOf(instance));
    if (change) await this.#run(context, instance, moment, change);
  }

  async #run(context: PersistenceContext, instance: Instance, moment: HookMoment, change?: Change): Promise<void> {
    for (const [at, { name }] of instance.type.parts.entries()) {
      for (const hook of this.#byClass.get(name)?.filter((each) => each.moment === moment) ?? []) {
        const call: HookCall = {
          entity: instance.parts[at] as object,
          orm: context.connection.session.handle(),
          stored: change?.stored.parts[at],
          changed: change?.columns,
        };
        if (moment.startsWith('before') || hook.dirties) await hook.run(call);
        else await withoutDirtying(context, instance, () => hook.run(call));
      }
    }
  }
}

function keyOf({ parts }: Instance): object {
  return parts[0] as object;
}

/** The rows of join and collection tables are no entities, and have no events. */
function canHonour(hook: OrmHook, types: readonly EntityType[]): boolean {
  if (hook.kind === 'unsupported' || types.length === 0) return false;
  if (hook.kind !== 'softDelete') return true;
  return types.every((type) => {
    const root = rootOf(type);
    const isInRoot = root.syntheticFields.concat(root.basics).some(({ column }) => column.name === hook.column);
    return isInRoot && !root.tablePerClass && (softDeleteOf(root)?.column ?? hook.column) === hook.column;
  });
}

function awaitsId({ access }: PersistenceContext, instance: Instance): boolean {
  return instance.type.basics.some(
    ({ id, attribute, location }) =>
      id && (attribute.generated?.kind ?? 'custom') === 'custom' && (access.get(instance, location) ?? null) === null,
  );
}

/**
 * The ORM writes an entity only when it is asked to, so a hook may put a value into it, such as a secret that it has
 * decrypted, which must not reach the column just because the entity was read.
 */
async function withoutDirtying(context: PersistenceContext, instance: Instance, work: () => unknown): Promise<void> {
  const entry = context.entryOf(instance);
  const isClean = ({ column, location }: Instance['type']['basics'][number]): boolean =>
    entry?.holds(column, context.access.get(instance, location)) === true;
  const clean = instance.type.basics.filter((basic) => !basic.id && !basic.attribute.version && isClean(basic));
  await work();
  for (const basic of clean) {
    const value = context.access.get(instance, basic.location);
    if (value !== undefined && !isClean(basic)) entry?.remember(basic.column, value);
  }
}
