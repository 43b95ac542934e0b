import { type ObjectAccess, plainProperties } from '@jpa-bridge/runtime/internal';
import type { TypeOrmLayout } from '../read/layout.ts';

export function objectAccess({ entities, embeddeds, indirect }: TypeOrmLayout): ObjectAccess {
  const names = new Map<unknown, string>([
    ...[...embeddeds].map(([name, { type }]) => [type, name] as const),
    ...[...entities].map(([name, { target }]) => [target, name] as const),
  ]);
  return {
    nullEmbeddables: true,
    create: ({ name }) => ((entities.get(name) ?? embeddeds.get(name))?.create() ?? {}) as object,
    classOf: (object) => names.get(object.constructor),
    get(object, field): unknown {
      const member = indirect.get(field);
      return member ? member.getEntityValue(object) : plainProperties.get(object, field);
    },
    set(object, field, value) {
      const member = indirect.get(field);
      if (member === undefined) return plainProperties.set(object, field, value);
      // TypeORM merges a new value into the object that a relation holds.
      if (member.getEntityValue(object)) clear(object, member);
      member.setEntityValue(object, value);
    },
    unload(object, field, briefly) {
      const member = indirect.get(field);
      if (member) clear(object, member);
      else plainProperties.unload(object, field, briefly);
    },
  };
}

function clear(object: object, member: NonNullable<ReturnType<TypeOrmLayout['indirect']['get']>>): void {
  const route = member.embeddedMetadata?.parentPropertyNames ?? [];
  const holder = route.reduce<unknown>((outer, name) => outer && Reflect.get(outer, name), object);
  const isLazy = 'isLazy' in member && member.isLazy;
  if (holder) Reflect.deleteProperty(holder, isLazy ? `__${member.propertyName}__` : member.propertyName);
}
