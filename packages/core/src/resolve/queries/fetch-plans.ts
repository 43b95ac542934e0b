import type {
  DeclaredAttributeNode,
  DeclaredEntityGraph,
  DeclaredFetchGroup,
  DeclaredFetchPlan,
} from '../../declared/index.ts';
import type { Place, SourceLocation } from '../../diagnostics/index.ts';
import { type Attribute, type Entity, type FetchPlan, isRelation, type Model, ModelIndex } from '../../model/index.ts';
import type { Context } from '../context.ts';
import type { Report } from '../diagnostics.ts';
import type { Hierarchy } from '../hierarchy.ts';

const LIMITS = { depth: 8, paths: 500 };

/** An attribute that a plan names, and what the plan names beyond it. */
interface Step {
  readonly attribute: Attribute;
  readonly next: () => Step[];
}

/** Turns entity graphs and fetch groups into the paths that they load. */
export function resolveFetchPlans(hierarchy: Hierarchy, model: Model, { report }: Context): FetchPlan[] {
  const declared = new Map(
    hierarchy.entities.map(({ name, declared: own, mappedSuperclasses }) => [
      name,
      [own, ...mappedSuperclasses].flatMap(({ fetchPlans = [] }) => fetchPlans),
    ]),
  );
  const index = new ModelIndex(model);
  const plans = new Map<string, FetchPlan & { location: SourceLocation }>();
  for (const entity of model.entities) {
    for (const plan of declared.get(entity.name) ?? []) {
      const entityName = entity.entityName ?? entity.name;
      const name = plan.kind === 'group' ? `${entityName}.${plan.name}` : (plan.name ?? entityName);
      const place = { subject: name, location: plan.location };
      const other = plans.get(name)?.location;
      if (other) {
        report('query-name-taken', place, { what: 'fetch plan', other });
        continue;
      }
      const walk = new Walk(index, declared, place, report);
      const steps = plan.kind === 'graph' ? walk.graph(entity, plan) : walk.group(entity, plan.name, []);
      plans.set(name, { name, location: plan.location, entity: entity.name, paths: walk.paths(steps) });
    }
  }
  return [...plans.values()];
}

class Walk {
  readonly #index: ModelIndex;
  readonly #declared: ReadonlyMap<string, readonly DeclaredFetchPlan[]>;
  readonly #place: Place;
  readonly #report: Report;

  constructor(
    index: ModelIndex,
    declared: ReadonlyMap<string, readonly DeclaredFetchPlan[]>,
    place: Place,
    report: Report,
  ) {
    this.#index = index;
    this.#declared = declared;
    this.#place = place;
    this.#report = report;
  }

  /** The longest paths that end in something to load: a relation, a collection or a lazy value. */
  paths(first: readonly Step[]): string[] {
    const found = new Set<string>();
    let level = first.map((step) => ({ step, path: step.attribute.name }));
    for (let depth = 0; level.length > 0; depth++) {
      if (depth === LIMITS.depth || found.size + level.length > LIMITS.paths) {
        this.#report('fetch-plan-cut', this.#place, { depth });
        break;
      }
      for (const { step, path } of level) if (isLoadable(step.attribute)) found.add(path);
      level = level.flatMap(({ step, path }) =>
        step.next().map((next) => ({ step: next, path: `${path}.${next.attribute.name}` })),
      );
    }
    const paths = [...found].sort();
    return paths.filter((path) => !paths.some((longer) => longer.startsWith(`${path}.`)));
  }

  graph(entity: Entity, graph: DeclaredEntityGraph): Step[] {
    const all = graph.includeAllAttributes ? this.#index.attributes(entity).map(whole) : [];
    const nodes = [...graph.nodes, ...graph.subgraphs.flatMap((subgraph) => (subgraph.ofRoot ? subgraph.nodes : []))];
    return [...all, ...this.#nodes(this.#attributesOf(entity), nodes, graph)];
  }

  /** `trail` holds the attributes that the path has passed. */
  group(entity: Entity, name: string, trail: readonly Attribute[]): Step[] {
    const family = [...this.#index.lineage(entity), ...this.#index.descendants(entity)];
    const groups = family
      .flatMap((member) => this.#declared.get(member.name) ?? [])
      .filter((plan): plan is DeclaredFetchGroup => plan.kind === 'group');
    const names = this.#withIncluded(name);
    const attributes = this.#attributesOf(entity);
    return groups
      .flatMap((group) => (names.has(group.name) ? group.attributes : []))
      .flatMap(({ name: wanted, recursionDepth = 1 }) =>
        this.#named(attributes, wanted)
          .filter(
            (attribute) => recursionDepth < 0 || trail.filter((each) => each === attribute).length < recursionDepth,
          )
          .map((attribute) =>
            isRelation(attribute)
              ? { attribute, next: () => this.group(this.#index.entity(attribute.target), name, [...trail, attribute]) }
              : whole(attribute),
          ),
      );
  }

  #withIncluded(name: string): Set<string> {
    const all = [...this.#declared.values()].flat();
    const names = new Set([name]);
    for (const known of names)
      for (const plan of all)
        if (plan.kind === 'group' && plan.name === known) for (const included of plan.includes) names.add(included);
    return names;
  }

  #nodes(
    attributes: readonly Attribute[],
    nodes: readonly DeclaredAttributeNode[],
    graph: DeclaredEntityGraph,
  ): Step[] {
    return nodes.flatMap(({ name, subgraph }) => {
      const subgraphs = graph.subgraphs.filter((each) => !each.ofRoot && each.name === subgraph);
      if (subgraph !== undefined && subgraphs.length === 0) {
        const candidates = graph.subgraphs.map((each) => each.name);
        this.#report('fetch-plan-unknown-name', this.#place, { what: 'subgraph', name: subgraph, candidates });
      }
      const inner = subgraphs.flatMap((each) => each.nodes);
      return this.#named(attributes, name).map((attribute) => {
        // What the elements of an element collection refer to is always loaded with them.
        const within = isRelation(attribute)
          ? this.#attributesOf(this.#index.entity(attribute.target))
          : attribute.kind === 'embedded' && attribute.attributes;
        return { attribute, next: () => (within ? this.#nodes(within, inner, graph) : []) };
      });
    });
  }

  /** Subclasses may each have an attribute of the name. */
  #named(attributes: readonly Attribute[], name: string): Attribute[] {
    const found = attributes.filter((attribute) => attribute.name === name);
    const candidates = attributes.map((attribute) => attribute.name);
    if (found.length === 0)
      this.#report('fetch-plan-unknown-name', this.#place, { what: 'attribute', name, candidates });
    return found;
  }

  #attributesOf(entity: Entity): Attribute[] {
    return [...this.#index.attributes(entity), ...this.#index.descendants(entity).flatMap((each) => each.attributes)];
  }
}

function whole(attribute: Attribute): Step {
  return { attribute, next: () => [] };
}

function isLoadable(attribute: Attribute): boolean {
  return attribute.kind === 'basic' ? attribute.fetch === 'lazy' : !['embedded', 'formula'].includes(attribute.kind);
}
