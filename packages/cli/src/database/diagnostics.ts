import { defineDiagnostics } from '@jpa-bridge/core/internal';

interface Missing {
  readonly name: string;
  /** A name in the database that differs only in case, underscores or schema. */
  readonly similar: string | undefined;
}

interface Types {
  readonly column: string;
  readonly expected: string;
  readonly actual: string;
}

const missing =
  (kind: string) =>
  ({ name, similar }: Missing) => ({
    message: `The database has no ${kind} ${name}.`,
    fix: similar ? `Did you mean ${similar}?` : `Create the ${kind}, or map the name that the database uses.`,
  });

export const databaseDiagnostics = defineDiagnostics({
  'db-url-invalid': {
    severity: 'error',
    summary: 'The value of `--db` is not a PostgreSQL or MySQL URL.',
    explain: () => ({
      message: 'This is not a PostgreSQL or MySQL URL.',
      fix: 'Write postgresql://user@host:5432/database or mysql://user@host:3306/database, and percent-encode any password.',
    }),
  },
  'db-unreachable': {
    severity: 'error',
    summary: 'Connecting to the database, or reading its catalogue, failed.',
    explain: ({ cause }: { cause: string }) => ({
      message: `Cannot read the database: ${cause}.`,
      fix: 'Check the host, the port, the database name and the credentials.',
    }),
  },
  'db-dialect-differs': {
    severity: 'error',
    summary: 'The model is for another kind of database than the one given.',
    explain: ({ model, database }: { model: string; database: string }) => ({
      message: `The model is for ${model}, and this database is ${database}.`,
      fix: `Give a ${model} database, or convert the model with --dialect ${database}.`,
    }),
  },
  'db-table-missing': {
    severity: 'error',
    summary: 'A mapped table is not in the database.',
    explain: missing('table'),
  },
  'db-column-missing': {
    severity: 'error',
    summary: 'A mapped column is not in its table.',
    explain: missing('column'),
  },
  'db-sequence-missing': {
    severity: 'error',
    summary: 'A sequence that a generator draws from is not in the database.',
    explain: missing('sequence'),
  },
  'db-sequence-increment': {
    severity: 'error',
    summary: "A sequence's increment disagrees with the generator's `allocationSize`.",
    explain: ({ name, expected, actual }: { name: string; expected: number; actual: number }) => ({
      message: `Sequence ${name} rises by ${actual}, and the model expects ${expected}, so writers may take the same id.`,
      fix: `Set allocationSize = ${actual}, or alter the sequence to INCREMENT BY ${expected}.`,
    }),
  },
  'db-type-incompatible': {
    severity: 'error',
    summary: 'A column holds another kind of value than the model expects.',
    explain: ({ column, expected, actual }: Types) => ({
      message: `Column ${column} is ${actual}, and the model expects ${expected}.`,
      fix: "Change the attribute's type, or state the column's type with columnDefinition.",
    }),
  },
  'db-type-differs': {
    severity: 'warning',
    summary: 'A column holds the same kind of value in a form that drivers read differently, such as with a time zone.',
    explain: ({ column, expected, actual }: Types) => ({
      message: `Column ${column} is ${actual}, and the model expects ${expected}. Node's drivers read the two differently.`,
      fix: "State the column's type with columnDefinition.",
    }),
  },
  'db-type-narrower': {
    severity: 'note',
    summary: 'A column is shorter or less precise than the model says.',
    explain: ({ column, expected, actual }: Types) => ({
      message: `Column ${column} is ${actual}, which cannot hold every ${expected}.`,
      fix: "State the column's length or precision in the mapping.",
    }),
  },
  'db-column-nullable': {
    severity: 'warning',
    summary: 'The model says that a column is never null, and the database allows null.',
    explain: ({ column }: { column: string }) => ({
      message: `Column ${column} allows NULL, and the generated type says that it never is.`,
      fix: 'Make the attribute optional, or the column NOT NULL.',
    }),
  },
  'db-column-required': {
    severity: 'note',
    summary: 'The model allows null in a column that the database declares NOT NULL.',
    explain: ({ column }: { column: string }) => ({
      message: `Column ${column} is NOT NULL, and the model allows null, so such a write fails.`,
      fix: 'Map it with nullable = false.',
    }),
  },
  'db-column-unmapped': {
    severity: 'warning',
    summary: 'A table has a NOT NULL column with no default that the model does not map.',
    explain: ({ column }: { column: string }) => ({
      message: `Column ${column} is NOT NULL, has no default and is not mapped, so inserts fail.`,
      fix: 'Map the column, or give it a default.',
    }),
  },
  'db-identity-missing': {
    severity: 'warning',
    summary: 'The model expects the database to generate a value, and the column has no identity or default.',
    explain: ({ column }: { column: string }) => ({
      message: `Column ${column} has no identity or default, so inserts fail unless a trigger fills it.`,
      fix: 'Make it an identity column, or choose the generation strategy that the database was made for.',
    }),
  },
  'db-better-settings': {
    severity: 'warning',
    summary: 'Another provider or naming convention fits the database better than the one in use.',
    explain: ({ options, before, after }: { options: string; before: number; after: number }) => ({
      message: `With ${options} the model fits this database better: ${after} mismatches instead of ${before}.`,
      fix: `Pass ${options} to check and to convert.`,
    }),
  },
});
