import { type Diagnostic, entityName, type RelationField, type TableClass } from '@jpa-bridge/core/internal';
import { typeOrmDiagnostics } from '../diagnostics.ts';
import type { Context } from './context.ts';
import { isRelationField, wantsEager } from './relation-plan.ts';

/** Where plain TypeORM does less than the mapping says. */
export function plainCosts(context: Context): Diagnostic[] {
  return context.index.tableClasses.flatMap((owner) => [
    ...keyCosts(context, owner),
    ...owner.fields.filter(isRelationField).flatMap((field) => costsOf(context, owner, field)),
  ]);
}

const isNoParameterName = (name: string): boolean => /[^\w.]/.test(name);

function keyCosts({ index }: Context, owner: TableClass): Diagnostic[] {
  const key = index.keyColumns(owner).map(({ name }) => name);
  const column = key.length > 1 && !index.parent(owner) ? key.find(isNoParameterName) : undefined;
  const place = { subject: entityName(owner), location: owner.location };
  return column === undefined ? [] : [typeOrmDiagnostics.create('typeorm-composite-key-name', place, { column })];
}

/** The key column, if any, that TypeORM cannot use as a parameter when it looks up what the relation holds. */
function unusableKey({ index }: Context, field: RelationField): string | undefined {
  const owning = field.kind === 'inverse' ? index.opposite(field) : field;
  if (owning === undefined || field.kind === 'reference') return undefined;
  const columns =
    owning.kind === 'reference' ? owning.columns : owning === field ? owning.ownerColumns : owning.targetColumns;
  return columns.map(({ column }) => column.name).find(isNoParameterName);
}

function costsOf(context: Context, owner: TableClass, field: RelationField): Diagnostic[] {
  const { traits } = field;
  const column = unusableKey(context, field);
  const subject = `${traits.entity ?? entityName(owner)}.${traits.path ?? field.name}`;
  const place = { subject, location: field.location };
  const keepsOrphans = traits.orphanRemoval === true || traits.owning === true;
  const isUnordered = traits.orderBy !== undefined || traits.orderColumn !== undefined || traits.mapKey !== undefined;
  return [
    ...(wantsEager(field) && !context.relations.eager.has(field)
      ? [typeOrmDiagnostics.create('typeorm-eager-not-loaded', place)]
      : []),
    ...(column === undefined ? [] : [typeOrmDiagnostics.create('typeorm-key-name', place, { column })]),
    ...(keepsOrphans ? [typeOrmDiagnostics.create('typeorm-orphans-kept', place)] : []),
    ...(isUnordered ? [typeOrmDiagnostics.create('typeorm-plain-array', place)] : []),
  ];
}
