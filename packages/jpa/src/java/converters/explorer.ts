// Finds what a method gives for every input, by running it on an unknown one. Where the code tests its input, it is run
// once with that test holding, which gives one case, and from then on with the test failing.
import {
  compact,
  type ConstantValue,
  type Conversion,
  type ConversionResult,
  type ConversionStep,
  foldCase,
  nonEmpty,
  sameData,
  TEXT_STEPS,
  type TextStep,
  type ValueTest,
} from '@jpa-bridge/core/internal';
import { type Input, type InputType, isBlank, items, Thrown, unsupported, type Value, whole } from './values.ts';

/** Turns what a run returned into a constant or the input's steps. */
export type Finish = (result: Value) => ConstantValue | Input;

const MOST_CASES = 2000;

class Undecided extends Error {
  readonly test: ValueTest;

  constructor(test: ValueTest) {
    super();
    this.test = test;
  }
}

interface Run {
  readonly failed: ReadonlySet<string>;
  readonly assumed: ValueTest | undefined;
  /** The position, among the steps that can fail, of the one that does. */
  readonly failing: number | undefined;
  readonly fallible: ConversionStep[];
}

const keyOf = ({ kind, value, after }: ValueTest): string => JSON.stringify([kind, value, after]);

export class Explorer {
  #run: Run | undefined;

  /** Whether the test holds for the input in this run. */
  decide(input: Input, kind: ValueTest['kind'], value?: ValueTest['value']): boolean {
    const run = this.#runOf(input);
    const steps = input.steps.map((step) => step.kind).filter((each) => kind !== 'empty' || each !== 'distinct');
    if (!steps.every((step): step is TextStep => (TEXT_STEPS as readonly string[]).includes(step)))
      return unsupported();
    const test = compact({ kind, value, after: nonEmpty(steps as TextStep[]) });
    if (run.failed.has(keyOf(test))) return false;
    const known = run.assumed && follows(run.assumed, test);
    if (known !== undefined) return known;
    throw new Undecided(test);
  }

  /** Notes that the input's last step can fail, and makes it fail if this run is for that. */
  mayFail(input: Input, exception: Thrown): Input {
    const { fallible, failing } = this.#runOf(input);
    if (fallible.push(input.steps.at(-1) ?? unsupported()) - 1 === failing) throw exception;
    return input;
  }

  /** What `method` gives for each value of the type, and for null if that `isNullable`. */
  explore(type: InputType, isNullable: boolean, method: (input: Value) => Value, finish: Finish): Conversion {
    const cases: Conversion['cases'][number][] = [];
    const failed = new Set<string>();
    const resultFor = (assumed: ValueTest | undefined, value = assumed && onlyValue(assumed, type)): ConversionResult =>
      this.#result({ failed, assumed }, (origin) =>
        finish(method(value === undefined ? { kind: 'input', origin, type, steps: [] } : value)),
      );
    if (isNullable) cases.push({ when: { kind: 'null' }, gives: resultFor(undefined, null) });
    if (type.kind === 'enum' || type.kind === 'boolean') {
      const values =
        type.kind === 'enum'
          ? type.values.map((each) => [each.constant?.name, each] as const)
          : [[true, true] as const, [false, false] as const];
      for (const [value, each] of values)
        cases.push({ when: { kind: 'equals', value }, gives: resultFor(undefined, each) });
      return { cases, otherwise: { kind: 'error' } };
    }
    const waiting: ValueTest[] = [];
    while (cases.length < MOST_CASES) {
      const test = waiting.at(-1);
      try {
        const gives = resultFor(test);
        if (test === undefined) return { cases, otherwise: gives };
        cases.push({ when: test, gives });
        failed.add(keyOf(test));
        waiting.pop();
      } catch (error) {
        if (!(error instanceof Undecided)) throw error;
        // A test within a test can only be settled first if one value alone passes it.
        if (test && onlyValue(error.test, type) === undefined) return unsupported();
        waiting.push(error.test);
      }
    }
    return unsupported();
  }

  #runOf({ origin }: Input): Run {
    return this.#run === origin ? (origin as Run) : unsupported();
  }

  #result(facts: Pick<Run, 'failed' | 'assumed'>, method: (run: Run) => ConstantValue | Input): ConversionResult {
    const once = (failing?: number): [ConversionResult, ConversionStep[]] => {
      const [outer, run] = [this.#run, { ...facts, failing, fallible: [] }];
      try {
        const value = method((this.#run = run));
        if (!isInput(value)) return [{ kind: 'constant', value }, run.fallible];
        return value.origin === run ? [{ kind: 'steps', steps: value.steps }, run.fallible] : unsupported();
      } catch (error) {
        if (error instanceof Thrown) return [{ kind: 'error' }, run.fallible];
        throw error;
      } finally {
        this.#run = outer;
      }
    };
    const [result, fallible] = once();
    if (fallible.length === 0) return result;
    if (result.kind !== 'steps' || !fallible.every((step) => result.steps.includes(step))) return unsupported();
    const [first, ...others] = fallible.map((_, at) => once(at)[0]);
    if (first?.kind === 'steps' || !others.every((other) => sameData(other, first))) return unsupported();
    return first?.kind === 'constant' ? { ...result, onError: first.value } : result;
  }
}

function isInput(value: ConstantValue | Input): value is Input {
  return typeof value === 'object' && value !== null && 'origin' in value;
}

/** The input, if only one passes the test. */
function onlyValue({ kind, value, after }: ValueTest, type: InputType): Value | undefined {
  if (after || (kind !== 'equals' && kind !== 'empty')) return undefined;
  if (type.kind === 'items') return items(type.container, []);
  if (type.kind === 'json') return type.root === 'array' ? items('list', []) : { kind: 'map', entries: [] };
  if (type.kind !== 'whole') return String(value);
  return whole(type.type, type.type === 'char' ? String(value).charCodeAt(0) : BigInt(value ?? 0), true);
}

/** What one test that holds says of another. */
function follows(assumed: ValueTest, test: ValueTest): boolean | undefined {
  if (keyOf(assumed) === keyOf(test)) return true;
  const [known, asked] = [String(assumed.value), String(test.value)];
  if (assumed.kind === 'blank' && !assumed.after && test.kind !== 'blank' && !isBlank(asked)) return false;
  if (!sameData(assumed.after, test.after) || !assumed.kind.startsWith('equals')) return undefined;
  if (test.kind === 'blank') return isBlank(known);
  const isAlike = foldCase(known) === foldCase(asked);
  if (test.kind === 'equalsIgnoreCase' || !isAlike) return isAlike;
  return assumed.kind === 'equals' ? false : undefined;
}
