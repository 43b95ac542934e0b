import { defineDiagnostics } from '@jpa-bridge/core/internal';

const overwrite = 'Choose another --out, or overwrite it with --force.';

export const outputDiagnostics = defineDiagnostics({
  'output-edited': {
    severity: 'error',
    summary: 'A generated file was edited, and writing would lose the edit.',
    explain: () => ({
      message: 'This file was edited after it was generated.',
      fix: `Move your code to a file of your own, and a hook into a subscriber there. ${overwrite}`,
    }),
  },
  'repositories-not-written': {
    severity: 'warning',
    summary: 'Repositories were asked for, but the input has none, or no output format is an ORM.',
    explain: (lack: 'java' | 'interfaces' | 'orm') =>
      ({
        java: { message: 'Repositories are read only from Java.', fix: 'Convert from the Java sources.' },
        interfaces: {
          message: 'No Spring Data repository was found under the given paths.',
          fix: 'Give the folder that holds the interfaces too, or leave the option out.',
        },
        orm: {
          message: 'Repositories are written only for an ORM.',
          fix: 'Add typeorm, mikro-orm or prisma to --to, or leave the option out.',
        },
      })[lack],
  },
  'converter-not-copied': {
    severity: 'warning',
    summary: 'The input is an ORM’s code, whose converters’ logic is no part of the model.',
    explain: () => ({
      message: 'This converter passes values through. Its logic is in the input’s own file, which is not read.',
      fix: 'Copy its two methods from there, or convert from the Java sources.',
    }),
  },
  'output-foreign': {
    severity: 'error',
    summary: 'A file that was not generated for this format stands where one would be written.',
    explain: () => ({ message: 'This file exists, and jpa-bridge did not write it for this format.', fix: overwrite }),
  },
  'output-left-behind': {
    severity: 'warning',
    summary: 'A file is no longer generated, and is kept because it was edited.',
    explain: () => ({
      message: 'This file is no longer generated. It was edited, so it is kept.',
      fix: 'Delete it if you do not need it.',
    }),
  },
  'output-stale': {
    severity: 'error',
    summary: 'With `--check`, a file is missing, differs from what would be written, or is left over.',
    explain: ({ state }: { state: string }) => ({
      message: `This file ${state}.`,
      fix: 'Run the same command without --check.',
    }),
  },
  'output-escapes': {
    severity: 'error',
    summary: 'A name or a symbolic link would lead a write outside the output folder.',
    explain: ({ folder }: { folder: string }) => ({
      message: `This path leads outside ${folder}.`,
      fix: 'Remove the link, or rename what the file is named after.',
    }),
  },
  'output-name-clash': {
    severity: 'warning',
    summary: 'Two generated files have names that differ only in case.',
    explain: ({ other }: { other: string }) => ({
      message: `On macOS and Windows this is the same file as ${other}.`,
      fix: 'Rename one of the two types.',
    }),
  },
  'output-record-unreadable': {
    severity: 'error',
    summary: 'The record of what was written, `.jpa-bridge.json`, is damaged or from a newer version.',
    explain: () => ({
      message: 'This record is damaged or from a newer version, so edits to generated files cannot be recognised.',
      fix: 'Restore it from version control, or replace it and the generated files with --force.',
    }),
  },
  'output-project-unreadable': {
    severity: 'warning',
    summary: 'The tsconfig.json or package.json around the output folder cannot be read.',
    explain: ({ cause }: { cause: string }) => ({
      message: `The target project's module settings are unknown, so imports end in .js: ${cause.replace(/\.$/, '')}.`,
      fix: "Correct the file or install the project's dependencies, or give --import-extension.",
    }),
  },
  'output-unwritable': {
    severity: 'error',
    summary: 'The file system refused to read or write the output folder.',
    explain: ({ cause }: { cause: string }) => ({
      message: `Cannot write here: ${cause}.`,
      fix: 'Give --out a folder that you can write to.',
    }),
  },
});
