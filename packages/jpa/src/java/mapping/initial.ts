import { compact, type DeclaredClass, sameData, type StartingValue } from '@jpa-bridge/core/internal';
import { notCarriedDiagnostics } from '../diagnostics.ts';
import { type Assigned, constructedFields, initializedStart } from '../effects/constructed.ts';
import { COLLECTION, EMPTY_FACTORY } from '../effects/library-calls.ts';
import { instanceFields } from '../effects/members.ts';
import { toLiteral } from '../effects/terms.ts';
import type { Excerpt } from '../effects/excerpts.ts';
import { erasure } from '../symbols/beans.ts';
import { bodyScope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import type { Expression, JavaField, JavaType, TypeSyntax } from '../syntax/tree.ts';
import { type DeclarationContext, nonEmpty } from './declaration-context.ts';

/** What a field starts with. An initial value that cannot be known is reported, unless it stores nothing. */
export function readInitial(
  field: JavaField,
  owner: JavaType,
  context: DeclarationContext,
  attribute: string,
): StartingValue {
  const { start, source } =
    constructedFields(owner, context.symbols).get(field.name) ?? initialized(field, owner, context.symbols);
  return start ?? notCarried(source, context, context.subject, attribute);
}

/** The inherited fields that the class's constructor leaves otherwise than that of its superclass does. */
export function readInheritedStarts(type: JavaType, context: DeclarationContext): DeclaredClass['inheritedStarts'] {
  const { symbols } = context;
  const superclass = symbols.names.superclass(type);
  if (superclass === undefined) return undefined;
  const [own, above] = [constructedFields(type, symbols), constructedFields(superclass, symbols)];
  const starts = (own.size + above.size > 0 ? instanceFields(superclass, symbols) : []).flatMap(({ field, owner }) => {
    const { name, modifiers, annotations } = field;
    const isTransient =
      modifiers.includes('transient') || annotations.some(({ parts }) => parts.at(-1) === 'Transient');
    if (isTransient || type.fields.some((each) => each.name === name) || !(own.has(name) || above.has(name))) return [];
    const [now, before] = [own, above].map((fields) => fields.get(name) ?? initialized(field, owner, symbols)) as [
      Assigned,
      Assigned,
    ];
    if (sameData(now.start, before.start)) return [];
    const start = now.start ?? notCarried(now.source, context, `${type.name}.${name}`, name);
    return [{ name, location: now.source.owner.file.source.locate(now.source.span), ...start }];
  });
  return nonEmpty(starts);
}

function notCarried(
  { owner, span }: Excerpt,
  context: DeclarationContext,
  subject: string,
  attribute: string,
): StartingValue {
  const { source } = owner.file;
  const place = { subject, location: source.locate(span) };
  context.report(notCarriedDiagnostics.create('initializer-not-carried', place, source.quote(span)), { attribute });
  return {};
}

function initialized(field: JavaField, owner: JavaType, symbols: Symbols): Assigned {
  const { initializer, type, name } = field;
  const source = { owner, span: (initializer ?? field).span };
  if (!initializer) return { start: unassignedStart(type), source };
  if (COLLECTION.test(erasure(type)) && isEmptyCollection(initializer) && !isSourceClass(type, owner, symbols))
    return { start: { startsEmpty: true }, source };
  const value = symbols.constants.initialValue(field, owner);
  if (value.kind === 'unknown') return compact({ start: initializedStart(name, owner, symbols), source });
  if (typeof value.value === 'number' && !Number.isFinite(value.value)) return { source };
  const initial = toLiteral(value);
  return { start: initial === null ? { startsNull: true } : { initial }, source };
}

/** An embeddable may well be called `PriceList`. */
function isSourceClass(type: TypeSyntax, owner: JavaType, { names }: Symbols): boolean {
  return type.kind === 'named' && names.find(names.resolve(type.parts, bodyScope(owner))) !== undefined;
}

/** What Java gives a variable of this type. */
export function unassignedStart(type: TypeSyntax): StartingValue {
  if (type.kind !== 'primitive') return { startsNull: true };
  return { initial: type.name === 'boolean' ? false : type.name === 'char' ? '\0' : type.name === 'long' ? '0' : 0 };
}

function isEmptyCollection(expression: Expression): boolean {
  // An argument may be a capacity, an enum's class, a comparator or another empty collection.
  const isNoElement = (argument: Expression): boolean => argument.kind === 'class' || isEmptyCollection(argument);
  if (expression.kind === 'name') return expression.parts.at(-1)?.startsWith('EMPTY_') ?? false;
  if (expression.kind === 'call')
    return EMPTY_FACTORY.test(expression.parts.at(-1) ?? '') && expression.arguments.every(isNoElement);
  if (expression.kind !== 'new' || !COLLECTION.test(erasure(expression.type))) return false;
  return expression.arguments.every(
    (argument) => argument.kind !== 'call' || isNoElement(argument) || argument.parts[0] === 'Comparator',
  );
}
