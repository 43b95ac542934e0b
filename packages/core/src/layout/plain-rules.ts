// Restrictions and soft deletes in the terms of an ORM's own filters, for code that does without the entity manager.
import type { Diagnostic } from '../diagnostics/index.ts';
import { type CollectionRules, leavesOf, type Literal, type Model, softDeleteValues } from '../model/index.ts';
import { comparisonsIn, constantOf } from '../sql/index.ts';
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

/** The same for any condition on the class's table. */
export function fieldConditions(index: LayoutIndex, owner: TableClass, sql: string): FieldCondition[] | undefined {
  const comparisons = comparisonsIn(sql, index.layout.settings.dialect);
  const conditions = comparisons?.flatMap(({ column, isNegated, constant }) => {
    const field = scalarsOf(index, owner).find((each) => each.column.name.toLowerCase() === column);
    if (field === undefined || field.traits.converter !== undefined) return [];
    const value = constant ? constantOf(field.type, constant) : null;
    return value === undefined ? [] : { field, isNegated, value };
  });
  return conditions?.length === comparisons?.length ? conditions : undefined;
}

function scalarsOf(index: LayoutIndex, owner: TableClass): ScalarField[] {
  return index.fields(owner).filter((field) => field.kind === 'scalar');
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
