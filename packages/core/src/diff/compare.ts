import type { Dialect, TableId } from '../model/index.ts';

/** `database`: the schema or the stored values differ. `behaviour`: only what the program does differs. */
export type DifferenceEffect = 'database' | 'behaviour';

/** Where in the two models a comparison stands. */
export interface Scope {
  readonly subject: string;
  readonly property: string;
  readonly table?: TableId;
  readonly run: Run;
}

export interface Run {
  readonly dialects: readonly [Dialect, Dialect];
  owner(table: TableId, columns?: readonly string[]): string | undefined;
  report(scope: Scope, effect: DifferenceEffect, a: string | undefined, b: string | undefined): void;
}

export type Rule<Value> = (a: Value | undefined, b: Value | undefined, scope: Scope) => void;
export type Show<Value> = (value: Value, dialect: Dialect) => string;

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValueOf<Union, Key> = Union extends unknown ? (Key extends keyof Union ? Union[Key] : never) : never;

/** A rule for each property of each member of a union, so a new property does not compile until it has one. */
export type Rules<Union> = { readonly [Key in KeysOf<Union>]-?: Rule<NonNullable<ValueOf<Union, Key>>> };

export const ignored: Rule<unknown> = () => {};

/** Compares the whole value, whatever it holds. */
export function whole<Value>(effect: DifferenceEffect, show: Show<Value> = plainText): Rule<Value> {
  return (a, b, scope) => {
    if (canonical(a) !== canonical(b)) report(scope, effect, a, b, show);
  };
}

/** Compares two lists whose order means nothing. */
export function unordered<Item>(effect: DifferenceEffect, show: Show<Item> = plainText): Rule<readonly Item[]> {
  const compare = whole<readonly Item[]>(effect, (items, dialect) => items.map((i) => show(i, dialect)).join(', '));
  return (a, b, scope) => compare(a && sorted(a), b && sorted(b), scope);
}

/** Compares property by property. One that has no rule is compared whole, so nothing passes unseen. */
export function properties<Value extends object>(
  rules: Rules<Value>,
  effect: DifferenceEffect = 'behaviour',
  show: Show<Value> = plainText,
): Rule<Value> {
  const known = new Map(Object.entries(rules) as [string, Rule<unknown>][]);
  return (a, b, scope) => {
    if (a === undefined || b === undefined) return whole(effect, show)(a, b, scope);
    const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
    for (const key of new Set([...left.keys(), ...right.keys()])) {
      const property = scope.property === '' ? key : `${scope.property}.${key}`;
      (known.get(key) ?? whole(effect))(left.get(key), right.get(key), { ...scope, property });
    }
  };
}

export interface Matching<Item> {
  /** Items with equal keys are compared with each other. */
  readonly key: (item: Item) => string;
  readonly enter: (item: Item, scope: Scope) => Partial<Scope>;
  /** Of an item that only one side has. */
  readonly missing: { readonly property?: string; readonly effect: DifferenceEffect; readonly show: Show<Item> };
  readonly rule: Rule<Item>;
}

/** Pairs the items of two lists, in any order. */
export function matched<Item>({ key, enter, missing, rule }: Matching<Item>): Rule<readonly Item[]> {
  return (a = [], b = [], outer) => {
    const [left, right] = [grouped(a, key), grouped(b, key)];
    for (const name of new Set([...left.keys(), ...right.keys()])) {
      const [these = [], those = []] = [left.get(name), right.get(name)];
      for (const [position, item] of (these.length < those.length ? those : these).entries()) {
        const scope = { ...outer, property: '', ...enter(item, outer) };
        const [one, other] = [these[position], those[position]];
        if (one !== undefined && other !== undefined) rule(one, other, scope);
        else
          report({ ...scope, property: missing.property ?? scope.property }, missing.effect, one, other, missing.show);
      }
    }
  };
}

function grouped<Item>(items: readonly Item[], key: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(key(item), sorted([...(groups.get(key(item)) ?? []), item]));
  return groups;
}

function report<Value>(
  scope: Scope,
  effect: DifferenceEffect,
  a: Value | undefined,
  b: Value | undefined,
  show: Show<Value>,
): void {
  const { dialects } = scope.run;
  const left = canonical(a) === undefined ? undefined : show(a as Value, dialects[0]);
  const right = canonical(b) === undefined ? undefined : show(b as Value, dialects[1]);
  // A short form may hide the very part that differs.
  if (left === right) scope.run.report(scope, effect, canonical(a), canonical(b));
  else scope.run.report(scope, effect, left, right);
}

export function sorted<Item>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => compareText(canonical(a) ?? '', canonical(b) ?? ''));
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** JSON with sorted keys, in which an empty list is the same as none. */
export function canonical(value: unknown): string | undefined {
  return JSON.stringify(value, (_, inner: unknown) => {
    if (Array.isArray(inner)) return inner.length === 0 ? undefined : inner;
    if (typeof inner !== 'object' || inner === null) return inner;
    return Object.fromEntries(Object.entries(inner).sort(([a], [b]) => compareText(a, b)));
  });
}

/** `sequence (sequence: order_seq, start: 1)`. */
export function plainText(value: unknown): string {
  if (Array.isArray(value)) return value.map(plainText).join(', ');
  if (typeof value !== 'object' || value === null) return value === '' ? '""' : String(value);
  const { kind, doc: _doc, location: _location, origin: _origin, ...rest } = value as Record<string, unknown>;
  const details = Object.entries(rest).flatMap(([key, v]) => (v === undefined ? [] : `${key}: ${plainText(v)}`));
  return [typeof kind === 'string' ? kind : [], details.length > 0 ? `(${details.join(', ')})` : []].flat().join(' ');
}
