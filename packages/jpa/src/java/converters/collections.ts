// Java's methods for collections, streams and `Optional`.
import type { Conversion, HeldElement } from '@jpa-bridge/core/internal';
import { constantOf, heldElementOf, typeOf } from './held.ts';
import { type Machine, methods } from './machine.ts';
import { areEqual, isNull } from './scalars.ts';
import {
  after,
  as,
  asBoolean,
  asText,
  type Container,
  type Input,
  type InputType,
  is,
  type Items,
  items,
  nonNull,
  type Table,
  TEXT,
  Thrown,
  throwRuntime,
  unsupported,
  type Value,
  whole,
} from './values.ts';

type Several = Items | Input;

export function isSeveral(value: Value | undefined): value is Several {
  return is(value, 'items') || (is(value, 'input') && value.type.kind === 'items');
}

export function several(value: Value | undefined): Several {
  const given: Value = nonNull(value);
  return isSeveral(given) ? given : unsupported();
}

function elementOf({ type }: Input): InputType {
  return type.kind === 'items' ? type.element : unsupported();
}

export function apply(callback: Value | undefined, ...values: Value[]): Value {
  return as(callback, 'function').call(values);
}

/** The order of a set is that of its hashes, so no result may depend on it. */
export function ordered(value: Value | undefined): Iterable<Value> {
  const known = as(value, 'items');
  return known.container === 'set' && [...known.items].length > 1 ? unsupported() : known.items;
}

/** The same elements in another container. */
export function pour(from: Several, container: Container, machine: Machine): Several {
  if (container === 'set') from = distinct(from, machine);
  if (is(from, 'input')) return { ...from, type: { kind: 'items', container, element: elementOf(from) } };
  return items(
    container,
    container === 'stream' ? ordered(from) : [...(container === 'set' ? from.items : ordered(from))],
  );
}

function distinct(from: Several, machine: Machine): Several {
  if (is(from, 'input')) return from.steps.at(-1)?.kind === 'distinct' ? from : after(from, { kind: 'distinct' });
  const all = [...from.items];
  return items(
    from.container,
    all.filter((each, at) => all.findIndex((other) => areEqual(each, other, machine)) === at),
  );
}

export function join(from: Several, separator: Value | undefined): Value {
  if (!is(from, 'input')) return [...ordered(from)].map(asText).join(asText(separator));
  return elementOf(from).kind === 'text'
    ? after(from, { kind: 'join', separator: asText(separator) }, TEXT)
    : unsupported();
}

export function isEmpty(value: Value | undefined, { explorer }: Machine): boolean {
  if (is(value, 'map')) return value.entries.length === 0;
  if (is(value, 'items')) return [...value.items].length === 0;
  const input = as(value, 'input');
  const { type } = input;
  return type.kind === 'items' || (type.kind === 'json' && type.root) ? explorer.decide(input, 'empty') : unsupported();
}

function canFail({ cases, otherwise }: Conversion, from: InputType): boolean {
  // An enum has no values but its cases.
  const results = [...cases.map(({ gives }) => gives), ...(from.kind === 'enum' ? [] : [otherwise])];
  return results.some(
    (result) =>
      result.kind === 'error' ||
      (result.kind === 'steps' && result.onError === undefined && result.steps.some(({ kind }) => kind === 'parse')),
  );
}

function eachOf(input: Input, kind: 'map' | 'filter', callback: Value | undefined, machine: Machine): Input {
  const from = elementOf(input);
  const given: [InputType, HeldElement][] = kind === 'filter' ? [[from, heldElementOf(from)]] : [];
  const conversion = machine.explorer.explore(
    from,
    false,
    (each) => apply(callback, each),
    (result) => {
      if (kind === 'filter') return asBoolean(result);
      const type = typeOf(result, machine);
      given.push([type, heldElementOf(type)]);
      return is(result, 'input') ? result : constantOf(result);
    },
  );
  const [element, type] = given[0] ?? unsupported();
  const result = after(input, { kind, type, conversion }, { kind: 'items', container: 'stream', element });
  return canFail(conversion, from) ? machine.explorer.mayFail(result, new Thrown(['RuntimeException'], false)) : result;
}

function* lazily(from: Iterable<Value>, each: (value: Value) => Value[]): Iterable<Value> {
  for (const value of from) yield* each(value);
}

function first(from: Several): Value {
  for (const value of ordered(from)) return { kind: 'optional', value: nonNull(value) };
  return { kind: 'optional', value: null };
}

function contains(from: Several, holds: (value: Value) => boolean): boolean {
  for (const value of as(from, 'items').items) if (holds(value)) return true;
  return false;
}

export const ITEMS_METHODS = methods<Several>({
  'isEmpty/0': (from, _, machine) => isEmpty(from, machine),
  'size/0': (from) => whole('int', [...as(from, 'items').items].length),
  'contains/1': (from, [wanted], machine) => contains(from, (each) => areEqual(wanted, each, machine)),
  'stream/0': (from, _, machine) => pour(from, 'stream', machine),
  'toList/0': (from, _, machine) => pour(from, 'list', machine),
  'distinct/0': (from, _, machine) => distinct(from, machine),
  'map/1': (from, [callback], machine) =>
    is(from, 'input')
      ? eachOf(from, 'map', callback, machine)
      : items(
          'stream',
          lazily(from.items, (each) => [apply(callback, each)]),
        ),
  'filter/1': (from, [test], machine) =>
    is(from, 'input')
      ? eachOf(from, 'filter', test, machine)
      : items(
          'stream',
          lazily(from.items, (each) => (asBoolean(apply(test, each)) ? [each] : [])),
        ),
  'sorted/1': (from, [order]) =>
    items(
      'stream',
      [...ordered(from)].sort((a, b) => Number(as(apply(order, a, b), 'whole').value)),
    ),
  'findFirst/0 findAny/0': first,
  'anyMatch/1': (from, [test]) => contains(from, (each) => asBoolean(apply(test, each))),
  'collect/1': (from, [collector]) => as(collector, 'collector').collect(from),
  'forEach/1': (from, [action]) => {
    for (const each of ordered(from)) apply(action, each);
    return null;
  },
});

function entryOf({ entries }: Table, key: Value | undefined, machine: Machine): [Value, Value] | undefined {
  return entries.find(([own]) => areEqual(own, key, machine));
}

/** Of two entries with one key, `Collectors.toMap` and `Map.of` refuse the second. */
export function tableOf(pairs: readonly [Value, Value][], machine: Machine): Table {
  const table: Table = { kind: 'map', entries: [] };
  for (const pair of pairs) table.entries.push(entryOf(table, pair[0], machine) ? unsupported() : pair);
  return table;
}

export const MAP_METHODS = methods<Table>({
  'isEmpty/0': (table) => table.entries.length === 0,
  'get/1': (table, [key], machine) => entryOf(table, key, machine)?.[1] ?? null,
  'getOrDefault/2': (table, [key, other = null], machine) => (entryOf(table, key, machine) ?? [key, other])[1],
  'containsKey/1': (table, [key], machine) => entryOf(table, key, machine) !== undefined,
  'put/2': (table, [key = null, value = null], machine) => {
    if (!machine.isInitializing) return unsupported();
    const entry = entryOf(table, key, machine);
    const before = entry?.[1] ?? null;
    if (entry) entry[1] = value;
    else table.entries.push([key, value]);
    return before;
  },
});

export function optional(value: Value | undefined): Value {
  return { kind: 'optional', value: isNull(value) ? null : (value ?? null) };
}

export const OPTIONAL_METHODS = methods<Value>({
  'isPresent/0': (value) => value !== null,
  'isEmpty/0': (value) => value === null,
  'get/0 orElseThrow/0': (value) => value ?? throwRuntime('NoSuchElementException'),
  'orElse/1': (value, [other = null]) => value ?? other,
  'orElseGet/1': (value, [supplier]) => value ?? apply(supplier),
  'orElseThrow/1': (value) => {
    if (value === null) throw new Thrown();
    return value;
  },
  'map/1': (value, [callback]) => optional(value === null ? null : apply(callback, value)),
  'filter/1': (value, [test]) => optional(value !== null && asBoolean(apply(test, value)) ? value : null),
});
