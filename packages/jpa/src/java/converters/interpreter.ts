// Runs Java's expressions. It knows a small part of the language and its library, and stops at all the rest.
import type { DocumentShape } from '@jpa-bridge/core/internal';
import { evaluateLiteral } from '../symbols/literals.ts';
import { bodyScope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { applyBinary, isWhole } from '../symbols/values.ts';
import { type Code, partsOf, type Statement } from '../syntax/code.ts';
import { type JavaType, lastSegment, qualifier, type Span, type TypeSyntax } from '../syntax/tree.ts';
import { coerce, type Frame, type Interpreter } from './frame.ts';
import { isHarmlessSetting, shapeOf } from './json.ts';
import { isKnownClass, staticField, staticMethod } from './library.ts';
import { type Argument, type Field, findAccessed, findField, findMethod, isAnnotated } from './members.ts';
import { Objects } from './objects.ts';
import { areSame, isAtLeast, isNull, isText, textOf } from './scalars.ts';
import { Statements } from './statements.ts';
import {
  as,
  asBoolean,
  type Instance,
  is,
  nonNull,
  throwRuntime,
  Unsupported,
  unsupported,
  type Value,
  whole,
} from './values.ts';

type Form<Kind> = Code & { readonly kind: Kind };

/** Enough for an enum of several hundred constants that is searched in a loop. */
const MOST_STEPS = 3_000_000;
const TYPE_TOKEN =
  /^(?:com\.fasterxml\.jackson\.core\.type\.TypeReference|com\.google\.(?:gson|common)\.reflect\.TypeToken)$/;

export class JavaInterpreter implements Interpreter {
  readonly objects: Objects;
  readonly #symbols: Symbols;
  readonly #statements: Statements;
  #steps = 0;

  constructor(symbols: Symbols, inferredShape: DocumentShape | undefined) {
    this.#symbols = symbols;
    this.objects = new Objects(symbols, this, inferredShape);
    this.#statements = new Statements(this, this.objects);
  }

  run(body: Statement, frame: Frame): Value {
    return placing(body.span, frame, () => this.#statements.execute(body, frame)?.value ?? null);
  }

  argument(code: Code, frame: Frame): Argument {
    return (code.kind === 'name' && frame.locals.get(code.name)) || { value: this.evaluate(code, frame) };
  }

  evaluate(code: Code, frame: Frame): Value {
    if (++this.#steps > MOST_STEPS) throw new Unsupported('it takes too many steps to follow');
    return placing(code.span, frame, () => this.#evaluate(code, frame));
  }

  #evaluate(code: Code, frame: Frame): Value {
    const evaluate = (inner: Code): Value => this.evaluate(inner, frame);
    switch (code.kind) {
      case 'literal':
        return literal(code.text);
      case 'name':
      case 'field':
        return this.#variable(code, frame);
      case 'this':
        return frame.instance ?? unsupported();
      case 'call':
        return this.#call(code, frame);
      case 'new':
        return this.#create(code, frame);
      case 'class':
        return this.#classValue(code.type, frame);
      case 'lambda': {
        const locals = (values: readonly Value[]) =>
          code.parameters.map((name, at) => [name, { value: values[at] ?? null }] as const);
        return {
          kind: 'function',
          call: (values) => this.run(code.body, { ...frame, locals: new Map([...frame.locals, ...locals(values)]) }),
        };
      }
      case 'reference':
        return this.#reference(code, frame);
      case 'index':
        return this.#element(evaluate(code.target), evaluate(code.index));
      case 'unary':
        if (code.operator === '!') return !asBoolean(evaluate(code.operand));
        return code.operator === '-' ? arithmetic('-', whole('int', 0), evaluate(code.operand)) : unsupported();
      case 'binary':
        return this.#binary(code, frame);
      case 'assign':
        return code.operator === '=' ? this.#assign(code.left, evaluate(code.right), frame) : unsupported();
      case 'conditional': {
        const [taken, other] = asBoolean(evaluate(code.test)) ? [code.yes, code.no] : [code.no, code.yes];
        const value = evaluate(taken);
        // Beside a primitive, a box is unboxed.
        const isUnboxed = other.kind === 'literal' && !/^"|^null$/.test(other.text) && !isNullLiteral(taken);
        return value === null && isUnboxed ? unsupported() : value;
      }
      case 'cast':
        return code.type.kind === 'primitive' ? coerce(evaluate(code.operand), code.type) : unsupported();
      case 'switch':
        return (this.#statements.switch(code, frame) ?? unsupported()).value;
      case 'instanceof':
      case 'super':
      case 'other':
        return unsupported();
    }
  }

  #binary({ operator, left, right }: Extract<Code, { left: Code }>, frame: Frame): Value {
    const machine = this.objects;
    const a = this.evaluate(left, frame);
    if (operator === '&&' || operator === '||')
      return asBoolean(a) === (operator === '||') ? asBoolean(a) : asBoolean(this.evaluate(right, frame));
    const b = this.evaluate(right, frame);
    if (operator === '==' || operator === '!=') {
      const same = isNullLiteral(left) || isNullLiteral(right) ? isNull(a) && isNull(b) : areSame(a, b, machine);
      return same === (operator === '==');
    }
    if (operator === '>=' || operator === '<') return isAtLeast(a, b, machine) === (operator === '>=');
    if (operator === '<=' || operator === '>') return isAtLeast(b, a, machine) === (operator === '<=');
    if (operator !== '+' || !(isText(a) || isText(b) || is(a, 'opaque'))) return arithmetic(operator, a, b);
    const texts = [a, b].map((each) => (is(each, 'input') || is(each, 'opaque') ? each : textOf(each, machine)));
    return texts.every((text) => typeof text === 'string') ? texts.join('') : { kind: 'opaque' };
  }

  #element(array: Value, index: Value): Value {
    const values = [...as(array, 'items').items];
    const at = values.findIndex((_, position) => areSame(whole('int', position), index, this.objects));
    return at < 0 ? throwRuntime('ArrayIndexOutOfBoundsException', 'IndexOutOfBoundsException') : (values[at] ?? null);
  }

  #assign(target: Code, value: Value, frame: Frame): Value {
    const local = target.kind === 'name' ? frame.locals.get(target.name) : undefined;
    if (local && target.kind === 'name')
      frame.locals.set(target.name, { ...local, value: local.declared ? coerce(value, local.declared) : value });
    else {
      const isOwn = target.kind === 'name' || (target.kind === 'field' && target.target.kind === 'this');
      const field = isOwn ? findField(frame.owner, target.name, this.#symbols) : undefined;
      this.objects.write(field ?? unsupported(), frame.instance, value);
    }
    return value;
  }

  /** The types whose members a simple name may mean, nearest first: the enclosing ones, then those of static imports. */
  #scopesFor(name: string, { owner }: Frame): (JavaType | string)[] {
    const around: JavaType[] = [];
    for (let type: JavaType | undefined = owner; type; type = type.outer) around.push(type);
    const imported = owner.file.imports
      .filter((each) => each.static && (each.onDemand || lastSegment(each.name) === name))
      .toSorted((a, b) => Number(a.onDemand) - Number(b.onDemand))
      .map((each) => (each.onDemand ? each.name : qualifier(each.name)));
    return [...around, ...imported.map((each) => this.#symbols.names.find(each) ?? each)];
  }

  #member(type: JavaType, name: string): Field | Instance | undefined {
    if (!type.enumConstants.some((each) => each.name === name)) return findField(type, name, this.#symbols);
    return this.objects.constantsOf(type).find(({ constant }) => constant?.name === name);
  }

  #variable(code: Form<'name' | 'field'>, frame: Frame): Value {
    const { name } = code;
    const local = code.kind === 'name' ? frame.locals.get(name) : undefined;
    if (local) return local.value;
    const read = (found: Field | Instance | undefined = unsupported(), instance?: Instance): Value =>
      'field' in found ? this.objects.read(found, instance) : found;
    if (code.kind === 'name') {
      for (const scope of this.#scopesFor(name, frame)) {
        const found = typeof scope === 'string' ? undefined : this.#member(scope, name);
        if (found) return read(found, scope === frame.owner ? frame.instance : undefined);
      }
      return name === 'log' && isAnnotated(frame.owner, /^(?:Slf4j|Log4j2?|Log|CommonsLog)$/)
        ? { kind: 'logger' }
        : unsupported();
    }
    const type = this.#typeNamed(code.target, frame);
    if (type !== undefined) return typeof type === 'string' ? staticField(type, name) : read(this.#member(type, name));
    const holder: Value = nonNull(this.evaluate(code.target, frame));
    if (is(holder, 'items') && name === 'length') return whole('int', [...holder.items].length);
    const instance = as(holder, 'instance');
    return read(findField(code.target.kind === 'this' ? frame.owner : instance.type, name, this.#symbols), instance);
  }

  /** The class that a name stands for, if it is no variable: its declaration, or the name of one from a library. */
  #typeNamed(code: Code, frame: Frame): JavaType | string | undefined {
    const parts = partsOf(code);
    const [first = ''] = parts ?? [];
    if (!parts || frame.locals.has(first) || !/^\p{Lu}/u.test(parts.at(-1) ?? '')) return undefined;
    const hasMember = (scope: JavaType | string | undefined, name: string): boolean =>
      typeof scope === 'object' &&
      (scope.enumConstants.some((each) => each.name === name) || findField(scope, name, this.#symbols) !== undefined);
    if (this.#scopesFor(first, frame).some((scope) => hasMember(scope, first))) return undefined;
    if (code.kind === 'field') {
      const outer = this.#typeNamed(code.target, frame);
      if (typeof outer === 'string' || hasMember(outer, code.name)) return undefined;
    }
    return this.#resolve(parts, frame);
  }

  #resolve(parts: readonly string[], { owner }: Frame): JavaType | string {
    const { names } = this.#symbols;
    const name = names.resolve(parts, bodyScope(owner));
    const imported = owner.file.imports.filter(({ onDemand }) => onDemand).map((each) => `${each.name}.${name}`);
    return names.find(name) ?? imported.find((each) => isKnownClass(each) || TYPE_TOKEN.test(each)) ?? name;
  }

  #callStatic(type: JavaType | string, name: string, given: readonly Argument[]): Value | undefined {
    if (typeof type !== 'string')
      return name === 'new' ? this.objects.create(type, given) : this.objects.callStatic(type, name, given);
    return staticMethod(
      type,
      name,
      given.length,
    )?.(
      given.map(({ value }) => value),
      this.objects,
    );
  }

  #call({ target, name, arguments: codes }: Form<'call'>, frame: Frame): Value {
    const given = (): Argument[] => codes.map((code) => this.argument(code, frame));
    if (target === undefined) return this.#callUnqualified(name, given(), frame);
    if (target.kind === 'super') {
      const [values, superclass] = [given(), this.#symbols.names.superclass(frame.owner) ?? unsupported()];
      return this.objects.invoke(
        findMethod(superclass, name, values, this.#symbols) ?? unsupported(),
        frame.instance,
        values,
      );
    }
    const type = this.#typeNamed(target, frame);
    if (type !== undefined) return found(this.#callStatic(type, name, given()));
    const receiver = this.evaluate(target, frame);
    if (is(receiver, 'logger'))
      return /^(?:trace|debug|info|warn|warning|error|severe)$/.test(name) ? this.#log(codes, frame) : unsupported();
    if ((is(receiver, 'jackson') || is(receiver, 'gson')) && isHarmlessSetting(name, codes)) return receiver;
    if (is(receiver, 'gson') && name === 'serializeNulls' && target.kind !== 'name' && target.kind !== 'field')
      return { kind: 'gson' };
    return this.objects.callOn(receiver, name, given());
  }

  /** What is logged does not matter, but working it out may throw. */
  #log(codes: readonly Code[], frame: Frame): null {
    for (const code of codes) {
      try {
        this.evaluate(code, frame);
      } catch (error) {
        if (!(error instanceof Unsupported)) throw error;
      }
    }
    return null;
  }

  #callUnqualified(name: string, given: readonly Argument[], frame: Frame): Value {
    const { owner, instance } = frame;
    const own = findMethod(owner, name, given, this.#symbols);
    if (own?.method.modifiers.some((each) => each === 'private' || each === 'static'))
      return this.objects.invoke(own, instance, given);
    const isInherited = /^(?:name|ordinal|toString|equals|hashCode)$/.test(name);
    const isOfInstance = own !== undefined || isInherited || findAccessed(owner, name, this.#symbols) !== undefined;
    for (const scope of isOfInstance ? [] : this.#scopesFor(name, frame)) {
      const value = this.#callStatic(scope, name, given);
      if (value !== undefined) return value;
    }
    return this.objects.callOn(instance ?? unsupported(), name, given);
  }

  #reference({ target, name }: Form<'reference'>, frame: Frame): Value {
    const type = this.#typeNamed(target, frame);
    if (type === undefined) {
      const receiver = nonNull(this.evaluate(target, frame));
      return { kind: 'function', call: (values) => this.objects.call(receiver, name, values) };
    }
    const call = (values: readonly Value[]): Value => {
      const result = this.#callStatic(
        type,
        name,
        values.map((value) => ({ value })),
      );
      return result === undefined ? this.objects.call(found(values[0]), name, values.slice(1)) : result;
    };
    return { kind: 'function', call };
  }

  #create({ type, arguments: codes, body }: Form<'new'>, frame: Frame): Value {
    if (type.kind !== 'named') return unsupported();
    const resolved = this.#resolve(type.parts, frame);
    if (body === 'empty' && typeof resolved === 'string' && TYPE_TOKEN.test(resolved))
      return type.arguments[0]
        ? this.#classValue(type.arguments[0], frame)
        : { kind: 'class', source: undefined, shape: 'inferred' };
    return body
      ? unsupported()
      : found(
          this.#callStatic(
            resolved,
            'new',
            codes.map((code) => this.argument(code, frame)),
          ),
        );
  }

  #classValue(written: TypeSyntax, { owner }: Frame): Value {
    const type = this.#symbols.types.resolve(written, bodyScope(owner), false);
    return {
      kind: 'class',
      source: type.kind === 'class' ? this.#symbols.names.find(type.name) : undefined,
      shape: shapeOf(type),
    };
  }
}

/** Names the innermost code that could not be followed. */
function placing(span: Span, { owner }: Frame, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Unsupported) || error.isPlaced) throw error;
    throw new Unsupported(`the effect of \`${owner.file.source.quote(span)}\` in ${owner.name} is not known`);
  }
}

function found(value: Value | undefined): Value {
  return value === undefined ? unsupported() : value;
}

function isNullLiteral(code: Code): boolean {
  return code.kind === 'literal' && code.text === 'null';
}

function literal(text: string): Value {
  const constant = evaluateLiteral(text);
  if (isWhole(constant)) return whole(constant.kind, constant.value);
  return constant.kind === 'string' || constant.kind === 'boolean' || constant.kind === 'null'
    ? constant.value
    : { kind: 'opaque' };
}

function arithmetic(operator: string, left: Value, right: Value): Value {
  const [a, b] = [left, right]
    .map((each) => as(each, 'whole'))
    .map(({ type, value }) => ({ kind: type === 'long' ? type : ('int' as const), value }));
  const result = a && b && applyBinary(operator, a, b);
  return result && isWhole(result) ? whole(result.kind, result.value) : unsupported();
}
