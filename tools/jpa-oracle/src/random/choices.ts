// How a move's numbers choose what it works on.
import type { Blueprint } from './blueprint.ts';
import { type Edge, type Node, sidesOf } from './graph.ts';
import type { Move } from './moves.ts';
import type { Script } from './script.ts';

export type Maker = (script: Script, picks: Move['picks'], blueprint: Blueprint) => void;

export function withNode(make: (script: Script, node: Node, picks: Move['picks']) => void): Maker {
  return (script, picks) => {
    const node = choose([...script.graph.nodes], picks[0]);
    if (node) make(script, node, picks);
  };
}

export function withEdge(make: (script: Script, edge: Edge) => void): Maker {
  return (script, [index]) => {
    const edge = choose([...script.graph.edges], index);
    if (edge) make(script, edge);
  };
}

export function withFreeEdge(make: (script: Script, edge: Edge) => void): Maker {
  return (script, [index, first, second], { relations }) => {
    const relation = choose(relations, index);
    if (!relation) return;
    const nodesOf = (entity: string): Node[] => [...script.graph.nodes].filter((node) => node.entity === entity);
    const edges = nodesOf(relation.owner.entity).flatMap((owner) =>
      nodesOf(relation.inverse.entity).map((inverse) => ({ relation, owner, inverse })),
    );
    const edge = choose(
      edges.filter((candidate) => isFree(script, candidate)),
      first * 60 + second,
    );
    if (edge) make(script, edge);
  };
}

/** Whether the edge can be added without displacing another. */
export function isFree(script: Script, edge: Edge): boolean {
  return sidesOf(edge).every(({ node, end, other }) =>
    script.graph
      .sides()
      .every((side) => side.end !== end || side.node !== node || (end.holdsMany && side.other !== other)),
  );
}

export function choose<Item>(items: readonly Item[], pick: number): Item | undefined {
  return items[pick % items.length];
}
