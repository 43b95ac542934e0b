import {
  type Attribute,
  compact,
  type Declarations,
  type DeclaredAttributeNode,
  type DeclaredEntityGraph,
  type DeclaredQuery,
  type DeclaredSubgraph,
  type Entity,
  type FetchPlan,
  groupBy,
  isRelation,
  type NamedQuery,
  nonEmpty,
} from '@jpa-bridge/core/internal';
import { type Context, here } from './context.ts';

/** Puts each named query and each fetch plan on an entity's class. */
export function withQueries(declarations: Declarations, context: Context): Declarations {
  const { entities, namedQueries = [], fetchPlans = [] } = context.index.model;
  const queries = groupBy(namedQueries, (query) => homeOf(query, entities));
  const plans = groupBy(fetchPlans, (plan) => plan.entity);
  const byClass = new Map(entities.map((entity) => [context.classOf(entity.name).name, entity]));
  const classes = declarations.classes.map((type) => {
    const entity = byClass.get(type.name);
    if (entity === undefined) return type;
    return compact({
      ...type,
      queries: nonEmpty(queries.get(entity)?.map((query) => declareQuery(query, context))),
      fetchPlans: nonEmpty(plans.get(entity.name)?.map((plan) => declareGraph(plan, entity, context))),
    });
  });
  return { ...declarations, classes };
}

/** Any entity would do, since names hold for the whole unit. People look on the one that the query mentions first. */
function homeOf({ name, resultEntity = '', query }: NamedQuery, entities: readonly Entity[]): Entity | undefined {
  for (const word of `${name} ${resultEntity} ${query}`.split(/[^\p{L}\p{N}_$]+/u)) {
    const entity = entities.find((each) => each.name === word || each.entityName === word);
    if (entity) return entity;
  }
  return entities[0];
}

function declareQuery({ name, query, native, resultEntity, lockMode }: NamedQuery, context: Context): DeclaredQuery {
  const isKnown = context.index.model.entities.some((entity) => entity.name === resultEntity);
  const resultClass = isKnown && resultEntity !== undefined ? context.classOf(resultEntity).name : undefined;
  // JPA has no lock mode on a native query.
  return compact({ ...here, name, query, native, resultClass, lockMode: native ? undefined : lockMode });
}

/** The attributes that a graph's node can name, with the subclass whose subgraph must list them, if any. */
interface Holder {
  readonly attributes: readonly Attribute[];
  readonly subclass?: string;
}

function declareGraph({ name, paths }: FetchPlan, root: Entity, context: Context): DeclaredEntityGraph {
  const { index } = context;
  const subgraphs: DeclaredSubgraph[] = [];
  const holdersOf = (entity: Entity): Holder[] => [
    { attributes: index.attributes(entity) },
    ...index.descendants(entity).map((each) => ({ ...each, subclass: context.classOf(each.name).name })),
  ];
  /** Declares the subgraphs of subclasses, and gives the nodes of the holder itself. */
  const declare = (holders: readonly Holder[], tails: readonly string[][], at: string): DeclaredAttributeNode[] => {
    const byHead = groupBy(tails, ([head]) => head);
    const [own = [], ...others] = holders.map(({ attributes }) =>
      attributes.flatMap((attribute): DeclaredAttributeNode[] => {
        const rests = byHead.get(attribute.name)?.map((tail) => tail.slice(1));
        if (rests === undefined) return [];
        if (rests.every((rest) => rest.length === 0)) return [{ name: attribute.name }];
        const subgraph = at === '' ? attribute.name : `${at}.${attribute.name}`;
        const inner = isRelation(attribute)
          ? holdersOf(index.entity(attribute.target))
          : [{ attributes: attribute.kind === 'embedded' ? attribute.attributes : [] }];
        const nodes = declare(inner, rests, subgraph);
        // Hibernate fails on an empty subgraph in XML.
        if (nodes.length > 0) subgraphs.push({ name: subgraph, nodes });
        return [{ name: attribute.name, subgraph }];
      }),
    );
    for (const [position, nodes] of others.entries()) {
      const type = holders[position + 1]?.subclass;
      if (nodes.length > 0) subgraphs.push(compact({ name: at || name, type, ofRoot: at === '' || undefined, nodes }));
    }
    return own;
  };
  const tails = paths.map((path) => path.split('.'));
  return { kind: 'graph', ...here, name, nodes: declare(holdersOf(root), tails, ''), subgraphs };
}
