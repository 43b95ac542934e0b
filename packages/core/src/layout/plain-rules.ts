// Restrictions and soft deletes in the terms of an ORM's own filters, for code that does without the entity manager.
import type { Diagnostic } from '../diagnostics/index.ts';
import { type CollectionRules, leavesOf, type Literal, type Model, softDeleteValues } from '../model/index.ts';
import { is, type Token, tokenize } from '../sql/index.ts';
import { layoutDiagnostics } from './diagnostics.ts';
import type { LayoutIndex } from './layout-index.ts';
import type { ScalarField, TableClass } from './layout.ts';

export interface FieldCondition {
  readonly field: ScalarField;
  readonly isNegated: boolean;
  /** As the field holds it. */
  readonly value: Literal | null;
}

/** What the rows of a class must meet to be read. Undefined if its restriction is more than fields can say. */
export function classConditions(index: LayoutIndex, owner: TableClass): FieldCondition[] | undefined {
  const { restriction, softDelete } = owner.traits;
  const stated = restriction === undefined ? [] : fieldConditions(index, owner, restriction);
  if (softDelete === undefined || stated === undefined) return stated;
  const field = scalarsOf(index, owner).find(({ column }) => column.name === softDelete.column);
  return field && [...stated, { field, isNegated: false, value: softDeleteValues(softDelete)?.live ?? null }];
}

/** Reads a condition that only compares columns with constants, each column once, joined by AND. */
export function fieldConditions(index: LayoutIndex, owner: TableClass, sql: string): FieldCondition[] | undefined {
  const terms: Token[][] = [[]];
  for (const token of tokenize(sql, index.layout.settings.dialect)) {
    if (is(token, 'and')) terms.push([]);
    else terms.at(-1)?.push(token);
  }
  const conditions = terms.flatMap((term) => conditionOf(scalarsOf(index, owner), term) ?? []);
  return new Set(conditions.map(({ field }) => field)).size === terms.length ? conditions : undefined;
}

function scalarsOf(index: LayoutIndex, owner: TableClass): ScalarField[] {
  return index.fields(owner).filter((field) => field.kind === 'scalar');
}

function conditionOf(fields: readonly ScalarField[], [name, ...rest]: readonly Token[]): FieldCondition | undefined {
  if (name?.kind !== 'word' && name?.kind !== 'identifier') return undefined;
  const field = fields.find(({ column }) => column.name.toLowerCase() === name.value.toLowerCase());
  const last = rest.at(-1);
  if (field === undefined || last === undefined || field.traits.converter !== undefined) return undefined;
  const operator = rest
    .slice(0, -1)
    .map(({ text }) => text.toLowerCase())
    .join('');
  if (is(last, 'null'))
    return operator === 'is' || operator === 'isnot' ? { field, isNegated: operator !== 'is', value: null } : undefined;
  const value = constantFor(field, last);
  return value !== undefined && ['=', '<>', '!='].includes(operator)
    ? { field, isNegated: operator !== '=', value }
    : undefined;
}

function constantFor({ type }: ScalarField, token: Token): Literal | undefined {
  const isWhole = token.kind === 'number' && /^\d{1,9}$/.test(token.value);
  const text = token.kind === 'string' ? token.value : undefined;
  switch (type.kind) {
    case 'boolean':
      if (type.texts) return text !== undefined && type.texts.includes(text) ? text === type.texts[0] : undefined;
      if (is(token, 'true', 'false')) return token.value === 'true';
      return isWhole && Number(token.value) < 2 ? token.value === '1' : undefined;
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
      return isWhole ? Number(token.value) : undefined;
    case 'char':
    case 'string':
      return text;
    case 'enum':
      return type.storage === 'string' ? text : undefined;
    default:
      return undefined;
  }
}

/**
 * Reports each entity and collection whose rules the ORM's own API does not keep. `filtered` names those, as `Entity` or
 * `Entity.attribute`, whose rows the generated code hides.
 */
export function rulesOfManager(model: Model, orm: string, filtered: ReadonlySet<string>): Diagnostic[] {
  return model.entities.flatMap((entity) => {
    const collections = leavesOf(entity.attributes).flatMap(({ path, attribute }) =>
      'collection' in attribute
        ? { subject: `${entity.name}.${path}`, location: attribute.location, rules: attribute.collection }
        : [],
    );
    return [{ subject: entity.name, location: entity.location, rules: entity }, ...collections].flatMap(
      ({ subject, location, rules }) => {
        const { restriction, joinTableRestriction, softDelete, sqlDelete, sqlDeleteAll }: CollectionRules = rules;
        const shows = (restriction ?? joinTableRestriction ?? softDelete) !== undefined && !filtered.has(subject);
        const deletes = (softDelete ?? sqlDelete ?? sqlDeleteAll) !== undefined;
        return shows || deletes
          ? layoutDiagnostics.create('soft-delete-needs-manager', { subject, location }, { orm, shows, deletes })
          : [];
      },
    );
  });
}
