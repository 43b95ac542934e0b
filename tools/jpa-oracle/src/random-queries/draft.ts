import type { BasicValue } from '@jpa-bridge/conformance';
import type { StepValue } from '@jpa-bridge/conformance/internal';
import type { ValueType } from '@jpa-bridge/core/internal';
import type { Dice } from './dice.ts';
import type { Fault } from './faults.ts';
import type { Basic, Terms } from './terms.ts';

/** What the parts of one random statement share. */
export class Draft {
  readonly dice: Dice;
  readonly terms: Terms;
  readonly parameters: Record<string, StepValue> = {};
  readonly types: Record<string, string> = {};
  /** Those of Hibernate's known faults that the statement may run into. */
  readonly faults = new Set<Fault>();
  /** The database must see that a `group by` repeats a select item, which two parameters would hide. */
  allowsParameters = true;
  readonly #isRestated: boolean;
  #variables = 0;

  constructor(dice: Dice, terms: Terms, isRestated: boolean) {
    this.dice = dice;
    this.terms = terms;
    this.#isRestated = isRestated;
  }

  variable(): string {
    return `v${++this.#variables}`;
  }

  /** Two spellings with one meaning, of which Hibernate gets the first wrong. */
  either(fault: Fault, written: string, restated: string): string {
    this.faults.add(fault);
    return this.#isRestated ? restated : written;
  }

  parameter(value: StepValue, type: ValueType): string {
    const name = `p${Object.keys(this.parameters).length + 1}`;
    this.parameters[name] = value;
    this.types[name] = type.kind === 'enum' ? type.name : type.kind;
    return `:${name}`;
  }

  /** A literal or a parameter to compare the term with. Undefined if its type has no literal, and it must be one. */
  valueLike(term: Basic): string | undefined {
    const value = this.dice.pick(term.samples);
    const literal = this.#literal(term, value);
    if (!this.allowsParameters || (literal !== undefined && this.dice.chance(60))) return literal;
    return this.parameter(this.dice.chance(5) ? null : value, term.type);
  }

  #literal({ type }: Basic, value: BasicValue): string | undefined {
    const text = String(value);
    if (type.kind === 'enum')
      return `${this.terms.model.enums.find(({ name }) => name === type.name)?.className}.${text}`;
    const spellings: Partial<Record<typeof type.kind, string>> = {
      boolean: text,
      byte: text,
      short: text,
      int: text,
      long: text.length > 9 ? `${text}L` : text,
      double: `${text}D`,
      bigDecimal: `${text}BD`,
      char: quoted(text),
      string: quoted(text),
      localDate: `{d '${text}'}`,
      localTime: `{t '${text}'}`,
      localDateTime: `{ts '${text.replace('T', ' ')}'}`,
    };
    return spellings[type.kind];
  }
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
