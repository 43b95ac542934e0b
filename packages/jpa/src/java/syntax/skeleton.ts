// The model lies in declarations, so the parser is shown nothing else. That makes it several times faster, and
// keeps errors and unknown syntax inside method bodies from mattering.
import { checkNesting } from '../limits.ts';
import { lastAtOrBefore } from './source-text.ts';

/** A Java file without its comments, and with `{}` for each body of code. */
export interface Skeleton {
  readonly text: string;
  /** Javadoc comments, by the offset in `text` of what they document. */
  readonly javadoc: ReadonlyMap<number, string>;
  /** The plainly written imports, which are many and need no parser. They are not in `text`. */
  readonly imports: readonly string[];
  /** Maps an offset in `text` to the offset in the file. */
  origin(offset: number): number;
}

const COMMENT_OR_LITERAL = String.raw`//[^\n]*|/\*|"""|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'(?:\\.[\w]{0,8}|[^'\\\n])'`;
const BODY_TOKEN = new RegExp(`${COMMENT_OR_LITERAL}|[{}]`, 'g');
const DECLARATION_TOKEN = new RegExp(
  [
    COMMENT_OR_LITERAL,
    '[{}();<>]',
    String.raw`(?<![\w$.])(?:class|interface|enum|record)(?=\s+[\w$\\\x80-\uffff]|\s*/)`,
    String.raw`\bimport (?:static |module )?(?:[A-Za-z_]\w*\.){1,30}(?:[A-Za-z_]\w*|\*);`,
    // The grammar knows neither Unicode escapes nor annotated varargs.
    String.raw`\\u{1,8}[0-9a-fA-F]{4}`,
    String.raw`@\w+\s*(?=\.\.\.)`,
  ].join('|'),
  'g',
);

export function makeSkeleton(source: string): Skeleton {
  const byBraces = new Cutter(source, endByBraces);
  if (byBraces.run()) return byBraces.finish();
  // A brace too many or too few may lie in a body, whose end the layout still shows.
  const byLayout = new Cutter(source, endByLayout);
  return (byLayout.run() ? byLayout : byBraces).finish();
}

/** Gives the offset of the brace that closes the body opened at `open`, or -1. */
type BodyEndFinder = (source: string, open: number) => number;

class Cutter {
  readonly #source: string;
  readonly #findBodyEnd: BodyEndFinder;
  readonly #pieces: string[] = [];
  readonly #starts = [0];
  readonly #origins = [0];
  readonly #javadoc: [offset: number, comment: string][] = [];
  readonly #imports: string[] = [];
  #length = 0;
  #copied = 0;
  #braces = 0;
  #parentheses = 0;
  #angles = 0;
  #inTypeHeader = false;

  #balanced = true;

  constructor(source: string, findBodyEnd: BodyEndFinder) {
    this.#source = source;
    this.#findBodyEnd = findBodyEnd;
  }

  /** Returns whether the braces balance. */
  run(): boolean {
    for (let at = 0; ;) {
      DECLARATION_TOKEN.lastIndex = at;
      const match = DECLARATION_TOKEN.exec(this.#source);
      if (match === null) return this.#balanced && this.#braces === 0;
      at = this.#take(match[0], match.index);
    }
  }

  finish(): Skeleton {
    const text = this.#pieces.join('') + this.#source.slice(this.#copied);
    const javadoc = new Map<number, string>();
    const nonSpace = /\S|$/g;
    let next = -1;
    for (const [offset, comment] of this.#javadoc) {
      nonSpace.lastIndex = offset;
      if (offset > next) next = nonSpace.exec(text)?.index ?? offset;
      javadoc.set(next, comment);
    }
    const [starts, origins] = [this.#starts, this.#origins];
    const origin = (offset: number): number => {
      const piece = lastAtOrBefore(starts, offset);
      return (origins[piece] ?? 0) + offset - (starts[piece] ?? 0);
    };
    return { text, javadoc, imports: this.#imports, origin };
  }

  /** Returns where to go on. */
  #take(token: string, at: number): number {
    const end = at + token.length;
    switch (token[0]) {
      case '/':
        return this.#cutComment(token, at);
      case '"':
      case "'":
        return endOfToken(this.#source, token, at);
      case '{':
        return this.#open(at);
      case '}':
        if (--this.#braces < 0) this.#balanced = false;
        return end;
      case '(':
        checkNesting(++this.#parentheses + this.#braces, at);
        return end;
      case ')':
        // What looked like open type arguments were comparisons or shifts.
        this.#angles = 0;
        this.#parentheses = Math.max(0, this.#parentheses - 1);
        return end;
      case '<':
        checkNesting(++this.#angles, at);
        return end;
      case '>':
        this.#angles = Math.max(0, this.#angles - 1);
        return end;
      case ';':
        this.#inTypeHeader = false;
        this.#parentheses = this.#angles = 0;
        return end;
      case '\\':
        return this.#replace(at, end, String.fromCharCode(parseInt(token.slice(-4), 16)));
      case '@':
        return this.#replace(at, end, '');
      default:
        if (token.endsWith(';')) return this.#braces === 0 ? this.#cutImport(token, at) : end;
        this.#inTypeHeader = true;
        return end;
    }
  }

  #cutImport(token: string, at: number): number {
    this.#imports.push(token);
    return this.#replace(at, at + token.length, '');
  }

  #cutComment(token: string, at: number): number {
    const end = endOfToken(this.#source, token, at);
    // The start of an unclosed comment stays, so that the parser reports it.
    if (token === '/*' && !this.#source.endsWith('*/', end)) return this.#replace(at + 2, end, '');
    this.#replace(at, end, ' ');
    if (this.#source.startsWith('/**', at) && end - at > 4) {
      this.#javadoc.push([this.#length, this.#source.slice(at, end)]);
    }
    return end;
  }

  #open(at: number): number {
    const isCode = this.#parentheses === 0 ? !this.#inTypeHeader : followsCallOrArrow(this.#source, at);
    if (this.#parentheses === 0) this.#inTypeHeader = false;
    // A brace at the top level opens a type whose header is damaged; the parser should see its members.
    if (!isCode || this.#braces === 0) {
      checkNesting(++this.#braces + this.#parentheses, at);
      return at + 1;
    }
    const close = this.#findBodyEnd(this.#source, at);
    if (close !== -1) return this.#replace(at + 1, close, '') + 1;
    this.#balanced = false;
    return this.#replace(at + 1, this.#source.length, '');
  }

  #replace(start: number, end: number, replacement: string): number {
    const piece = this.#source.slice(this.#copied, start) + replacement;
    this.#pieces.push(piece);
    this.#length += piece.length;
    this.#copied = end;
    this.#starts.push(this.#length);
    this.#origins.push(end);
    return end;
  }
}

/** Within parentheses, a lambda or an anonymous class is code, and any other brace opens an array. */
function followsCallOrArrow(source: string, brace: number): boolean {
  return /(?:\)|->)\s*$/.test(source.slice(Math.max(0, brace - 200), brace));
}

function endOfToken(source: string, token: string, at: number): number {
  if (token === '/*') {
    const close = source.indexOf('*/', at + 2);
    return close === -1 ? source.length : close + 2;
  }
  if (token !== '"""') return at + token.length;
  const closeOrEscape = /"""|\\[^]/g;
  closeOrEscape.lastIndex = at + 3;
  for (let match; (match = closeOrEscape.exec(source));) if (match[0] === '"""') return closeOrEscape.lastIndex;
  return source.length;
}

function endByBraces(source: string, open: number): number {
  let depth = 1;
  BODY_TOKEN.lastIndex = open + 1;
  for (let match; (match = BODY_TOKEN.exec(source));) {
    const token = match[0];
    if (token === '{') depth++;
    else if (token !== '}') BODY_TOKEN.lastIndex = endOfToken(source, token, match.index);
    else if (--depth === 0) return match.index;
  }
  return -1;
}

/** A body ends with its first line if that ends in a brace, else at the first brace that is indented no further. */
function endByLayout(source: string, open: number): number {
  const lineStart = source.lastIndexOf('\n', open) + 1;
  const lineEnd = source.indexOf('\n', open);
  if (lineEnd === -1 || lineEnd - lineStart > 1000) return -1;
  const rest = source.slice(open, lineEnd);
  if (/\}[\s;,)]*$/.test(rest)) return open + rest.lastIndexOf('}');
  const indent = source.slice(lineStart, lineEnd).search(/\S/);
  const closing = new RegExp(String.raw`\n[ \t]{0,${indent}}\}`, 'g');
  closing.lastIndex = lineEnd;
  return closing.test(source) ? closing.lastIndex - 1 : -1;
}
