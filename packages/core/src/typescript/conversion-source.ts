import type {
  ConstantValue,
  Conversion,
  ConversionResult,
  ConversionStep,
  DocumentShape,
  HeldType,
  ValueTest,
} from '../model/index.ts';
import { foldCase } from './converter-helpers.ts';
import { printValue } from './literal.ts';
import { scriptType, type ScriptTypeOptions } from './value-types.ts';

/** A value in generated code: its TypeScript type, and what it stands for. */
export interface Operand {
  readonly script: string;
  readonly isWhole?: boolean;
  readonly isObject?: boolean;
  readonly element?: Operand;
}

type Case = Conversion['cases'][number];

const TEXT: Operand = { script: 'string' };
const BIG: Operand = { script: 'bigint', isWhole: true };
const BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, int: 32, long: 64 };
const CASTS: Readonly<Record<string, string>> = { bigint: 'BigInt', number: 'Number', string: 'String' };

export function operandOf(held: HeldType, options: ScriptTypeOptions): Operand {
  switch (held.kind) {
    case 'basic':
    case 'wrapper':
      return { script: scriptType({ kind: held.type }, options), isWhole: held.type in BITS };
    case 'enum':
      return { script: held.constants.map(printValue).join(' | ') };
    case 'list': {
      const element = operandOf(held.element, options);
      return { script: `(${element.script})[]`, element };
    }
    case 'json': {
      const member = held.texts ? 'string | null' : 'unknown';
      if (held.root === 'object') return { script: `Record<string, ${member}>`, isObject: true };
      return { script: held.root ? `(${member})[]` : 'unknown' };
    }
  }
}

/** Prints the statements of a function that converts its parameter, and notes which helpers they call. */
export class ConversionPrinter {
  readonly called = new Set<string>();
  readonly #options: ScriptTypeOptions;

  constructor(options: ScriptTypeOptions) {
    this.#options = options;
  }

  statements({ cases, otherwise }: Conversion, name: string, from: Operand, to: Operand): string {
    const result = (gives: ConversionResult): string => this.#result(gives, name, from, to);
    const lines = runsOf(cases).map((run) => {
      const [{ when, gives }, second] = run;
      if (second === undefined) return `if (${this.#test(when, name, from)}) ${result(gives)}`;
      const labelled = new Map<string, ConversionResult>();
      for (const each of run)
        if (!labelled.has(comparand(each.when, from))) labelled.set(comparand(each.when, from), each.gives);
      const isKept = !when.after && when.kind === 'equals' && !from.isWhole && run.every(givesItsInput);
      const clauses = [...labelled].map(([label, own]) => `case ${label}: ${isKept ? '' : result(own)}`);
      return `switch (${this.#subject(when, name)}) { ${clauses.join('\n')} ${isKept ? `return ${name};` : ''} }`;
    });
    return [...lines, result(otherwise)].join('\n');
  }

  /** The statement that keeps out a value which Java's type could not hold, since its text might not be read again. */
  guard(held: HeldType, name: string): string {
    if (held.kind === 'json')
      return held.root ? `${name} = ${this.#document(held, this.#call('stringifyJson', name))};\n` : '';
    const part = held.kind === 'list' ? held.element : held;
    const bits = part.kind === 'enum' ? undefined : BITS[part.type];
    if (held.kind !== 'list') {
      if (bits === undefined) return '';
      return `if (${name} !== null && !${this.#call('isWhole', name, String(bits))}) ${this.#call('refuse', name)};\n`;
    }
    const type = part.kind !== 'enum' && part.type === 'boolean' ? 'boolean' : 'string';
    const fits = bits === undefined ? `typeof each === '${type}'` : this.#call('isWhole', 'each', String(bits));
    return `if (${name} !== null) ${name} = ${this.#call('asList', name, `(each) => ${fits}`)};\n`;
  }

  #call(helper: string, ...values: string[]): string {
    this.called.add(helper);
    return `${helper}(${values.join(', ')})`;
  }

  #subject({ kind, after = [] }: ValueTest, name: string): string {
    const text = after.reduce((code, step) => this.#step({ kind: step }, code, TEXT)[0], name);
    return kind === 'equalsIgnoreCase' ? this.#call('foldCase', text) : text;
  }

  #test(test: ValueTest, name: string, from: Operand): string {
    const subject = this.#subject(test, name);
    switch (test.kind) {
      case 'null':
        return `${subject} === null`;
      case 'empty':
        return `${from.isObject ? `Object.keys(${subject})` : subject}.length === 0`;
      case 'blank':
        return this.#call('isBlank', subject);
      case 'atLeast':
        return `${subject} >= ${comparand(test, from)}`;
      case 'equals':
      case 'equalsIgnoreCase':
        return `${subject} === ${comparand(test, from)}`;
    }
  }

  #result(result: ConversionResult, name: string, from: Operand, to: Operand): string {
    if (result.kind === 'error') return `return ${this.#call('refuse', name)};`;
    if (result.kind === 'constant') return `return ${constant(result.value, to)};`;
    const [code, type] = result.steps.reduce<[string, Operand]>(
      (before, step) => this.#step(step, ...before),
      [name, from],
    );
    const statement = `return ${cast(code, type, to)};`;
    return result.onError === undefined
      ? statement
      : `try { ${statement} } catch { return ${constant(result.onError, to)}; }`;
  }

  #step(step: ConversionStep, code: string, type: Operand): [string, Operand] {
    switch (step.kind) {
      case 'trim':
        return [this.#call('trim', code), TEXT];
      case 'upperCase':
        return [`${code}.toUpperCase()`, TEXT];
      case 'lowerCase':
        return [`${code}.toLowerCase()`, TEXT];
      case 'toText':
        return [`String(${code})`, TEXT];
      case 'distinct':
        return [`Array.from(new Set(${code}))`, type];
      case 'split': {
        const separator = printValue(step.separator);
        const parts = step.keepsTrailing ? `${code}.split(${separator})` : this.#call('split', code, separator);
        return [parts, { script: 'string[]', element: TEXT }];
      }
      case 'join':
        return [`${code}.join(${printValue(step.separator)})`, TEXT];
      case 'map':
      case 'filter': {
        const element = operandOf(step.type, this.#options);
        const gives = step.kind === 'map' ? element : { script: 'boolean' };
        const body = this.statements(step.conversion, 'each', type.element ?? TEXT, gives);
        return [
          `${code}.${step.kind}((each): ${gives.script} => { ${body} })`,
          { script: `(${element.script})[]`, element },
        ];
      }
      case 'parse':
        this.called.add('refuse');
        return [this.#call('parseWhole', code, String(step.bits)), BIG];
      case 'narrow':
        return [`BigInt.asIntN(${step.bits}, ${cast(code, type, BIG)})`, BIG];
      case 'toJson':
        return [
          this.#call(
            'stringifyJson',
            step.omitsNulls ? this.#call('withoutNulls', this.#call('sealJson', code)) : code,
          ),
          TEXT,
        ];
      case 'fromJson':
        return [this.#document(step, code), { script: 'unknown' }];
    }
  }

  #document({ root, texts, blankIsNull }: DocumentShape & { blankIsNull?: true }, text: string): string {
    const suffix = root === 'object' ? 'Object' : 'Array';
    const parsed = this.#call('parseJson', text);
    const whole = root ? this.#call(`as${suffix}`, texts ? this.#call('sealJson', parsed) : parsed) : parsed;
    const document = root && texts ? this.#call(`text${suffix}`, whole) : whole;
    return blankIsNull ? String.raw`/^[ \t\n\r]*$/.test(${text}) ? null : ${document}` : document;
  }
}

/** Neighbours that compare the same thing make one `switch`. */
function runsOf(cases: readonly Case[]): [Case, ...Case[]][] {
  const runs: [Case, ...Case[]][] = [];
  const subject = ({ when }: Case): string => [when.kind, ...(when.after ?? [])].join();
  for (const each of cases) {
    const last = runs.at(-1);
    if (last && each.when.kind.startsWith('equals') && subject(last[0]) === subject(each)) last.push(each);
    else runs.push([each]);
  }
  return runs;
}

function givesItsInput({ when, gives }: Case): boolean {
  return gives.kind === 'constant' && gives.value === when.value;
}

function comparand({ kind, value = '' }: ValueTest, type: Operand): string {
  return kind === 'equalsIgnoreCase' ? printValue(foldCase(String(value))) : constant(value, type);
}

function constant(value: ConstantValue, type: Operand): string {
  if (Array.isArray(value))
    return `[${value.map((each: ConstantValue) => constant(each, type.element ?? TEXT)).join(', ')}]`;
  if (typeof value === 'object' || !type.isWhole || !/^-?\d+$/.test(String(value))) return printValue(value);
  return printValue(
    type.script === 'bigint' ? BigInt(value) : type.script === 'number' ? Number(value) : String(value),
  );
}

/** A whole number is a number, a bigint or digits, by its size and the ORM. */
function cast(code: string, from: Operand, to: Operand): string {
  if (from.script === to.script) return code;
  if (from.element?.isWhole && to.element) return `${code}.map((each) => ${cast('each', from.element, to.element)})`;
  return from.isWhole && to.isWhole ? `${CASTS[to.script] ?? ''}(${code})` : code;
}
