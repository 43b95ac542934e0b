import { isUtf8 } from 'node:buffer';

export interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  /** The encoding, where nothing said which it is. */
  readonly guessed?: string;
}

/**
 * The text of a source file, as the lines and columns of diagnostics count it. Unicode is recognised by its bytes;
 * other files are read in the encoding that an XML declaration or `encoding` names, else as GBK or Windows-1252.
 */
export function decodeSource(bytes: Uint8Array, encoding?: string): string {
  return decode(bytes, encoding).text;
}

export function decode(bytes: Uint8Array, fallback?: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const known =
    wideEncoding(buffer) ?? (isUtf8(buffer) || hasUtf8Mark(buffer) ? 'utf-8' : legacyEncoding(buffer, fallback));
  const encoding = known ?? (isMostlyUtf8(buffer) ? 'utf-8' : looksLikeGbk(buffer) ? 'gbk' : 'windows-1252');
  let text = decodeAs(buffer, encoding);
  // A final Ctrl-Z is what old editors wrote, and Java allows.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  text = text.replace(/^\uFEFF+/, '');
  if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
  return known ? { text } : { text, guessed: encoding };
}

export function isKnownEncoding(name: string): boolean {
  try {
    return new TextDecoder(name).encoding !== '';
  } catch {
    return false;
  }
}

/** UTF-16 and UTF-32, by their mark or by the zero bytes of the ASCII character that every source file starts with. */
export function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0 && b === 0) return 'utf-32be';
  if (a === 0 || (a === 0xfe && b === 0xff)) return 'utf-16be';
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  return undefined;
}

function hasUtf8Mark([a, b, c]: Uint8Array): boolean {
  return a === 0xef && b === 0xbb && c === 0xbf;
}

function legacyEncoding(buffer: Buffer, fallback: string | undefined): string | undefined {
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(buffer.toString('latin1', 0, 200))?.[1];
  return [declared, fallback].find((name) => name !== undefined && !/^utf/i.test(name) && isKnownEncoding(name));
}

function decodeAs(buffer: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return buffer.toString('utf8');
  // Decoding as a stream avoids a fast path of some Node versions that takes Windows-1252 for Latin-1.
  if (!encoding.startsWith('utf-32')) return new TextDecoder(encoding).decode(buffer, { stream: true });
  let text = '';
  for (let at = 0; at + 4 <= buffer.length; at += 4) {
    const code = encoding === 'utf-32le' ? buffer.readUInt32LE(at) : buffer.readUInt32BE(at);
    text += code > 0x10ffff ? '\uFFFD' : String.fromCodePoint(code);
  }
  return text;
}

/** As when a comment was pasted in from a file in another encoding. */
function isMostlyUtf8(buffer: Buffer): boolean {
  const characters = buffer.toString('utf8').match(/[\x80-\uffff]/g) ?? [];
  return characters.filter((character) => character === '\uFFFD').length * 3 <= characters.length;
}

/** Western accents stand alone or in pairs within words; Chinese comes in longer runs, or apart from Latin letters. */
function looksLikeGbk(buffer: Buffer): boolean {
  const text = buffer.toString('latin1');
  let votes = 0;
  for (const { 0: run, index } of text.matchAll(/[\x80-\xff]+/g)) {
    const inWord = /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
    votes += run.length > 3 || (run.length === 2 && !inWord) ? run.length : -1;
  }
  return votes > 0 && !decodeAs(buffer, 'gbk').includes('\uFFFD');
}
