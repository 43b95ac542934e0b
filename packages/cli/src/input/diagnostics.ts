import { defineDiagnostics } from '@jpa-bridge/core/internal';

export const inputDiagnostics = defineDiagnostics({
  'input-missing': {
    severity: 'error',
    summary: 'A given path does not exist or cannot be read.',
    explain: ({ absolute, cause }: { absolute: string; cause: string }) => ({
      message: `${cause} (looked at ${absolute}).`,
      fix: 'Give a project folder, a source folder or a file.',
    }),
  },
  'input-unrecognised': {
    severity: 'error',
    summary: 'The given paths hold nothing in a format that can be read.',
    explain: () => ({
      message:
        'No entities found. Looked for Java files with @Entity, orm.xml, *.prisma, model.json, ' +
        'and TypeScript or JavaScript files that import typeorm or @mikro-orm.',
      fix: 'Give the folder that holds the entities, or name its format with --from.',
    }),
  },
  'input-ambiguous': {
    severity: 'error',
    summary: 'The given paths hold models in more than one format.',
    explain: ({ found }: { found: readonly string[] }) => ({
      message: `Found more than one model: ${found.join(', ')}.`,
      fix: 'Give a narrower path, or choose the format with --from.',
    }),
  },
  'input-empty': {
    severity: 'error',
    summary: 'The input was read and holds no entities.',
    explain: ({ format }: { format: string }) => ({
      message: `No ${format} entities found.`,
      fix: 'Give the folder that holds the entities, or name another format with --from.',
    }),
  },
  'named-query-invalid': {
    severity: 'warning',
    summary: 'A named query is no valid JPQL, or does not fit the model.',
    explain: ({ cause }: { cause: string }) => ({
      message: cause,
      fix: 'Correct it here or in the generated facts. Until then it fails when it is run.',
    }),
  },
  'option-ignored': {
    severity: 'warning',
    summary: 'An option that only steers the reading of Java was given for another format.',
    explain: ({ option, format }: { option: string; format: string }) => ({
      message: `${option} has no effect: ${format} input already states its entities, names and types.`,
      fix: 'Leave the option out.',
    }),
  },
  'config-invalid': {
    severity: 'error',
    summary: 'The configuration file is missing, throws, or has a key or value that is not allowed.',
    explain: ({ cause }: { cause: string }) => ({
      message: cause,
      fix: 'Correct the file; docs/cli.md lists its keys.',
    }),
  },
});
