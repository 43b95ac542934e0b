/// <reference lib="es2022" />
/// <reference types="node" />
// Bean Validation's constraints, as Hibernate Validator checks them.

export const CONSTRAINT_KINDS = [
  ...(['NotNull', 'Null', 'NotEmpty', 'NotBlank', 'AssertTrue', 'AssertFalse', 'Size', 'Length'] as const),
  ...(['Min', 'Max', 'DecimalMin', 'DecimalMax', 'Range', 'Digits', 'Pattern', 'Email'] as const),
  ...(['Positive', 'PositiveOrZero', 'Negative', 'NegativeOrZero'] as const),
  ...(['Past', 'PastOrPresent', 'Future', 'FutureOrPresent'] as const),
] as const;

export type ConstraintKind = (typeof CONSTRAINT_KINDS)[number];

/** A constraint on the values that a path leads to. */
export interface Rule {
  readonly kind: ConstraintKind;
  /** The names of attributes. `[]` leads to each element of a collection, and `{}` to each key of a map. */
  readonly path: readonly string[];
  readonly message: string;
  /** The kind of value, where the check depends on it: `float`, `bigDecimal`, or one for dates and times. */
  readonly type?: string;
  readonly value?: string;
  readonly min?: string;
  readonly max?: string;
  readonly inclusive?: false;
  readonly integer?: number;
  readonly fraction?: number;
  readonly pattern?: RegExp;
  /** A new entity has a value here, so one that is left out is not null. */
  readonly optional?: true;
}

export interface Violation {
  /** From the entity to the value: names of attributes, positions in lists and keys of maps. */
  readonly path: readonly (string | number)[];
  /** The annotation's name, such as `NotBlank`. */
  readonly constraint: ConstraintKind;
  readonly message: string;
}

/** What the clock of Java's time zone shows, as ISO 8601 text. */
export type Clock = (now: Date) => string;

/** Null is valid for all of these. A value of the wrong type is not. */
type Check = (value: unknown, rule: Rule, clock: Clock) => boolean;

/** Its value is 0.`digits` × 10^`point`. The digits have no zero at either end. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly point: number;
  /** How many digits stand after the point as it is written. */
  readonly scale: number;
}

function decimalOf(value: unknown): Decimal | undefined {
  // An object may be a library's decimal.
  if (typeof value === 'object' && (Array.isArray(value) || typeof value?.toString !== 'function')) return undefined;
  const parts = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d{1,9}))?$/.exec(String(value as string));
  if (!parts) return undefined;
  const [, minus, whole = '', fraction = '', exponent = '0'] = parts;
  const all = (whole + fraction).replace(/^0+/, '');
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const scale = fraction.length - Number(exponent);
  const sign = end === 0 ? 0 : minus === '-' ? -1 : 1;
  return { sign, digits: all.slice(0, end), point: Math.max(all.length, 1) - scale, scale };
}

const order = <Value>(a: Value, b: Value): number => (a < b ? -1 : Number(a > b));

/** Negative, zero or positive as the value lies below, at or above the bound. NaN if it is no number. */
function compare(value: unknown, bound = '0', { type }: Rule): number {
  if (typeof value === 'number' && !Number.isFinite(value)) return value;
  const [a, b] = [
    decimalOf(type === 'float' && typeof value === 'number' ? Math.fround(value) : value),
    decimalOf(bound),
  ];
  if (!a || !b) return NaN;
  return a.sign === b.sign ? a.sign * (order(a.point, b.point) || order(a.digits, b.digits)) : a.sign - b.sign;
}

/** Java orders the negative zero of a float or a double below zero. */
function signOf(value: unknown, rule: Rule): number {
  return Object.is(value, -0) && /^(float|double)$/.test(rule.type ?? '') ? -1 : compare(value, '0', rule);
}

function hasDigits(value: unknown, { type, integer = 0, fraction = 0 }: Rule): boolean {
  const decimal = decimalOf(value);
  if (!decimal) return false;
  // Only a decimal and a text count the zeros at their ends.
  if (type === 'bigDecimal' || type === 'string') return decimal.point <= integer && decimal.scale <= fraction;
  if (decimal.sign === 0) return integer >= 1;
  return decimal.point <= integer && decimal.digits.length - decimal.point <= fraction;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return typeof value === 'object' && value !== null ? Object.keys(value).length : NaN;
}

function hasSize(value: unknown, { type, min = '0', max = 'Infinity' }: Rule): boolean {
  const size = type === 'string' && typeof value !== 'string' ? NaN : sizeOf(value);
  return size >= Number(min) && size <= Number(max);
}

/** Negative for the past and positive for the future. NaN if the value is no date or time of its type. */
function compareWithNow(value: unknown, { type }: Rule, clock: Clock): number {
  const now = new Date();
  if (type === 'year') return typeof value === 'number' ? value - Number(clock(now).slice(0, 4)) : NaN;
  if (type === 'instant' && value instanceof Date) return value.getTime() - now.getTime();
  if (typeof value !== 'string') return NaN;
  if (type === 'instant') return /^\d{4}-.*(Z|[-+]\d\d:\d\d)$/.test(value) ? Date.parse(value) - now.getTime() : NaN;
  const shown = clock(now);
  const moment = (text: string): number => (/^\d{4}-\d\d-\d\dT[\d:.]+$/.test(text) ? Date.parse(`${text}Z`) : NaN);
  if (type === 'localDate') return moment(`${value}T00:00`) - moment(`${shown.slice(0, 10)}T00:00`);
  if (type === 'midnight') return moment(`${value}T00:00`) - moment(shown);
  return moment(type === 'localTime' ? shown.slice(0, 11) + value : value) - moment(shown);
}

const ATOM = "[\\w!#$%&'*+/=?^`{|}~\\u0080-\\uffff-]";
const QUOTED = `"(?:${ATOM}|[.(),<>[\\]:; @]|\\\\[\\\\"])+"`;
const LOCAL_PART = new RegExp(`^(?:${ATOM}+|${QUOTED})(?:\\.(?:${ATOM}+|${QUOTED}))*$`, 'u');
const LABEL = new RegExp(`^(?!-)${ATOM}+(?<!-)$`, 'u');

/** The length of a domain's label once it is encoded in ASCII, or NaN if it cannot be. */
function encodedLength(label: string): number {
  if (/^[ -~]*$/.test(label)) return label.length;
  // A URL's host has no room for the signs that Java allows, and a letter takes as much space.
  const host = `http://${label.replace(/[!-,/:-@[-`{-~]/g, 'a')}`;
  return URL.canParse(host) ? new URL(host).hostname.length : NaN;
}

function isDomain(domain: string): boolean {
  if (/^\[\d{1,3}(\.\d{1,3}){3}\]$/.test(domain)) return true;
  if (/^\[IPv6:[\da-f:.]+\]$/i.test(domain)) return URL.canParse(`http://[${domain.slice(6)}`);
  const lengths = domain.split('.').map((label) => (LABEL.test(label) ? encodedLength(label) : NaN));
  return lengths.every((length) => length <= 63) && lengths.reduce((sum, length) => sum + length + 1, -1) <= 255;
}

/** An empty text is valid, and a domain needs no dot. */
function isEmail(value: unknown, { pattern }: Rule): boolean {
  if (typeof value !== 'string') return false;
  const at = value.lastIndexOf('@');
  const isAddress = at > 0 && at <= 64 && LOCAL_PART.test(value.slice(0, at)) && isDomain(value.slice(at + 1));
  return (isAddress || value === '') && pattern?.test(value) !== false;
}

// oxlint-disable-next-line no-control-regex -- Java counts these separators as white space.
const NOT_WHITE_SPACE = /[^\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

const CHECKS: Readonly<Record<ConstraintKind, Check>> = {
  NotNull: () => true,
  Null: () => false,
  NotEmpty: (value, rule) => hasSize(value, { ...rule, min: '1' }),
  NotBlank: (value) => typeof value === 'string' && NOT_WHITE_SPACE.test(value),
  AssertTrue: (value) => value === true,
  AssertFalse: (value) => value === false,
  Size: hasSize,
  Length: hasSize,
  Min: (value, rule) => compare(value, rule.value, rule) >= 0,
  Max: (value, rule) => compare(value, rule.value, rule) <= 0,
  DecimalMin: (value, rule) => Math.sign(compare(value, rule.value, rule)) >= (rule.inclusive === false ? 1 : 0),
  DecimalMax: (value, rule) => Math.sign(compare(value, rule.value, rule)) <= (rule.inclusive === false ? -1 : 0),
  Range: (value, rule) =>
    compare(value, rule.min, rule) >= 0 && compare(value, rule.max ?? '9223372036854775807', rule) <= 0,
  Positive: (value, rule) => signOf(value, rule) > 0,
  PositiveOrZero: (value, rule) => signOf(value, rule) >= 0,
  Negative: (value, rule) => signOf(value, rule) < 0,
  NegativeOrZero: (value, rule) => signOf(value, rule) <= 0,
  Digits: hasDigits,
  Past: (value, rule, clock) => compareWithNow(value, rule, clock) < 0,
  PastOrPresent: (value, rule, clock) => compareWithNow(value, rule, clock) <= 0,
  Future: (value, rule, clock) => compareWithNow(value, rule, clock) > 0,
  FutureOrPresent: (value, rule, clock) => compareWithNow(value, rule, clock) >= 0,
  Pattern: (value, { pattern }) => typeof value === 'string' && pattern?.test(value) === true,
  Email: isEmail,
};

/** What one step of a path leads to, each value with its name or position. Undefined if the holder has no such parts. */
function partsOf(holder: unknown, step: string): [string | number, unknown][] | undefined {
  if (typeof holder !== 'object' || holder === null) return undefined;
  const isList = Array.isArray(holder) || holder instanceof Set;
  if (step !== '[]' && step !== '{}') {
    // What every object inherits is no attribute.
    const isGiven = Object.hasOwn(holder, step) || !(step in Object.prototype);
    return isList ? undefined : [[step, isGiven ? Reflect.get(holder, step) : undefined]];
  }
  if (isList) return step === '[]' ? [...(holder as Iterable<unknown>)].map((each, at) => [at, each]) : undefined;
  const entries: [unknown, unknown][] = holder instanceof Map ? [...holder] : Object.entries(holder);
  return entries.map(([key, each]) => [typeof key === 'number' ? key : String(key), step === '[]' ? each : key]);
}

/** Checks data that is shaped as the Java entity is. What is undefined counts as null, unless the rule is `optional`. */
export function violationsOf(rules: readonly Rule[], data: object, clock: Clock): Violation[] {
  const violations: Violation[] = [];
  const visit = (rule: Rule, value: unknown, path: readonly (string | number)[]): void => {
    const step = rule.path[path.length];
    let isValid: boolean;
    if (value === null || value === undefined) {
      isValid = step !== undefined || !rule.kind.startsWith('Not') || (value === undefined && rule.optional === true);
    } else if (step === undefined) {
      isValid = CHECKS[rule.kind](value, rule, clock);
    } else {
      const parts = partsOf(value, step);
      for (const [key, part] of parts ?? []) visit(rule, part, [...path, key]);
      isValid = parts !== undefined;
    }
    if (!isValid)
      violations.push({
        path,
        constraint: rule.kind,
        message: step === undefined ? rule.message : 'has the wrong type',
      });
  };
  for (const rule of rules) visit(rule, data, []);
  return violations;
}

type Data = Record<string, unknown>;

/** The interface of https://standardschema.dev, in its first version. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => { readonly value: Data; readonly issues?: undefined } | { readonly issues: readonly Violation[] };
    readonly types?: { readonly input: Data; readonly output: Data };
  };
}

export function standardSchema(
  rules: readonly Rule[],
  clock: Clock = (now) => now.toISOString().slice(0, -1),
): StandardSchema {
  const validate: StandardSchema['~standard']['validate'] = (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
      return { issues: [{ path: [], constraint: 'NotNull', message: 'must be an object' }] };
    const issues = violationsOf(rules, value, clock);
    return issues.length > 0 ? { issues } : { value: value as Data };
  };
  return { '~standard': { version: 1, vendor: 'jpa-bridge', validate } };
}
