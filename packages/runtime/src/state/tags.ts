export interface Tags<Value> {
  get(object: object): Value | undefined;
  set(object: object, value: Value): void;
}

/** A constructor that returns its argument lets a subclass put its private fields on any object. */
const Given = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

/**
 * Acts as a `WeakMap`, but keeps each value in a private field of its key, where nobody else can see or copy it.
 * A real one with a key for every loaded row is slow to fill, and slows each garbage collection.
 */
export function createTags<Value>(): Tags<Value> {
  const sealed = new WeakMap<object, Value>();
  return class Tag extends Given {
    #value: Value | undefined;

    static get(object: object): Value | undefined {
      return #value in object ? object.#value : sealed.get(object);
    }

    static set(object: object, value: Value): void {
      if (#value in object) object.#value = value;
      else if (Object.isExtensible(object)) new Tag(object).#value = value;
      else sealed.set(object, value);
    }
  };
}
