export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Drops the properties that are undefined, so that equal data is deeply equal and prints alike. */
export function compact<T extends object>(value: T): T {
  // An assignment to `__proto__` would not make a property.
  if (Object.hasOwn(value, '__proto__'))
    return Object.fromEntries(Object.entries(value).filter(([, entry]) => entry !== undefined)) as T;
  const kept: Partial<T> = {};
  for (const key in value) if (value[key] !== undefined) kept[key] = value[key];
  return kept as T;
}

/** For the many flags that are either true or absent. */
export function flag(condition: boolean | undefined): true | undefined {
  return condition ? true : undefined;
}

export function nonEmpty<T>(items: readonly T[] | undefined): readonly T[] | undefined {
  return items?.length ? items : undefined;
}

/** Deep equality of plain data, in which an undefined property counts as absent. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  return Object.keys({ ...left, ...right }).every((key) => sameData(left[key], right[key]));
}

export function sameMembers(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((item) => b.includes(item));
}

export function distinct<T>(items: readonly T[]): T[] {
  return items.filter((item, at) => items.findIndex((other) => sameData(item, other)) === at);
}

/** A deep copy without what only tells of the source: docs, locations and origins. */
export function withoutSource<T>(value: T): T {
  if (Array.isArray(value)) return value.map(withoutSource) as T;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([key]) => !['doc', 'location', 'origin'].includes(key));
  return compact(Object.fromEntries(entries.map(([key, entry]) => [key, withoutSource(entry)]))) as T;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
