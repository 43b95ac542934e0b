import type { SourceLocation } from '@jpa-bridge/core/internal';
import type { Span } from './tree.ts';

/** A decoded file whose lines end in `\n`. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  locate({ start, end }: Span): SourceLocation {
    const starts = (this.#lineStarts ??= findLineStarts(this.text));
    const line = lastAtOrBefore(starts, start);
    const lineEnd = (starts[line + 1] ?? this.text.length + 1) - 1;
    const length = Math.max(1, Math.min(end, lineEnd) - start);
    return { file: this.file, line: line + 1, column: start - (starts[line] ?? 0) + 1, length };
  }

  /** The span's text on one line, shortened for a message, and with invisible characters spelled out. */
  quote({ start, end }: Span): string {
    const text = this.text
      .slice(start, Math.min(end, start + 400))
      .replace(/[ \t\n]+/g, ' ')
      .replace(/[^\S ]|\p{C}/gu, codePoint);
    return text.length > 80 ? `${text.slice(0, 79)}…` : text;
  }
}

function codePoint(character: string): string {
  return `<U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}>`;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** The index of the last of the ascending `values` that is at most `value`. */
export function lastAtOrBefore(values: readonly number[], value: number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((values[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
