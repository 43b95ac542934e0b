// What the constructor without parameters, and the initializer blocks, leave in the fields of a new instance.
import { attributesReadBy, type CallbackValue, type StartingValue } from '@jpa-bridge/core/internal';
import { codeIn } from '../mapping/properties.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { codeOf } from '../syntax/read-code.ts';
import type { JavaType } from '../syntax/tree.ts';
import { type Excerpt, textOf } from './excerpts.ts';
import { classesOf, instanceFields } from './members.ts';
import { type Effect, Tracer } from './tracer.ts';

export interface Assigned {
  /** Absent if the value is not known. */
  readonly start?: StartingValue;
  readonly source: Excerpt;
}

const known = new WeakMap<JavaType, ReadonlyMap<string, Assigned>>();

/** By field name, inherited fields too. A field that is absent keeps what its initializer gives it. */
export function constructedFields(type: JavaType, symbols: Symbols): ReadonlyMap<string, Assigned> {
  let fields = known.get(type);
  if (fields === undefined) {
    const construction = new Construction(type, symbols);
    if (classesOf(type, symbols).some(hasCode)) construction.apply(new Tracer(type, symbols).construction());
    known.set(type, (fields = construction.fields));
  }
  return fields;
}

/** What a field's initializer gives it, if that is known. */
export function initializedStart(name: string, type: JavaType, symbols: Symbols): StartingValue | undefined {
  const construction = new Construction(type, symbols);
  const effects = new Tracer(type, symbols).initializer(name);
  if (effects.length === 1) construction.apply(effects);
  return construction.fields.get(name)?.start;
}

function hasCode(type: JavaType): boolean {
  const body = type.constructors.find(({ parameters }) => parameters.length === 0)?.body;
  return type.hasInitializerBlock || (body !== undefined && !/^(?:super ?\( ?\) ?;)?$/.test(codeIn(type, body)));
}

class Construction {
  readonly fields = new Map<string, Assigned>();
  readonly #type: JavaType;
  readonly #symbols: Symbols;
  readonly #initialized = new Set<string>();

  constructor(type: JavaType, symbols: Symbols) {
    this.#type = type;
    this.#symbols = symbols;
  }

  /** Where it is not known whether the effects happen, `isCertain` is false. */
  apply(effects: readonly Effect[], isCertain = true): void {
    for (const effect of effects) {
      if (effect.kind === 'initializer') {
        this.fields.delete(effect.path);
        this.#initialized.add(effect.path);
      } else if (effect.kind === 'ifNull') {
        const isNull = this.#isNull(effect.path);
        if (isNull !== false) this.apply(effect.yes, isCertain && isNull === true);
        if (isNull !== true) this.apply(effect.no, isCertain && isNull === false);
      } else if (effect.kind === 'unclear') {
        for (const name of this.#mayChange(effect.source)) this.fields.set(name, { source: effect.source });
      } else if (effect.kind !== 'audit') {
        const [name = '', inner] = effect.path.split('.');
        const start = isCertain && inner === undefined ? this.#startOf(effect) : undefined;
        this.fields.set(name, { start, source: effect.source });
      }
    }
  }

  #isNull(path: string): boolean | undefined {
    const assigned = this.fields.get(path);
    if (assigned) return assigned.start && assigned.start.startsNull === true;
    return path.includes('.') || this.#initialized.has(path) ? undefined : true;
  }

  #startOf(effect: Extract<Effect, { source: Excerpt; path: string }>): StartingValue | undefined {
    if (effect.kind !== 'set') return effect.kind === 'embeddable' ? { fresh: 'embeddable' } : { startsEmpty: true };
    return this.#startFor(effect.to);
  }

  #startFor(value: CallbackValue): StartingValue | undefined {
    if (value === null) return { startsNull: true };
    if (typeof value !== 'object') return { initial: value };
    if ('fresh' in value) return { fresh: value.fresh };
    const copied = 'attribute' in value ? this.fields.get(attributesReadBy(value)[0] ?? '')?.start : undefined;
    // Each attribute would get a UUID, or an embeddable, of its own.
    return copied?.fresh === 'uuid' || copied?.fresh === 'embeddable' ? undefined : copied;
  }

  /** The fields that the code, or a method of the class that it calls, seems to assign or add to. */
  #mayChange(source: Excerpt): string[] {
    const methods = classesOf(this.#type, this.#symbols).flatMap((owner) => {
      const { methods: own = [], constructors = [] } = codeOf(owner) ?? {};
      return [...own, ...constructors].map(({ name, span }) => ({ name, owner, span }));
    });
    const texts = new Set([textOf(source)]);
    for (const text of texts) {
      const calls = [...text.matchAll(/([\p{L}\p{N}_$]+)\s*\(/gu)].map(([, name = '']) => name);
      const called = new Set(calls.map((name) => (name === 'this' || name === 'super' ? '<init>' : name)));
      for (const method of methods) if (called.has(method.name)) texts.add(textOf(method));
    }
    const changes =
      /([\p{L}\p{N}_$]+)\s*(?:[-+*/%|&^]?=(?!=)|\+\+|--|\.\s*(?:add|put|set)\w*\s*\()|\bset([\p{L}\p{N}_$]+)\s*\(/gu;
    const names = [...[...texts].join(' ').matchAll(changes)].map(([, name, property]) =>
      (name ?? property ?? '').toLowerCase(),
    );
    return instanceFields(this.#type, this.#symbols)
      .map(({ field }) => field.name)
      .filter((name) => names.includes(name.toLowerCase()));
  }
}
