import type { Catch, Code, Statement } from '../syntax/code.ts';
import { ordered } from './collections.ts';
import { coerce, type Frame, type Interpreter } from './frame.ts';
import type { Machine } from './machine.ts';
import { simpleNameOf } from './members.ts';
import { areEqual, areSame, castWhole, wholeTypeOf } from './scalars.ts';
import { asBoolean, is, nonNull, Thrown, Unsupported, unsupported, type Value } from './values.ts';

/** How a statement ended, if not by going on to the next. */
export type Jump = { readonly kind: 'return' | 'yield' | 'break' | 'continue'; readonly value: Value } | undefined;

/** Classes of exceptions whose subclasses are known, so that one which does not name them is none of them. */
const KNOWN_EXCEPTION =
  /^(?:Runtime|IllegalArgument|IllegalState|NumberFormat|NullPointer|NoSuchElement|IO|Jackson|Json(?:Processing|Syntax))Exception$/;

export class Statements {
  readonly #interpreter: Interpreter;
  readonly #machine: Machine;

  constructor(interpreter: Interpreter, machine: Machine) {
    this.#interpreter = interpreter;
    this.#machine = machine;
  }

  execute(statement: Statement, frame: Frame): Jump {
    const evaluate = (code: Code): Value => this.#interpreter.evaluate(code, frame);
    switch (statement.kind) {
      case 'block':
        return this.#sequence(statement.statements, frame);
      case 'local': {
        const { name, type, value } = statement;
        frame.locals.set(name, { value: value ? coerce(evaluate(value), type) : null, declared: type });
        return undefined;
      }
      case 'expression': {
        if (statement.value.kind !== 'switch') return void evaluate(statement.value);
        const jump = this.switch(statement.value, frame);
        return jump?.kind === 'break' || jump?.kind === 'yield' ? undefined : jump;
      }
      case 'return':
      case 'yield':
        return { kind: statement.kind, value: statement.value ? evaluate(statement.value) : null };
      case 'break':
      case 'continue':
        return { kind: statement.kind, value: null };
      case 'throw':
        throw new Thrown();
      case 'if': {
        const branch = asBoolean(evaluate(statement.test)) ? statement.yes : statement.no;
        return branch && this.#sequence([branch], frame);
      }
      case 'forEach':
        return this.#forEach(statement, frame);
      case 'try':
        return this.#try(statement.body, statement.catches, frame);
      case 'other':
        return unsupported();
    }
  }

  switch({ subject, cases }: Extract<Code, { kind: 'switch' }>, frame: Frame): Jump {
    // `case null` would take what is refused here, and `default` may stand beside it.
    if (
      cases.some(({ labels }) =>
        labels.some((label) => label.kind === 'other' || (label.kind === 'literal' && label.text === 'null')),
      )
    )
      return unsupported();
    const value: Value = nonNull(this.#interpreter.evaluate(subject, frame));
    const matches = (label: Code): boolean => {
      if (is(value, 'instance') && label.kind === 'name') return value.constant?.name === label.name;
      const [constant, whole] = [this.#interpreter.evaluate(label, frame), wholeTypeOf(value)];
      return whole
        ? areSame(value, castWhole(constant, whole.type), this.#machine)
        : areEqual(value, constant, this.#machine);
    };
    const matched = cases.findIndex(({ labels }) => labels.some(matches));
    const start = matched < 0 ? cases.findIndex(({ labels }) => labels.length === 0) : matched;
    for (const { statements, fallsThrough } of start < 0 ? [] : cases.slice(start)) {
      const jump = this.#sequence(statements, frame);
      if (jump || !fallsThrough) return jump;
    }
    return undefined;
  }

  /** A variable ends with its block, after which its name may mean a field again. */
  #sequence(statements: readonly Statement[], frame: Frame, variable?: readonly [string, Value]): Jump {
    const before = new Set(frame.locals.keys());
    if (variable) frame.locals.set(variable[0], { value: variable[1] });
    try {
      for (const statement of statements) {
        const jump = this.execute(statement, frame);
        if (jump) return jump;
      }
      return undefined;
    } finally {
      for (const name of frame.locals.keys()) if (!before.has(name)) frame.locals.delete(name);
    }
  }

  #forEach({ name, items, body }: Extract<Statement, { kind: 'forEach' }>, frame: Frame): Jump {
    for (const value of ordered(this.#interpreter.evaluate(items, frame))) {
      const jump = this.#sequence([body], frame, [name, value]);
      if (jump && jump.kind !== 'continue') return jump.kind === 'break' ? undefined : jump;
    }
    return undefined;
  }

  #try(body: Statement, catches: readonly Catch[], frame: Frame): Jump {
    try {
      return this.execute(body, frame);
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      for (const [at, { types, name, body: handler }] of catches.entries()) {
        const caught = types.map(simpleNameOf).map((type) => isInstance(error, type));
        if (caught.includes(true)) return this.#sequence([handler], frame, [name, { kind: 'opaque' }]);
        // Where every handler throws, it does not matter which one does.
        if (caught.includes(undefined)) throw catches.slice(at).every(onlyThrows) ? new Thrown() : new Unsupported();
      }
      throw error;
    }
  }
}

/** Undefined where that is not known. */
function isInstance({ types, isKnown }: Thrown, type: string): boolean | undefined {
  if (type === 'Exception' || type === 'Throwable' || types.includes(type)) return true;
  const isChecked =
    /^(?:IO|Json(?:Processing|Mapping|Parse))Exception$/.test(type) && types.includes('RuntimeException');
  return isKnown && (KNOWN_EXCEPTION.test(type) || isChecked) ? false : undefined;
}

function onlyThrows({ body }: Catch): boolean {
  const statements = body.kind === 'block' ? body.statements : [];
  return statements.at(-1)?.kind === 'throw' && statements.slice(0, -1).every(({ kind }) => kind === 'expression');
}
