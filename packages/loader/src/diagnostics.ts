import { defineDiagnostics } from '@jpa-bridge/core/internal';

export const loaderDiagnostics = defineDiagnostics({
  'load-path-missing': {
    severity: 'error',
    summary: 'A path to TypeScript entities does not exist.',
    explain: ({ path }: { path: string }) => ({
      message: `There is no file or folder at ${path}.`,
      fix: 'Give the folder that holds the entities, or the file that configures the ORM.',
    }),
  },
  'load-package-missing': {
    severity: 'error',
    summary: 'An entity or configuration file needs a package that is not installed.',
    explain: ({ name, file }: { name: string; file: string }) => ({
      message: `${file} needs the package ${name}, which is not installed there.`,
      fix: `Install the project's dependencies, or add ${name} to them.`,
    }),
  },
  'load-import-missing': {
    severity: 'error',
    summary: 'An entity or configuration file imports a file that does not exist.',
    explain: ({ specifier, file }: { specifier: string; file: string }) => ({
      message: `${file} imports ${specifier}, which does not exist.`,
      fix: 'Correct the import, or generate the file first.',
    }),
  },
  'load-syntax-error': {
    severity: 'error',
    summary: 'An entity file, a configuration file or a tsconfig.json cannot be parsed.',
    explain: ({ file, cause }: { file: string; cause: string }) => ({
      message: `${file} cannot be compiled: ${cause}`,
      fix: 'Correct the file.',
    }),
  },
  'load-top-level-await': {
    severity: 'error',
    summary: 'An entity or configuration file uses await outside a function.',
    explain: ({ file }: { file: string }) => ({
      message: `${file} uses top-level await, which the reader does not run.`,
      fix: 'Move that code to another file, or give the paths of the entity files alone.',
    }),
  },
  'load-threw': {
    severity: 'error',
    summary: 'An entity or configuration file throws while it is loaded.',
    explain: ({ file, cause }: { file: string; cause: string }) => ({
      message: `${file} threw while it was loaded: ${cause}`,
      fix: 'Reading runs this file. Set the environment that it needs, or give the paths of the entity files alone.',
    }),
  },
  'load-stopped': {
    severity: 'error',
    summary: 'An entity or configuration file ends the process, or never finishes loading.',
    explain: ({ file, cause }: { file: string; cause: string }) => ({
      message: `Loading ${file} ${cause}.`,
      fix: 'Reading runs this file. Keep start-up code out of it, or give the paths of the entity files alone.',
    }),
  },
});
