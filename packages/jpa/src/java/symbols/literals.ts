import { cast, NOT_CONSTANT, type Value, whole } from './values.ts';

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' };

export function evaluateLiteral(text: string): Value {
  if (text.startsWith('"""')) return { kind: 'string', value: unescape(stripIndent(text.slice(3, -3))) };
  if (text.startsWith('"')) return { kind: 'string', value: unescape(text.slice(1, -1)) };
  if (text.startsWith("'")) return { kind: 'char', value: BigInt(unescape(text.slice(1, -1)).charCodeAt(0) || 0) };
  if (text === 'true' || text === 'false') return { kind: 'boolean', value: text === 'true' };
  if (text === 'null') return { kind: 'null', value: null };
  return evaluateNumber(text.replaceAll('_', '').toLowerCase());
}

function evaluateNumber(text: string): Value {
  const [, digits, long] = /^(0x[0-9a-f]{1,32}|0b[01]{1,64}|0[0-7]{0,32}|[1-9]\d{0,19})(l?)$/.exec(text) ?? [];
  if (digits !== undefined) return whole(long ? 'long' : 'int', BigInt(digits.replace(/^0(?=\d)/, '0o')));
  const value = Number(text.replace(/[fd]$/, ''));
  return Number.isNaN(value) ? NOT_CONSTANT : cast({ kind: 'double', value }, text.endsWith('f') ? 'float' : 'double');
}

function unescape(text: string): string {
  return text.replace(
    /\\(?:u+([0-9a-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other = '') => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
      return octal === undefined ? (ESCAPES[other] ?? other) : String.fromCharCode(parseInt(octal, 8));
    },
  );
}

/** A text block loses its first line and the indentation that all lines share, that of the closing quotes included. */
function stripIndent(block: string): string {
  const lines = block.split('\n').slice(1);
  const indent = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}
