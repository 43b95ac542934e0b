import { INPUT_LIMITS } from '../input/index.ts';
import { type Entity, isToOne, leavesOf, type ModelIndex } from '../model/index.ts';

/** The entities whose id derives from itself, or through too many others. The names in the model must all exist. */
export function withEndlessIds(index: ModelIndex): Entity[] {
  const sources = new Map(index.model.entities.map((entity) => [entity, idSources(index, entity)]));
  let unsettled = new Set(sources.keys());
  for (let step = 0; step < INPUT_LIMITS.nesting && unsettled.size > 0; step++) {
    const before = unsettled;
    unsettled = new Set([...before].filter((entity) => sources.get(entity)?.some((source) => before.has(source))));
  }
  return [...unsettled];
}

function idSources(index: ModelIndex, entity: Entity): Entity[] {
  return leavesOf(index.attributes(entity)).flatMap(({ attribute, id }) =>
    isToOne(attribute) && (id || attribute.mapsId !== undefined) ? [index.entity(attribute.target)] : [],
  );
}
