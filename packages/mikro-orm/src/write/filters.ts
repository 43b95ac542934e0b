import {
  classConditions,
  code,
  entityName,
  type FieldCondition,
  fieldConditions,
  initialValue,
  type InverseField,
  type PivotField,
  type TableClass,
} from '@jpa-bridge/core/internal';
import { GENERATED_FILTER } from '../facts.ts';
import type { Chain, ClassWriting } from './writing.ts';

/** The default filter that hides what the entity's restriction and soft delete do, if fields can say it. */
export function filterOptions(context: ClassWriting, owner: TableClass): object {
  const cond = queryOf(context, classConditions(context.writing.index, owner));
  if (cond === undefined) return {};
  context.writing.filtered.add(entityName(owner));
  return { filters: { [GENERATED_FILTER]: { name: GENERATED_FILTER, cond, default: true } } };
}

export function stateRestriction(context: ClassWriting, chain: Chain, field: InverseField | PivotField): void {
  const { writing, owner } = context;
  const { restriction, joinTableRestriction, softDelete, holds, path = field.name } = field.traits;
  const isOnTarget = holds === undefined || holds === 'elements';
  if (restriction === undefined || !isOnTarget || owner.kind !== 'table') return;
  const query = queryOf(context, fieldConditions(writing.index, writing.index.tableClass(field.target), restriction));
  chain.callIf(query, 'where', query);
  if (query && (joinTableRestriction ?? softDelete) === undefined) writing.filtered.add(`${entityName(owner)}.${path}`);
}

function queryOf({ writing }: ClassWriting, conditions: readonly FieldCondition[] = []): object | undefined {
  const entries = conditions.flatMap(({ field, isNegated, value }) => {
    const literal = value === null ? 'null' : initialValue(value, field.type, writing.script);
    return literal === undefined ? [] : [[field.name, isNegated ? { $ne: code(literal) } : code(literal)] as const];
  });
  return entries.length > 0 && entries.length === conditions.length ? Object.fromEntries(entries) : undefined;
}
