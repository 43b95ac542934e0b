// Relation kind × direction × cascade type × operation × loaded or not.
import { CASCADE_TYPES, type CascadeType } from '@jpa-bridge/core/internal';
import type { Scenario } from '../scenario.ts';
import {
  bind,
  contains,
  create,
  detach,
  find,
  load,
  merge,
  persist,
  read,
  refresh,
  remove,
  see,
  set,
  transaction,
} from '../steps.ts';
import { given } from './define.ts';
import {
  connectBoth,
  type Link,
  linkTo,
  pathTo,
  rowsOf,
  type Shape,
  shapes,
  SOURCE_ID,
  type Variant,
} from './shapes.ts';

/** One cell of the matrix, but for whether the relation is loaded. */
interface Cell {
  readonly shape: Shape;
  readonly operation: CascadeType;
  readonly cascade: string;
  readonly links: readonly Link[];
}

const builders: Record<CascadeType, (cell: Cell) => Scenario[]> = {
  persist: persisting,
  merge: merging,
  remove: removing,
  refresh: refreshing,
  detach: detaching,
};

export const cascadeMatrix: readonly Scenario[] = shapes.flatMap((shape) =>
  CASCADE_TYPES.flatMap((operation) => cellsOf(shape, operation).flatMap(builders[operation])),
);

/** The types that must not cascade the operation are tried together, each with a target of its own. */
function cellsOf(shape: Shape, operation: CascadeType): Cell[] {
  const cell = (cascade: string, variants: readonly Variant[]): Cell => ({
    shape,
    operation,
    cascade,
    links: variants.map((variant, index) => linkTo(variant, 11 + index, `${variant}${11 + index}`)),
  });
  const only = (variant: Variant): Variant[] => (shape.holds === 'many' ? [variant, variant] : [variant]);
  // At flush, PERSIST on the other side acts on a removed or detached source, which would hide the rest.
  const persistIsApart = shape.backHolds !== undefined && (operation === 'remove' || operation === 'detach');
  const others = CASCADE_TYPES.filter((type) => type !== operation && !(persistIsApart && type === 'persist'));
  return [
    cell(operation.toUpperCase(), only(operation)),
    cell('ALL', only('all')),
    cell('other types', ['none', ...others]),
    ...(persistIsApart ? [cell('PERSIST', ['persist'])] : []),
  ];
}

function setUp({ shape, operation, cascade, links }: Cell) {
  return {
    title: (state: string) => `${operation}, ${shape.label}, cascading ${cascade}, ${state}`,
    onEmpty: given('cascade', shape.model, {}),
    onSource: given('cascade', shape.model, rowsOf(shape, [])),
    onLinked: given('cascade', shape.model, rowsOf(shape, links)),
    findSource: find('source', shape.source, SOURCE_ID),
    createSource: create('source', shape.source, { id: SOURCE_ID, name: 'new' }),
    createTargets: links.flatMap((link) => [
      create(link.name, shape.target, { id: link.id, name: 'new' }),
      ...connectBoth(shape, link),
    ]),
    // Both sides, since providers differ in how much of the other side they load unasked.
    loadTargets: links.flatMap((link) => [
      bind(link.name, pathTo(shape, link)),
      ...(shape.backHolds ? [load(`${link.name}.${link.attribute}`)] : []),
    ]),
    findTargets: links.map((link) => find(link.name, shape.target, link.id)),
    editAll: ['source', ...links.map((link) => link.name)].map((name) => set(`${name}.name`, 'edited')),
    areManaged: ['source', ...links.map((link) => link.name)].map(contains),
  };
}

function persisting(cell: Cell): Scenario[] {
  const { title, onEmpty, onSource, createSource, findSource, createTargets, areManaged } = setUp(cell);
  return [
    onEmpty(title('new source'), transaction(createSource, createTargets, persist('source'), areManaged)),
    onSource(title('at flush'), transaction(findSource, createTargets)),
  ];
}

function merging(cell: Cell): Scenario[] {
  const { title, onEmpty, onLinked, createSource, findSource, createTargets, loadTargets, editAll } = setUp(cell);
  const copies = cell.links.map((link) => pathTo(cell.shape, link, 'copy'));
  const mergeAndLook = transaction(
    merge('copy', 'source'),
    copies.flatMap((copy) => [contains(copy), read(`${copy}.name`)]),
  );
  return [
    onLinked(title('loaded'), transaction(findSource, loadTargets), editAll, mergeAndLook),
    onLinked(title('not loaded'), transaction(findSource), set('source.name', 'edited'), mergeAndLook),
    ...(cell.cascade === 'other types'
      ? []
      : [onEmpty(title('new source'), createSource, createTargets, mergeAndLook)]),
  ];
}

function removing(cell: Cell): Scenario[] {
  const { title, onLinked, findSource, loadTargets, areManaged } = setUp(cell);
  return [
    onLinked(title('loaded'), transaction(findSource, loadTargets, remove('source'), areManaged)),
    onLinked(title('not loaded'), transaction(findSource, remove('source'))),
  ];
}

function refreshing(cell: Cell): Scenario[] {
  const { title, onLinked, findSource, loadTargets, findTargets, editAll } = setUp(cell);
  const refreshAndLook = [
    ...editAll,
    refresh('source'),
    see('source.name'),
    ...cell.links.map((link) => see(`${link.name}.name`)),
  ];
  return [
    onLinked(title('loaded'), transaction(findSource, loadTargets, refreshAndLook)),
    onLinked(title('not loaded'), transaction(findSource, findTargets, refreshAndLook)),
  ];
}

function detaching(cell: Cell): Scenario[] {
  const { title, onLinked, findSource, loadTargets, findTargets, editAll, areManaged } = setUp(cell);
  const loaded = onLinked(title('loaded'), transaction(findSource, loadTargets, editAll, detach('source'), areManaged));
  if (cell.cascade !== 'DETACH') return [loaded];
  return [
    loaded,
    onLinked(title('not loaded'), transaction(findSource, findTargets, editAll, detach('source'), areManaged)),
  ];
}
