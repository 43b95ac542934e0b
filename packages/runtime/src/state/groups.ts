export { groupBy } from '@jpa-bridge/core/internal';

// V8's `flat` and `flatMap` take many times as long as these, which counts where they run for every row.

export function joined<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** Maps, and leaves out what comes to undefined. */
export function mapDefined<Item, Result>(items: readonly Item[], map: (item: Item) => Result | undefined): Result[] {
  const results: Result[] = [];
  for (const item of items) {
    const result = map(item);
    if (result !== undefined) results.push(result);
  }
  return results;
}
