import type { SourceLocation } from '../diagnostics/index.ts';

export function locationAt(text: string, offset: number, file: string): SourceLocation {
  let [line, start] = [1, 0];
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { file, line, column: offset - start + 1 };
}
