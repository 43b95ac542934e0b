// Jackson and Gson, as far as their configuration leaves a document as it is.
import { compact, type DocumentShape, type TypeRef } from '@jpa-bridge/core/internal';
import { type Code, partsOf } from '../syntax/code.ts';
import { type Machine, methods } from './machine.ts';
import { isText } from './scalars.ts';
import { after, as, is, items, TEXT, Thrown, throwRuntime, unsupported, type Value } from './values.ts';

type Mapper = Extract<Value, { kind: 'jackson' | 'gson' }>;

const MAPS = /^java\.util\.(?:Linked)?(?:Hash)?Map$|^com\.fasterxml\.jackson\.databind\.node\.ObjectNode$/;
const LISTS = /^java\.util\.(?:(?:Array|Linked)?List|(?:Linked)?(?:Hash)?Set|Collection)$/;
const JACKSON_ERROR = ['JsonProcessingException', 'JacksonException', 'IOException'];
const GSON_ERROR = ['JsonSyntaxException', 'JsonParseException', 'RuntimeException'];

/** These decide how Java's own classes are written, or the layout. The document is held as it is either way. */
const HARMLESS_FEATURE =
  /^(?:FAIL_ON_(?:UNKNOWN_PROPERTIES|EMPTY_BEANS|IGNORED_PROPERTIES|NULL_FOR_PRIMITIVES)|WRITE_(?:DATES|DURATIONS)_AS_TIMESTAMPS|ACCEPT_CASE_INSENSITIVE_\w+|READ_UNKNOWN_ENUM_VALUES_\w+|ADJUST_DATES_TO_CONTEXT_TIME_ZONE|INDENT_OUTPUT|ORDER_MAP_ENTRIES_BY_KEYS|SORT_PROPERTIES_ALPHABETICALLY|USE_BIG_\w+)$/;
const HARMLESS_MODULE = /^(?:Jdk8|JavaTime|ParameterNames)Module$/;
const HARMLESS_SETTING =
  /^(?:build|create|findAndRegisterModules|findAndAddModules|defaultTimeZone|setTimeZone|setDateFormat|filterProvider|setFilterProvider|disableHtmlEscaping|setPrettyPrinting)$/;

/** Undefined for one of Java's own types that is no document, such as `String`. */
export function shapeOf(type: TypeRef): DocumentShape | undefined {
  if (type.kind === 'variable') return {};
  if (type.kind === 'primitive' || (type.kind === 'array' && type.element.kind === 'primitive')) return undefined;
  const member = type.kind === 'array' ? type.element : type.arguments.at(-1);
  const texts = (member?.kind === 'class' && member.name === 'java.lang.String') || undefined;
  if (type.kind === 'array' || LISTS.test(type.name)) return compact<DocumentShape>({ root: 'array', texts });
  if (MAPS.test(type.name)) return compact<DocumentShape>({ root: 'object', texts });
  return type.name.startsWith('java.') && type.name !== 'java.lang.Object' ? undefined : {};
}

export function newMapper(className: string): Mapper | undefined {
  if (/^com\.fasterxml\.jackson\.databind\.(?:ObjectMapper|json\.JsonMapper)$/.test(className))
    return { kind: 'jackson' };
  return /^com\.google\.gson\.Gson(?:Builder)?$/.test(className) ? { kind: 'gson', omitsNulls: true } : undefined;
}

/** Whether the call only configures a mapper, and harmlessly. Its arguments are judged as they are written. */
export function isHarmlessSetting(name: string, given: readonly Code[]): boolean {
  const isFeature = (code: Code): boolean => HARMLESS_FEATURE.test(partsOf(code)?.at(-1) ?? '');
  if (name === 'configure') return given.slice(0, 1).every(isFeature);
  if (name === 'enable' || name === 'disable') return given.every(isFeature);
  if (!/^(?:add|register)Modules?$/.test(name)) return HARMLESS_SETTING.test(name);
  return given.every(
    (code) =>
      code.kind === 'new' &&
      !code.body &&
      code.type.kind === 'named' &&
      HARMLESS_MODULE.test(code.type.parts.at(-1) ?? ''),
  );
}

function write({ omitsNulls }: Mapper, [value]: readonly Value[]): Value {
  if (value === null) return 'null';
  if (is(value, 'map') && value.entries.length === 0) return '{}';
  if (is(value, 'items') && [...value.items].length === 0) return '[]';
  const input = as(value, 'input');
  return input.type.kind === 'json'
    ? after(input, compact({ kind: 'toJson', omitsNulls: omitsNulls || undefined }), TEXT)
    : unsupported();
}

function read(
  mapper: Mapper,
  text: Value | undefined,
  shape: DocumentShape,
  blankIsNull: boolean,
  machine: Machine,
): Value {
  if (text === null) return mapper.kind === 'gson' ? null : throwRuntime('IllegalArgumentException');
  const failure = mapper.kind === 'gson' ? GSON_ERROR : JACKSON_ERROR;
  if (text === 'null' || (text === '' && blankIsNull)) return null;
  if (text === '') throw new Thrown(failure);
  if (text === '{}' && shape.root === 'object') return { kind: 'map', entries: [] };
  if (text === '[]' && shape.root === 'array') return items('list', []);
  if (!is(text, 'input') || !isText(text)) return unsupported();
  const step = compact({ kind: 'fromJson', ...shape, blankIsNull: blankIsNull || undefined } as const);
  return machine.explorer.mayFail(after(text, step, { kind: 'json', ...shape }), new Thrown(failure));
}

function targetOf(type: Value | undefined, { inferredShape }: Machine): DocumentShape {
  const { shape } = as(type, 'class');
  return (shape === 'inferred' ? inferredShape : shape) ?? unsupported();
}

export const MAPPER_METHODS = methods<Mapper>({
  'writeValueAsString/1 toJson/1': write,
  'readValue/2 fromJson/2': (mapper, [text, type], machine) =>
    read(mapper, text, targetOf(type, machine), mapper.kind === 'gson', machine),
  'readTree/1': (mapper, [text], machine) => read(mapper, text, {}, true, machine),
  'createObjectNode/0': () => ({ kind: 'map', entries: [] }),
  'createArrayNode/0': () => items('list', []),
});
