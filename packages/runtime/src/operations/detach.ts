import type { Context } from '../state/context.ts';
import type { Instance } from '../state/instance.ts';
import { cascadeTargets, reachable } from '../state/members.ts';

/** Lets go of the root and of all that it reaches through DETACH. What was not flushed, a removal too, is forgotten. */
export function detach(context: Context, root: Instance): void {
  const instances = reachable([root], (instance) =>
    context.entryOf(instance) ? cascadeTargets(context, instance, 'detach') : [],
  );
  for (const entry of instances.flatMap((instance) => context.entryOf(instance) ?? [])) context.evict(entry);
}
