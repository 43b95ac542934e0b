import { type GraphEdge, isCollection, type Reach, type Step, subjectOf } from '../src/compare/graph.ts';
import { count } from '../src/compare/words.ts';
import { tag } from './badges.ts';
import { type Child, html } from './dom.ts';
import type { View } from './view.ts';

/** What goes with an entity's own row, as list items. */
type Belongings = (entity: string) => Child[];

const ON_DELETE = {
  restrict: 'The database refuses while one of these points at it',
  cascade: 'The database deletes the rows of these with it',
  setNull: 'The database sets these to null',
  setDefault: 'The database resets these to their default',
};

export function loadingCard(view: View, name: string): HTMLElement {
  const { graph } = view;
  const reach = graph.fetched(name);
  const collections = reach.edges.filter(isCollection).length;
  const elements: Belongings = (entity) =>
    elementsOf(view, entity)
      .filter(({ eager }) => eager)
      .map(({ path, table }) => rowsItem(path, table));
  const lazy = graph.outgoing(name).filter(({ eager }) => !eager);
  return card(
    'loads',
    `Loading one ${name} fetches`,
    [others(reach), collections > 0 && `, through ${count(collections, 'collection')}`],
    tree(view, name, reach.steps, elements),
    names(view, 'These stay lazy', lazy),
  );
}

export function removingCard(view: View, name: string): HTMLElement {
  const { graph } = view;
  const reach = graph.removed(name);
  const ownRows: Belongings = (entity) => [
    ...elementsOf(view, entity).map(({ path, table }) => rowsItem(path, table)),
    ...graph
      .outgoing(entity)
      .flatMap(({ path, joinTable }) => (joinTable === undefined ? [] : rowsItem(path, joinTable))),
  ];
  const referrers = graph.referrers(name);
  return card(
    'removes',
    `Removing one ${name} deletes`,
    others(reach),
    tree(view, name, reach.steps, ownRows),
    Object.entries(ON_DELETE).map(([rule, title]) =>
      names(
        view,
        title,
        referrers.filter(({ onDelete }) => onDelete === rule),
      ),
    ),
  );
}

function card(id: string, title: string, total: Child, ...body: readonly Child[]): HTMLElement {
  const scroller = html('div', { class: 'scroller', tabindex: 0, role: 'group', 'aria-label': title }, body);
  return html(
    'div',
    { id, class: 'card reach' },
    html('h4', {}, title),
    html('p', { class: 'total' }, total),
    scroller,
  );
}

function others({ entities, steps }: Reach): string {
  if (entities.length > 0) return `rows of ${count(entities.length, 'other entity', 'other entities')}`;
  return steps.length > 0 ? 'others of its kind' : 'no other entity';
}

function elementsOf({ graph }: View, entity: string): readonly { path: string; table: string; eager: boolean }[] {
  return [...graph.family(entity)].flatMap((member) => graph.nodes.get(member)?.elements ?? []);
}

function rowsItem(path: string, table: string): Child {
  return html('li', {}, html('span', { class: 'path' }, path), ' → its rows in ', html('code', {}, table));
}

function tree(view: View, holder: string, steps: readonly Step[], belongings: Belongings): Child {
  const items = [
    ...belongings(holder),
    ...steps.map(({ edge, again, steps: next }) =>
      html(
        'li',
        {},
        html('span', { class: 'path' }, edge.path),
        isCollection(edge) ? ' → each ' : ' → ',
        view.link(edge.to),
        !view.graph.lineage(holder).includes(edge.from) && tag('plain', `only of ${edge.from}`),
        again ? html('span', { class: 'small' }, ' again') : tree(view, edge.to, next, belongings),
      ),
    ),
  ];
  return items.length > 0 && html('ul', { class: 'tree' }, items);
}

function names(view: View, title: string, edges: readonly GraphEdge[]): Child {
  return (
    edges.length > 0 && [
      html('h5', {}, title),
      html(
        'ul',
        { class: 'names' },
        edges.map((edge) => html('li', {}, view.link(subjectOf(edge)))),
      ),
    ]
  );
}
