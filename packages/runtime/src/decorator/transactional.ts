import { types } from 'node:util';
import { IllegalArgumentError } from '../errors.ts';
import type { TransactionOptions } from '../transaction/options.ts';
import { OPTIONS, problemWith } from '../transaction/propagation.ts';
import { managerFor, type Transacting } from './managers.ts';
import { type RollbackRules, rollsBack } from './rollback-rules.ts';

export interface TransactionalOptions extends TransactionOptions, RollbackRules {
  /**
   * The name of a NestJS module's manager, or a function from the method's object to its manager. Default: that of the
   * NestJS module without a name, or else the one that the object's fields lead to.
   */
  readonly manager?: string | ((self: never) => Transacting);
}

type AsyncMethod = (...parameters: never[]) => PromiseLike<unknown>;
type Method = (this: unknown, ...parameters: unknown[]) => unknown;
type Class = abstract new (...parameters: never[]) => object;

/** It takes the arguments of standard decorators, and those of `experimentalDecorators`. */
export interface TransactionalDecorator {
  (target: Class, context?: ClassDecoratorContext): void;
  <Given extends AsyncMethod>(method: Given, context: ClassMethodDecoratorContext): Given;
  <Given extends AsyncMethod>(target: object, key: string | symbol, descriptor: TypedPropertyDescriptor<Given>): void;
}

const OWN_OPTIONS = [...OPTIONS, 'rollbackFor', 'noRollbackFor', 'manager'];
const wrappers = new WeakSet<object>();
/** By prototype. Another decorator may have wrapped the wrapper, and the key still tells. */
const decoratedKeys = new WeakMap<object, readonly PropertyKey[]>();

/**
 * Runs a method in a transaction, by default joining the running one. On a class it does so for each `async` method that
 * the class declares, unless that has a `@Transactional` of its own. Unlike Spring's, it holds for calls on `this` too.
 */
export function Transactional(options: TransactionalOptions = {}): TransactionalDecorator {
  const problem = problemWithOwn(options) ?? problemWith(options);
  if (problem) throw new IllegalArgumentError(`@Transactional: ${problem}`);
  const decorate = (target: object, context?: DecoratorContext | string | symbol, descriptor?: PropertyDescriptor) => {
    if (typeof context === 'object' && context.kind === 'method') return transactional(target as Method, options);
    if (context === undefined || (typeof context === 'object' && context.kind === 'class'))
      return decorateClass(target as Class, options);
    if (typeof context === 'object' || typeof descriptor?.value !== 'function') {
      const name = String(typeof context === 'object' ? context.name : context);
      throw new IllegalArgumentError(`@Transactional is for a method or a class, and ${name} is neither.`);
    }
    decoratedKeys.set(target, [...(decoratedKeys.get(target) ?? []), context]);
    descriptor.value = transactional(descriptor.value as Method, options);
    return undefined;
  };
  return decorate as TransactionalDecorator;
}

function problemWithOwn(options: TransactionalOptions): string | undefined {
  if (typeof options !== 'object' || options === null)
    return 'Call it, as in @Transactional() or @Transactional({ … }).';
  const unknown = Object.keys(options).find((name) => !OWN_OPTIONS.includes(name));
  if (unknown) return `There is no option ${unknown}. Its options are ${OWN_OPTIONS.join(', ')}.`;
  const { rollbackFor = [], noRollbackFor = [] } = options;
  const isClassList = (list: unknown): boolean => Array.isArray(list) && list.every((each) => each?.prototype);
  if (isClassList(rollbackFor) && isClassList(noRollbackFor)) return undefined;
  return 'rollbackFor and noRollbackFor are arrays of classes. In a cycle of imports, a class may still be undefined.';
}

function decorateClass({ name, prototype }: Class, options: TransactionalOptions): undefined {
  for (const key of Reflect.ownKeys(prototype)) {
    const value: unknown = Object.getOwnPropertyDescriptor(prototype, key)?.value;
    if (key === 'constructor' || typeof value !== 'function') continue;
    if (wrappers.has(value) || decoratedKeys.get(prototype)?.includes(key)) continue;
    const isAsync = types.isAsyncFunction(value) && !types.isGeneratorFunction(value);
    prototype[key] = isAsync
      ? transactional(value as Method, options)
      : warningOfPromises(value as Method, `${name}.${String(key)}`);
  }
}

function transactional(method: Method, options: TransactionalOptions): Method {
  const { manager, rollbackFor: _, noRollbackFor = [], propagation = 'required', ...rest } = options;
  const settings = { ...rest, propagation };
  const wrapper: Method = function (...parameters) {
    let em: Transacting;
    try {
      em = managerFor(this, manager, method.name);
    } catch (error) {
      return Promise.reject(error as Error);
    }
    // The manager's own promise is passed on, since it tells whether the caller awaits it.
    if (noRollbackFor.length === 0) return em.transaction(() => method.apply(this, parameters), settings);
    const keepingChanges = async (): Promise<{ result: unknown } | { error: unknown }> => {
      try {
        return { result: await method.apply(this, parameters) };
      } catch (error) {
        if (rollsBack(options, error)) throw error;
        return { error };
      }
    };
    return em.transaction(keepingChanges, settings).then((outcome) => {
      if ('error' in outcome) throw outcome.error;
      return outcome.result;
    });
  };
  wrappers.add(wrapper);
  return standingFor(method, wrapper);
}

/** Only its result shows that a method which is not `async` needed a transaction. By then it is too late to start one. */
function warningOfPromises(method: Method, name: string): Method {
  let hasWarned = false;
  return standingFor(method, function (...parameters) {
    const result = method.apply(this, parameters);
    if (!hasWarned && typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function') {
      hasWarned = true;
      process.emitWarning(`${name} returns a promise, but the class's @Transactional passes it over. Make it async.`);
    }
    return result;
  });
}

interface Metadata {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/** NestJS keeps a route, its guards and the like on the method's function, through `reflect-metadata`. */
function standingFor(method: Method, wrapper: Method): Method {
  const metadata = Reflect as unknown as Metadata;
  for (const key of metadata.getOwnMetadataKeys?.(method) ?? [])
    metadata.defineMetadata(key, metadata.getOwnMetadata(key, method), wrapper);
  return Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });
}
