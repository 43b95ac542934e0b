import { defineDiagnostics } from '../diagnostics/index.ts';

export const sqlDiagnostics = defineDiagnostics({
  'sql-duplicate-name': {
    severity: 'warning',
    summary: 'Two keys or indexes have a name that the database allows only once.',
    explain: ({ name }: { name: string }) => ({
      message: `The name "${name}" is already taken, so the database will choose one for this key or index.`,
      fix: 'Give each key and index a name of its own.',
    }),
  },
  'sql-foreign-key-skipped': {
    severity: 'warning',
    summary: 'A foreign key points at columns that are no key, which the database refuses.',
    explain: ({ columns, target }: { columns: string; target: string }) => ({
      message: `The foreign key on (${columns}) is left out, because ${target} is no primary or unique key.`,
      fix: 'Declare the referenced columns unique.',
    }),
  },
  'sql-identity-skipped': {
    severity: 'warning',
    summary: 'The database cannot generate the values of a column.',
    explain: ({ column, reason }: { column: string; reason: string }) => ({
      message: `Column "${column}" is written without its identity: ${reason}.`,
      fix: 'Generate its values from a sequence or a table instead.',
    }),
  },
  'sql-name-too-long': {
    severity: 'warning',
    summary: 'A table or column has a longer name than the database allows.',
    explain: ({ name, limit }: { name: string; limit: string }) => ({
      message: `The name "${name}" is longer than the database's limit of ${limit}.`,
      fix: 'Give it a shorter name in the mapping.',
    }),
  },
});
