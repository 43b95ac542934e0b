import type { Literal } from '@jpa-bridge/core/internal';
import { notCarriedDiagnostics } from '../diagnostics.ts';
import { erasure } from '../symbols/beans.ts';
import { type Constant, shortestFloat, toText } from '../symbols/values.ts';
import type { Expression, JavaField, JavaType } from '../syntax/tree.ts';
import type { Site } from './site.ts';

const EMPTY_FACTORY = /^(?:of|empty\w*|noneOf|new\w*(?:List|Set|Map)\w*|synchronized\w+|asList)$/;
const COLLECTION = /(?:List|Set|Map|Collection|Vector|Queue|Deque|Hashtable)$/;

/** The constant that a field starts with. Any other initial value is reported, unless it stores nothing. */
export function readInitial(field: JavaField, owner: JavaType, site: Site, attribute: string): Literal | undefined {
  const { initializer } = field;
  if (!initializer || isEmpty(initializer, field, site)) return undefined;
  const value = site.symbols.constants.initialValue(field, owner);
  if (value.kind !== 'unknown' && !(typeof value.value === 'number' && !Number.isFinite(value.value)))
    return toLiteral(value);
  const text = owner.file.source.quote(initializer.span);
  site.report(notCarriedDiagnostics.create('initializer-not-carried', site.at(initializer.span), text), { attribute });
  return undefined;
}

function toLiteral(constant: Constant): Literal | undefined {
  switch (constant.kind) {
    case 'null':
      return undefined;
    case 'int':
      return Number(constant.value);
    case 'float':
      return shortestFloat(constant.value);
    case 'long':
    case 'char':
      return toText(constant);
    default:
      return constant.value;
  }
}

/** An empty collection, or an embeddable fresh from its default constructor. */
function isEmpty(expression: Expression, field: JavaField, site: Site): boolean {
  if (COLLECTION.test(erasure(field.type)) && isEmptyCollection(expression)) return true;
  if (expression.kind !== 'new' || expression.type.kind !== 'named' || expression.arguments.length > 0) return false;
  const { names } = site.symbols;
  const created = names.find(names.resolve(expression.type.parts, site.scope));
  return created?.annotations.some(({ parts }) => parts.at(-1) === 'Embeddable') ?? false;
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
