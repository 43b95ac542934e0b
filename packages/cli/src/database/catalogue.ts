import type { QualifiedName, SqlType } from '@jpa-bridge/core/internal';

/** What a live database holds. Look-ups follow its own rules for default schemas and for case. */
export interface DatabaseCatalogue {
  readonly tables: readonly LiveTable[];
  readonly sequences: readonly LiveSequence[];
  /** Where a name with no schema is looked for, in order. */
  readonly searchPath: readonly string[];
  readonly ignoresTableCase: boolean;
  readonly ignoresColumnCase: boolean;
}

export interface LiveTable extends Required<QualifiedName> {
  /** A view says nothing reliable about nullability or defaults. */
  readonly view: boolean;
  readonly columns: readonly LiveColumn[];
}

export interface LiveColumn {
  readonly name: string;
  readonly type: SqlType;
  /** As the database spells it. */
  readonly typeText: string;
  readonly nullable: boolean;
  /** It has a default, or is an identity or a computed column. */
  readonly filled: boolean;
}

export interface LiveSequence extends Required<QualifiedName> {
  readonly increment: number;
}

export interface ColumnRow extends LiveColumn {
  readonly schema: string;
  readonly table: string;
  readonly view: boolean;
}

export function groupIntoTables(rows: readonly ColumnRow[]): LiveTable[] {
  const tables = new Map<string, LiveTable & { columns: LiveColumn[] }>();
  for (const { schema, table: name, view, ...column } of rows) {
    const key = JSON.stringify([schema, name]);
    const table = tables.get(key) ?? { schema, name, view, columns: [] };
    tables.set(key, table);
    table.columns.push(column);
  }
  return [...tables.values()];
}

export function sameName(a: string, b: string, ignoreCase: boolean): boolean {
  return a === b || (ignoreCase && a.toLowerCase() === b.toLowerCase());
}

export function lookUp<T extends Required<QualifiedName>>(
  catalogue: DatabaseCatalogue,
  objects: readonly T[],
  wanted: QualifiedName,
): T | undefined {
  const same = (a: string, b: string): boolean => sameName(a, b, catalogue.ignoresTableCase);
  const named = objects.filter(({ name }) => same(name, wanted.name));
  const schemas = wanted.schema === undefined ? catalogue.searchPath : [wanted.schema];
  return schemas.flatMap((schema) => named.filter((object) => same(object.schema, schema)))[0];
}
