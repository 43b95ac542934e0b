// What changing a relation writes, for each way to map it.
import type { Scenario } from '../scenario.ts';
import { bind, create, find, flush, load, merge, persist, read, ref, remove, see, set, transaction } from '../steps.ts';
import { given } from './define.ts';
import {
  connect,
  connectBoth,
  disconnect,
  disconnectBoth,
  linkTo,
  pathTo,
  rowsOf,
  type Shape,
  shapes,
  SOURCE_ID,
  type Variant,
} from './shapes.ts';

export const linkMatrix: readonly Scenario[] = [
  ...shapes.flatMap(owningSide),
  ...shapes.filter((shape) => shape.removesOrphans).flatMap(orphans),
  ...shapes.map(laziness),
];

/** A source that is linked to `linked`, and to `kept` as well if it holds many. Nothing is linked to `spare`. */
function setUp(shape: Shape, variant: Variant) {
  const [linked, kept, spare] = [
    linkTo(variant, 11, 'linked'),
    linkTo(variant, 12, 'kept'),
    linkTo(variant, 13, 'spare'),
  ];
  return {
    linked,
    spare,
    relation: `source.${linked.attribute}`,
    rows: rowsOf(shape, shape.holds === 'many' ? [linked, kept] : [linked], [spare]),
    findSource: find('source', shape.source, SOURCE_ID),
    findSpare: find('spare', shape.target, spare.id),
    loadLinked: bind('linked', pathTo(shape, linked)),
  };
}

function owningSide(shape: Shape): Scenario[] {
  const { linked, spare, relation, rows, findSource, findSpare, loadLinked } = setUp(shape, 'none');
  const onLinked = given('owning side', shape.model, rows);
  const onUnlinked = given('owning side', shape.model, rowsOf(shape, [], [spare]));
  const title = (text: string): string => `${shape.label}, ${text}`;
  const onlySpare = shape.holds === 'many' ? [ref('spare')] : ref('spare');
  const isInverse = shape.label.startsWith('inverse');
  return [
    onUnlinked(title('link on this side only'), transaction(findSource, findSpare, connect(shape, spare))),
    onLinked(title('unlink on this side only'), transaction(findSource, loadLinked, disconnect(shape, linked))),
    onLinked(title('replace while not loaded'), transaction(findSource, findSpare, set(relation, onlySpare))),
    onLinked(
      title('merge after unlinking on this side only'),
      transaction(findSource, loadLinked),
      disconnect(shape, linked),
      transaction(merge('copy', 'source')),
    ),
    onUnlinked(
      title('a link that another user adds survives an edit'),
      transaction(
        find('mine', shape.source, SOURCE_ID),
        load(`mine.${linked.attribute}`),
        transaction(findSource, findSpare, connectBoth(shape, spare)),
        set('mine.name', 'edited'),
      ),
    ),
    isInverse
      ? onLinked(
          title('unlink on both sides, then remove'),
          transaction(findSource, loadLinked, disconnectBoth(shape, linked), remove('linked')),
        )
      : onUnlinked(
          title('link to a detached target'),
          transaction(findSpare),
          set('spare.name', 'edited'),
          transaction(findSource, connect(shape, spare)),
        ),
  ];
}

function orphans(shape: Shape): Scenario[] {
  const { linked, spare, relation, rows, findSource, findSpare, loadLinked } = setUp(shape, 'orphan');
  const all = setUp(shape, 'all');
  const on = given('orphans', shape.model, rows);
  const title = (text: string): string => `${shape.label}, ${text}`;
  return [
    on(title('unlink'), transaction(findSource, loadLinked, disconnectBoth(shape, linked))),
    on(title('empty while not loaded'), transaction(findSource, set(relation, shape.holds === 'many' ? [] : null))),
    on(
      title('replace'),
      transaction(findSource, loadLinked, findSpare, disconnectBoth(shape, linked), connectBoth(shape, spare)),
    ),
    on(
      title('unlink and link again'),
      transaction(findSource, loadLinked, disconnectBoth(shape, linked), connectBoth(shape, linked)),
    ),
    on(title('remove the source'), transaction(findSource, remove('source'))),
    on(title('edit the source while not loaded'), transaction(findSource, set('source.name', 'edited'))),
    given(
      'orphans',
      shape.model,
      rowsOf(shape, []),
    )(
      title('link, flush and unlink'),
      transaction(
        findSource,
        create('spare', shape.target, { id: spare.id }),
        connectBoth(shape, spare),
        persist('spare'),
        flush,
        disconnectBoth(shape, spare),
      ),
    ),
    given(
      'orphans',
      shape.model,
      all.rows,
    )(title('ALL alone keeps an orphan'), transaction(findSource, all.loadLinked, disconnectBoth(shape, all.linked))),
  ];
}

function laziness(shape: Shape): Scenario {
  const { relation, rows, findSource } = setUp(shape, 'none');
  return given('fetch', shape.model, rows)(
    `a lazy ${shape.label} is read when asked for`,
    transaction(findSource, see(relation), read(relation)),
    see(relation),
  );
}
