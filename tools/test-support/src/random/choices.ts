import * as fc from 'fast-check';

/** The random numbers behind one entity or attribute. Zero always chooses the plainest form, so they shrink well. */
export const tape: fc.Arbitrary<number[]> = fc.noBias(fc.array(fc.nat(719), { minLength: 24, maxLength: 24 }));

export class Choices {
  readonly #tape: number[];

  constructor(numbers: readonly number[]) {
    this.#tape = [...numbers];
  }

  pick<const Option>(options: readonly Option[]): Option {
    return options[(this.#tape.shift() ?? 0) % options.length] as Option;
  }

  oneIn(times: number): boolean {
    return (this.#tape.shift() ?? 0) % times === times - 1;
  }

  maybe<const Value>(times: number, value: Value): Value | undefined {
    return this.oneIn(times) ? value : undefined;
  }
}

/** Hands out names that stay distinct however a naming strategy or a database folds them. */
export class Names {
  readonly #taken = new Set<string>();

  constructor(...reserved: string[]) {
    for (const name of reserved) this.claim(name);
  }

  claim(wanted: string): string {
    const key = wanted.toLowerCase().replaceAll('_', '');
    if (this.#taken.has(key)) return this.claim(`${wanted}${this.#taken.size}`);
    this.#taken.add(key);
    return wanted;
  }

  /** Whether this is the first time that anyone asks. */
  first(name: string): boolean {
    return this.claim(name) === name;
  }
}
