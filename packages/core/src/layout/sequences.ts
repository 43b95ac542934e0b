import { type Entity, leavesOf, type Sequence, tableId } from '../model/index.ts';
import { compact, groupBy } from './data.ts';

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
  const byId = groupBy(sequences, tableId);
  return [...byId.values()].flatMap(([first, ...others]) =>
    others.every(({ start, increment }) => start === first.start && increment === first.increment) ? [first] : [],
  );
}
