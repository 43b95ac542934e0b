import type { Diagnostic } from '@jpa-bridge/core';
import {
  isToMany,
  type Link,
  type ModelIndex,
  type Place,
  type RelationKind,
  sameMembers,
} from '@jpa-bridge/core/internal';
import { compareDiagnostics } from './diagnostics.ts';
import { type EntityGraph, type GraphEdge, isCollection, type Reach, type Step, subjectOf } from './graph.ts';
import type { Relation } from './relations.ts';

/** An eager graph is too heavy from this many other entities, or this many collections. */
const HEAVY = { entities: 10, collections: 3 };

const MIRRORS: Readonly<Record<RelationKind, RelationKind>> = {
  manyToOne: 'oneToMany',
  oneToMany: 'manyToOne',
  oneToOne: 'oneToOne',
  manyToMany: 'manyToMany',
};

export function modelWarnings(index: ModelIndex, relations: readonly Relation[], graph: EntityGraph): Diagnostic[] {
  return [...relations.flatMap(sharedRemoval), ...eagerGraphs(index, graph), ...unpairedSides(relations)];
}

function placeOf({ entity, path, attribute }: Relation): Place & { subject: string } {
  return { subject: `${entity.name}.${path}`, location: attribute.location };
}

function sharedRemoval(relation: Relation): Diagnostic[] {
  const { kind, cascade, target } = relation.attribute;
  if (!cascade.includes('remove') || (kind !== 'manyToOne' && kind !== 'manyToMany')) return [];
  const details = { kind: kind === 'manyToOne' ? 'many-to-one' : 'many-to-many', source: relation.entity.name, target };
  return [compareDiagnostics.create('model-remove-shared', placeOf(relation), details)];
}

function isHeavy(edges: readonly GraphEdge[]): boolean {
  return (
    new Set(edges.map(({ to }) => to)).size >= HEAVY.entities || edges.filter(isCollection).length >= HEAVY.collections
  );
}

/** An entity that is heavy only through one that is reported is named in that warning, and gets none of its own. */
function eagerGraphs(index: ModelIndex, graph: EntityGraph): Diagnostic[] {
  const heavy = [...graph.nodes.keys()]
    .map((name) => ({ name, reach: graph.fetched(name), dependants: [] as string[] }))
    .filter(({ reach }) => isHeavy(reach.edges))
    .sort((a, b) => a.reach.entities.length - b.reach.entities.length || b.reach.steps.length - a.reach.steps.length);
  const reported: typeof heavy = [];
  for (const each of heavy) {
    const causes = reported.filter(
      ({ name }) => each.reach.entities.includes(name) || graph.lineage(each.name).includes(name),
    );
    const known = new Set(causes.flatMap(({ reach }) => reach.entities));
    if (isHeavy(each.reach.edges.filter(({ to }) => !known.has(to)))) reported.push(each);
    else causes.at(-1)?.dependants.push(each.name);
  }
  return reported.toReversed().map(({ name, reach, dependants }) =>
    compareDiagnostics.create(
      'model-eager-graph',
      { subject: name, location: index.entity(name).location },
      {
        reached: reach.entities.length,
        total: graph.nodes.size,
        collections: reach.edges.filter(isCollection).map(subjectOf),
        cut: heaviestBranch(reach),
        dependants,
      },
    ),
  );
}

function heaviestBranch({ steps }: Reach): string {
  const weigh = (step: Step): number =>
    step.steps.reduce((sum, next) => sum + weigh(next), isCollection(step.edge) ? 3 : 1);
  return subjectOf(steps.reduce((a, b) => (weigh(b) > weigh(a) ? b : a)).edge);
}

function unpairedSides(relations: readonly Relation[]): Diagnostic[] {
  const alone = relations.filter(({ opposite, attribute }) => !opposite && isWritten(attribute.link));
  const mirrorsOf = (side: Relation): Relation[] =>
    alone.filter(
      ({ entity, attribute }) =>
        entity.name === side.attribute.target &&
        attribute.target === side.entity.name &&
        attribute.kind === MIRRORS[side.attribute.kind],
    );
  return alone.flatMap((side, position) => {
    const mirrors = mirrorsOf(side);
    const twin = mirrors.find((other) => shareColumns(side, other));
    // Among several candidates there is no telling which belong together.
    const other = twin ?? (mirrors.length === 1 ? mirrors.find((only) => mirrorsOf(only).length === 1) : undefined);
    if (!other) return [];
    const isInverse =
      side.attribute.kind === other.attribute.kind ? alone.indexOf(other) < position : isToMany(side.attribute);
    const details = { other: placeOf(other).subject, path: other.path, sameColumns: twin !== undefined };
    return isInverse ? [compareDiagnostics.create('model-sides-unpaired', placeOf(side), details)] : [];
  });
}

/** A read-only side is a deliberate view of the other's columns. */
function isWritten(link: Link): boolean {
  if (link.kind === 'mappedBy') return false;
  const columns = link.kind === 'foreignKey' ? link.columns : link.kind === 'targetForeignKey' ? [link] : [{}];
  return columns.some(
    (column: { insertable?: false; updatable?: false }) => column.insertable ?? column.updatable ?? true,
  );
}

function shareColumns(side: Relation, other: Relation): boolean {
  const [a, b] = [side.attribute.link, other.attribute.link];
  if (a.kind === 'joinTable' && b.kind === 'joinTable') return side !== other && a.table === b.table;
  if (a.kind !== 'targetForeignKey' || b.kind !== 'foreignKey') return false;
  return sameMembers(
    a.columns.map(({ name }) => name),
    b.columns.map(({ name }) => name),
  );
}
