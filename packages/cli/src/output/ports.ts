// Tells which converters and callbacks the user has ported, so that a later conversion warns only of the rest.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@jpa-bridge/core';
import type { Target } from './plan.ts';

const NO_CALLBACK = /^export const callback\b[^=]*=\s*undefined\b/m;

/** By diagnostic: what a scaffold has until it is ported. An old scaffold differs from today's, but is no port. */
const PLACEHOLDERS: ReadonlyMap<string, RegExp> = new Map([
  [
    'converter-not-ported',
    /\btoDatabase\(value\b[^{]*\{\s*return value;?\s*\}[^]*\bfromDatabase\(stored\b[^{]*\{\s*return stored;?\s*\}/,
  ],
  ['callback-not-carried', NO_CALLBACK],
  ['listener-not-carried', NO_CALLBACK],
]);

export function asksForPort({ code }: Diagnostic): boolean {
  return PLACEHOLDERS.has(code);
}

/** Whether each output that has a file for what the diagnostic asks to port has the user's code in it. */
export function isPorted({ code, subject }: Diagnostic, targets: readonly Target[]): boolean {
  const placeholder = PLACEHOLDERS.get(code);
  if (placeholder === undefined || subject === undefined) return false;
  const texts = targets.flatMap(({ folder, files }) =>
    files.filter(({ ports }) => ports === subject).map((file) => textOf(path.join(folder, file.path))),
  );
  return texts.length > 0 && texts.every((text) => text.trim() !== '' && !placeholder.test(text));
}

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    // Planning the output reports a file that is there but cannot be read.
    return '';
  }
}
