import type { Scenario, Step } from '@jpa-bridge/conformance';
import { steps } from '@jpa-bridge/conformance/internal';
import type { Blueprint } from './blueprint.ts';
import { choose, isFree, type Maker, withEdge, withFreeEdge, withNode } from './choices.ts';
import { type Edge, type Node, sidesOf } from './graph.ts';
import type { Move } from './moves.ts';
import { rowsOf } from './rows.ts';
import { connection, disconnection, Script } from './script.ts';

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
  unlink: withEdge(unlink),
  rename: withNode((script, node, [, name]) => script.emit(steps.set(`${script.use(node)}.name`, `name${name}`))),
  remove: withNode((script, node) => {
    if (script.unsaved.size > 0) script.flush();
    script.settle([...script.graph.edges]);
    const name = script.use(node);
    const doomed = script.graph.reach([node], 'remove');
    for (const edge of script.graph.crossing(doomed)) script.disconnect(edge);
    script.graph.delete(doomed);
    script.emit(steps.remove(name));
  }),
  load: withEdge((script, edge) => script.prepare(edge)),
  flush: (script) => script.flush(),
  commit: (script) => script.commit(),
  mergeRenamed: withNode(mergeRenamed),
  refresh: withNode(refresh),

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
  mergeUnlinked: withEdge((script, edge) => {
    if (freeOrphans(script, edge)) mergeEdited(script, edge, sidesOf(edge).flatMap(disconnection));
  }),
  detach: withNode((script, node) => {
    script.commit();
    for (const edge of script.graph.edges) script.prepare(edge);
    const name = script.use(node);
    script.emit(...renames(script.bound, 'unsure'), steps.detach(name));
  }),
  linkOwnerOnly: withFreeEdge((script, edge) => linkOneSide(script, edge, 0)),
  linkInverseOnly: withFreeEdge((script, edge) => linkOneSide(script, edge, 1)),
};

function unlink(script: Script, edge: Edge): void {
  const doomed = freeOrphans(script, edge);
  if (!doomed) return;
  script.settle([edge]);
  script.disconnect(edge);
  script.graph.delete(doomed);
}

/**
 * Returns what orphan removal will delete when the edge goes, having committed the cut of its other links: Hibernate
 * deletes the orphan of an inverse one-to-one ahead of all updates, and overlooks one that it has just inserted. Returns nothing if the
 * outcome would hang on the order of a provider's work, as when an orphan's removal cascades back to its parent.
 */
function freeOrphans(script: Script, edge: Edge): ReadonlySet<Node> | undefined {
  const parents = sidesOf(edge).filter(({ end }) => end.orphanRemoval);
  const rest = script.graph.without(edge);
  const doomed = rest.reach(
    parents.map(({ other }) => other),
    'remove',
  );
  const links = rest.crossing(doomed);
  const hasSecondParent = links.flatMap(sidesOf).some(({ end }) => end.orphanRemoval);
  if (hasSecondParent || parents.some(({ node }) => doomed.has(node))) return undefined;
  if (doomed.size === 0) return doomed;
  script.settle(links);
  for (const link of links) script.disconnect(link);
  script.commit();
  return doomed;
}

/** Merge follows only what is loaded, and providers load more than is asked, so it is all of the way or the root alone. */
function mergeRenamed(script: Script, root: Node, [, name, loadsAll]: Move['picks']): void {
  const reached = script.graph.reach([root], 'merge');
  const isCertain = (node: Node): boolean => loadsAll % 2 === 0 || node === root || !reached.has(node);
  script.use(root);
  if (loadsAll % 2 === 0)
    for (const { edge, node } of script.graph.sides()) if (reached.has(node)) script.prepare(edge);
  script.commit(...renames(script.bound.filter(isCertain), `merged${name}`));
  script.emit(steps.merge('copy', root.name));
}

/**
 * Hibernate, against the specification, does not always cascade a refresh past the first relation or from an entity that
 * refers to itself, and at times refreshes whatever it joins eagerly.
 */
function refresh(script: Script, root: Node, [, name]: Move['picks']): void {
  const touched = script.graph.follow([root], (end) => end.eager || end.cascade.includes('refresh'));
  const near = script.graph.sides().filter(({ node, end }) => node === root && end.cascade.includes('refresh'));
  if (near.some(({ other }) => other === root)) return;
  const isCertain = (node: Node): boolean =>
    node === root || !touched.has(node) || near.some(({ other }) => other === node);
  script.use(root);
  script.flush();
  script.emit(...renames(script.bound.filter(isCertain), `unsure${name}`), steps.refresh(root.name));
}

function renames(nodes: readonly Node[], name: string): Step[] {
  return nodes.map((node) => steps.set(`${node.name}.name`, name));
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
