import { defineDiagnostics } from '@jpa-bridge/core/internal';

export const mikroOrmDiagnostics = defineDiagnostics({
  'mikro-orm-eager-limit': {
    severity: 'note',
    summary: 'An eager relation is lazy in plain MikroORM, because MikroORM could not load all that it leads to.',
    explain: () => ({
      message:
        "It is eager in JPA, but with it a find would pass the database's limits on joins or columns, or never end on rows that form a cycle.",
      fix: 'Name it in `populate` where you need it. The managed entity manager loads it eagerly.',
    }),
  },
  'mikro-orm-order-column': {
    severity: 'note',
    summary: 'Plain MikroORM reads a list in the order of its order column, but does not number it.',
    explain: ({ field }: { field: string }) => ({
      message: 'MikroORM sorts this list by its order column, but does not write that column.',
      fix: `Set ${field} yourself, counting from 0, or use the managed entity manager.`,
    }),
  },
  'mikro-orm-json-numbers-rounded': {
    severity: 'note',
    summary: 'On PostgreSQL, plain MikroORM rounds long numbers inside JSON as it reads them.',
    explain: () => ({
      message:
        'MikroORM reads the numbers in this JSON to about 16 digits. A flush keeps the stored digits, but a copy in another row has the rounded ones.',
      fix: 'If it may hold longer numbers, use the managed entity manager, which reads every digit.',
    }),
  },
  'mikro-orm-null-not-converted': {
    severity: 'warning',
    summary: 'A converter puts a value in the place of null, but plain MikroORM never calls it for null.',
    explain: () => ({
      message: 'It puts a value in the place of null. Plain MikroORM reads and writes null without calling it.',
      fix: 'Allow for null in your code, or use the managed entity manager, which calls it.',
    }),
  },
  'mikro-orm-unsafe-name': {
    severity: 'warning',
    summary: 'MikroORM misreads the name of a table or a column.',
    explain: ({ text, character }: { text: string; character: string }) => ({
      message: `MikroORM misreads ${character === text ? '' : `the ${character} in `}the name ${text}, so some statements that use it fail.`,
      fix: 'Rename it in the database, or map a view that has a plain name.',
    }),
  },
  'mikro-orm-mixed-databases': {
    severity: 'warning',
    summary: 'On MySQL, some tables name their database and others do not.',
    explain: () => ({
      message:
        'Its table names no database while others do, so MikroORM looks for it in that of whichever entity leads to it.',
      fix: "Set `schema` in its definition to the connection's database.",
    }),
  },
  'mikro-orm-table-skipped': {
    severity: 'note',
    summary: "On MySQL, MikroORM's migrations leave out a table that it cannot compare.",
    explain: ({ table, kind }: { table: string; kind: string }) => ({
      message: `MikroORM cannot compare a table that ${kind}, so migrations leave ${table} alone.`,
      fix: 'Write its migrations by hand.',
    }),
  },
  'mikro-orm-no-entities': {
    severity: 'error',
    summary: 'The given paths hold no MikroORM entity.',
    explain: ({ paths }: { paths: readonly string[] }) => ({
      message: `No exported @Entity class, EntitySchema or defineEntity was found in ${paths.join(', ')}.`,
      fix: 'Give the folder that holds the entities, or mikro-orm.config.ts.',
    }),
  },
  'mikro-orm-too-old': {
    severity: 'error',
    summary: 'The project has a release of MikroORM that cannot be read.',
    explain: ({ installed, lowest }: { installed: string; lowest: string }) => ({
      message: `Reading entities needs MikroORM ${lowest} or later, but ${installed} is installed.`,
      fix: 'Upgrade MikroORM in the project that is read.',
    }),
  },
  'mikro-orm-discovery-failed': {
    severity: 'error',
    summary: 'MikroORM itself refuses the entities or their configuration.',
    explain: ({ file, cause }: { file: string; cause: string }) => ({
      message: `MikroORM cannot start on ${file}: ${cause}`,
      fix: 'Correct that, or give the configuration file that the application starts with.',
    }),
  },
  'mikro-orm-other-database': {
    severity: 'warning',
    summary: 'The entities are for a database other than PostgreSQL, MySQL or MariaDB.',
    explain: ({ platform }: { platform: string }) => ({
      message: `The entities are configured for ${platform}. Each column was given the nearest PostgreSQL type.`,
      fix: 'Check the column types in the output.',
    }),
  },
  'mikro-orm-not-carried': {
    severity: 'warning',
    summary: 'A MikroORM feature has no counterpart in the model.',
    explain: ({ what }: { what: string }) => ({
      message: `${what} is not carried over.`,
      fix: 'Port it by hand.',
    }),
  },
});
