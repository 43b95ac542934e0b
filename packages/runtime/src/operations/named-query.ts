import { didYouMean, type Model, type NamedQuery } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';

export function namedQuery({ namedQueries = [] }: Model, name: string): NamedQuery {
  const found = namedQueries.find((query) => query.name === name);
  if (found) return found;
  const hint = didYouMean({ name: String(name), candidates: namedQueries.map((query) => query.name) }, '');
  throw new IllegalArgumentError(`There is no query named ${name}. ${hint.trim()}`.trimEnd());
}
