// Lists the callbacks that run for each entity, in JPA's order, and translates those that are simple.
import {
  CALLBACK_EVENTS,
  type CallbackStep,
  compact,
  type Declarations,
  type DeclaredCallback,
  type DeclaredCallbackMethod,
  type DeclaredClass,
  type DeclaredListener,
  type DeclaredMember,
  type Diagnostic,
  groupBy,
  nonEmpty,
  type Outcome,
} from '@jpa-bridge/core/internal';
import { notCarriedDiagnostics } from './diagnostics.ts';
import { extendsAuditingListener, isAuditingListener } from './effects/library-calls.ts';
import { classesOf, findMethod, type FoundField } from './effects/members.ts';
import { NotSimple } from './effects/terms.ts';
import { type Effect, Tracer } from './effects/tracer.ts';
import { usesProperties } from './findings.ts';
import { readCallbackMethods } from './mapping/lifecycle.ts';
import { findProperties } from './mapping/properties.ts';
import type { Symbols } from './symbols/symbols.ts';
import type { CodeMethod } from './syntax/code.ts';
import { type JavaType, lastSegment } from './syntax/tree.ts';

type AuditingMethod = Extract<Effect, { kind: 'audit' }>['method'];

/** An attribute with `@CreatedBy` or `@LastModifiedBy`. */
interface Audited {
  readonly path: string;
  readonly member: DeclaredMember;
  /** It lies in an embeddable that may be null, which Spring then passes over. */
  readonly mayBeAbsent: boolean;
}

export function withEntityCallbacks(declarations: Declarations, symbols: Symbols): Outcome<Declarations> {
  const reader = new CallbackReader(declarations, symbols);
  const classes = declarations.classes.map((declared) =>
    declared.kind === 'entity' && declared.callbacks === undefined
      ? compact({ ...declared, callbacks: nonEmpty(reader.callbacksOf(declared)) })
      : declared,
  );
  return { value: { ...declarations, classes }, diagnostics: [...reader.diagnostics.values()] };
}

/** One group for each method, which may have several events. */
function byMethod(methods: readonly DeclaredCallbackMethod[]): [DeclaredCallbackMethod, ...DeclaredCallbackMethod[]][] {
  return [...groupBy(methods, ({ name }) => name).values()];
}

class CallbackReader {
  readonly diagnostics = new Map<DeclaredMember, Diagnostic>();
  readonly #declarations: Declarations;
  readonly #symbols: Symbols;
  readonly #classes: ReadonlyMap<string, DeclaredClass>;
  /** The class that each simple name stands for in the names of callbacks. */
  readonly #named = new Map<string, string>();

  constructor(declarations: Declarations, symbols: Symbols) {
    this.#declarations = declarations;
    this.#symbols = symbols;
    this.#classes = new Map(declarations.classes.map((declared) => [declared.name, declared]));
  }

  callbacksOf(entity: DeclaredClass): DeclaredCallback[] {
    const lineage = this.#lineage(entity);
    const listeners = this.#listenersOf(lineage);
    const audited = this.#audited(lineage, '', false);
    const isHeard = listeners.some(({ name }) => this.#isAuditing(name));
    for (const { member } of audited.filter(({ mayBeAbsent }) => mayBeAbsent || !isHeard)) {
      const effect = isHeard
        ? 'the user is not set, because the embeddable around it may be null'
        : 'nothing sets the user, because the entity has no AuditingEntityListener';
      const what = member.extensions?.auditor === 'insert' ? '@CreatedBy' : '@LastModifiedBy';
      const place = { subject: `${entity.simpleName}.${member.name}`, location: member.location };
      if (!this.diagnostics.has(member))
        this.diagnostics.set(member, notCarriedDiagnostics.create('annotation-not-carried', place, { what, effect }));
    }
    return [
      ...listeners.flatMap((listener) =>
        isAuditingListener(listener.name) ? auditing(listener, audited) : this.#ofListener(listener, entity),
      ),
      ...this.#ownMethods(lineage, entity),
      ...this.#ofEmbeddables(lineage),
    ];
  }

  /** The class and its mapped superclasses, the topmost first. */
  #lineage(declared: DeclaredClass): DeclaredClass[] {
    const all = new Set([declared]);
    for (const { superclass } of all) {
      const parent = superclass && this.#classes.get(superclass.name);
      if (parent) all.add(parent);
    }
    return [...all].filter((each) => each === declared || each.kind !== 'unmapped').reverse();
  }

  #listenersOf(lineage: readonly DeclaredClass[]): DeclaredListener[] {
    const first = lineage.findLastIndex(({ lifecycle }) => lifecycle?.excludesSuperclassListeners);
    const heard = lineage.slice(Math.max(0, first));
    // JPA lets any class exclude the default listeners, but Hibernate asks only the topmost one that it hears.
    const defaults = heard[0]?.lifecycle?.excludesDefaultListeners ? [] : (this.#declarations.defaults.listeners ?? []);
    return [...defaults, ...heard.flatMap(({ lifecycle }) => lifecycle?.listeners ?? [])];
  }

  #isAuditing(name: string): boolean {
    const type = this.#symbols.names.findAnywhere(name);
    const lineage = type ? classesOf(type, this.#symbols) : [];
    return isAuditingListener(name) || lineage.some((each) => extendsAuditingListener(each, this.#symbols));
  }

  /** What a subclass of Spring's listener does by calling it. The auditing times could not be made to depend on that. */
  #auditSteps(entity: DeclaredClass, method: AuditingMethod): CallbackStep[] | undefined {
    const lineage = this.#lineage(entity);
    const hasTimes = lineage.some(({ members }) => members.some(({ extensions }) => extensions?.auditing));
    return hasTimes ? undefined : auditSteps(this.#audited(lineage, '', false), method);
  }

  #embedded(lineage: readonly DeclaredClass[]): { member: DeclaredMember; lineage: DeclaredClass[] }[] {
    return lineage
      .flatMap(({ members }) => members)
      .flatMap((member) => {
        const { type, mapping, modifiers } = member;
        const held = type.kind === 'class' ? this.#classes.get(type.name) : undefined;
        const holdsState = !mapping.transient && !modifiers.includes('static') && !modifiers.includes('transient');
        return held?.kind === 'embeddable' && holdsState ? [{ member, lineage: this.#lineage(held) }] : [];
      });
  }

  #audited(lineage: readonly DeclaredClass[], prefix: string, mayBeAbsent: boolean): Audited[] {
    const own = lineage.flatMap(({ members }) => members).filter(({ extensions }) => extensions?.auditor);
    const embedded = [...groupBy(this.#embedded(lineage), ({ member }) => member.name).values()];
    return [
      ...own.map((member) => ({ path: prefix + member.name, member, mayBeAbsent })),
      // The resolver reports an embeddable that holds itself.
      ...(prefix.split('.').length > 4 ? [] : embedded).flatMap(([{ member, lineage: inner }]) =>
        this.#audited(inner, `${prefix}${member.name}.`, mayBeAbsent || member.fresh !== 'embeddable'),
      ),
    ];
  }

  #ofListener({ name, location, methods = [] }: DeclaredListener, entity: DeclaredClass): DeclaredCallback[] {
    const listener = this.#symbols.names.findAnywhere(name);
    if (!listener && methods.length === 0)
      return [{ name: this.#className(name), on: CALLBACK_EVENTS, location, isUnknownListener: true }];
    // As in Hibernate, the methods that a listener inherits do not count.
    const annotated = (listener ? readCallbackMethods(listener, this.#symbols) : []).filter(
      ({ event }) => !methods.some((method) => method.event === event),
    );
    return byMethod([...annotated, ...methods]).map((group) => this.#callback(group, name, entity, true));
  }

  /** A method gives way to one of the same name that a subclass has for the same event. */
  #ownMethods(lineage: readonly DeclaredClass[], entity: DeclaredClass | undefined): DeclaredCallback[] {
    return lineage.flatMap(({ name: owner, lifecycle }, at) => {
      const below = lineage.slice(at + 1).flatMap((each) => each.lifecycle?.methods ?? []);
      const methods = (lifecycle?.methods ?? []).filter(
        ({ name, event }) => !below.some((other) => other.name === name && other.event === event),
      );
      return byMethod(methods).map((group) => this.#callback(group, owner, entity, false));
    });
  }

  /** Hibernate also calls the callbacks of an entity's embeddables. They are never translated. */
  #ofEmbeddables(lineage: readonly DeclaredClass[]): DeclaredCallback[] {
    const all = this.#embedded(lineage).flatMap((embedded) => this.#ownMethods(embedded.lineage, undefined));
    return [...groupBy(all, ({ name }) => name).values()].map(([first]) => first);
  }

  #callback(
    group: readonly [DeclaredCallbackMethod, ...DeclaredCallbackMethod[]],
    className: string,
    entity: DeclaredClass | undefined,
    isListener: boolean,
  ): DeclaredCallback {
    const { names } = this.#symbols;
    const [{ name, location }] = group;
    const on = CALLBACK_EVENTS.filter((event) => group.some((method) => method.event === event));
    const [caller, entityType] = [names.findAnywhere(className), entity && names.findAnywhere(entity.name)];
    const found = caller && this.#find((isListener ? caller : entityType) ?? caller, name, Number(isListener), caller);
    if (!found) return { name: `${this.#className(className)}.${name}`, on, location };
    const { method, owner } = found;
    const tracer = entityType && new Tracer(entityType, this.#symbols);
    const steps =
      tracer &&
      stepsOf(
        tracer.callback(method, owner, isListener ? caller : undefined),
        (audit) => entity && this.#auditSteps(entity, audit),
      );
    return compact({
      name: `${this.#className(owner.qualifiedName)}.${name}`,
      on,
      steps: entity && tracer?.touched.every((field) => this.#isStoredAsIs(field, entity)) ? steps : undefined,
      java: sourceOf(method, owner),
      location: owner === caller ? location : owner.file.source.locate(method.span),
    });
  }

  #find(
    type: JavaType,
    name: string,
    arity: number,
    caller: JavaType,
  ): { method: CodeMethod; owner: JavaType } | undefined {
    try {
      const found = findMethod(type, { name, arity, caller }, this.#symbols);
      return found?.kind === 'written' ? found : undefined;
    } catch (error) {
      if (error instanceof NotSimple) return undefined;
      throw error;
    }
  }

  /** Under property access, the attribute of a field's name has the field's value only if plain accessors pass it on. */
  #isStoredAsIs({ field, owner }: FoundField, entity: DeclaredClass): boolean {
    const declared = this.#classes.get(owner.qualifiedName) ?? entity;
    const byProperty =
      [declared, entity].some(
        (each) => usesProperties(each, this.#classes) ?? this.#declarations.defaults.access === 'property',
      ) || declared.members.some(({ name, mapping }) => name === field.name && mapping.access?.type === 'property');
    if (!byProperty) return true;
    const properties = findProperties(owner, this.#symbols).filter(
      (each) => each.field === field || each.name === field.name,
    );
    return properties.every((each) => each.name === field.name && each.field === field && each.withLogic.length === 0);
  }

  #className(qualified: string): string {
    const simple = lastSegment(qualified);
    if (!this.#named.has(simple)) this.#named.set(simple, qualified);
    return this.#named.get(simple) === qualified ? simple : qualified;
  }
}

/** Spring Data's listener. The times that it sets are generated values of their attributes. */
function auditing({ location }: DeclaredListener, audited: readonly Audited[]): DeclaredCallback[] {
  return (['touchForCreate', 'touchForUpdate'] as const).flatMap((method) => {
    const steps = auditSteps(audited, method);
    const event = method === 'touchForCreate' ? 'prePersist' : 'preUpdate';
    return steps.length > 0 ? [{ name: `AuditingEntityListener.${method}`, on: [event], steps, location }] : [];
  });
}

function auditSteps(audited: readonly Audited[], method: AuditingMethod): CallbackStep[] {
  return audited
    .filter(
      ({ member, mayBeAbsent }) =>
        !mayBeAbsent && (method === 'touchForCreate' || member.extensions?.auditor === 'write'),
    )
    .map(({ path }) => ({ audit: path }));
}

function stepsOf(
  effects: readonly Effect[],
  audit: (method: AuditingMethod) => CallbackStep[] | undefined,
): CallbackStep[] | undefined {
  const steps: CallbackStep[] = [];
  for (const effect of effects) {
    if (effect.kind === 'set') steps.push({ set: effect.path, to: effect.to });
    else if (effect.kind === 'audit') {
      const audits = audit(effect.method);
      if (!audits) return undefined;
      steps.push(...audits);
    } else if (effect.kind !== 'ifNull') return undefined;
    else {
      const [yes, no] = [stepsOf(effect.yes, audit), stepsOf(effect.no, audit)];
      if (!yes || !no) return undefined;
      if (yes.length + no.length > 0)
        steps.push(compact({ ifNull: effect.path, steps: nonEmpty(yes), otherwise: nonEmpty(no) }));
    }
  }
  return steps;
}

/** The method's text, without the indentation of its class. */
function sourceOf({ span }: CodeMethod, { file: { source } }: JavaType): string {
  const indent = /^[ \t]*/.exec(source.text.slice(source.text.lastIndexOf('\n', span.start) + 1, span.start))?.[0];
  return source.text.slice(span.start, span.end).replaceAll(`\n${indent ?? ''}`, '\n');
}
