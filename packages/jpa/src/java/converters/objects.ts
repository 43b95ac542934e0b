// Classes and their instances: initialization, fields and calls.
import type { DocumentShape } from '@jpa-bridge/core/internal';
import type { Symbols } from '../symbols/symbols.ts';
import type { Initializer } from '../syntax/code.ts';
import type { JavaType } from '../syntax/tree.ts';
import { Explorer } from './explorer.ts';
import { coerce, type Frame, frameIn, type Interpreter } from './frame.ts';
import { callLibrary, enumValueOf } from './library.ts';
import type { Machine } from './machine.ts';
import {
  type Argument,
  chooseOverload,
  codeIn,
  type Field,
  findAccessed,
  findMethod,
  generatedParameters,
  instanceFields,
  isAnnotated,
  isCollection,
  isSettled,
  mayRefuseNull,
  type Method,
  simpleNameOf,
} from './members.ts';
import { type Instance, is, items, nonNull, Thrown, Unsupported, unsupported, type Value } from './values.ts';

const DEEPEST_CALL = 40;

export class Objects implements Machine {
  readonly explorer = new Explorer();
  readonly inferredShape: DocumentShape | undefined;
  readonly #symbols: Symbols;
  readonly #interpreter: Interpreter;
  readonly #statics = new Map<object, Value | Unsupported>();
  readonly #constants = new Map<JavaType, readonly Instance[] | undefined>();
  readonly #blocksRun = new Set<Initializer>();
  readonly #settled = new Set<object>();
  readonly #unfinished = new Set<Instance>();
  #initializing = 0;
  #depth = 0;

  constructor(symbols: Symbols, interpreter: Interpreter, inferredShape: DocumentShape | undefined) {
    this.#symbols = symbols;
    this.#interpreter = interpreter;
    this.inferredShape = inferredShape;
  }

  get isInitializing(): boolean {
    return this.#initializing > 0;
  }

  /** Runs what Java runs once, before any conversion. */
  initialize<Result>(work: () => Result): Result {
    this.#initializing++;
    try {
      return work();
    } catch (error) {
      throw error instanceof Thrown ? new Unsupported() : error;
    } finally {
      this.#initializing--;
    }
  }

  constantsOf(type: JavaType): readonly Instance[] {
    if (!this.#constants.has(type)) {
      // A constant's arguments may not need the constants.
      this.#constants.set(type, undefined);
      const constants = codeIn(type).enumConstants.map(({ name, arguments: given, hasBody }, ordinal) => {
        if (hasBody) throw new Unsupported(`${type.name}.${name} has a body`);
        return this.initialize(() => {
          const values = given.map((code) => ({
            value: this.#attempt(() => this.#interpreter.evaluate(code, frameIn(type))),
          }));
          // An argument that cannot be evaluated matters only if something depends on it.
          const known = values.map(({ value }): Argument => ({
            value: value instanceof Unsupported ? { kind: 'opaque' } : value,
          }));
          return this.create(type, known, { name, ordinal });
        });
      });
      this.#constants.set(type, type.kind === 'enum' && constants.length > 0 ? constants : undefined);
    }
    return this.#constants.get(type) ?? unsupported();
  }

  create(type: JavaType, given: readonly Argument[], constant?: Instance['constant']): Instance {
    const instance: Instance = { kind: 'instance', type, fields: new Map(), constant };
    this.#unfinished.add(instance);
    try {
      this.#construct(type, instance, given);
      return instance;
    } finally {
      this.#unfinished.delete(instance);
    }
  }

  read(found: Field, instance: Instance | undefined): Value {
    const { owner, field, isStatic } = found;
    if (/^(?:Logger|Log)$/.test(simpleNameOf(field.type))) return { kind: 'logger' };
    if (isStatic) this.#initializeStatic(found);
    const value = (isStatic ? this.#statics : instance?.fields)?.get(field);
    if (value instanceof Unsupported) throw value;
    if (!this.#settled.has(field)) {
      if (!isSettled(found, this.#symbols, isCollection(value ?? null)))
        throw new Unsupported(`other code may set or change ${owner.name}.${field.name}`);
      if (value !== undefined && value !== null) this.#settled.add(field);
    }
    if (value !== undefined) return value;
    return field.type.kind === 'primitive' || isStatic || !instance ? unsupported() : null;
  }

  write({ field, isStatic }: Field, instance: Instance | undefined, value: Value): void {
    const isAllowed = isStatic ? this.isInitializing : instance !== undefined && this.#unfinished.has(instance);
    if (!isAllowed) return unsupported();
    (isStatic ? this.#statics : instance?.fields)?.set(field, coerce(value, field.type));
  }

  call(receiver: Value, name: string, values: readonly Value[]): Value {
    return this.callOn(
      receiver,
      name,
      values.map((value) => ({ value })),
    );
  }

  callOn(receiver: Value, name: string, given: readonly Argument[]): Value {
    const own = nonNull(receiver);
    if (is(own, 'instance')) {
      const accessed = given.length === 0 ? findAccessed(own.type, name, this.#symbols) : undefined;
      const method = findMethod(own.type, name, given, this.#symbols);
      // A generated accessor overrides an inherited method, but yields to one that is written beside it.
      if (method && (!accessed || method.owner === accessed.owner || method.owner === own.type))
        return this.invoke(method, own, given);
      if (accessed) return accessed.owner === own.type || !method ? this.read(accessed, own) : unsupported();
      if (name === 'toString' && isAnnotated(own.type, /^ToString$/)) return unsupported();
    }
    return callLibrary(
      own,
      name,
      given.map(({ value }) => value),
      this,
    );
  }

  /** Undefined if the class has no such static method. */
  callStatic(type: JavaType, name: string, given: readonly Argument[]): Value | undefined {
    const method = findMethod(type, name, given, this.#symbols);
    if (method)
      return method.method.modifiers.includes('static') || isAnnotated(type, /^UtilityClass$/)
        ? this.invoke(method, undefined, given)
        : undefined;
    if (type.kind === 'enum' && name === 'values' && given.length === 0) return items('array', this.constantsOf(type));
    return type.kind === 'enum' && name === 'valueOf' && given.length === 1
      ? enumValueOf(type, given[0]?.value, this)
      : undefined;
  }

  invoke({ owner, method }: Method, instance: Instance | undefined, given: readonly Argument[]): Value {
    const frame = this.#enter({ owner, method }, method.modifiers.includes('static') ? undefined : instance, given);
    const result = this.#nested(() => this.#interpreter.run(method.body ?? unsupported(), frame));
    return method.returnType ? coerce(result, method.returnType) : null;
  }

  #enter({ owner, method }: Method, instance: Instance | undefined, given: readonly Argument[]): Frame {
    if (mayRefuseNull(owner, given)) return unsupported();
    const frame = frameIn(owner, instance);
    for (const [at, { name, type }] of method.parameters.entries())
      frame.locals.set(name, { value: coerce(given[at]?.value ?? null, type), declared: type });
    return frame;
  }

  #nested<Result>(work: () => Result): Result {
    try {
      return ++this.#depth > DEEPEST_CALL ? unsupported() : work();
    } finally {
      this.#depth--;
    }
  }

  #construct(type: JavaType, instance: Instance, given: readonly Argument[]): void {
    const method = chooseOverload(codeIn(type).constructors, given);
    const generated = method && !method.isCompact ? [] : generatedParameters(type, given.length, this.#symbols);
    if (!generated || mayRefuseNull(type, given))
      throw new Unsupported(`no constructor of ${type.name} is known to be the one that is called`);
    const frame = method ? this.#enter({ owner: type, method }, instance, given) : frameIn(type, instance);
    if (method && method.body?.kind !== 'block') return unsupported();
    const statements = method?.body?.kind === 'block' ? method.body.statements : [];
    const [first] = statements;
    const chained =
      first?.kind === 'expression' && first.value.kind === 'call' && first.value.name === '<init>'
        ? first.value
        : undefined;
    const passed = chained?.arguments.map((code) => this.#interpreter.argument(code, frame)) ?? [];
    if (chained?.target?.kind === 'this') this.#nested(() => this.#construct(type, instance, passed));
    else this.#constructInherited(type, instance, passed);
    if (method)
      this.#nested(() =>
        this.#interpreter.run(
          { kind: 'block', statements: statements.slice(chained ? 1 : 0), span: method.span },
          frame,
        ),
      );
    for (const [at, field] of generated.entries()) {
      const { value = null } = (method ? frame.locals.get(field.name) : given[at]) ?? {};
      instance.fields.set(field, coerce(value, field.type));
    }
  }

  #constructInherited(type: JavaType, instance: Instance, given: readonly Argument[]): void {
    const superclass = this.#symbols.names.superclass(type);
    if (type.superclass && !superclass)
      throw new Unsupported(`the superclass of ${type.name} is not among the sources`);
    if (superclass) this.#nested(() => this.#construct(superclass, instance, given));
    const fields = instanceFields(type, this.#symbols);
    for (const initializer of codeIn(type).initializers.filter((each) => !each.static)) {
      const frame = frameIn(type, instance);
      if (initializer.kind === 'block') this.#interpreter.run(initializer.body, frame);
      else {
        const field = fields.find(({ name }) => name === initializer.name);
        if (field)
          instance.fields.set(
            field,
            this.#attempt(() => coerce(this.#interpreter.evaluate(initializer.value, frame), field.type)),
          );
      }
    }
  }

  /** Evaluates the one field, and the static blocks that mention it. A class may have many others that need not be understood. */
  #initializeStatic({ owner, field }: Field): void {
    const { initializers } = codeIn(owner);
    const own = initializers.find((each) => each.kind === 'field' && each.name === field.name);
    if (own?.kind === 'field' && !this.#statics.has(field)) {
      this.#statics.set(field, new Unsupported(`${owner.name}.${field.name} is defined in terms of itself`));
      this.#statics.set(
        field,
        this.#attempt(() =>
          this.initialize(() => coerce(this.#interpreter.evaluate(own.value, frameIn(owner)), field.type)),
        ),
      );
    }
    for (const block of initializers) {
      if (block.kind !== 'block' || !block.static || this.#blocksRun.has(block)) continue;
      const { start, end } = block.body.span;
      if (!owner.file.source.text.slice(start, end).includes(field.name)) continue;
      this.#blocksRun.add(block);
      const outcome = this.#attempt(() => this.initialize(() => this.#interpreter.run(block.body, frameIn(owner))));
      if (!(outcome instanceof Unsupported)) continue;
      for (const each of owner.fields)
        if (owner.file.source.text.slice(start, end).includes(each.name)) this.#statics.set(each, outcome);
    }
  }

  #attempt(work: () => Value): Value | Unsupported {
    try {
      return work();
    } catch (error) {
      if (error instanceof Unsupported) return error;
      throw error;
    }
  }
}
