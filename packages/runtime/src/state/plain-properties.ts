import { NotLoadedError } from '../errors.ts';
import type { ObjectAccess } from '../port.ts';

type Properties = Record<string, unknown>;

let peeking = false;
const traps = new Map<string, PropertyDescriptor>();

/** One descriptor for each name, so that objects of a class keep one shape. */
function trap(name: string): PropertyDescriptor {
  const descriptor = traps.get(name) ?? {
    configurable: true,
    // Spreading, logging and JSON pass over it, as they would over a missing property.
    enumerable: false,
    get(): undefined {
      if (peeking) return undefined;
      throw new NotLoadedError(
        `${name} is lazy and has not been loaded. Call load(entity, '${name}'), or name it in fetch.`,
      );
    },
    set(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, configurable: true, enumerable: true, writable: true });
    },
  };
  traps.set(name, descriptor);
  return descriptor;
}

/** For objects that hold their fields as ordinary properties. Reading one that is not loaded throws. */
export const plainProperties: Pick<ObjectAccess, 'get' | 'set' | 'unload'> = {
  get(object, { name }) {
    peeking = true;
    try {
      return (object as Properties)[name];
    } finally {
      peeking = false;
    }
  },
  set(object, { name }, value) {
    (object as Properties)[name] = value;
  },
  unload(object, { name }, briefly) {
    // An accessor that turns into a value leaves the object in the engine's slow form.
    if (briefly) (object as Properties)[name] = undefined;
    else Object.defineProperty(object, name, trap(name));
  },
};
