// The details of a schema that a mapping does not state. They change no value, so `diffModels` passes over them.
import { type Column, type Diagnostic, type Model, type Table, tableId } from '@jpa-bridge/core/internal';
import { writeDiagnostics } from '../diagnostics.ts';

/** Names what each table of `model` has, and the one that the provider would create from the mapping lacks. */
export function lostDetails(model: Model, resolved: Model): Diagnostic[] {
  const created = new Map(resolved.tables.map((table) => [tableId(table), table]));
  return model.tables.flatMap((table) => {
    const twin = created.get(tableId(table));
    const parts = twin ? [...ofTable(table, twin), ...table.columns.flatMap((column) => ofColumn(column, twin))] : [];
    return parts.length > 0 ? writeDiagnostics.create('jpa-details-lost', { subject: tableId(table) }, { parts }) : [];
  });
}

function ofTable(table: Table, twin: Table): string[] {
  const { checks = [], specialIndexes = [], outerForeignKeys = [], primaryKeyName = `${table.name}_pkey` } = table;
  const isMade = (check: (typeof checks)[number]): boolean =>
    twin.checks?.some(({ name, sql }) => name === check.name || sql === check.sql) === true;
  const hasOwnComment = ({ name, comment }: Column): boolean =>
    comment !== undefined && comment !== twin.columns.find((column) => column.name === name)?.comment;
  return [
    table.view && 'that it is a view',
    table.partitioned && 'its partitioning',
    primaryKeyName !== `${table.name}_pkey` && `the primary key's name ${primaryKeyName}`,
    (table.primaryKeyIncludes ?? table.uniques.some(({ includes }) => includes)) && 'the INCLUDE columns of its keys',
    ...checks.map((check) => !isMade(check) && `the check ${check.name}`),
    ...specialIndexes.map(({ name }) => `the index ${name}`),
    ...outerForeignKeys.map(({ referencedTable }) => `the foreign key to ${referencedTable}`),
    ...[...table.uniques, ...table.foreignKeys].map(
      ({ deferrable, columns }) => deferrable && `that the key on (${columns.join(', ')}) is deferrable`,
    ),
    (table.comment !== undefined || table.columns.some(hasOwnComment)) && 'its comments',
  ].filter((part) => typeof part === 'string');
}

function ofColumn({ name, identity, computed, onUpdate, domain, charset, collation }: Column, twin: Table): string[] {
  const isAlike = twin.columns.some((column) => column.name === name && column.identity === identity);
  return [
    identity && !isAlike && `that ${name} is ${identity === 'serial' ? 'serial' : 'an identity generated always'}`,
    computed && `the expression of ${name}`,
    onUpdate && `the ON UPDATE of ${name}`,
    domain && `the domain of ${name}`,
    (charset ?? collation) && `the collation of ${name}`,
  ].filter((part) => typeof part === 'string');
}
