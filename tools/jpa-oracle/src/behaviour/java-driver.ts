import {
  type Backend,
  type Context,
  type Driver,
  type Instance,
  NOT_LOADED,
  type QueryValue,
} from '@jpa-bridge/conformance';
import { JavaError, type Jvm, type OpenOptions } from '../jvm.ts';

/** A real JPA provider as a conformance driver. `folderOf` gives a model's Java sources, which need getters and setters unless it is Hibernate. */
export function javaDriver(
  jvm: Jvm,
  folderOf: (model: string) => string,
  properties?: OpenOptions['properties'],
): Driver {
  return {
    capabilities: ['jpql', 'call', 'callbacks', 'converters', 'validation'],
    async open({ name, url }) {
      await jvm.open({ folder: folderOf(name), url, createSchema: false, properties });
      return backendOf(jvm, caller(jvm));
    },
  };
}

type Call = <Answer>(command: string, parameters?: object) => Promise<Answer>;

function backendOf(jvm: Jvm, call: Call): Backend {
  const context = contextOf(call);
  const entities = new Map<Instance, string>();
  return {
    create: (entity) => call('create', { entity }),
    async entityOf(instance) {
      const entity = entities.get(instance) ?? (await call<string>('entityOf', { instance }));
      entities.set(instance, entity);
      return entity;
    },
    get: (instance, attribute) => call('get', { instance, attribute }),
    set: (instance, attribute, value) => call('set', { instance, attribute, value }),
    async transaction(work) {
      await call('begin');
      try {
        await work(context);
      } catch (error) {
        await call('rollback');
        throw error;
      }
      await call('commit');
    },
    classify: (error) => (error instanceof JavaError ? error.kind : 'other'),
    close: () => jvm.request('close'),
  };
}

function contextOf(call: Call): Context {
  return {
    find: (entity, id, fetch) => call('find', { entity, id, fetch }),
    query: (entity) => call('query', { entity }),
    jpql: ({ parameters, ...statement }) =>
      call('jpql', {
        ...statement,
        parameters: Object.entries(parameters).map(([name, value]) => [name, asJson(value)]),
      }),
    call: ({ arguments: given, ...method }) =>
      call('call', {
        ...method,
        arguments: given.map((each) => ('value' in each ? { value: asJson(each.value) } : each)),
      }),
    load: (instance, attribute) => call('load', { instance, attribute }),
    persist: (instance) => call('persist', { instance }),
    merge: (instance) => call('merge', { instance }),
    remove: (instance) => call('remove', { instance }),
    refresh: (instance) => call('refresh', { instance }),
    detach: (instance) => call('detach', { instance }),
    contains: (instance) => call('contains', { instance }),
    flush: () => call('flush'),
    clear: () => call('clear'),
  };
}

function asJson(value: QueryValue): unknown {
  if (value instanceof Map) return Object.fromEntries(value as Map<string, QueryValue>);
  return Array.isArray(value) ? value.map(asJson) : value;
}

/** Keeps one object for each Java instance, so that `===` means what `==` means there. */
function caller(jvm: Jvm): Call {
  const instances = new Map<unknown, object>();
  function revive(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(revive);
    if (typeof value !== 'object' || value === null) return value;
    if ('$notLoaded' in value) return NOT_LOADED;
    if ('$long' in value) return BigInt(value.$long as string);
    if ('$fields' in value)
      return new Map(Object.entries(value.$fields as object).map(([name, each]) => [name, revive(each)]));
    if (!('$handle' in value)) return value;
    if (!instances.has(value.$handle)) instances.set(value.$handle, value);
    return instances.get(value.$handle);
  }
  return async <Answer>(command: string, parameters?: object) =>
    revive(await jvm.request(command, parameters)) as Answer;
}
