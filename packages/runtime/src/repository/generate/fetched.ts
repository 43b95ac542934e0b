// What a method loads, as the paths of its result's type.
import { isRelation } from '@jpa-bridge/core/internal';
import type { Project } from './project.ts';

/** The paths of a query's `join fetch` clauses, from the entity at which the first of each chain starts. */
export function joinFetches(jpql: string): string[] {
  const byVariable = new Map<string, string>();
  const clauses = jpql.matchAll(/\bjoin\s+fetch\s+([^\s.]+)\.([^\s,]+)(?=\s+(?:as\s+)?([^\s,]+)|)/gi);
  return [...clauses].map(([, from = '', attribute = '', variable]) => {
    const path = byVariable.has(from) ? `${byVariable.get(from)}.${attribute}` : attribute;
    if (variable !== undefined) byVariable.set(variable, path);
    return path;
  });
}

/** Paths of JPA's attributes in the names of the ORM's fields. One that the entity lacks is left out. */
export function fieldPaths(project: Project, entity: string, paths: readonly string[]): string[] {
  return [...new Set(paths.flatMap((path) => fieldPath(project, entity, path.split('.')) ?? []))];
}

function fieldPath(project: Project, entity: string, steps: readonly string[]): string | undefined {
  const { model } = project;
  for (let length = 1; length <= steps.length; length++) {
    const path = steps.slice(0, length).join('.');
    const attribute = model.leaf(model.entity(entity), path)?.attribute;
    if (attribute === undefined) continue;
    const placement = project.placementOf(entity, path);
    const own = placement && [...placement.route, placement.field].map(({ name }) => name).join('.');
    const rest = isRelation(attribute) ? fieldPath(project, attribute.target, steps.slice(length)) : undefined;
    return own === undefined || rest === undefined ? own : `${own}.${rest}`;
  }
  return undefined;
}
