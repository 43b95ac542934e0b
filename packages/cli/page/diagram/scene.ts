import type { EntityGraph, GraphEdge } from '../../src/compare/graph.ts';

export const SCOPES = {
  all: 'Whole model',
  near: 'Neighbours',
  loads: 'What it loads',
  removes: 'What it deletes',
} as const;

export type Scope = keyof typeof SCOPES;

/** One line: a relation with both its sides, from the side that owns it. With no sides, a subclass and its superclass. */
export interface Connection {
  readonly from: string;
  readonly to: string;
  readonly sides: readonly GraphEdge[];
}

/** What a diagram shows, before it is laid out. */
export interface Scene {
  readonly entities: readonly string[];
  readonly connections: readonly Connection[];
}

export function sceneOf(graph: EntityGraph, scope: Scope, entity: string): Scene {
  const all = connectionsOf(graph);
  if (scope === 'all') return { entities: [...graph.nodes.keys()], connections: all };
  const followed = new Set(
    scope === 'near' ? [] : (scope === 'loads' ? graph.fetched(entity) : graph.removed(entity)).edges,
  );
  const lineage = graph.lineage(entity);
  const relations = all.filter(({ from, to, sides }) =>
    scope === 'near'
      ? (sides.length > 0 ? lineage : [entity]).some((name) => name === from || name === to)
      : sides.some((side) => followed.has(side)),
  );
  const ends = new Set([entity, ...relations.flatMap(({ from, to }) => [from, to])]);
  // Where two of a hierarchy are shown, so are the classes between them.
  const between = [...ends].flatMap((name) => {
    const above = graph.lineage(name);
    return above.slice(above.findIndex((each) => ends.has(each)));
  });
  const entities = new Set([...ends, ...between]);
  const inheritance = all.filter(({ from, to, sides }) => sides.length === 0 && entities.has(from) && entities.has(to));
  return { entities: [...entities], connections: [...new Set([...relations, ...inheritance])] };
}

function connectionsOf(graph: EntityGraph): Connection[] {
  const inverses = graph.edges.filter((edge) => edge.link === 'mappedBy' && graph.oppositeOf(edge));
  const relations = graph.edges
    .filter((edge) => !inverses.includes(edge))
    .map((edge) => ({
      from: edge.from,
      to: edge.to,
      sides: [edge, ...inverses.filter((each) => graph.oppositeOf(each) === edge)],
    }));
  const inheritance = [...graph.nodes.values()].flatMap(({ name, superclass }) =>
    superclass === undefined ? [] : [{ from: name, to: superclass, sides: [] }],
  );
  return [...relations, ...inheritance];
}
