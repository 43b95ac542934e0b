import { didYouMean } from '@jpa-bridge/core/internal';
import type { LoadOptions } from '../entity-manager.ts';
import { IllegalArgumentError } from '../errors.ts';
import { rootOf } from '../mapping/joins.ts';
import type { Mapping } from '../mapping/mapping.ts';
import type { EntityType, Property } from '../mapping/types.ts';
import { groupBy } from '../state/groups.ts';
import type { EntityEntry } from '../state/instance.ts';
import { targetsOf, targetTypeOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { isLoaded, loadAttributes, type LoadRequest } from './attributes.ts';

/** The paths that the options ask for on entities of this type: those of the named plan, and those of `fetch`. */
export function fetchPaths(mapping: Mapping, type: EntityType, { fetch = [], plan }: LoadOptions): readonly string[] {
  if (plan === undefined) return fetch;
  const { fetchPlans = [] } = mapping.model;
  const found = fetchPlans.find(({ name }) => name === plan);
  if (found === undefined) {
    const hint = didYouMean({ name: plan, candidates: fetchPlans.map(({ name }) => name) }, '');
    throw new IllegalArgumentError(`There is no fetch plan named ${plan}. ${hint.trim()}`.trimEnd());
  }
  const planned = mapping.findType(found.entity);
  if (planned === undefined || rootOf(planned) !== rootOf(type))
    throw new IllegalArgumentError(`The fetch plan ${plan} is for ${found.entity}, not for ${type.name}.`);
  // What the plan says of other subclasses does not concern this one.
  const concerns = (path: string): boolean =>
    type.family.some((member) => stepInto(member, path)) || !planned.family.some((member) => stepInto(member, path));
  return [...found.paths.filter(concerns), ...fetch];
}

/** The property that a dotted path starts with, by its field's name or its attribute's, and the rest of the path. */
export function stepInto(type: EntityType, path: string): { property: Property; rest: string } | undefined {
  const properties = [...type.relations, ...type.basics];
  for (const nameOf of [fieldPath, (property: Property) => property.path]) {
    const property = properties.find((candidate) => `${path}.`.startsWith(`${nameOf(candidate)}.`));
    if (property) return { property, rest: path.slice(nameOf(property).length + 1) };
  }
  return undefined;
}

function fieldPath({ location }: Property): string {
  return [...location.route, location.field].map(({ name }) => name).join('.');
}

/** Fails on a misspelt path even when there is no row to follow it from. */
export function checkPath(type: EntityType, path: string): void {
  const step = type.family.map((member) => stepInto(member, path)).find((found) => found !== undefined);
  const target = step && step.property.kind !== 'basic' ? targetTypeOf(step.property) : undefined;
  if (step === undefined || (step.rest !== '' && target === undefined)) {
    throw new IllegalArgumentError(`${type.name} has no attribute ${path} to load.`);
  }
  if (target && step.rest !== '') checkPath(target, step.rest);
}

/** Loads every attribute along a dotted path, for all the entries together. */
export async function loadPath(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  path: string,
  isFetched = true,
): Promise<void> {
  const steps = [...groupBy(entries, ({ type }) => type)].flatMap(([type, group]) => {
    const step = stepInto(type, path);
    return step ? group.map((entry) => ({ entry, ...step, isFetched })) : [];
  });
  await loadAttributes(
    context,
    steps.filter((request: LoadRequest) => !isLoaded(context, request)),
  );
  for (const [rest, group] of groupBy(steps, (step) => step.rest)) {
    if (rest === '') continue;
    const targets = group.flatMap(({ entry, property }) =>
      property.kind === 'basic' ? [] : (targetsOf(context, entry, property) ?? []),
    );
    await loadPath(context, [...new Set(targets.flatMap((target) => context.entryOf(target) ?? []))], rest, isFetched);
  }
}
