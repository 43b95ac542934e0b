// What the types in a repository method's signature mean to Spring Data.
import type { SimpleValueKind, TypeRef } from '@jpa-bridge/core/internal';
import { Untranslatable } from './diagnostics.ts';

const KINDS: Readonly<Partial<Record<SimpleValueKind, string>>> = {
  boolean: 'boolean Boolean',
  byte: 'byte Byte',
  short: 'short Short',
  int: 'int Integer OptionalInt',
  long: 'long Long OptionalLong',
  float: 'float Float',
  double: 'double Double Number OptionalDouble',
  bigInteger: 'BigInteger',
  bigDecimal: 'BigDecimal',
  char: 'char Character',
  string: 'String CharSequence Locale URL URI Currency ZoneId TimeZone',
  uuid: 'UUID',
  localDate: 'LocalDate',
  localTime: 'LocalTime Time',
  localDateTime: 'LocalDateTime',
  offsetTime: 'OffsetTime',
  instant: 'Instant OffsetDateTime ZonedDateTime Date Calendar Timestamp',
  duration: 'Duration',
  year: 'Year',
};
const VALUE_KINDS = new Map(
  Object.entries(KINDS).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as SimpleValueKind])),
);
const LISTS = /^(Iterable|(Sequenced)?Collection|(Array|Linked)?List|Stream|Streamable|Iterator)$/;
const SETS = /^(Sequenced|Enum|Hash|LinkedHash)?Set$/;
export const OBJECT: TypeRef = { kind: 'class', name: 'java.lang.Object', arguments: [] };

/** The simple name of a type of Java, JPA or Spring, or else nothing. An import on demand leaves a name unqualified. */
export function libraryName(type: TypeRef | undefined): string {
  if (type?.kind === 'primitive') return type.name;
  if (type?.kind !== 'class') return '';
  return /^(?:(?:javax?|jakarta|org\.springframework)\.(?:\w+\.)*)?(\w+)$/.exec(type.name)?.[1] ?? '';
}

export function simpleName(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf('.') + 1);
}

export function javaText(type: TypeRef): string {
  return type.kind === 'array' ? `${javaText(type.element)}[]` : simpleName(type.name);
}

export function valueKindOf(type: TypeRef): SimpleValueKind | undefined {
  if (type.kind === 'array') return libraryName(type.element) === 'byte' ? 'bytes' : undefined;
  if (type.kind === 'class' && type.name === 'java.sql.Date') return 'localDate';
  if (type.kind === 'class' && /\.jackson\..*\.(Json|Object|Array)Node$/.test(type.name)) return 'json';
  return VALUE_KINDS.get(libraryName(type));
}

export function firstArgument(type: TypeRef): TypeRef {
  return (type.kind === 'class' && type.arguments[0]) || OBJECT;
}

/** Of a collection, a stream, or an array that is not one of bytes. */
export function elementOf(type: TypeRef): TypeRef | undefined {
  if (type.kind === 'array') return valueKindOf(type) ? undefined : type.element;
  return LISTS.test(libraryName(type)) || SETS.test(libraryName(type)) ? firstArgument(type) : undefined;
}

/** Without what only says that the value may be missing, or comes later. */
export function unwrapped(type: TypeRef): TypeRef {
  const isWrapper = /^(Optional|(Completable|Listenable)?Future|CompletionStage)$/.test(libraryName(type));
  return isWrapper ? unwrapped(firstArgument(type)) : type;
}

/** A parameter that shapes the query, and is not bound in it. */
export function specialRole(type: TypeRef): 'pageable' | 'sort' | 'limit' | undefined {
  const name = libraryName(type);
  if (name === 'Pageable' || name === 'PageRequest') return 'pageable';
  return name === 'Sort' ? 'sort' : name === 'Limit' ? 'limit' : undefined;
}

export function refuseUnsupported(type: TypeRef): void {
  const name = type.kind === 'class' ? libraryName(type) || (type.name.startsWith('com.querydsl.') && 'Querydsl') : '';
  if (name === 'Class') throw new Untranslatable('its caller chooses the projection, by a class');
  if (name && /^(\w*Specification|Example|Querydsl|\w*ScrollPosition|Window|Vector|Score|JpaSort)$/.test(name))
    throw new Untranslatable(`it works with ${name === 'Querydsl' ? name : `Spring's ${name}`}`);
}

export interface ReturnShape {
  /** `required` is a primitive, which cannot be null. */
  readonly kind: 'void' | 'one' | 'required' | 'list' | 'set' | 'page' | 'slice';
  readonly element: TypeRef;
}

export function returnShapeOf(declared: TypeRef | undefined): ReturnShape {
  const type = declared && unwrapped(declared);
  const name = libraryName(type);
  if (type === undefined || name === 'Void') return { kind: 'void', element: OBJECT };
  if (name === 'Page' || name === 'Slice')
    return { kind: name === 'Page' ? 'page' : 'slice', element: firstArgument(type) };
  // `Object[]` is one row.
  const element = type.kind === 'array' && libraryName(type.element) === 'Object' ? undefined : elementOf(type);
  if (element) return { kind: SETS.test(name) ? 'set' : 'list', element };
  return { kind: type.kind === 'primitive' ? 'required' : 'one', element: type };
}
