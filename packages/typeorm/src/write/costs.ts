import type { Diagnostic, RelationField, TableClass } from '@jpa-bridge/core/internal';
import { typeOrmDiagnostics } from '../diagnostics.ts';
import type { Context } from './context.ts';
import { isRelationField, wantsEager } from './relation-plan.ts';

/** Where plain TypeORM does less than the mapping says. */
export function relationCosts(context: Context): Diagnostic[] {
  return context.index.tableClasses.flatMap((owner) =>
    owner.fields.filter(isRelationField).flatMap((field) => costsOf(context, owner, field)),
  );
}

function costsOf({ relations }: Context, owner: TableClass, field: RelationField): Diagnostic[] {
  const { traits } = field;
  const subject = `${traits.entity ?? owner.traits.entity ?? owner.name}.${traits.path ?? field.name}`;
  const place = { subject, location: field.location };
  const keepsOrphans = traits.orphanRemoval === true || traits.owning === true;
  const isUnordered = traits.orderBy !== undefined || traits.orderColumn !== undefined || traits.mapKey !== undefined;
  return [
    ...(wantsEager(field) && !relations.eager.has(field)
      ? [typeOrmDiagnostics.create('typeorm-eager-not-loaded', place)]
      : []),
    ...(keepsOrphans ? [typeOrmDiagnostics.create('typeorm-orphans-kept', place)] : []),
    ...(isUnordered ? [typeOrmDiagnostics.create('typeorm-plain-array', place)] : []),
  ];
}
