import type { Diagnostic, Dialect, Model, Table } from '@jpa-bridge/core';
import {
  type Column,
  type Place,
  formatSqlType,
  type QualifiedName,
  type Sequence,
  tableId,
} from '@jpa-bridge/core/internal';
import { type DatabaseCatalogue, type LiveColumn, type LiveTable, lookUp, sameName } from './catalogue.ts';
import { databaseDiagnostics } from './diagnostics.ts';
import { Places } from './places.ts';
import { typeFit } from './type-fit.ts';

interface Context {
  readonly catalogue: DatabaseCatalogue;
  readonly places: Places;
  readonly dialect: Dialect;
}

const typeCodes = {
  narrower: 'db-type-narrower',
  differs: 'db-type-differs',
  incompatible: 'db-type-incompatible',
} as const;

/** Says where the database lacks, or contradicts, what the model needs. What it has besides is no fault. */
export function compareWithCatalogue(model: Model, catalogue: DatabaseCatalogue): Diagnostic[] {
  const context = { catalogue, places: new Places(model), dialect: model.settings.dialect };
  return [
    ...model.tables.flatMap((table) => compareTable(table, context)),
    ...model.sequences.flatMap((sequence) => compareSequence(sequence, context)),
  ];
}

function compareTable(table: Table, { catalogue, places, dialect }: Context): Diagnostic[] {
  const id = tableId(table);
  const live = lookUp(catalogue, catalogue.tables, table);
  if (!live) {
    const similar = similarTo(table, catalogue.tables, catalogue);
    return [databaseDiagnostics.create('db-table-missing', places.of(id), { name: id, similar })];
  }
  const same = (a: Column, b: LiveColumn): boolean => sameName(a.name, b.name, catalogue.ignoresColumnCase);
  const unmapped = live.columns.filter((found) => !table.columns.some((column) => same(column, found)));
  const mapped = table.columns.flatMap((column) => {
    const place = places.of(id, column.name);
    const found = live.columns.find((candidate) => same(column, candidate));
    if (found) return compareColumn(column, found, live, place, dialect);
    const similar = unmapped.find(({ name }) => essenceOf(name) === essenceOf(column.name))?.name;
    return [databaseDiagnostics.create('db-column-missing', place, { name: `${id}.${column.name}`, similar })];
  });
  const blocking = unmapped
    .filter(({ nullable, filled }) => !live.view && !nullable && !filled)
    .map(({ name }) => databaseDiagnostics.create('db-column-unmapped', places.of(id), { column: `${id}.${name}` }));
  return [...mapped, ...blocking];
}

function compareColumn(
  wanted: Column,
  found: LiveColumn,
  table: LiveTable,
  place: Place,
  dialect: Dialect,
): Diagnostic[] {
  const details = {
    column: `${table.name}.${found.name}`,
    expected: formatSqlType(wanted.type, dialect),
    actual: found.typeText,
  };
  const fit = typeFit(wanted.type, found.type, dialect);
  const diagnostics = fit === 'fits' ? [] : [databaseDiagnostics.create(typeCodes[fit], place, details)];
  if (table.view) return diagnostics;
  if (wanted.nullable !== found.nullable) {
    diagnostics.push(
      databaseDiagnostics.create(found.nullable ? 'db-column-nullable' : 'db-column-required', place, details),
    );
  }
  if (wanted.autoIncrement && !found.filled)
    diagnostics.push(databaseDiagnostics.create('db-identity-missing', place, details));
  return diagnostics;
}

function compareSequence(sequence: Sequence, { catalogue, places }: Context): Diagnostic[] {
  const name = tableId(sequence);
  const place = places.of(name);
  const live = lookUp(catalogue, catalogue.sequences, sequence);
  if (!live) {
    const similar = similarTo(sequence, catalogue.sequences, catalogue);
    return [databaseDiagnostics.create('db-sequence-missing', place, { name, similar })];
  }
  if (live.increment === sequence.increment) return [];
  return [
    databaseDiagnostics.create('db-sequence-increment', place, {
      name,
      expected: sequence.increment,
      actual: live.increment,
    }),
  ];
}

function similarTo(
  wanted: QualifiedName,
  objects: readonly Required<QualifiedName>[],
  catalogue: DatabaseCatalogue,
): string | undefined {
  const similar = objects.filter(({ name }) => essenceOf(name) === essenceOf(wanted.name));
  const nearby = similar.find(({ schema }) => catalogue.searchPath.includes(schema));
  return nearby?.name ?? (similar[0] && tableId(similar[0]));
}

function essenceOf(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}
