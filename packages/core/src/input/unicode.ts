import type { Outcome } from '../diagnostics/index.ts';
import { decode } from './decode.ts';
import { fileDiagnostics } from './diagnostics.ts';
import { locationAt } from './location.ts';

/** The text of a file whose format demands Unicode. Any other is guessed at, with a warning that shows the guess. */
export function decodeUnicode(bytes: Uint8Array, file: string): Outcome<string> {
  const { text, guessed: encoding } = decode(bytes);
  const found = encoding && (encoding === 'utf-8' ? /\uFFFD/ : /[\x80-\uffff]{1,40}/).exec(text);
  if (!found) return { value: text, diagnostics: [] };
  const location = { ...locationAt(text, found.index, file), length: found[0].length };
  const guess = fileDiagnostics.create('not-unicode', { location }, { encoding, text: found[0] });
  return { value: text, diagnostics: [guess] };
}
