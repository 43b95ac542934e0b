// The variables that a from clause declares.
import type { Entity } from '@jpa-bridge/core';
import type { Draft } from './draft.ts';
import type { EntityTerm, Plural, Term } from './terms.ts';

export interface Scope {
  /** The from clause, without that word. */
  readonly from: string;
  /** The variables, and the paths from them. */
  readonly terms: readonly Term[];
}

const MOST_RELATIONS_IN_A_PATH = 2;

export function rootScope(draft: Draft, entity: Entity = draft.dice.pick(draft.terms.model.entities)): Scope {
  const text = draft.variable();
  return { from: `${entity.name} ${text}`, terms: pathsFrom(draft, { kind: 'entity', text, entity }) };
}

/** A subquery ranges over a collection of the outer query, or else over an entity. */
export function subqueryScope(draft: Draft, plural: Plural | undefined): Scope {
  return plural ? joinScope(draft, plural) : rootScope(draft);
}

export function joinScope(draft: Draft, joined: Plural | EntityTerm): Scope {
  const text = draft.variable();
  const variables: Term[] =
    joined.kind === 'entity'
      ? [{ kind: 'entity', text, entity: joined.entity }]
      : [draft.terms.element(joined, text), ...keyOrIndex(draft, joined, text)];
  return { from: `${joined.text} ${text}`, terms: variables.flatMap((variable) => pathsFrom(draft, variable)) };
}

function keyOrIndex(draft: Draft, plural: Plural, variable: string): Term[] {
  const { terms } = draft;
  const { orderColumn, key } = plural.attribute.collection;
  const text = `key(${variable})`;
  if (orderColumn !== undefined) return [terms.basic(`index(${variable})`, { kind: 'int' }, orderColumn)];
  if (key?.kind === 'basic') return [terms.basic(text, key.type, key.column)];
  if (key?.kind === 'entity') return [{ kind: 'entity', text, entity: terms.entity(key.target) }];
  if (key?.kind !== 'attribute') return [];
  const path = `${variable}.${key.attribute}`;
  const spelled = key.attribute === 'id' ? draft.either('key of a map that is keyed by id', text, path) : text;
  const paths = terms.from(terms.element(plural, variable), 0);
  return paths.filter((term) => term.text === path).map((term) => ({ ...term, text: spelled }));
}

function pathsFrom({ terms }: Draft, variable: Term): Term[] {
  return terms.from(variable, MOST_RELATIONS_IN_A_PATH);
}
