// Follows Java code on one entity without running it, into the methods that it calls, and lists what it does to the
// entity's fields. Whatever is not certain becomes an `unclear` effect.
import type { CallbackValue } from '@jpa-bridge/core/internal';
import { LIMITS } from '../limits.ts';
import { bodyScope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { applyUnary } from '../symbols/values.ts';
import { type Code, type CodeMethod, partsOf, type Statement } from '../syntax/code.ts';
import { codeOf } from '../syntax/read-code.ts';
import type { JavaType, Span, TypeSyntax } from '../syntax/tree.ts';
import { isSubtype, nullCheck } from './conditions.ts';
import { type Excerpt, isAssigned, textOf } from './excerpts.ts';
import { extendsAuditingListener, libraryTerm, staticExpression } from './library-calls.ts';
import { classesOf, findField, findMethod, type FoundField, type FoundMethod } from './members.ts';
import {
  ANY_FIELD,
  assignedTo,
  checkCurrent,
  combined,
  constantTerm,
  type FieldTerm,
  isDate,
  NotSimple,
  refuse,
  type Term,
  valueOf,
} from './terms.ts';

export type Effect =
  | { readonly kind: 'set'; readonly path: string; readonly to: CallbackValue; readonly source: Excerpt }
  | { readonly kind: 'embeddable' | 'emptyCollection'; readonly path: string; readonly source: Excerpt }
  | { readonly kind: 'ifNull'; readonly path: string; readonly yes: readonly Effect[]; readonly no: readonly Effect[] }
  /** The field's own initializer runs. */
  | { readonly kind: 'initializer'; readonly path: string }
  /** A call of Spring Data's `AuditingEntityListener`. */
  | { readonly kind: 'audit'; readonly method: 'touchForCreate' | 'touchForUpdate' }
  | { readonly kind: 'unclear'; readonly source: Excerpt };

/** Where code runs. */
interface Frame {
  /** The class that has the code. */
  readonly owner: JavaType;
  /** What `this` is: the entity or an embeddable in it, or else only the class of a listener. */
  readonly self: FieldTerm | JavaType;
  readonly locals: Map<string, Term>;
}

type Call = Extract<Code, { kind: 'call' }>;
/** Runs the rest of a method, and gives what that returns. */
type Rest = () => Term | undefined;

/** How many statements and calls are followed. It ends recursion, and the growth of nested conditions. */
const BUDGET = 5 * LIMITS.nesting;
const UNKNOWN: Term = { kind: 'unknown' };

export class Tracer {
  readonly #symbols: Symbols;
  readonly #entity: FieldTerm & { readonly declaration: JavaType };
  readonly #writes: string[] = [];
  /** The fields that the code has read or written. */
  readonly touched: FoundField[] = [];
  #effects: Effect[] = [];
  #budget = BUDGET;

  constructor(entity: JavaType, symbols: Symbols) {
    this.#symbols = symbols;
    const type = { kind: 'named', parts: [entity.name], arguments: [] } as const;
    this.#entity = { kind: 'field', path: '', type, declaration: entity, readAt: 0 };
  }

  /** A callback method of the entity, or of the given listener. */
  callback(method: CodeMethod, owner: JavaType, listener: JavaType | undefined): Effect[] {
    const given = listener ? [this.#entity] : [];
    return this.#collect(() =>
      this.#attempt(owner, method.span, () => this.#invoke(method, owner, listener ?? this.#entity, given)),
    );
  }

  /** The constructor without parameters, with those of the superclasses and the initializer blocks. */
  construction(): Effect[] {
    const type = this.#entity.declaration;
    return this.#collect(() => this.#attempt(type, type.span, () => this.#construct(type, [])));
  }

  /** The initializer of one of the class's own fields. */
  initializer(name: string): Effect[] {
    const owner = this.#entity.declaration;
    const found = codeOf(owner)?.initializers.find((each) => each.kind === 'field' && each.name === name);
    if (found?.kind !== 'field') return [];
    const [{ value }, frame] = [found, { owner, self: this.#entity, locals: new Map() }];
    const target = { kind: 'name', name, span: value.span } as const;
    return this.#collect(() => this.#attempt(owner, value.span, () => this.#assign(target, value, frame)));
  }

  #collect(work: () => void): Effect[] {
    const [outer, inner] = [this.#effects, [] as Effect[]];
    this.#effects = inner;
    try {
      work();
    } finally {
      this.#effects = outer;
    }
    return inner;
  }

  #attempt<Result>(owner: JavaType, span: Span, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotSimple)) throw error;
      this.#effects.push({ kind: 'unclear', source: { owner, span } });
      return undefined;
    }
  }

  #spend(): void {
    if (--this.#budget < 0) refuse();
  }

  #construct(owner: JavaType, given: readonly Term[]): void {
    this.#spend();
    const { constructors, initializers } = codeOf(owner) ?? refuse();
    const [constructor, overload] = constructors.filter(({ parameters }) => parameters.length === given.length);
    if (overload || (!constructor && given.length > 0)) refuse();
    const frame = this.#frameOf(constructor, owner, this.#entity, given);
    const body = constructor?.body;
    const statements = body?.kind === 'block' ? body.statements : body ? [body] : [];
    const [first] = statements;
    const call =
      first?.kind === 'expression' && first.value.kind === 'call' && first.value.name === '<init>'
        ? first.value
        : undefined;
    const next = call?.target?.kind === 'this' ? owner : this.#symbols.names.superclass(owner);
    if (next) this.#attempt(owner, (first ?? owner).span, () => this.#construct(next, this.#arguments(call, frame)));
    for (const each of next === owner ? [] : initializers.filter((initializer) => !initializer.static)) {
      if (each.kind === 'field') this.#effects.push({ kind: 'initializer', path: each.name });
      else this.#run([each.body], { ...frame, locals: new Map() }, () => undefined);
    }
    this.#run(statements.slice(call ? 1 : 0), frame, () => undefined);
  }

  #frameOf(method: CodeMethod | undefined, owner: JavaType, self: Frame['self'], given: readonly Term[]): Frame {
    const { parameters = [], body } = method ?? {};
    if (parameters.length !== given.length) refuse();
    const locals = parameters.map(({ name, type }, at): [string, Term] => [
      name,
      body && isAssigned(name, { owner, span: body.span }) ? UNKNOWN : assignedTo(type, given[at] ?? UNKNOWN),
    ]);
    return { owner, self, locals: new Map(locals) };
  }

  #invoke(method: CodeMethod, owner: JavaType, self: Frame['self'], given: readonly Term[]): Term {
    const { body, returnType } = method;
    this.#spend();
    const result = this.#run([body ?? refuse()], this.#frameOf(method, owner, self, given), () => undefined);
    return result && returnType ? assignedTo(returnType, result) : UNKNOWN;
  }

  /** Runs the statements, and then `rest` unless they return. */
  #run(statements: readonly Statement[], outer: Frame, rest: Rest): Term | undefined {
    let frame = outer;
    const { owner } = frame;
    for (const [at, statement] of statements.entries()) {
      const here = frame;
      const after: Rest = () => this.#run(statements.slice(at + 1), here, rest);
      const mayReturn = /\b(?:return|throw)\b/.test(textOf({ owner, span: statement.span }));
      const { end } = (statements.at(-1) ?? statement).span;
      if (statement.kind === 'return') return statement.value && this.#termOrUnknown(statement.value, here);
      if (statement.kind === 'local') {
        const { value, type, name, span } = statement;
        const term = this.#attempt(owner, span, () => value && assignedTo(type, this.#term(value, here)));
        const isFinal = !isAssigned(name, { owner, span: { start: span.end, end } });
        frame = { ...here, locals: new Map(here.locals).set(name, (isFinal && term) || UNKNOWN) };
      } else if (!mayReturn)
        this.#attempt(owner, statement.span, () => this.#statement(statement, here, () => undefined));
      else {
        // What follows depends on whether this returns, so it is unclear if this is.
        const span = { start: statement.span.start, end };
        return this.#attempt(owner, span, () => this.#statement(statement, here, after));
      }
    }
    return rest();
  }

  #statement(statement: Statement, frame: Frame, rest: Rest): Term | undefined {
    this.#spend();
    if (statement.kind === 'block') return this.#run(statement.statements, frame, rest);
    if (statement.kind === 'if') {
      const { test, yes, no } = statement;
      return this.#branch(
        test,
        frame,
        () => this.#run([yes], frame, rest),
        () => this.#run(no ? [no] : [], frame, rest),
      );
    }
    if (statement.kind !== 'expression') return refuse();
    const { value } = statement;
    if (value.kind === 'assign' && value.operator === '=') this.#assign(value.left, value.right, frame);
    else if (value.kind === 'assign' && value.operator === '+=') {
      const { left, right } = value;
      if (left.kind === 'field' && left.target.kind !== 'this') refuse();
      this.#assign(left, { kind: 'binary', operator: '+', left, right, span: right.span }, frame);
    } else if (value.kind === 'call') this.#term(value, frame);
    else refuse();
    return rest();
  }

  /** Follows the branch that the test takes, or both under a null check. */
  #branch(test: Code, frame: Frame, yes: Rest, no: Rest): Term | undefined {
    this.#spend();
    if (test.kind === 'unary' && test.operator === '!') return this.#branch(test.operand, frame, no, yes);
    if (test.kind === 'binary' && test.operator === '&&')
      return this.#branch(test.left, frame, () => this.#branch(test.right, frame, yes, no), no);
    if (test.kind === 'binary' && test.operator === '||')
      return this.#branch(test.left, frame, yes, () => this.#branch(test.right, frame, yes, no));
    if (test.kind === 'instanceof') {
      const term = this.#term(test.operand, frame);
      if (!this.#isInstance(term, test.type, frame)) return no();
      // The scope of a pattern's variable follows the flow, so it must not be able to stand for a field too.
      if (test.name !== undefined && findField(frame.owner, test.name, this.#symbols)) refuse();
      if (test.name !== undefined) frame.locals.set(test.name, term);
      return yes();
    }
    const check = nullCheck(test, frame.owner, this.#symbols);
    if (check === undefined) {
      const term = this.#term(test, frame);
      return term.kind === 'constant' && term.value.kind === 'boolean' ? (term.value.value ? yes : no)() : refuse();
    }
    const [ifNull, otherwise] = check.isNull ? [yes, no] : [no, yes];
    const term = this.#term(check.operand, frame);
    if (term.kind === 'constant') return (term.value.kind === 'null' ? ifNull : otherwise)();
    if (term.kind === 'unknown') return refuse();
    if (term.kind !== 'field' || term.path === '' || term.type.kind === 'primitive') return otherwise();
    checkCurrent(term, this.#writes);
    const results: (Term | undefined)[] = [];
    const [whenNull, whenSet] = [ifNull, otherwise].map((rest) => this.#collect(() => results.push(rest())));
    this.#effects.push({ kind: 'ifNull', path: term.path, yes: whenNull ?? [], no: whenSet ?? [] });
    // Null for null and else the field is the field, as in a defensive copy.
    const [forNull, forValue] = results;
    const isNull = forNull?.kind === 'constant' && forNull.value.kind === 'null';
    return isNull && forValue === term ? term : undefined;
  }

  /** Only the entity's class is known for sure. */
  #isInstance(term: Term, type: TypeSyntax, { owner }: Frame): boolean {
    return term === this.#entity ? isSubtype(this.#entity.declaration, type, owner, this.#symbols) : refuse();
  }

  #assign(target: Code, value: Code, frame: Frame): undefined {
    if (value.kind === 'conditional') {
      this.#branch(
        value.test,
        frame,
        () => this.#assign(target, value.yes, frame),
        () => this.#assign(target, value.no, frame),
      );
      return;
    }
    if (target.kind !== 'field' && (target.kind !== 'name' || frame.locals.has(target.name))) refuse();
    const field = this.#term(target, frame);
    if (field.kind !== 'field') refuse();
    this.#store(field, this.#term(value, frame), { owner: frame.owner, span: value.span });
  }

  #store({ path, type }: FieldTerm, given: Term, source: Excerpt): void {
    const term = assignedTo(type, given);
    if (term.kind === 'field' && term.path === path) return checkCurrent(term, this.#writes);
    if (term.kind === 'embeddable' || term.kind === 'emptyCollection')
      this.#effects.push({ kind: term.kind, path, source });
    else this.#effects.push({ kind: 'set', path, to: valueOf(term, this.#writes), source });
    this.#writes.push(path);
  }

  #termOrUnknown(code: Code, frame: Frame): Term {
    return this.#attempt(frame.owner, code.span, () => this.#term(code, frame)) ?? UNKNOWN;
  }

  #arguments(call: Call | undefined, frame: Frame): Term[] {
    return (call?.arguments ?? []).map((argument) => this.#termOrUnknown(argument, frame));
  }

  #term(code: Code, frame: Frame): Term {
    const { self, owner, locals } = frame;
    const ownField = (name: string): boolean => findField(owner, name, this.#symbols) !== undefined;
    const fixed = staticExpression(code, (name) => locals.has(name) || ownField(name));
    const value = fixed && this.#symbols.constants.evaluate(fixed, bodyScope(owner));
    if (value && value.kind !== 'unknown') return constantTerm(value);
    const isOwnCall = code.kind === 'call' && !code.target && this.#method(self, code, owner) !== undefined;
    const made = isOwnCall ? undefined : libraryTerm(code, bodyScope(owner), this.#symbols);
    if (made) return made;
    switch (code.kind) {
      case 'this':
        return 'path' in self ? self : refuse();
      case 'name':
        return (
          locals.get(code.name) ?? ('path' in self && ownField(code.name) ? this.#read(self, code.name) : refuse())
        );
      case 'field':
        return this.#read(this.#term(code.target, frame), code.name);
      case 'call':
        return this.#call(code, frame);
      case 'binary':
        return combined(code.operator, this.#term(code.left, frame), this.#term(code.right, frame));
      case 'unary': {
        const operand = this.#term(code.operand, frame);
        return operand.kind === 'constant' ? constantTerm(applyUnary(code.operator, operand.value)) : refuse();
      }
      case 'cast': {
        const operand = this.#term(code.operand, frame);
        if (operand === this.#entity && !this.#isInstance(operand, code.type, frame)) refuse();
        return assignedTo(code.type, operand);
      }
      default:
        return refuse();
    }
  }

  #read(holder: Term, name: string): FieldTerm {
    if (holder.kind !== 'field' || !holder.declaration) return refuse();
    if (holder.path !== '') checkCurrent(holder, this.#writes);
    const { names } = this.#symbols;
    const found = findField(holder.declaration, name, this.#symbols) ?? refuse();
    const { type } = found.field;
    this.touched.push(found);
    return {
      kind: 'field',
      path: holder.path === '' ? name : `${holder.path}.${name}`,
      type,
      declaration: type.kind === 'named' ? names.find(names.resolve(type.parts, bodyScope(found.owner))) : undefined,
      readAt: this.#writes.length,
    };
  }

  #method(self: Frame['self'], { name, arguments: given }: Call, caller: JavaType): FoundMethod | undefined {
    const type = 'path' in self ? self.declaration : self;
    return type && findMethod(type, { name, arity: given.length, caller }, this.#symbols);
  }

  #classNamed(code: Code, { owner, locals }: Frame): JavaType | undefined {
    const { names } = this.#symbols;
    const parts = partsOf(code);
    const first = parts?.[0] ?? '';
    if (!parts || locals.has(first) || findField(owner, first, this.#symbols)) return undefined;
    const isStaticField = names.lineage(owner).some(({ fields }) => fields.some(({ name }) => name === first));
    return isStaticField ? undefined : names.find(names.resolve(parts, bodyScope(owner)));
  }

  #audit(call: Call, frame: Frame): Term {
    const [given] = this.#arguments(call, frame);
    if (given !== this.#entity || (call.name !== 'touchForCreate' && call.name !== 'touchForUpdate')) return refuse();
    this.#effects.push({ kind: 'audit', method: call.name });
    this.#writes.push(ANY_FIELD);
    return UNKNOWN;
  }

  #call(call: Call, frame: Frame): Term {
    const { target, name } = call;
    const isOwn = target === undefined || target.kind === 'this' || target.kind === 'super';
    const helper = isOwn ? undefined : this.#classNamed(target, frame);
    if (helper) {
      const found = this.#method(helper, call, frame.owner);
      if (found?.kind !== 'written' || !found.method.modifiers.includes('static')) return refuse();
      return this.#invoke(found.method, found.owner, helper, this.#arguments(call, frame));
    }
    if (target?.kind === 'super' && extendsAuditingListener(frame.owner, this.#symbols))
      return this.#audit(call, frame);
    const receiver = isOwn ? undefined : this.#term(target, frame);
    // Steps copy a value anyway.
    if (receiver && name === 'clone' && isDate(receiver)) return receiver;
    if (receiver?.kind === 'fresh' && receiver.fresh === 'uuid' && name === 'toString')
      return { ...receiver, type: 'String' };
    if (receiver && receiver.kind !== 'field') return refuse();
    const self = receiver ?? frame.self;
    const above = target?.kind === 'super' ? (classesOf(frame.owner, this.#symbols)[1] ?? refuse()) : undefined;
    const found = this.#method(above ?? self, call, frame.owner) ?? refuse();
    const given = this.#arguments(call, frame);
    if (found.kind === 'written') return this.#invoke(found.method, found.owner, self, given);
    const field = 'path' in self ? this.#read(self, found.field.name) : refuse();
    if (found.kind === 'lombokGetter') return field;
    this.#store(field, given[0] ?? UNKNOWN, { owner: frame.owner, span: call.span });
    return UNKNOWN;
  }
}
