import { defineDiagnostics } from '../diagnostics/index.ts';

export const jsonDiagnostics = defineDiagnostics({
  'json-syntax': {
    severity: 'error',
    summary: 'A model.json is not valid JSON.',
    explain: ({ reason }: { reason: string }) => ({
      message: `This is not valid JSON: ${reason}.`,
      fix: 'Correct the file, or write it again with `--to json`.',
    }),
  },
  'json-format-version': {
    severity: 'error',
    summary: 'A JSON file has no `formatVersion`, or one that this release does not read.',
    explain: ({ found, supported }: { found: unknown; supported: number }) =>
      found === undefined
        ? { message: 'This file has no "formatVersion", so it is no model.', fix: 'Pass a file made with `--to json`.' }
        : {
            message: `The file has format version ${JSON.stringify(found)}, and this release reads ${supported}.`,
            fix: 'Use the release of jpa-bridge that wrote it, or a later one.',
          },
  },
  'json-invalid': {
    severity: 'error',
    summary: 'A value in a model.json does not fit the schema.',
    explain: ({ path, reason }: { path: string; reason: string }) => ({
      message: `${path}: ${reason}.`,
      fix: 'Correct the value. @jpa-bridge/core/model.schema.json describes the format.',
    }),
  },
  'model-unknown-name': {
    severity: 'error',
    summary: 'A part of a model refers to an entity, attribute, type, table, column or sequence that it lacks.',
    explain: ({ what, name, within }: { what: string; name: string; within?: string }) => ({
      message: `It refers to the ${what} "${name}", which ${within ?? 'the model'} does not have.`,
      fix: `Correct the name, or add the ${what}.`,
    }),
  },
  'model-duplicate-name': {
    severity: 'error',
    summary: 'Two parts of a model have the same name.',
    explain: ({ what, name }: { what: string; name: string }) => ({
      message: `There is more than one ${what} named "${name}".`,
      fix: 'Rename or remove one of them.',
    }),
  },
  'model-inconsistent': {
    severity: 'error',
    summary: 'Parts of a model contradict each other.',
    explain: ({ message, fix }: { message: string; fix: string }) => ({ message, fix }),
  },
});
