import { resetReference } from '../load/hydrate.ts';
import type { Context } from '../state/context.ts';
import type { Instance } from '../state/instance.ts';
import { cascadeTargets, reachable } from '../state/members.ts';

/** Lets go of the root and of all that it reaches through DETACH. What was not flushed, a removal too, is forgotten. */
export function detach(context: Context, root: Instance): void {
  const instances = reachable([root], (instance) => {
    const entry = context.entryOf(instance);
    if (entry === undefined) return [];
    // A reference that is not loaded may still point at an entity that was found some other way.
    for (const relation of entry.type.relations) {
      const isLazy =
        entry.isStored && relation.cascade.has('detach') && context.access.get(entry, relation.slot) === undefined;
      if (isLazy && relation.kind === 'reference') resetReference(context, entry, relation, entry.values);
    }
    return cascadeTargets(context, entry, 'detach');
  });
  for (const entry of instances.flatMap((instance) => context.entryOf(instance) ?? [])) context.evict(entry);
}
