import type { BasicValue } from '../driver.ts';
import type { Rows, Step } from '../scenario.ts';
import { add, drop, ref, set } from '../steps.ts';

/**
 * One way to map a relation, seen from one side. Its source has an attribute for each cascade type, `onPersist` and so
 * on, and where there is another side, that has the same name and cascades the same.
 */
export interface Shape {
  readonly label: string;
  readonly model: string;
  readonly source: string;
  readonly target: string;
  readonly holds: 'one' | 'many';
  readonly backHolds?: 'one' | 'many';
  /** Which table holds the key. A join table is named after the side that owns it. */
  readonly key: 'source' | 'target' | 'source join table' | 'target join table';
  /** Whether the source has `onOrphan`, with orphan removal and no cascade. */
  readonly removesOrphans?: true;
}

const toOne = { model: 'to-one', holds: 'one' } as const;
const oneToMany = { model: 'one-to-many', holds: 'many', removesOrphans: true } as const;
const manyToMany = { model: 'many-to-many', holds: 'many' } as const;

// prettier-ignore
export const shapes: readonly Shape[] = [
  { ...toOne, label: 'one-way many-to-one', source: 'Ticket', target: 'Venue', key: 'source' },
  { ...toOne, label: 'one-way one-to-one', source: 'Car', target: 'Engine', key: 'source', removesOrphans: true },
  { ...toOne, label: 'owning one-to-one', source: 'Citizen', target: 'Passport', key: 'source', backHolds: 'one' },
  { ...toOne, label: 'inverse one-to-one', source: 'Passport', target: 'Citizen', key: 'target', backHolds: 'one', removesOrphans: true },
  { model: 'one-to-many', holds: 'one', label: 'owning many-to-one', source: 'Player', target: 'Team', key: 'source', backHolds: 'many' },
  { ...oneToMany, label: 'inverse one-to-many', source: 'Team', target: 'Player', key: 'target', backHolds: 'one' },
  { ...oneToMany, label: 'one-to-many by join column', source: 'Shelf', target: 'Jar', key: 'target' },
  { ...oneToMany, label: 'one-to-many by join table', source: 'Cart', target: 'Item', key: 'source join table' },
  { ...manyToMany, label: 'one-way many-to-many', source: 'Post', target: 'Tag', key: 'source join table' },
  { ...manyToMany, label: 'owning many-to-many', source: 'Student', target: 'Course', key: 'source join table', backHolds: 'many' },
  { ...manyToMany, label: 'inverse many-to-many', source: 'Course', target: 'Student', key: 'target join table', backHolds: 'many' },
];

export type Variant = 'none' | 'persist' | 'merge' | 'remove' | 'refresh' | 'detach' | 'all' | 'orphan';

/** One target of the source. `name` is its variable. */
export interface Link {
  readonly variant: Variant;
  readonly attribute: string;
  readonly id: number;
  readonly name: string;
}

export const SOURCE_ID = 1;

export function linkTo(variant: Variant, id: number, name: string): Link {
  return { variant, attribute: `on${variant.charAt(0).toUpperCase()}${variant.slice(1)}`, id, name };
}

/** The source, the targets that are linked to it, and some that are not. */
export function rowsOf(shape: Shape, links: readonly Link[], unlinked: readonly Link[] = []): Rows {
  const [sourceTable, targetTable] = [shape.source.toLowerCase(), shape.target.toLowerCase()];
  const source: Record<string, BasicValue> = { id: SOURCE_ID, name: 'old' };
  const targets: Record<string, BasicValue>[] = unlinked.map(({ id }) => ({ id, name: 'old' }));
  const rows = { [sourceTable]: [source], [targetTable]: targets };
  for (const { variant, id } of links) {
    targets.push({ id, name: 'old', ...(shape.key === 'target' && { [`${variant}_id`]: SOURCE_ID }) });
    if (shape.key === 'source') source[`${variant}_id`] = id;
    if (shape.key === 'source join table')
      (rows[`${sourceTable}_${variant}`] ??= []).push({ source_id: SOURCE_ID, target_id: id });
    if (shape.key === 'target join table')
      (rows[`${targetTable}_${variant}`] ??= []).push({ source_id: id, target_id: SOURCE_ID });
  }
  return rows;
}

/** The path from `holder` to the link's target. */
export function pathTo(shape: Shape, link: Link, holder = 'source'): string {
  return `${holder}.${link.attribute}${shape.holds === 'many' ? `.${link.id}` : ''}`;
}

export function connect(shape: Shape, { attribute, name }: Link): Step {
  return (shape.holds === 'many' ? add : set)(`source.${attribute}`, ref(name));
}

export function disconnect(shape: Shape, { attribute, name }: Link): Step {
  return shape.holds === 'many' ? drop(`source.${attribute}`, ref(name)) : set(`source.${attribute}`, null);
}

export function connectBoth(shape: Shape, link: Link): Step[] {
  if (!shape.backHolds) return [connect(shape, link)];
  return [
    connect(shape, link),
    (shape.backHolds === 'many' ? add : set)(`${link.name}.${link.attribute}`, ref('source')),
  ];
}

export function disconnectBoth(shape: Shape, link: Link): Step[] {
  if (!shape.backHolds) return [disconnect(shape, link)];
  const back = `${link.name}.${link.attribute}`;
  return [disconnect(shape, link), shape.backHolds === 'many' ? drop(back, ref('source')) : set(back, null)];
}
