import type { SchemaKey, SchemaScalar } from './tree.ts';

/** What identifies a row: the id, or else the smallest unique key of required fields, whichever order they stand in. */
export function identityOf<Key extends Pick<SchemaKey, 'kind' | 'fields'>>(
  keys: readonly Key[],
  scalars: readonly SchemaScalar[],
): Key | undefined {
  const isRequired = (field: string): boolean =>
    scalars.some(({ name, arity }) => name === field && arity === 'required');
  const uniques = keys
    .filter(({ kind, fields }) => kind === 'unique' && fields.every(isRequired))
    .sort((a, b) => a.fields.length - b.fields.length || (a.fields.join() < b.fields.join() ? -1 : 1));
  return keys.find(({ kind }) => kind === 'id') ?? uniques[0];
}
