// The methods of Java's own classes and of common libraries, by what they are called on.
import type { JavaType } from '../syntax/tree.ts';
import {
  apply,
  isEmpty,
  isSeveral,
  ITEMS_METHODS,
  join,
  MAP_METHODS,
  optional,
  OPTIONAL_METHODS,
  ordered,
  pour,
  several,
  tableOf,
} from './collections.ts';
import { MAPPER_METHODS, newMapper } from './json.ts';
import { type Machine, type Methods, methods } from './machine.ts';
import {
  areEqual,
  BOOLEAN_METHODS,
  castWhole,
  equalsIgnoreCase,
  isBlankText,
  isNull,
  isText,
  parseWhole,
  TEXT_METHODS,
  textOf,
  WHOLE_METHODS,
  wholeTypeOf,
} from './scalars.ts';
import {
  as,
  BOXES,
  type Container,
  type Instance,
  is,
  items,
  nonNull,
  throwRuntime,
  unsupported,
  type Value,
  whole,
  type WholeType,
} from './values.ts';

const ENUM_METHODS = methods<Instance>({
  'name/0 toString/0': ({ constant }) => constant?.name ?? unsupported(),
  'ordinal/0': ({ constant }) => whole('int', constant?.ordinal ?? unsupported()),
  'equals/1': (own, [other], machine) => areEqual(own, other, machine),
});

const CLASS_METHODS = methods<Extract<Value, { kind: 'class' }>>({
  'getType/0': (type) => type,
  'getEnumConstants/0': ({ source }, _, machine) => items('array', machine.constantsOf(source ?? unsupported())),
});

export function callLibrary(
  receiver: NonNullable<Value>,
  name: string,
  values: readonly Value[],
  machine: Machine,
): Value {
  const call = <Receiver>(table: Methods<Receiver>, own: Receiver): Value =>
    (table.get(`${name}/${values.length}`) ?? unsupported())(own, values, machine);
  const given: Value = receiver;
  if (typeof given === 'boolean') return call(BOOLEAN_METHODS, given);
  if (wholeTypeOf(given)) return call(WHOLE_METHODS, given);
  if (typeof given === 'string' || (given.kind === 'input' && given.type.kind === 'text'))
    return call(TEXT_METHODS, given);
  if (given.kind === 'input' && given.type.kind === 'json')
    return name === 'isEmpty' ? isEmpty(given, machine) : unsupported();
  if (given.kind === 'input' || given.kind === 'items') return call(ITEMS_METHODS, several(given));
  if (given.kind === 'instance') return call(ENUM_METHODS, given);
  if (given.kind === 'map') return call(MAP_METHODS, given);
  if (given.kind === 'optional') return call(OPTIONAL_METHODS, given.value);
  if (given.kind === 'class') return call(CLASS_METHODS, given);
  if (given.kind === 'function') return name === 'apply' ? given.call(values) : unsupported();
  return given.kind === 'jackson' || given.kind === 'gson' ? call(MAPPER_METHODS, given) : unsupported();
}

export function enumValueOf(type: JavaType | undefined, name: Value | undefined, machine: Machine): Value {
  const given = nonNull(name);
  const found = machine
    .constantsOf(type ?? unsupported())
    .find(({ constant }) => areEqual(constant?.name, given, machine));
  return found ?? throwRuntime('IllegalArgumentException');
}

type Static = (values: readonly Value[], machine: Machine) => Value;

const statics = (table: Record<string, Static>): ReadonlyMap<string, Static> =>
  new Map(Object.entries(table).flatMap(([keys, method]) => keys.split(' ').map((key) => [key, method] as const)));

const not =
  (test: Static): Static =>
  (values, machine) =>
    !test(values, machine);
const lacksText: Static = ([text], machine) => text === null || isBlankText(text, machine);
const isNullOrEmpty: Static = ([value], machine) =>
  value === null || (isText(value) ? areEqual(value, '', machine) : isEmpty(value, machine));
const emptyMap: Static = () => ({ kind: 'map', entries: [] });
const empty =
  (container: Container): Static =>
  () =>
    items(container, []);
const copy =
  (container: Container): Static =>
  ([from], machine) =>
    pour(several(from), container, machine);
/** A lone array is taken for the variable arguments. */
const listed =
  (container: Container): Static =>
  (values, machine) => {
    const [only] = values;
    const own = isSeveral(only) ? (is(only, 'items') ? only : only.type) : undefined;
    const isArray = values.length === 1 && own !== undefined && 'container' in own && own.container === 'array';
    return pour(
      isArray
        ? several(only)
        : items(
            'list',
            values.map((each) => each ?? unsupported()),
          ),
      container,
      machine,
    );
  };
const collecting =
  (container: Container): Static =>
  (_, machine) => ({ kind: 'collector', collect: (from) => pour(from, container, machine) });

function box(type: WholeType): ReadonlyMap<string, Static> {
  const parse: Static = ([text], machine) => parseWhole(text, type, machine);
  return statics({
    'parseByte/1 parseShort/1 parseInt/1 parseLong/1': parse,
    // A null is refused by either overload, though with different exceptions.
    'valueOf/1': (values, machine) => castWhole(isText(values[0]) ? parse(values, machine) : values[0], type, true),
    'toString/1': ([value], machine) => textOf(castWhole(value, type), machine),
    'compare/2': ([a, b]) => whole('int', Math.sign(Number(as(a, 'whole').value - as(b, 'whole').value))),
  });
}

const COMMONS_TEXT = statics({
  'isBlank/1': lacksText,
  'isNotBlank/1': not(lacksText),
  'isEmpty/1': isNullOrEmpty,
  'isNotEmpty/1': not(isNullOrEmpty),
  'equals/2': ([a, b], machine) => areEqual(a, b, machine),
  'equalsIgnoreCase/2': ([a, b], machine) => equalsIgnoreCase(a, b, machine),
});
const EMPTINESS = statics({ 'isEmpty/1': isNullOrEmpty, 'isNotEmpty/1': not(isNullOrEmpty) });

/** By class. A method without a number takes any number of arguments, and `new` is the constructor. */
const STATICS: ReadonlyMap<string, ReadonlyMap<string, Static>> = new Map(
  Object.entries({
    ...Object.fromEntries([...BOXES].map(([name, type]) => [`java.lang.${name}`, box(type)])),
    'java.lang.String': statics({
      'valueOf/1': ([value], machine) => textOf(value, machine),
      'join/2': ([separator, from]) => join(several(from), separator),
    }),
    'java.lang.Enum': statics({
      'valueOf/2': ([type, name], machine) => enumValueOf(as(type, 'class').source, name, machine),
    }),
    'java.util.Objects': statics({
      'isNull/1': ([value]) => isNull(value),
      'nonNull/1': ([value]) => !isNull(value),
      'equals/2': ([a, b], machine) => areEqual(a, b, machine),
      'requireNonNull/1 requireNonNull/2': ([value]) => (isNull(value) ? nonNull(null) : nonNull(value)),
    }),
    'java.util.Optional': statics({
      'ofNullable/1': ([value]) => optional(value),
      'of/1': ([value]) => optional(nonNull(value)),
      'empty/0': () => optional(null),
    }),
    'java.util.Arrays': statics({ 'stream/1': copy('stream'), asList: listed('list') }),
    'java.util.List': statics({ of: listed('list'), 'copyOf/1': copy('list') }),
    'java.util.Set': statics({ 'of/0': empty('set'), 'copyOf/1': copy('set') }),
    'java.util.Map': statics({ 'of/0': emptyMap }),
    'java.util.ArrayList java.util.LinkedList': statics({ 'new/0': empty('list'), 'new/1': copy('list') }),
    'java.util.HashSet java.util.LinkedHashSet': statics({ 'new/0': empty('set'), 'new/1': copy('set') }),
    'java.util.HashMap java.util.LinkedHashMap': statics({ 'new/0': emptyMap }),
    'java.util.EnumSet': statics({
      'allOf/1': ([type], machine) => items('list', machine.constantsOf(as(type, 'class').source ?? unsupported())),
    }),
    'java.util.Collections': statics({
      'emptyList/0': empty('list'),
      'emptySet/0': empty('set'),
      'emptyMap/0': emptyMap,
      'unmodifiableList/1 unmodifiableSet/1 unmodifiableMap/1': ([value]) => nonNull(value),
    }),
    'java.util.function.Function': statics({
      'identity/0': () => ({ kind: 'function', call: ([value = null]) => value }),
    }),
    'java.util.stream.Stream': statics({ of: listed('stream') }),
    'java.util.stream.Collectors': statics({
      'toList/0 toUnmodifiableList/0': collecting('list'),
      'toSet/0 toUnmodifiableSet/0': collecting('set'),
      'joining/1': ([separator]) => ({ kind: 'collector', collect: (from) => join(from, separator) }),
      'toMap/2': ([key, value], machine) => ({
        kind: 'collector',
        collect: (from) =>
          tableOf(
            [...ordered(from)].map((each) => [apply(key, each), apply(value, each)]),
            machine,
          ),
      }),
    }),
    'com.fasterxml.jackson.databind.json.JsonMapper': statics({ 'builder/0': () => ({ kind: 'jackson' }) }),
    'com.google.common.collect.Maps': statics({ 'newHashMap/0 newLinkedHashMap/0': emptyMap }),
    'com.google.common.collect.Lists': statics({ 'newArrayList/0': empty('list') }),
    'com.google.common.base.Strings': statics({ 'isNullOrEmpty/1': isNullOrEmpty }),
    'org.apache.commons.lang.StringUtils org.apache.commons.lang3.StringUtils': COMMONS_TEXT,
    'org.apache.commons.collections.CollectionUtils org.apache.commons.collections4.CollectionUtils': EMPTINESS,
    'org.apache.commons.collections.MapUtils org.apache.commons.collections4.MapUtils': EMPTINESS,
    'org.springframework.util.CollectionUtils': EMPTINESS,
    'org.springframework.util.StringUtils': statics({ 'hasText/1': not(lacksText), 'hasLength/1': not(isNullOrEmpty) }),
  }).flatMap(([names, table]) => names.split(' ').map((name) => [name, table] as const)),
);

export function isKnownClass(className: string): boolean {
  return STATICS.has(className) || newMapper(className) !== undefined;
}

export function staticMethod(className: string, name: string, count: number): Static | undefined {
  const mapper = name === 'new' && count === 0 ? newMapper(className) : undefined;
  const table = STATICS.get(className);
  return mapper ? () => mapper : (table?.get(`${name}/${count}`) ?? table?.get(name));
}

export function staticField(className: string, name: string): Value {
  if (className === 'java.lang.Boolean' && /^(?:TRUE|FALSE)$/.test(name)) return name === 'TRUE';
  if (className === 'java.util.Locale' && /^(?:ROOT|ENGLISH|US|UK)$/.test(name)) return { kind: 'opaque' };
  return /^org\.apache\.commons\.lang3?\.StringUtils$/.test(className) && name === 'EMPTY' ? '' : unsupported();
}
