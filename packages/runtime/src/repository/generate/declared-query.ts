// Turns the text of `@Query` or of a named query into one that the entity manager takes as it is.
import {
  type Attribute,
  type MentionedConstructor,
  type MentionedProperty,
  NameScope,
  printValue,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import type { ResultDescription } from '../../jpql/description.ts';
import { clauseAt, isWord, neighbour, textOf, type Token, tokenize } from '../query-text.ts';
import { invalid, Untranslatable } from './diagnostics.ts';
import { attributeCode, bindExpression, ordinalOf, propertyTypeAt } from './expressions.ts';
import { elementOf, simpleName, unwrapped, valueKindOf } from './java-types.ts';
import { queryNameOf } from './project.ts';
import type { Binding, MethodParameter, MethodSource, Statement } from './statement.ts';

/** Nothing if the method has no query, so that its name must say what it does. */
export function declaredStatement(source: MethodSource): Statement | undefined {
  const { project, entity, method } = source;
  const named = (name: string) => project.model.model.namedQueries?.find((query) => query.name === name);
  const { query = {} } = method;
  const name = query.name ?? `${simpleName(entity.className ?? entity.name)}.${method.name}`;
  const stored = query.text === undefined ? named(name) : undefined;
  const text = query.text ?? stored?.query;
  if (text === undefined && query.name !== undefined) throw invalid(`the model has no named query ${name}`);
  if (text === undefined) return undefined;

  const isNative = (query.native ?? stored?.native) === true;
  const count = query.count ?? named(query.countName ?? `${name}.count`)?.query;
  const rewriter = new Rewriter(source, isNative);
  return {
    language: isNative ? 'sql' : 'jpql',
    text: rewriter.rewrite(text),
    count: count === undefined ? undefined : rewriter.rewrite(count),
    bindings: rewriter.bindings,
    lock: stored?.lockMode,
  };
}

/** The items of a list that runs from `start` to `end`, each as the positions of its first token and of the one after. */
export function itemsIn(tokens: readonly Token[], start: number, end: number): [start: number, end: number][] {
  const depth = tokens[start]?.depth;
  const commas = tokens.flatMap((token, at) =>
    at >= start && at < end && token.text === ',' && token.depth === depth ? at : [],
  );
  return [start - 1, ...commas].map((before, at) => [
    neighbour(tokens, before, 1),
    neighbour(tokens, commas[at] ?? end, -1) + 1,
  ]);
}

/** The text of each select item, or of each argument if the only item is made with `new`. */
export function selectedTexts(text: string): string[] {
  const tokens = tokenize(text);
  let start = neighbour(tokens, clauseAt(tokens, ['select']), 1);
  if (isWord(tokens[start], 'distinct')) start = neighbour(tokens, start, 1);
  const items = itemsIn(tokens, start, clauseAt(tokens, ['from'], start));
  const inner = items.length === 1 ? argumentsOfNew(tokens, start) : undefined;
  return (inner ?? items).map(([from, to]) => textOf(tokens.slice(from, to)));
}

function argumentsOfNew(tokens: readonly Token[], at: number): [start: number, end: number][] | undefined {
  const open = neighbour(tokens, neighbour(tokens, at, 1), 1);
  if (!isWord(tokens[at], 'new') || tokens[open]?.text !== '(') return undefined;
  const close = tokens.findIndex(
    ({ text, depth }, each) => each > open && text === ')' && depth === tokens[open]?.depth,
  );
  return close < 0 ? undefined : itemsIn(tokens, open + 1, close);
}

/** The constructor that takes so many values. Of several, the one with the highest `fit` counts. */
export function constructorOf(
  className: string,
  size: number,
  { project }: MethodSource,
  fit: (parameter: MentionedProperty, at: number) => boolean = () => false,
): MentionedConstructor {
  const type = project.mentioned(className);
  if (type?.kind !== 'class') throw new Untranslatable(`the source of ${simpleName(className)} was not found`);
  const score = ({ parameters }: MentionedConstructor): number => parameters.filter(fit).length;
  const [first, ...others] = type.constructors
    .filter(({ parameters }) => parameters.length === size)
    .toSorted((a, b) => score(b) - score(a));
  if (first === undefined) throw invalid(`${simpleName(className)} has no constructor for ${size} values`);
  const names = ({ parameters }: MentionedConstructor): string => parameters.map(({ name }) => name).join();
  if (others.some((other) => score(other) === score(first) && names(other) !== names(first)))
    throw new Untranslatable(`${simpleName(className)} has several constructors for ${size} values`);
  return first;
}

class Rewriter {
  readonly bindings: Binding[] = [];
  readonly #source: MethodSource;
  readonly #isNative: boolean;
  readonly #names = new NameScope({ ignoreCase: false });

  constructor(source: MethodSource, isNative: boolean) {
    this.#source = source;
    this.#isNative = isNative;
  }

  rewrite(text: string): string {
    const tokens = tokenize(text.replaceAll(/[:?]#\{escapeCharacter\(\)\}/g, "'\\'"));
    const texts = tokens.map((token) => token.text);
    let unnumbered = 0;
    for (const [at, token] of tokens.entries()) {
      if (token.kind === 'word' && !this.#isNative) texts[at] = this.#word(token.text);
      else if (token.kind === 'expression' && /^#\{\s*#entityName\s*\}$/.test(token.text))
        texts[at] = queryNameOf(this.#source.entity);
      else if (token.kind === 'expression' || token.kind === 'parameter') {
        // Spring moves the wildcards of `like %:name%` into the value.
        const [before, after] = [tokens[at - 1]?.text === '%', tokens[at + 1]?.text === '%'];
        const isPattern =
          (before || after) && isWord(tokens[neighbour(tokens, before ? at - 1 : at, -1)], 'like', 'ilike');
        let binding = this.#reference(token.text === '?' ? `?${++unnumbered}` : token.text);
        if (isPattern) {
          const parts = [...(before ? ["'%'"] : []), binding.code, ...(after ? ["'%'"] : [])];
          binding = { ...binding, code: `this.concat(${parts.join(', ')})`, isText: true };
          if (before) texts[at - 1] = '';
          if (after) texts[at + 1] = '';
        }
        if (this.#isNative && this.#isLongOrDecimal(binding))
          binding = { ...binding, code: `this.asNumber(${binding.code})` };
        texts[at] = `:${this.#add(binding, isTestedForNull(tokens, at))}`;
      }
    }
    if (!this.#isNative) for (const at of tokens.keys()) this.#nameArguments(tokens, texts, at);
    return texts.join('');
  }

  /** At run time there are no Java classes, so the names of entities and constants are put in their place. */
  #word(text: string): string {
    if (!text.includes('.')) return text;
    const { project, method } = this.#source;
    const constants = method.query?.constants ?? {};
    const entity = project.entityOf(text);
    return entity ? queryNameOf(entity) : Object.hasOwn(constants, text) ? (constants[text] ?? text) : text;
  }

  /** `new` gives a plain object, whose keys are the aliases of its arguments. */
  #nameArguments(tokens: readonly Token[], texts: string[], at: number): void {
    const items = argumentsOfNew(tokens, at);
    const nameAt = neighbour(tokens, at, 1);
    const written = tokens[nameAt]?.text ?? '';
    if (items === undefined || /^(java\.util\.)?(map|list)$/i.test(written)) return;
    const className = this.#source.method.query?.classes?.[written] ?? written.replaceAll('$', '.');
    const { project } = this.#source;
    // Only a class with several constructors has the query described for this.
    let values: readonly ResultDescription[] | undefined;
    const { parameters } = constructorOf(className, items.length, this.#source, ({ type }, position) => {
      values ??= project
        .describe(texts.join(''), 'query')
        .results.flatMap((item) => (item.type.kind === 'object' ? item.type.fields : []));
      const value = values[position]?.type;
      if (value?.kind === 'entity') return project.entityOf(type)?.name === value.entity;
      return value?.kind === 'basic' && value.type.kind === valueKindOf(type);
    });
    texts[nameAt] = className;
    for (const [position, [, end]] of items.entries()) {
      const [name = '', before] = [parameters[position]?.name, neighbour(tokens, end - 1, -1)];
      if (isWord(tokens[before], 'as')) texts[end - 1] = name;
      else texts[end - 1] += ` as ${name}`;
    }
  }

  #reference(text: string): Binding {
    const { bindable } = this.#source;
    if (/^[:?]#/.test(text)) {
      const binding = bindExpression(text.slice(3, -1), this.#source);
      return binding.parameter && !binding.path && !binding.isText ? this.#whole(binding.parameter) : binding;
    }
    if (text.endsWith('}')) throw new Untranslatable(`its query has the expression ${text}`);
    const parameter = text.startsWith('?')
      ? bindable[Number(text.slice(1)) - 1]
      : (bindable.find(({ binding }) => binding === text.slice(1)) ??
        bindable.find(({ binding, name }) => binding === undefined && name === text.slice(1)));
    if (parameter === undefined) throw invalid(`none of its parameters is ${text}`);
    return { ...this.#whole(parameter), name: text.startsWith(':') ? text.slice(1) : parameter.name };
  }

  /** In SQL no attribute says how to store a value. Hibernate then binds an enum's position, and an entity's id. */
  #whole(parameter: MethodParameter): Binding {
    const plain = { name: parameter.name, code: parameter.variable, parameter };
    if (!this.#isNative) return plain;
    const { project } = this.#source;
    const type = unwrapped(parameter.type);
    const element = elementOf(type);
    const [mentioned, entity] = [project.mentioned(element ?? type), project.entityOf(element ?? type)];
    const variable = element ? 'each' : parameter.variable;
    let code: string | undefined;
    if (mentioned?.kind === 'enum')
      code = element ? `${printValue(mentioned.constants)}.indexOf(each)` : ordinalOf(variable, mentioned.constants);
    else if (entity) {
      const ids = project.model.attributes(entity).filter((attribute) => 'id' in attribute && attribute.id);
      const path = ids.map(({ name }) => name);
      code = attributeCode({ ...parameter, type: element ?? type, variable }, path, this.#source);
      if (code === undefined) throw new Untranslatable(`it binds ${entity.name}, whose id has several parts, in SQL`);
    }
    if (code === undefined) return plain;
    return { ...plain, code: element ? `${parameter.variable}?.map((each) => ${code}) ?? null` : code };
  }

  /** An entity stands for its id. */
  #isLongOrDecimal({ parameter, path, isText }: Binding): boolean {
    if (parameter === undefined || isText) return false;
    const { project } = this.#source;
    const isWide = (kind: string | undefined): boolean => /^(long|bigInteger|bigDecimal)$/.test(kind ?? '');
    const itemOf = (type: TypeRef): TypeRef => elementOf(unwrapped(type)) ?? unwrapped(type);
    const entity = project.entityOf(itemOf(parameter.type));
    if (entity === undefined) {
      const type = propertyTypeAt(parameter, path ?? [], this.#source);
      return type !== undefined && isWide(valueKindOf(itemOf(type)));
    }
    let attributes: readonly Attribute[] = project.model.attributes(entity);
    let attribute = attributes.find((each) => 'id' in each && each.id);
    for (const name of path ?? []) {
      attribute = attributes.find((each) => each.name === name);
      attributes = attribute ? project.attributesIn(attribute) : [];
    }
    return attribute?.kind === 'basic' && attribute.converter === undefined && isWide(attribute.type.kind);
  }

  #add(binding: Binding, isTested: boolean): string {
    const at = this.bindings.findIndex(({ code }) => code === binding.code);
    const known = this.bindings[at] ?? { ...binding, name: this.#names.claim(binding.name) };
    this.bindings[at < 0 ? this.bindings.length : at] = { ...known, takesNull: known.takesNull || isTested };
    return known.name;
  }
}

/** Whether the parameter stands before `is null`, first in `coalesce`, or in a cast that does. */
function isTestedForNull(tokens: readonly Token[], at: number): boolean {
  const before = neighbour(tokens, at, -1);
  const call = tokens[before]?.text === '(' ? tokens[neighbour(tokens, before, -1)] : undefined;
  if (isWord(call, 'coalesce')) return true;
  const depth = (tokens[at]?.depth ?? 0) - 1;
  const isWrapped = tokens[before]?.text === '(';
  const end = isWrapped ? tokens.findIndex((token, each) => each > at && token.depth === depth) : at;
  return [at, end].some((each) => isWord(tokens[neighbour(tokens, each, 1)], 'is'));
}
