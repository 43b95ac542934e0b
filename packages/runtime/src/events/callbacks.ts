// Runs the model's callbacks: the steps of those that were translated, and the application's ports of the others.
import { allSteps, type Callback, type CallbackEvent, pathsIn } from '@jpa-bridge/core/internal';
import { IllegalArgumentError, PersistenceError } from '../errors.ts';
import type { EntityType } from '../mapping/types.ts';
import { load } from '../operations/load.ts';
import type { CallbackContext } from '../options.ts';
import type { PersistenceContext, PersistenceUnit } from '../state/persistence-context.ts';
import { runSteps } from './callback-steps.ts';
import type { Listener } from './listeners.ts';

type Port = (entity: never, context: CallbackContext) => unknown;

export function addCallbacks({ mapping, listeners, options, warnings }: PersistenceUnit): void {
  const ports = new Map(Object.entries(options.callbacks ?? {}));
  const [known, unported, audited] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const type of mapping.types.filter(({ entityTables }) => entityTables.length > 0)) {
    for (const callback of type.entity.callbacks ?? []) {
      const { name, on, steps } = callback;
      const port = ports.get(name);
      known.add(name);
      if (typeof port === 'function')
        for (const event of on) listeners.add(type, event, ported(port, name, type, event));
      else if (port !== undefined && port !== 'waived')
        throw new IllegalArgumentError(`The callback ${name} must be a function or 'waived'.`);
      else if (steps === undefined && port === undefined) unported.add(name);
      else if (steps?.length) {
        checkPaths(callback, type);
        if (allSteps(steps).some((step) => 'audit' in step)) audited.add(type.name);
        for (const event of on) listeners.add(type, event, (context, instance) => runSteps(context, instance, steps));
      }
    }
  }
  if (unported.size > 0) {
    warnings.warn(
      `These callbacks of the Java entities do not run: ${[...unported].join(', ')}. Port or waive each in its file ` +
        'under callbacks/, and pass what callbacks/index.ts exports as the option callbacks.',
    );
  }
  if (audited.size > 0 && options.currentUser === undefined) {
    warnings.warn(
      `The @CreatedBy and @LastModifiedBy attributes of ${[...audited].join(', ')} are not set. Give the option ` +
        'currentUser, which may return undefined.',
    );
  }
  for (const name of [...ports.keys()].filter((each) => !known.has(each)))
    warnings.warn(`The option callbacks has ${name}, but no entity has a callback of that name.`);
}

/** The generated code may have been edited since. */
function checkPaths({ name, steps }: Callback, { name: entity, basics, relations }: EntityType): void {
  const audits = allSteps(steps).flatMap((step) => ('audit' in step ? [step.audit] : []));
  const toOnes = relations.filter(({ collection, path }) => !collection && audits.includes(path));
  const missing = pathsIn(steps).find((path) => ![...basics, ...toOnes].some((property) => property.path === path));
  if (missing !== undefined) {
    throw new PersistenceError(
      `The callback ${name} names ${entity}.${missing}, which is no basic attribute. Correct the facts of ${entity}.`,
    );
  }
}

/** Where an entity is several objects, the port is given that of the topmost entity that has the callback. */
function ported(port: Port, name: string, type: EntityType, event: CallbackEvent): Listener {
  const topmost = type.lineage.find(({ entity }) => entity.callbacks?.some((callback) => callback.name === name));
  const className = topmost?.parts.at(-1)?.name;
  return async (context, instance) => {
    const loads = { last: Promise.resolve() as Promise<unknown> };
    try {
      await port(context.access.partFor(instance, className) as never, callbackContext(context, event, loads));
    } finally {
      await loads.last;
    }
  };
}

/** Loads take turns, since the connection runs one statement at a time. */
function callbackContext(
  context: PersistenceContext,
  event: CallbackEvent,
  loads: { last: Promise<unknown> },
): CallbackContext {
  return {
    event,
    currentUser: async () => await context.unit.options.currentUser?.(),
    load(entity, name) {
      const loaded = loads.last.then(() => load(context, [context.instanceOf(entity)], { fetch: [name] }));
      loads.last = loaded.catch(() => undefined);
      return loaded.then(() => entity[name]);
    },
  };
}
