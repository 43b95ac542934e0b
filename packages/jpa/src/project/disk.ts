import { closeSync, openSync, readSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { decode, type Diagnostic, oversized, type SourceLocation, wideEncoding } from '@jpa-bridge/core/internal';
import { LIMITS } from '../java/limits.ts';
import { SourceText } from '../java/syntax/source-text.ts';
import { projectDiagnostics } from './diagnostics.ts';

export function startOf(file: string): SourceLocation {
  return { file, line: 1, column: 1 };
}

/** The one place that reads files. It takes absolute paths, and reports each file's problem once. */
export class Disk {
  /** For files that are not Unicode. */
  encoding: string | undefined;
  readonly #problems = new Map<string, Diagnostic>();
  readonly #guesses = new Map<string, Diagnostic>();
  readonly #relative: boolean;
  readonly #buffer = Buffer.allocUnsafeSlow(LIMITS.fileBytes + 1);

  /** Files are named as the user named the paths: relative to the working folder, or absolute. */
  constructor(given: readonly string[]) {
    this.#relative = !given.every((path) => isAbsolute(path));
  }

  /** A guessed encoding matters only in the files that the model came from. */
  diagnostics(isUsed: (path: string) => boolean): Diagnostic[] {
    const guesses = [...this.#guesses].filter(([path]) => isUsed(path)).map(([, guess]) => guess);
    return [...this.#problems.values(), ...guesses];
  }

  display(path: string): string {
    return this.#relative ? relative('.', path) || '.' : path;
  }

  read(path: string): SourceText | undefined {
    const bytes = this.#readBytes(path, this.#buffer.length);
    if (!bytes) return undefined;
    const file = this.display(path);
    const refusal = oversized(file, bytes.length);
    if (refusal) {
      this.#problems.set(path, refusal);
      return undefined;
    }
    const { text, guessed } = decode(bytes, this.encoding);
    const source = new SourceText(file, text);
    if (guessed) this.#noteGuess(path, source, guessed);
    return source;
  }

  /** The start of a file, in which only ASCII is right. That is enough to search it, and much faster than `read`. */
  skim(path: string, length = LIMITS.fileBytes): string {
    const bytes = this.#readBytes(path, length);
    return !bytes ? '' : wideEncoding(bytes) ? decode(bytes).text : bytes.toString('latin1');
  }

  /** As `skim`, but empty for a file that holds none of the words, which spares making a string of it. */
  skimFor(path: string, words: readonly string[]): string {
    const bytes = this.#readBytes(path, LIMITS.fileBytes);
    if (bytes && wideEncoding(bytes)) return decode(bytes).text;
    return bytes && words.some((word) => bytes.includes(word, 0, 'latin1')) ? bytes.toString('latin1') : '';
  }

  reportUnreadable(path: string, error: unknown): void {
    const reason = (error as NodeJS.ErrnoException).code ?? String(error);
    this.#problems.set(path, projectDiagnostics.create('path-unreadable', {}, { path: this.display(path), reason }));
  }

  /** The result is valid until the next read. */
  #readBytes(path: string, limit: number): Buffer | undefined {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      return this.#buffer.subarray(0, readSync(descriptor, this.#buffer, 0, limit, 0));
    } catch (error) {
      this.reportUnreadable(path, error);
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  /** In comments a wrong guess costs little; in a name or a string it changes the model. */
  #noteGuess(path: string, source: SourceText, encoding: string): void {
    for (const match of source.text.matchAll(/\/\/.*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)|([\x80-\uffff]+)/g)) {
      if (match[1] === undefined) continue;
      const location = source.locate({ start: match.index, end: match.index + match[1].length });
      this.#guesses.set(
        path,
        projectDiagnostics.create('encoding-guessed', { location }, { encoding, text: match[1].slice(0, 40) }),
      );
      return;
    }
  }
}
