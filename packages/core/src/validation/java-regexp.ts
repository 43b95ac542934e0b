// Java's regular expressions as JavaScript's. Only what is known to mean the same is translated.
import { INPUT_LIMITS } from '../input/limits.ts';

const LINE_END = String.raw`\n\r\x85\u2028\u2029`;
/** Java's `$` also matches before a line break that ends the text. */
const END = String.raw`(?:(?=(?:\r\n|[${LINE_END}])?$)(?<!\r(?=\n)))`;
const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };

/** As they stand inside brackets. JavaScript's `\s` has Unicode's spaces too. */
const SETS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ d: '\\d', D: '\\D', w: '\\w', W: '\\W', s: ' \\t-\\r', S: '\\x00-\\x08\\x0e-\\x1f\\x21-\\u{10ffff}' },
    ...{ 'p{Alpha}': 'a-zA-Z', 'p{Digit}': '\\d', 'p{Alnum}': 'a-zA-Z\\d', 'p{XDigit}': 'a-fA-F\\d' },
    ...{ 'p{Lower}': 'a-z', 'p{Upper}': 'A-Z', 'p{Space}': ' \\t-\\r', 'p{Blank}': ' \\t', 'p{ASCII}': '\\x00-\\x7f' },
    ...{ 'p{Punct}': '!-\\/:-@\\[-`\\{-~', 'p{Graph}': '!-~', 'p{Print}': ' -~', 'p{IsAlphabetic}': '\\p{Alphabetic}' },
  }),
);
const CATEGORY = /^[pP]\{(?:L[lumot]?|M[nce]?|N[dlo]?|P[cdsefio]?|S[mcko]?|Z[slp]?)\}$/;
const ESCAPE = /\\(?:[pP]\{\w+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^])/uy;
const OPENING = /\((?:\?(?:[:=!>]|<[=!]|<[a-zA-Z][a-zA-Z\d]*>))?(?!\?)/y;
const ATOMIC = '(?>';
const OPERATOR = /[|^]|(?:[*+?]|\{\d+(?:,\d*)?\})\??(?![*+?{])/y;

class Untranslatable extends Error {}

/** A pattern that matches the same whole texts as Java's `matches()`, or undefined if there is none for certain. */
export function javaRegExp(regexp: string, flags: readonly string[] = []): RegExp | undefined {
  const [inline = '', letters = ''] = /^\(\?([is]+)\)/.exec(regexp) ?? [];
  const ignoresCase = flags.includes('CASE_INSENSITIVE') || letters.includes('i');
  const dot = flags.includes('DOTALL') || letters.includes('s') ? '[^]' : `[^${LINE_END}]`;
  try {
    return new RegExp(`^(?:${new Translator(regexp.slice(inline.length), ignoresCase, dot).all()})$`, 'u');
  } catch (error) {
    if (error instanceof Untranslatable || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function spell(point: number): string {
  const character = String.fromCodePoint(point);
  if (/[$()*+./?[\\\]^{|}]/.test(character)) return `\\${character}`;
  return point >= 0x20 && point < 0x7f && character !== '-' ? character : `\\u{${point.toString(16)}}`;
}

class Translator {
  readonly #text: string;
  readonly #ignoresCase: boolean;
  readonly #dot: string;
  #at = 0;

  constructor(text: string, ignoresCase: boolean, dot: string) {
    this.#text = text;
    this.#ignoresCase = ignoresCase;
    this.#dot = dot;
  }

  all(): string {
    const source = this.#sequence([]);
    if (this.#at < this.#text.length) throw new Untranslatable();
    return source;
  }

  /** Reads up to the end of the group. `around` holds the openings of the groups that it lies in. */
  #sequence(around: readonly string[]): string {
    let source = '';
    while (this.#at < this.#text.length && this.#text[this.#at] !== ')') {
      const opening = this.#take(OPENING);
      source += opening === undefined ? this.#next() : this.#group(opening, around);
    }
    return source;
  }

  #group(opening: string, around: readonly string[]): string {
    if (around.length > INPUT_LIMITS.nesting) throw new Untranslatable();
    const inside = this.#sequence([...around, opening]);
    if (!this.#take(/\)/y)) throw new Untranslatable();
    // The two languages leave a loop differently after an empty round, and an atomic group keeps the first match.
    const isRepeatedInAtomic = around.includes(ATOMIC) && /[*+?{]/.test(this.#text[this.#at] ?? '');
    if (isRepeatedInAtomic && (/\(\?<?[=!]|[^[]\^|^\^|\$/.test(inside) || new RegExp(`^(?:${inside})$`, 'u').test('')))
      throw new Untranslatable();
    if (opening !== ATOMIC) return `${/[=!]$/.test(opening) ? opening : '(?:'}${inside})`;
    if (around.some((each) => /<[=!]/.test(each))) throw new Untranslatable();
    // JavaScript never goes back into a lookahead.
    return `(?:(?=(?<atomic${this.#at}>${inside}))\\k<atomic${this.#at}>)`;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const [match] = pattern.exec(this.#text) ?? [];
    this.#at += match?.length ?? 0;
    return match;
  }

  #next(): string {
    const operator = this.#take(OPERATOR);
    if (operator !== undefined) return operator;
    if (this.#take(/\\A/y)) return '^';
    if (this.#take(/\\z/y)) return '$';
    if (this.#take(/\$|\\Z/y)) return END;
    if (this.#take(/\./y)) return this.#dot;
    if (this.#take(/\[/y)) return this.#brackets();
    if (this.#take(/[({*+?]/y)) throw new Untranslatable();
    const item = this.#item();
    const set = typeof item === 'number' ? this.#range(item, item) : item;
    return typeof item === 'number' && set === spell(item) ? set.replace('\\u{2d}', '-') : `[${set}]`;
  }

  #brackets(): string {
    let source = `[${this.#take(/\^/y) ?? ''}`;
    // The first character is an ordinary one, even if it is a closing bracket.
    do {
      if (this.#take(/\[|&&/y)) throw new Untranslatable();
      const from = this.#item();
      const to = typeof from === 'number' && this.#take(/-(?![[\]])/y) ? this.#item() : from;
      if (typeof from === 'number' && (typeof to !== 'number' || to < from)) throw new Untranslatable();
      source += typeof from === 'number' ? this.#range(from, to as number) : from;
    } while (!this.#take(/\]/y));
    return `${source}]`;
  }

  /** Without `UNICODE_CASE`, Java ignores the case of ASCII letters alone. */
  #range(from: number, to: number): string {
    const span = (first: number, last: number): string =>
      first > last ? '' : first === last ? spell(first) : `${spell(first)}-${spell(last)}`;
    const twin = (first: number, shift: number): string =>
      span(Math.max(from, first) + shift, Math.min(to, first + 25) + shift);
    return span(from, to) + (this.#ignoresCase ? twin(0x41, 32) + twin(0x61, -32) : '');
  }

  /** A character's code point, or a set of characters. */
  #item(): number | string {
    const escape = this.#take(ESCAPE)?.slice(1);
    const point = (escape ?? this.#take(/[^\\]/uy))?.codePointAt(0);
    if (point === undefined) throw new Untranslatable();
    if (escape === undefined || !/^[a-zA-Z\d]/.test(escape)) return point;
    // Java joins two escaped surrogates into one character.
    if (/^[ux]\w/.test(escape) && !/^ud[89a-f]/i.test(escape)) return parseInt(escape.slice(1), 16);
    const known = CONTROLS[escape] ?? SETS.get(escape) ?? (CATEGORY.test(escape) ? `\\${escape}` : undefined);
    if (known === undefined || (this.#ignoresCase && /\{(?:L[lut]|Lower|Upper)\}/.test(escape)))
      throw new Untranslatable();
    return known;
  }
}
