import type { Scenario, Step } from '@jpa-bridge/conformance';
import { steps } from '@jpa-bridge/conformance/internal';
import type { Blueprint } from './blueprint.ts';
import { type Edge, type Node, sidesOf } from './graph.ts';
import type { Move } from './moves.ts';
import { rowsOf } from './rows.ts';
import { connection, disconnection, Script } from './script.ts';

type Maker = (script: Script, picks: Move['picks'], blueprint: Blueprint) => void;

/** Turns moves into steps. A move that has nothing to work on is left out. */
export function expand(blueprint: Blueprint, moves: readonly Move[]): Pick<Scenario, 'rows' | 'steps'> {
  const script = new Script();
  for (const { kind, picks } of moves) makers[kind](script, picks, blueprint);
  return script.finish();
}

const makers: Record<Move['kind'], Maker> = {
  store: (script, _, blueprint) => script.restart(rowsOf(script.graph, blueprint)),
  create(script, [entity, persistsNow], { entities }) {
    const node = script.create(choose(entities, entity)?.name ?? '');
    if (persistsNow % 2 === 0) script.persist(node);
  },
  link: withFreeEdge((script, edge) => {
    script.settle([edge]);
    script.connect(edge);
  }),
  unlink: withEdge((script, edge) => {
    const orphans = sidesOf(edge).flatMap(({ end, other }) => (end.orphanRemoval ? [other] : []));
    // JPA defines orphan removal only for what the database has seen.
    if (orphans.length > 0) script.flush();
    script.settle([edge]);
    script.disconnect(edge);
    isolate(script, orphans);
  }),
  rename: withNode((script, node, [, name]) => script.emit(steps.set(`${script.use(node)}.name`, `name${name}`))),
  remove: withNode((script, node) => {
    if (script.unsaved.size > 0) script.flush();
    script.settle([...script.graph.edges]);
    const name = script.use(node);
    isolate(script, [node]);
    script.emit(steps.remove(name));
  }),
  load: withEdge((script, edge) => script.prepare(edge)),
  flush: (script) => script.flush(),
  commit: (script) => script.commit(),
  mergeRenamed: withNode((script, node, [, name]) => {
    script.use(node);
    script.commit(...script.bound.map((each) => steps.set(`${each.name}.name`, `merged${name}`)));
    script.emit(steps.merge('copy', node.name));
  }),
  refresh: withNode((script, node, picks) => {
    script.use(node);
    script.flush();
    script.emit(
      ...script.bound.map((each) => steps.set(`${each.name}.name`, `unsure${picks[1]}`)),
      steps.refresh(node.name),
    );
  }),

  removeCarelessly: withNode((script, node) => {
    script.commit();
    script.emit(steps.remove(script.use(node)));
  }),
  forgetPersist(script, [index, node], { relations }) {
    script.commit();
    const relation = choose(relations, index);
    const owner = choose(
      [...script.graph.nodes].filter(({ entity }) => entity === relation?.owner.entity),
      node,
    );
    if (!relation || !owner) return;
    const edge = { relation, owner, inverse: script.create(relation.inverse.entity) };
    if (isFree(script, edge)) script.connect(edge);
    script.end();
  },
  mergeLinked: withFreeEdge((script, edge) => mergeEdited(script, edge, sidesOf(edge).flatMap(connection))),
  mergeUnlinked: withEdge((script, edge) => mergeEdited(script, edge, sidesOf(edge).flatMap(disconnection))),
  detach: withEdge((script, edge) => {
    script.commit();
    script.prepare(edge);
    script.emit(...script.bound.map((node) => steps.set(`${node.name}.name`, 'unsure')), steps.detach(edge.owner.name));
  }),
  linkOwnerOnly: withFreeEdge((script, edge) => linkOneSide(script, edge, 0)),
  linkInverseOnly: withFreeEdge((script, edge) => linkOneSide(script, edge, 1)),
};

/** Cuts the links between the rest of the graph and what removing the roots takes with it. */
function isolate(script: Script, roots: readonly Node[]): void {
  const doomed = script.graph.reach(roots, 'remove');
  for (const edge of script.graph.crossing(doomed)) script.disconnect(edge);
  script.graph.delete(doomed);
}

function mergeEdited(script: Script, edge: Edge, edits: readonly Step[]): void {
  script.commit();
  script.prepare(edge);
  script.commit(...edits);
  script.emit(steps.merge('copy', edge.owner.name));
}

function linkOneSide(script: Script, edge: Edge, side: 0 | 1): void {
  script.commit();
  script.prepare(edge);
  script.emit(...connection(sidesOf(edge)[side]));
}

function withNode(make: (script: Script, node: Node, picks: Move['picks']) => void): Maker {
  return (script, picks) => {
    const node = choose([...script.graph.nodes], picks[0]);
    if (node) make(script, node, picks);
  };
}

function withEdge(make: (script: Script, edge: Edge) => void): Maker {
  return (script, [index]) => {
    const edge = choose([...script.graph.edges], index);
    if (edge) make(script, edge);
  };
}

function withFreeEdge(make: (script: Script, edge: Edge) => void): Maker {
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
function isFree(script: Script, edge: Edge): boolean {
  return sidesOf(edge).every(({ node, end, other }) =>
    script.graph
      .sides()
      .every((side) => side.end !== end || side.node !== node || (end.holdsMany && side.other !== other)),
  );
}

function choose<Item>(items: readonly Item[], pick: number): Item | undefined {
  return items[pick % items.length];
}
