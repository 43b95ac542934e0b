/// <reference lib="es2022" />
// JSON whose numbers keep their digits. JSON.parse and JSON.stringify still do the parsing and the printing: while they
// run, each number is replaced by its position in a list of literals, as Node 20 gives no access to a number's text.
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
const NATIVE = JSON as { rawJSON?(text: string): unknown; isRawJSON?(value: unknown): boolean };

/** A number in a JSON document that a JavaScript number would round, such as 12345678901234567890. */
export class JsonNumber {
  /** The number as JSON spells it. This property is what counts, so a clone that has lost its class is stored alike. */
  readonly $jsonNumber: string;

  constructor(literal: string) {
    if (!NUMBER.test(literal)) throw new RangeError(`${literal} is no JSON number.`);
    this.$jsonNumber = literal;
  }

  /** Every digit. */
  toString(): string {
    return this.$jsonNumber;
  }

  /** The nearest JavaScript number. */
  valueOf(): number {
    return Number(this.$jsonNumber);
  }

  /** Every digit on Node 22 and later. On Node 20, `JSON.stringify` can only print the nearest JavaScript number. */
  toJSON(): unknown {
    return NATIVE.rawJSON?.(this.$jsonNumber) ?? this.valueOf();
  }
}

type Holder = Readonly<Record<string, unknown>>;

/** How plain numbers such as 1.10 were spelled, by holder and key. Generated code and the entity manager share it. */
const spellings = ((globalThis as Record<symbol, unknown>)[Symbol.for('jpa-bridge.jsonSpellings')] ??=
  new WeakMap()) as WeakMap<object, Map<string, string>>;

function remember(holder: object, key: string, literal: string): void {
  spellings.set(holder, (spellings.get(holder) ?? new Map<string, string>()).set(key, literal));
}

/** Undefined unless the holder still has the number that was spelled so. */
function spellingOf(holder: Holder, key: string): string | undefined {
  const literal = spellings.get(holder)?.get(key);
  return literal !== undefined && Number(literal) === holder[key] ? literal : undefined;
}

function isHolder(value: unknown): value is Holder {
  return typeof value === 'object' && value !== null;
}

function exactLiteral(value: unknown): string | undefined {
  const literal = isHolder(value) ? value[NATIVE.isRawJSON?.(value) ? 'rawJSON' : '$jsonNumber'] : undefined;
  const isNumber = typeof literal === 'string' && NUMBER.test(literal) && Object.keys(value as Holder).length === 1;
  return isNumber ? literal : undefined;
}

/** The same text for all spellings of one value. */
function normalized(literal: string): string {
  const [, sign, whole, fraction = '', exponent = 0] = NUMBER.exec(literal) ?? [];
  if (whole === undefined) return literal;
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? '0' : `${sign}${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}

const isRespelled = (literal: string): boolean => String(Number(literal)) !== literal;
const isRounded = (literal: string): boolean => normalized(String(Number(literal))) !== normalized(literal);

/** Whether `JSON.parse` and `JSON.stringify` would change any number in the text. */
export function hasFragileNumbers(text: string): boolean {
  for (const [token] of text.matchAll(TOKEN)) if (!token.startsWith('"') && isRespelled(token)) return true;
  return false;
}

function parse(text: string, needsObject: (literal: string) => boolean): unknown {
  const plain: unknown = JSON.parse(text);
  if (!hasFragileNumbers(text)) return plain;
  const literals: string[] = [];
  const numbered = text.replace(TOKEN, (token) => (token.startsWith('"') ? token : String(literals.push(token) - 1)));
  return JSON.parse(numbered, function (this: object, key, value: unknown) {
    const literal = typeof value === 'number' ? literals[value] : undefined;
    if (literal === undefined) return value;
    if (needsObject(literal)) return new JsonNumber(literal);
    if (isRespelled(literal)) remember(this, key, literal);
    return Number(literal);
  });
}

/** Like `JSON.parse`, but a number that it would round is a `JsonNumber`. */
export function parseJson(text: string): unknown {
  return parse(text, isRounded);
}

/** Java writes a set as an array and a map as an object, where `JSON.stringify` would print `{}` for both. */
function asDocument(value: unknown): unknown {
  if (value instanceof Set) return Array.from(value as Set<unknown>);
  if (!(value instanceof Map)) return value;
  const entries = Array.from(value as Map<unknown, unknown>);
  if (entries.some(([key]) => typeof key === 'object' || key === undefined))
    throw new RangeError('JSON cannot hold a Map with a key that is an object, null or undefined.');
  return Object.fromEntries(entries as [string, unknown][]);
}

/** Like `JSON.stringify`, but numbers are spelled as they were read. It throws where that would print a false null. */
export function stringifyJson(document: unknown, replace?: (value: unknown, original: unknown) => unknown): string {
  const literals: string[] = [];
  const numbered = JSON.stringify(document, function (this: Holder, key, given: unknown) {
    const original = this[key];
    const value = asDocument(replace ? replace(given, original) : given);
    const isNumber = typeof value === 'number' || typeof value === 'bigint' || value instanceof Number;
    const literal =
      exactLiteral(original) ??
      exactLiteral(value) ??
      (isNumber ? (spellingOf(this, key) ?? String(value)) : undefined);
    if (literal === undefined ? original instanceof Date && value === null : !NUMBER.test(literal))
      throw new RangeError(`JSON cannot hold ${String(original)}${key && ` at "${key}"`}.`);
    return literal === undefined ? value : literals.push(literal) - 1;
  });
  return numbered.replace(TOKEN, (token) => (token.startsWith('"') ? token : (literals[Number(token)] as string)));
}

/** A copy for code that clones it further: each number with a spelling of its own is a `JsonNumber` in it. */
export function sealJson(document: unknown): unknown {
  return parse(stringifyJson(document), isRespelled);
}

/** Gives a `structuredClone` what that leaves behind: the spellings, and the class of each `JsonNumber`. */
export function withDigitsOf<Copy>(original: unknown, copy: Copy, seen = new Set<unknown>()): Copy {
  if (original instanceof JsonNumber) return original as Copy;
  if (!isHolder(original) || !isHolder(copy) || ArrayBuffer.isView(copy) || seen.has(copy)) return copy;
  seen.add(copy);
  for (const [key, literal] of spellings.get(original) ?? []) remember(copy, key, literal);
  for (const key of Object.keys(copy)) Reflect.set(copy, key, withDigitsOf(original[key], copy[key], seen));
  return copy;
}

/** The path of a value with no positions in it, so that it stays the same when an array is reordered. */
const pathTo = (path: string, holder: Holder, key: string): string => `${path}\0${Array.isArray(holder) ? '' : key}`;

/**
 * Gives the plain numbers of a document the digits that they have in the stored text, which a copy made by spreading or
 * through JSON has lost. It throws if a rounded number has moved, and could be any of several stored ones.
 */
export function restoreDigits(document: unknown, storedText: string): void {
  if (!isHolder(document) || !hasFragileNumbers(storedText)) return;
  const stored = parse(storedText, () => true);
  const candidates = new Map<string, Set<string>>();
  const collect = (value: unknown, path: string): void => {
    if (value instanceof JsonNumber) {
      const literal = String(value);
      // A rounded number is told by its value alone, wherever it has moved.
      for (const place of isRounded(literal) ? [path, ''] : [path])
        candidates.set(`${place} ${+value}`, (candidates.get(`${place} ${+value}`) ?? new Set<string>()).add(literal));
    } else if (isHolder(value)) for (const key of Object.keys(value)) collect(value[key], pathTo(path, value, key));
  };
  collect(stored, '');

  const rounded = (value: unknown): string => JSON.stringify(JSON.parse(stringifyJson(value ?? null)));
  const restore = (holder: Holder, before: unknown, path: string, hasMoved: () => boolean): void => {
    let differs: boolean | undefined;
    const mayHaveMoved = (): boolean =>
      (differs ??= hasMoved() || (Array.isArray(holder) && rounded(holder) !== rounded(before)));
    for (const [key, value] of Object.entries(holder)) {
      const [here, old] = [pathTo(path, holder, key), isHolder(before) ? before[key] : undefined];
      if (isHolder(value) && !ArrayBuffer.isView(value)) restore(value, old, here, mayHaveMoved);
      if (typeof value !== 'number' || spellingOf(holder, key) !== undefined) continue;
      const found = [...(candidates.get(`${here} ${value}`) ?? candidates.get(` ${value}`) ?? [])];
      const inPlace = old instanceof JsonNumber && +old === value ? String(old) : undefined;
      if (found.length > 1 && found.some(isRounded) && (inPlace === undefined || mayHaveMoved()))
        throw new RangeError(`${value} at "${key}" has lost digits, and may be any of ${found.join(', ')}.`);
      const literal = inPlace ?? found[0];
      if (literal !== undefined && isRespelled(literal)) remember(holder, key, literal);
    }
  };
  restore(document, stored, '', () => false);
}
