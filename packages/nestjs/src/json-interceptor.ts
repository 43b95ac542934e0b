import { EventEmitter } from 'node:events';
import type { EntityManager, SerializeOptions } from '@jpa-bridge/runtime';
import { isEntityData } from '@jpa-bridge/runtime/internal';
import { type NestInterceptor, StreamableFile } from '@nestjs/common';
import { map } from 'rxjs';

interface Serializer {
  readonly em: Pick<EntityManager, 'serialize'>;
  readonly options: SerializeOptions;
}

/** By application. One response may hold the entities of several managers, and each knows only its own. */
const serializersOf = new WeakMap<object, Serializer[]>();

/** Serializes the entities in what an HTTP handler returns. The rest stays as it is, but that a bigint becomes text. */
export function jsonInterceptor(application: object, serializer: Serializer): NestInterceptor {
  // A misspelt name in `omit` should stop the start, and not each request.
  serializer.em.serialize(null, serializer.options);
  const serializers = serializersOf.get(application) ?? [];
  const isFirst = serializers.push(serializer) === 1;
  serializersOf.set(application, serializers);
  return {
    intercept: (context, next) =>
      isFirst && context.getType() === 'http'
        ? next.handle().pipe(map((body: unknown) => withJson(body, serializers, new Map())))
        : next.handle(),
  };
}

/** Copies only what holds something to replace. `done` has the result for each object, which also ends cycles. */
function withJson(value: unknown, serializers: readonly Serializer[], done: Map<object, unknown>): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value)) return value;
  if (done.has(value)) return done.get(value);
  // A list goes as one, so that the limit on dense graphs holds for all of it.
  const items: unknown[] = Array.isArray(value) && value.length > 0 ? value : [value];
  const owner = serializers.find(({ em }) => items.every((item) => isObject(item) && isEntityData(em, item)));
  if (owner) return owner.em.serialize(value, owner.options);
  if (ArrayBuffer.isView(value) || value instanceof StreamableFile || value instanceof EventEmitter) return value;

  done.set(value, value);
  const changes = Object.entries(value).flatMap(([key, held]: [string, unknown]) => {
    const json = withJson(held, serializers, done);
    return Object.is(json, held) ? [] : [[key, { value: json, enumerable: true, writable: true }] as const];
  });
  if (changes.length === 0) return value;
  // A copy keeps its class, by which an interceptor further out may know what to exclude.
  const copy: object = Array.isArray(value)
    ? [...value]
    : Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  done.set(value, Object.defineProperties(copy, Object.fromEntries(changes)));
  return copy;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
