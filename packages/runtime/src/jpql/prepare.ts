import { type Model, ModelIndex } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import type { QueryDescription, QueryType } from './description.ts';
import { locating } from './mistakes.ts';
import { parseStatement } from './parse.ts';
import type { Statement } from './syntax.ts';
import { mutation } from './translate/mutation.ts';
import { selection } from './translate/results.ts';
import { fieldsOf, isNewList, type Term } from './translate/terms.ts';
import type { ParameterName, ParameterUse } from './translate/translation.ts';
import { Translator } from './translate/translator.ts';

/** A text that is parsed, and checked against a model. */
export interface Prepared {
  readonly text: string;
  readonly model: ModelIndex;
  readonly statement: Statement;
  readonly parameters: ReadonlyMap<ParameterName, ParameterUse>;
  readonly results: readonly (readonly [name: string, term: Term])[];
}

/** A service that puts values into its texts must not fill the memory with them. */
const MOST_KEPT = 2000;

const caches = new WeakMap<Model, { readonly model: ModelIndex; readonly texts: Map<string, Prepared> }>();

/** Throws an `IllegalArgumentError` with the place of any mistake. */
export function prepare(given: Model, text: string): Prepared {
  if (typeof text !== 'string') throw new IllegalArgumentError('A query is a string of JPQL.');
  const cache = caches.get(given) ?? { model: new ModelIndex(given), texts: new Map<string, Prepared>() };
  caches.set(given, cache);
  const { model, texts } = cache;
  const prepared = texts.get(text) ?? locating(text, () => checked(model, text));
  // A map keeps its order of insertion, so the first text is the one that was used longest ago.
  texts.delete(text);
  texts.set(text, prepared);
  if (texts.size > MOST_KEPT) texts.delete(texts.keys().next().value as string);
  return prepared;
}

function checked(model: ModelIndex, text: string): Prepared {
  const statement = parseStatement(text);
  const translate = (t: Translator): Prepared['results'] => {
    if (statement.kind === 'select' || statement.kind === 'set') return selection(t, statement, []).items;
    mutation(t, statement);
    return [];
  };
  const first = new Translator(model);
  const results = translate(first);
  if (first.parameters.size === 0) return { text, model, statement, parameters: first.parameters, results };
  // A parameter's later uses may give a type to its earlier ones.
  const second = new Translator(model, undefined, first.parameters);
  return { text, model, statement, results: translate(second), parameters: second.parameters };
}

/** Checks a query against a model, with no ORM and no database. */
export function describeQuery(model: Model, text: string): QueryDescription {
  const { statement, parameters, results } = prepare(model, text);
  return {
    kind: statement.kind === 'set' ? 'select' : statement.kind,
    parameters: [...parameters].map(([name, { term, many }]) => ({ name, many, type: typeOf(term) })),
    results: results.map(([name, term]) => ({ name, type: typeOf(term) })),
  };
}

function typeOf(term: Term | undefined): QueryType {
  if (term?.kind === 'entity') return { kind: 'entity', entity: term.entity.name };
  if (term?.kind === 'type') return { kind: 'entityName' };
  if (term?.kind === 'composite' && !isNewList(term)) {
    const fields = fieldsOf(term).map(([name, field]) => ({ name, type: typeOf(field) }));
    return { kind: 'object', className: term.className, fields };
  }
  if (term?.kind !== 'basic' || term.type === undefined) return { kind: 'unknown' };
  const { type, origin } = term;
  return { kind: 'basic', type, ...(origin && { attribute: { entity: origin.entity, path: origin.path } }) };
}
