// The calls into the JDK that make the current time, a random UUID or an empty collection, and static constants.
import { erasure } from '../symbols/beans.ts';
import { headerScope, type Scope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { type Code, partsOf } from '../syntax/code.ts';
import { type Expression, type JavaType, lastSegment } from '../syntax/tree.ts';
import type { FreshTerm, Term } from './terms.ts';

export const COLLECTION = /(?:List|Set|Map|Collection|Vector|Queue|Deque|Hashtable)$/;
export const EMPTY_FACTORY = /^(?:of|empty\w*|noneOf|new\w*(?:List|Set|Map)\w*|synchronized\w+|asList)$/;
const HAS_NOW = /^java\.time\.(?:Instant|LocalDate|LocalTime|(?:Local|Offset|Zoned)DateTime)\.now$/;

export function isAuditingListener(className: string): boolean {
  return /^(?:org\.springframework\..*\.)?AuditingEntityListener$/.test(className);
}

export function extendsAuditingListener(type: JavaType, { names }: Symbols): boolean {
  return type.superclass !== undefined && isAuditingListener(names.resolve(type.superclass.parts, headerScope(type)));
}

function freshTerm(fresh: FreshTerm['fresh'], type: string): FreshTerm {
  return { kind: 'fresh', fresh, type, uses: { count: 0 } };
}

/** The qualified name of a static member, as in `java.time.Instant.now`. */
export function staticName(
  target: Code | undefined,
  name: string,
  scope: Scope,
  { names }: Symbols,
): string | undefined {
  if (target === undefined)
    return scope.file.imports.find((each) => each.static && !each.onDemand && lastSegment(each.name) === name)?.name;
  const parts = partsOf(target);
  return parts && `${names.resolve(parts, scope)}.${name}`;
}

export function libraryTerm(code: Code, scope: Scope, symbols: Symbols): Term | undefined {
  const nameOf = (member: Code | undefined): string | undefined => {
    if (member?.kind === 'name') return staticName(undefined, member.name, scope, symbols);
    const isMember = member?.kind === 'field' || (member?.kind === 'call' && member.arguments.length === 0);
    return isMember ? staticName(member.target, member.name, scope, symbols) : undefined;
  };
  const isMillis = (each: Code | undefined): boolean => nameOf(each) === 'java.lang.System.currentTimeMillis';
  if (code.kind === 'new' && code.type.kind === 'named' && !code.body && code.arguments.length < 2) {
    const name = symbols.names.resolve(code.type.parts, scope);
    const [argument] = code.arguments;
    const isNow = argument
      ? /^java\.(?:util\.Date|sql\.Timestamp)$/.test(name) && isMillis(argument)
      : name === 'java.util.Date';
    if (isNow) return freshTerm('now', lastSegment(name));
    const isEmbeddable = symbols.names.find(name)?.annotations.some(({ parts }) => parts.at(-1) === 'Embeddable');
    if (isEmbeddable) return argument ? undefined : { kind: 'embeddable' };
  }
  if (isEmptyCollection(code)) return { kind: 'emptyCollection' };
  if (code.kind !== 'call' || code.arguments.length > 1) return undefined;
  if (isMillis(code)) return freshTerm('now', 'Long');
  if (nameOf(code) === 'java.util.UUID.randomUUID') return freshTerm('uuid', 'UUID');
  const name = staticName(code.target, code.name, scope, symbols) ?? '';
  const [zone] = code.arguments;
  const isUtc = nameOf(zone) === 'java.time.ZoneOffset.UTC';
  if (!HAS_NOW.test(name) || (zone && !isUtc && nameOf(zone) !== 'java.time.ZoneId.systemDefault')) return undefined;
  const type = name.split('.').at(-2) ?? '';
  return freshTerm(isUtc && type.startsWith('Local') ? 'nowInUtc' : 'now', type);
}

function isEmptyCollection(code: Code): boolean {
  if (code.kind === 'new') {
    const isNoElement = (each: Code): boolean => each.kind === 'literal' || each.kind === 'class';
    return !code.body && COLLECTION.test(erasure(code.type)) && code.arguments.every(isNoElement);
  }
  if (code.kind !== 'call' || !EMPTY_FACTORY.test(code.name)) return false;
  const owner = (code.target && partsOf(code.target)?.at(-1)) ?? 'Collections';
  const isNoElement = (each: Code): boolean => each.kind === 'class' || isEmptyCollection(each);
  return /(?:List|Set|Map|Collection|Array)s?$/.test(owner) && code.arguments.every(isNoElement);
}

/** The code as an expression that `Constants` can evaluate, if it names no variable. */
export function staticExpression(code: Code, isVariable: (name: string) => boolean): Expression | undefined {
  const { span } = code;
  const named = (each: Code): string[] | undefined => {
    const parts = partsOf(each);
    return parts && !isVariable(parts[0] ?? '') ? parts : undefined;
  };
  if (code.kind === 'literal') return { kind: 'literal', text: code.text, span };
  if (code.kind === 'unary') {
    const operand = staticExpression(code.operand, isVariable);
    return operand && { kind: 'unary', operator: code.operator, operand, span };
  }
  if (code.kind !== 'new' && code.kind !== 'call') {
    const parts = named(code);
    return parts && { kind: 'name', parts, span };
  }
  const values = code.arguments.flatMap((argument) => staticExpression(argument, isVariable) ?? []);
  if (values.length < code.arguments.length) return undefined;
  if (code.kind === 'new') return { kind: 'new', type: code.type, arguments: values, span };
  const parts = code.target && named(code.target);
  return parts && { kind: 'call', parts: [...parts, code.name], arguments: values, span };
}
