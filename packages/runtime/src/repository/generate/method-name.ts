// Takes the name of a derived method apart, by Spring Data's grammar.
import type { Attribute } from '@jpa-bridge/core/internal';
import { invalid } from './diagnostics.ts';

/** The keywords of each operator. The first operator whose keyword ends a condition counts, so the order matters. */
const KEYWORDS = {
  isNotNull: 'IsNotNull NotNull',
  isNull: 'IsNull Null',
  between: 'IsBetween Between',
  lessThan: 'IsLessThan LessThan IsBefore Before',
  atMost: 'IsLessThanEqual LessThanEqual',
  greaterThan: 'IsGreaterThan GreaterThan IsAfter After',
  atLeast: 'IsGreaterThanEqual GreaterThanEqual',
  notLike: 'IsNotLike NotLike',
  like: 'IsLike Like',
  startingWith: 'IsStartingWith StartingWith StartsWith',
  endingWith: 'IsEndingWith EndingWith EndsWith',
  isNotEmpty: 'IsNotEmpty NotEmpty',
  isEmpty: 'IsEmpty Empty',
  notContaining: 'IsNotContaining NotContaining NotContains',
  containing: 'IsContaining Containing Contains',
  notIn: 'IsNotIn NotIn',
  in: 'IsIn In',
  unsupported: 'IsNear Near IsWithin Within MatchesRegex Matches Regex Exists',
  isTrue: 'IsTrue True',
  isFalse: 'IsFalse False',
  not: 'IsNot Not',
  equals: 'Is Equals',
} as const;

export type Operator = Exclude<keyof typeof KEYWORDS, 'unsupported'>;

export interface Condition {
  /** As the name spells it: `OwnerLastName`. */
  readonly property: string;
  readonly operator: Operator;
  /** `AllIgnoreCase` applies only where the attribute is text. */
  readonly ignoreCase?: 'always' | 'text';
}

export interface MethodName {
  readonly action: 'find' | 'count' | 'exists' | 'delete';
  readonly distinct: boolean;
  readonly first?: number;
  /** Any of these must hold, and of each all conditions. */
  readonly alternatives: readonly (readonly Condition[])[];
  readonly orders: readonly { readonly property: string; readonly descending: boolean }[];
}

const PREFIX = /^(find|read|get|query|search|stream|count|exists|delete|remove)(\p{Lu}.*?)??By/u;
const ACTIONS: Readonly<Record<string, MethodName['action']>> = {
  count: 'count',
  exists: 'exists',
  delete: 'delete',
  remove: 'delete',
};

const splitAt = (text: string, keyword: string): string[] =>
  text.split(new RegExp(`${keyword}(?=\\p{Lu}|[^\\0-\\x7f])`, 'u'));

export function parseMethodName(name: string): MethodName {
  const [prefix = '', verb = '', subject = ''] = PREFIX.exec(name) ?? [];
  const action = ACTIONS[verb] ?? 'find';
  const limit = action === 'find' ? /^(?:Distinct)?(?:First|Top)(\d*)(?!\p{Ll})/u.exec(subject) : null;
  const rest = name.slice(prefix.length);
  const predicate = rest.replace(/AllIgnor(?:ing|e)Case/, '');
  const [conditions = '', order = '', ...more] = splitAt(predicate, 'OrderBy');
  if (more.length > 0) throw invalid('its name has OrderBy twice');
  return {
    action,
    distinct: subject.includes('Distinct'),
    ...(limit && { first: Number(limit[1] || 1) }),
    alternatives: splitAt(conditions, 'Or')
      .filter(Boolean)
      .map((part) => splitAt(part, 'And').flatMap((each) => (each ? parseCondition(each, predicate !== rest) : []))),
    orders: order
      .split(/(?<=Asc|Desc)(?=\p{Lu})/u)
      .filter(Boolean)
      .map((key) => ({ property: key.replace(/(?<=.)(?:Asc|Desc)$/, ''), descending: /.Desc$/.test(key) })),
  };
}

function parseCondition(written: string, allIgnoreCase: boolean): Condition {
  const text = written.replace(/Ignor(?:ing|e)Case/, '');
  const ignoreCase = text !== written ? 'always' : allIgnoreCase ? 'text' : undefined;
  for (const [operator, keywords] of Object.entries(KEYWORDS)) {
    const keyword = keywords.split(' ').find((each) => text.endsWith(each));
    if (keyword === undefined) continue;
    if (operator === 'unsupported') throw invalid(`JPQL has nothing for the keyword ${keyword}`);
    return { property: text.slice(0, -keyword.length), operator: operator as Operator, ignoreCase };
  }
  return { property: text, operator: 'equals', ignoreCase };
}

/**
 * The attributes that a property such as `OwnerLastName` leads through. The longest name that fits is taken first, and
 * an underscore ends a name.
 */
export function resolveProperty(
  property: string,
  attributes: readonly Attribute[],
  attributesIn: (attribute: Attribute) => readonly Attribute[],
): Attribute[] | undefined {
  const separator = /(?<=[^_])_/.exec(property)?.index ?? property.length;
  for (let end = separator; end > 0; end--) {
    if (end < separator && !/\p{Lu}/u.test(property.charAt(end))) continue;
    const head = property.slice(0, end);
    const names = [head.charAt(0).toLowerCase() + head.slice(1), head];
    const attribute = names.map((name) => attributes.find((each) => each.name === name)).find(Boolean);
    if (attribute === undefined) continue;
    const tail = property.slice(end === separator ? end + 1 : end);
    const rest = tail === '' ? [] : resolveProperty(tail, attributesIn(attribute), attributesIn);
    if (rest) return [attribute, ...rest];
  }
  return undefined;
}
