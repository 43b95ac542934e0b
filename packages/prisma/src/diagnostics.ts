import { defineDiagnostics } from '@jpa-bridge/core/internal';

interface Caused {
  readonly cause: string;
}

interface Drafted {
  readonly statement: string;
  readonly reason: string;
}

const strikeOut = (statement: string): string =>
  `strike out of each migration the statement that starts with: ${statement}`;

const USE_EXTERNAL = 'Before any migration, spread `external` from external.ts into defineConfig in prisma.config.ts.';
const MANAGER = 'the entity manager of @jpa-bridge/prisma';

export const prismaDiagnostics = defineDiagnostics({
  'prisma-needs-extension': {
    severity: 'note',
    summary: 'A value comes from a generator that Prisma lacks, so only the generated client extension fills it in.',
    explain: ({ generator }: { readonly generator: string }) => ({
      message: `comes from a ${generator} generator that Prisma lacks, so the bare client leaves it empty.`,
      fix: 'Extend the client with `$extends(jpa)` from extension.ts, or pass the value yourself.',
    }),
  },
  'prisma-version-unchecked': {
    severity: 'note',
    summary: 'Prisma has no optimistic locking.',
    explain: () => ({
      message: 'is a version, which Prisma neither raises nor checks.',
      fix: `The extension in extension.ts raises it; put the version you read in \`where\` to check it. Or use ${MANAGER}.`,
    }),
  },
  'prisma-no-cascade': {
    severity: 'note',
    summary: 'Prisma cascades a delete only through a rule in the database, and none is added.',
    explain: () => ({
      message: 'cascades removal, which Prisma can do only through an ON DELETE rule.',
      fix: `Delete the related rows yourself in the same transaction, or use ${MANAGER}.`,
    }),
  },
  'prisma-key-without-constraint': {
    severity: 'note',
    summary: 'A relation has no foreign key in the database, while Prisma assumes one.',
    explain: ({ statement }: Drafted) => ({
      message: 'has no foreign key in the database, but Prisma Migrate would add one.',
      fix: `Queries are not affected, but ${strikeOut(statement)}`,
    }),
  },
  'prisma-migration-statement': {
    severity: 'warning',
    summary: 'Prisma cannot describe a foreign key or an index as it is, so its table is listed as external.',
    explain: ({ statement, reason }: Drafted) => ({
      message: `lies in a table that is listed as external, because ${reason}.`,
      fix: `Write changes to this table in SQL, or take it out of external.ts. Then ${strikeOut(statement)}`,
    }),
  },
  'prisma-external-table': {
    severity: 'note',
    summary: 'Prisma cannot describe a table as it is, so the table is listed as external.',
    explain: ({ table, reason }: { readonly table: string; readonly reason: string }) => ({
      message: `lies in ${table}, which ${reason}. Prisma Migrate would change that, so the table is listed as external.`,
      fix: `${USE_EXTERNAL} Write changes to this table in SQL. Queries are not affected.`,
    }),
  },
  'prisma-needs-config': {
    severity: 'warning',
    summary: 'Prisma Migrate drops or changes some tables and enum types unless its configuration lists them.',
    explain: () => ({
      message: 'Prisma Migrate would drop or change the tables and enum types that external.ts lists.',
      fix: USE_EXTERNAL,
    }),
  },
  'prisma-filled-by-extension': {
    severity: 'warning',
    summary: 'The column lacks the value that Java gives a new row, so only the client extension sets it.',
    explain: () => ({
      message: 'starts with a value in Java, but its column has no default, so the bare client leaves it empty.',
      fix: `Extend the client with \`$extends(jpa)\` from extension.ts, or use ${MANAGER}.`,
    }),
  },
  'prisma-raw-value': {
    severity: 'warning',
    summary: 'Prisma cannot convert a value on its way to and from a column.',
    explain: ({ converter }: { readonly converter: string }) => ({
      message: `has the converter ${converter}, so Prisma reads and writes the column's raw value.`,
      fix: `Call its file in converters/ around your queries, or use ${MANAGER}. Port it first if it was not translated.`,
    }),
  },
  'prisma-boolean-as-text': {
    severity: 'warning',
    summary: 'Prisma cannot hold a boolean in a character column.',
    explain: ({ texts: [yes, no] }: { readonly texts: readonly [string, string] }) => ({
      message: `is a boolean stored as text, so Prisma gives '${yes}' or '${no}', and both are truthy.`,
      fix: `Compare it with '${yes}' and write one of the two, or use ${MANAGER}, which gives a boolean.`,
    }),
  },
  'prisma-large-object': {
    severity: 'warning',
    summary: 'A column holds the id of a PostgreSQL large object, and Prisma gives that id.',
    explain: () => ({
      message: 'is a large object, so the field holds its id and not its content.',
      fix: `Use $readLargeObject and $writeLargeObject of extension.ts, or ${MANAGER}.`,
    }),
  },
  'prisma-unsupported-type': {
    severity: 'warning',
    summary: 'Prisma Client cannot read or write columns of a type.',
    explain: ({ sql }: { readonly sql: string }) => ({
      message: `has the type ${sql}, which Prisma Client cannot read or write. If it is required, the model has no create.`,
      fix: 'Use $queryRaw and $executeRaw for this column, casting it to text.',
    }),
  },
  'prisma-unreadable-column': {
    severity: 'warning',
    summary: 'Prisma Client fails on a column called `__proto__`.',
    explain: () => ({
      message: 'lies in a column called __proto__, and Prisma Client fails on any query that selects it.',
      fix: 'Rename the column, or mark the field with @ignore.',
    }),
  },
  'prisma-offset-dropped': {
    severity: 'warning',
    summary: 'Prisma drops the offset of a time with a time zone.',
    explain: () => ({
      message: 'is a time with an offset, and Prisma reads it without the offset and writes it as UTC.',
      fix: 'Store these times in UTC, or read the column with $queryRaw, cast to text.',
    }),
  },
  'prisma-column-clock': {
    severity: 'warning',
    summary: 'Plain Prisma Client takes a column without a zone for UTC.',
    explain: ({ value, column }: { value: string; column: string }) => ({
      message: `is stored on the clock of ${column}. The entity manager converts it, but Prisma Client's own results, data and filters have that clock in the UTC fields of the Date.`,
      fix: `With Prisma Client, read it through shiftDate(date, '${column}', '${value}') from wall-clock.ts, and write it with the zones swapped.`,
    }),
  },
  'prisma-stamp-needs-extension': {
    severity: 'warning',
    summary: 'Prisma Client makes its own timestamps in UTC.',
    explain: ({ zone }: { zone: string }) => ({
      message: `gets the current time, which Java stores on the clock of ${zone}, and Prisma Client by itself in UTC.`,
      fix: 'Use `new PrismaClient({ adapter }).$extends(jpa)` with the generated extension.ts, or the entity manager.',
    }),
  },
  'prisma-json-numbers-rounded': {
    severity: 'note',
    summary: 'Plain Prisma Client rounds long numbers inside JSON.',
    explain: () => ({
      message:
        'holds JSON, whose numbers Prisma Client rounds to about 16 digits. Writing the document back stores them so.',
      fix: 'If it may hold longer numbers, change it through the entity manager, which keeps every digit.',
    }),
  },
  'prisma-session-time-zone': {
    severity: 'note',
    summary: "Prisma's PostgreSQL adapter shifts instants unless the session's time zone is UTC.",
    explain: () => ({
      message: "is a timestamptz, which Prisma reads and writes correctly only if the session's time zone is UTC.",
      fix: "Pass `options: '-c TimeZone=UTC'` to PrismaPg.",
    }),
  },
  'prisma-other-database': {
    severity: 'warning',
    summary: 'On MySQL one Prisma client reaches one database.',
    explain: ({ database }: { readonly database: string }) => ({
      message: `lies in the database ${database}, but on MySQL Prisma looks for every table in the one it connects to.`,
      fix: `Connect a client to ${database} for this model, or create a view of the table.`,
    }),
  },
  'prisma-long-is-bigint': {
    severity: 'warning',
    summary: "The option `long: 'number'` has no effect on Prisma.",
    explain: () => ({
      message: 'Prisma gives every bigint column as a bigint, so long values do not become numbers.',
      fix: 'Convert with Number() where you know that a value is below 2^53.',
    }),
  },
  'prisma-unreadable': {
    severity: 'error',
    summary: 'A Prisma schema file or folder cannot be read.',
    explain: ({ cause }: Caused) => ({
      message: `cannot be read: ${cause}`,
      fix: 'Check the path and its permissions.',
    }),
  },
  'prisma-no-schema': {
    severity: 'error',
    summary: 'A path holds no Prisma model.',
    explain: () => ({
      message: 'holds no Prisma model.',
      fix: 'Give the path of schema.prisma, or of the folder that holds the schema files.',
    }),
  },
  'prisma-several-schemas': {
    severity: 'error',
    summary: 'A folder holds more than one Prisma schema.',
    explain: ({ files }: { readonly files: readonly string[] }) => ({
      message: `holds several schemas, each with a data source: ${files.join(', ')}.`,
      fix: 'Give the file or the folder of one of them.',
    }),
  },
  'prisma-invalid-schema': {
    severity: 'error',
    summary: "Prisma's parser rejects the schema.",
    explain: ({ cause }: Caused) => ({
      message: `Prisma rejects the schema: ${cause}`,
      fix: 'Correct it until `prisma validate` passes. For a schema of many files, give their folder.',
    }),
  },
  'prisma-invalid-facts': {
    severity: 'error',
    summary: 'A `/// @jpa` comment is not a JSON object.',
    explain: ({ cause }: Caused) => ({
      message: `has a @jpa comment that cannot be read: ${cause}.`,
      fix: 'Write one JSON object on each such line, as in /// @jpa { "eager": true }.',
    }),
  },
  'prisma-document-database': {
    severity: 'error',
    summary: 'The schema is for MongoDB.',
    explain: () => ({
      message: 'The schema is for MongoDB, which has no tables to map.',
      fix: 'Convert a schema for PostgreSQL or MySQL.',
    }),
  },
  'prisma-other-provider': {
    severity: 'warning',
    summary: 'The schema is for a database other than PostgreSQL and MySQL.',
    explain: ({ provider }: { readonly provider: string }) => ({
      message: `The schema is for ${provider}, and is read as if it were for PostgreSQL.`,
      fix: 'Check the column types of the result.',
    }),
  },
  'prisma-ignored': {
    severity: 'warning',
    summary: 'A model or field is hidden from Prisma Client, and is left out.',
    explain: () => ({
      message: 'is marked as ignored, so it is left out of the model.',
      fix: 'Remove @ignore or @@ignore to carry it over.',
    }),
  },
  'prisma-special-index': {
    severity: 'warning',
    summary: 'An index is more than a list of columns, and is left out.',
    explain: ({ fields, limit }: { readonly fields: readonly string[]; readonly limit: string }) => ({
      message: `has an index on (${fields.join(', ')}) that ${limit}, so it is left out of the model.`,
      fix: 'Keep it in your migrations.',
    }),
  },
  'prisma-view': {
    severity: 'warning',
    summary: 'A view becomes an immutable entity, or is left out if it has no unique field.',
    explain: ({ kept }: { readonly kept: boolean }) =>
      kept
        ? {
            message: 'is a view, and becomes an immutable entity on a table of that name.',
            fix: 'Keep its SQL in your migrations.',
          }
        : {
            message: 'is a view with no unique field, so it is left out.',
            fix: 'Mark the fields that identify a row as unique.',
          },
  },
  'prisma-no-key': {
    severity: 'warning',
    summary: "A model's only key is one that cannot be carried over, so the model is left out.",
    explain: () => ({ message: 'has no key that identifies its rows, so it is left out.', fix: 'Give it an @id.' }),
  },
  'prisma-client-function': {
    severity: 'warning',
    summary: 'A default is made by a function of Prisma Client that JPA lacks.',
    explain: ({ call }: { readonly call: string }) => ({
      message: `gets its value from ${call}, which only Prisma Client has.`,
      fix: 'With another ORM, set the value yourself before the insert.',
    }),
  },
  'prisma-emulated-action': {
    severity: 'warning',
    summary: 'Under `relationMode = "prisma"` the client, not the database, clears a key.',
    explain: () => ({
      message:
        'is set to null by Prisma Client when its target is deleted. The database has no such rule, and JPA has none.',
      fix: 'With another ORM, clear the key yourself before the delete.',
    }),
  },
});
