import { defineDiagnostics } from '../diagnostics/index.ts';

export const fileDiagnostics = defineDiagnostics({
  'limit-exceeded': {
    severity: 'error',
    summary: 'A file is larger, or nests deeper, than the reader accepts.',
    explain: (limit: string) => ({
      message: `The file is not read: ${limit}.`,
      fix: 'Split or simplify the file, or leave it out.',
    }),
  },
  'not-unicode': {
    severity: 'warning',
    summary: 'A model.json or a Prisma schema is not Unicode, so its encoding is guessed.',
    explain: ({ encoding, text }: { encoding: string; text: string }) => ({
      message: `The file is not valid Unicode. It is read as ${encoding}, which gives "${text}" here.`,
      fix: 'Save it as UTF-8.',
    }),
  },
});
