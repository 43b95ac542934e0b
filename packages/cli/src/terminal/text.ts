import path from 'node:path';
import type picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

export { count } from '../count.ts';

/** Relative to the working directory, when it lies inside it. */
export function shortPath(file: string): string {
  const relative = path.relative('', file);
  return relative.split(path.sep)[0] === '..' ? file : relative || '.';
}

/** Text from the user's files must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function shellWord(word: string): string {
  return /^[\w./,:@=+\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
