import { type Entity, leavesOf, type Sequence, tableId } from '../model/index.ts';
import { compact } from './data.ts';

/** The sequences that generated values draw from, as those values describe them. */
export function drawnSequences(entities: readonly Entity[]): Sequence[] {
  const sequences = entities
    .flatMap((entity) => leavesOf(entity.attributes))
    .flatMap(({ attribute }) => {
      if (attribute.kind !== 'basic' || attribute.generated?.kind !== 'sequence') return [];
      const { sequence: name, schema, start, allocationSize: increment } = attribute.generated;
      return [compact({ name, schema, start, increment })];
    });
  // Generators may disagree about a sequence; then none of them is believed, and the layout lists it.
  const byId = new Map<string, Sequence[]>();
  for (const sequence of sequences) byId.set(tableId(sequence), [...(byId.get(tableId(sequence)) ?? []), sequence]);
  return [...byId.values()].flatMap(([first, ...others]) =>
    first && others.every(({ start, increment }) => start === first.start && increment === first.increment)
      ? [first]
      : [],
  );
}
