import { isLoaded, loadAttributes } from '../load/attributes.ts';
import { persist } from '../operations/persist.ts';
import { orphansOf, remove } from '../operations/remove.ts';
import type { Context } from '../state/context.ts';
import type { Entry } from '../state/instance.ts';
import { planChildren, planChildrenOfRemoved } from './children-writes.ts';
import { planInsert, planUpdate } from './entity-writes.ts';
import { execute } from './execute.ts';
import { reconcileInverses } from './inverses.ts';
import { Plan } from './plan.ts';
import { checkReferences } from './references.ts';
import { planRows, planRowsOfRemoved } from './row-writes.ts';
import { settle } from './settle.ts';
import { isUntouched } from './untouched.ts';

/** Makes the database agree with the managed entities. */
export async function flush(context: Context): Promise<void> {
  if (isUntouched(context)) return;
  const managed = (): Entry[] => [...context.entries].filter(({ isRemoved }) => !isRemoved);
  await readWhatWasReplaced(context, managed());
  await persist(context, managed());
  await reconcileInverses(context);
  // An orphan that a PERSIST relation has taken in meanwhile has only moved.
  if (await removeOrphans(context, managed())) await persist(context, managed());

  const entries = managed();
  const removed = [...context.entries].filter(({ isRemoved }) => isRemoved);
  const stored = removed.filter(({ isStored }) => isStored);
  await checkReferences(context, entries);
  const plan = planWrites(context, entries, stored);
  await execute(context, plan, stored);
  for (const entry of removed) context.evict(entry);
  await settle(context, plan, entries);
}

/** Where a lazy relation was assigned without being loaded, what changed shows only against the database. */
function readWhatWasReplaced(context: Context, entries: readonly Entry[]): Promise<void> {
  const watchesInverses = (context.unit.options.inverses ?? 'ignore') !== 'ignore';
  const needs = entries.flatMap((entry) =>
    entry.type.relations
      .filter((property) => entry.isStored && !entry.relations.has(property))
      .filter(
        ({ kind, mappedBy, orphanRemoval }) =>
          watchesInverses || orphanRemoval || (kind !== 'reference' && mappedBy === undefined),
      )
      .map((property) => ({ entry, property })),
  );
  return loadAttributes(
    context,
    needs.filter((need) => isLoaded(context, need)),
  );
}

async function removeOrphans(context: Context, entries: readonly Entry[]): Promise<boolean> {
  const orphans = entries.flatMap((entry) =>
    entry.type.relations.flatMap((relation) =>
      // The orphan of an inverse one-to-one holds the unique key that its successor needs.
      orphansOf(context, entry, relation).map((orphan) => ({
        orphan,
        goesFirst: relation.kind === 'children' && !relation.collection,
      })),
    ),
  );
  await remove(
    context,
    orphans.map(({ orphan }) => orphan),
  );
  for (const { orphan, goesFirst } of orphans) orphan.goesFirst ||= goesFirst;
  return orphans.length > 0;
}

function planWrites(context: Context, entries: readonly Entry[], removed: readonly Entry[]): Plan {
  const plan = new Plan();
  for (const entry of removed) {
    for (const relation of entry.type.relations) {
      if (relation.kind === 'rows') planRowsOfRemoved(context, plan, entry, relation);
      else if (relation.kind === 'children' && relation.updatable)
        planChildrenOfRemoved(context, plan, entry, relation);
    }
  }
  // Collections come first: they put keys and positions into the rows of new children.
  const ownsChanges = entries.map((entry) =>
    entry.type.relations.map((relation) => {
      if (relation.kind === 'reference') return false;
      return relation.kind === 'rows'
        ? planRows(context, plan, entry, relation)
        : planChildren(context, plan, entry, relation);
    }),
  );
  for (const [at, entry] of entries.entries()) {
    if (entry.isStored) planUpdate(context, plan, entry, ownsChanges[at]?.includes(true) === true);
    else planInsert(context, plan, entry);
  }
  return plan;
}
