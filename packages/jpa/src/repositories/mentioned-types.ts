// Reads the projections, result classes and enums that repository methods mention.
import {
  compact,
  flag,
  type MentionedConstructor,
  type MentionedProperty,
  type MentionedType,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import { decapitalize, getterSuffix } from '../java/symbols/beans.ts';
import type { Symbols } from '../java/symbols/symbols.ts';
import { classNamesIn } from '../java/symbols/type-refs.ts';
import { cleanJavadoc } from '../java/syntax/javadoc.ts';
import type { JavaConstructor, JavaField, JavaType } from '../java/syntax/tree.ts';
import { resolveIn } from './signatures.ts';

/** Properties are followed this far, which no projection in use comes near. */
const DEPTH = 8;
const ASSIGNMENT = /(?:this\s*\.\s*)?([\w$]+)\s*=\s*([\w$]+)\s*;/g;

export class MentionedTypes {
  readonly all: Record<string, MentionedType> = {};
  readonly #symbols: Symbols;

  constructor(symbols: Symbols) {
    this.#symbols = symbols;
  }

  add(mention: TypeRef | undefined, depth = 0): void {
    for (const name of classNamesIn(mention)) {
      const type = Object.hasOwn(this.all, name) || depth > DEPTH ? undefined : this.#symbols.names.find(name);
      // An entity is described by the model.
      if (type && !isEntity(type)) this.addType(type, depth);
    }
  }

  addType(type: JavaType, depth = 0): void {
    const read = (this.all[type.qualifiedName] = this.#read(type));
    if (read.kind !== 'enum' && !isEntity(type)) for (const each of read.properties) this.add(each.type, depth + 1);
  }

  #read(type: JavaType): MentionedType {
    if (type.kind === 'enum') return { kind: 'enum', constants: type.enumConstants.map(({ name }) => name) };
    const doc = cleanJavadoc(type.javadoc);
    const lineage = this.#symbols.names.lineage(type);
    if (type.kind !== 'interface') {
      const properties = lineage.flatMap((owner) =>
        this.#fieldsOf(owner).map((field) => this.#property(field, type, owner)),
      );
      return compact({ kind: 'class' as const, doc, properties, constructors: this.#constructorsOf(type) });
    }
    const methods = lineage
      .flatMap((owner) => owner.methods.map((method) => ({ owner, method })))
      .filter(({ method }, at, all) => all.findIndex((other) => other.method.name === method.name) === at)
      .filter(({ method }) => !method.modifiers.includes('static') && !method.modifiers.includes('private'));
    const properties = methods.flatMap(({ owner, method }) => {
      const suffix = method.body ? undefined : getterSuffix(method);
      const written = method.returnType;
      return suffix && written ? this.#property({ name: decapitalize(suffix), type: written }, type, owner) : [];
    });
    const named = (test: (method: (typeof methods)[number]['method']) => boolean): string[] =>
      methods.flatMap(({ method }) => (test(method) ? method.name : []));
    return compact({
      kind: 'interface' as const,
      doc,
      properties,
      computed: named(({ annotations }) => annotations.some(({ parts }) => parts.at(-1) === 'Value')),
      defaultMethods: named(({ body }) => body !== undefined),
    });
  }

  #constructorsOf(type: JavaType): MentionedConstructor[] {
    const { lombok } = this.#symbols;
    const written = type.constructors.map((constructor) => this.#written(constructor, type));
    const has = (...names: string[]): boolean =>
      type.annotations.some(({ parts }) => names.includes(parts.at(-1) ?? ''));
    const isImplied = written.length === 0 && !has('NoArgsConstructor');
    const isFinal = (field: JavaField): boolean => lombok.modifiers(field, type).includes('final');
    const free = this.#fieldsOf(type).filter((field) => !(isFinal(field) && field.initializer));
    const lists = [
      type.kind === 'record' || has('AllArgsConstructor') || (isImplied && has('Value', 'Builder')) ? free : [],
      has('RequiredArgsConstructor') || (isImplied && has('Data')) ? free.filter(isFinal) : [],
    ];
    // The parser passes over a record's compact constructor.
    const isChecked = type.kind === 'record' && type.file.source.text.includes(`${type.name} {`);
    const made = lists
      .filter(
        ({ length }) =>
          length > 0 && !(type.kind === 'record' && written.some((each) => each.parameters.length === length)),
      )
      .map((fields) =>
        compact({ parameters: fields.map((field) => this.#property(field, type, type)), hasLogic: flag(isChecked) }),
      );
    return [...made, ...written];
  }

  #written({ parameters, body }: JavaConstructor, type: JavaType): MentionedConstructor {
    const code = body
      ? type.file.source.text.slice(body.start + 1, body.end - 1).replace(/\/\/.*|\/\*[^]*?\*\//g, '')
      : '';
    const fields = new Map([...code.matchAll(ASSIGNMENT)].map(([, field, value]) => [value, field]));
    const isPlain = (value: string | undefined): boolean => parameters.some(({ name }) => name === value);
    const rest = code.replace(ASSIGNMENT, (whole, _, value: string) => (isPlain(value) ? '' : whole));
    const names = parameters.map(({ name }) => fields.get(name) ?? name);
    const areDistinct = new Set(names).size === names.length;
    return compact({
      parameters: parameters.map((each, at) =>
        this.#property({ ...each, name: (areDistinct && names[at]) || each.name }, type, type),
      ),
      hasLogic: flag(rest.replace(/\bsuper\s*\(\s*\)\s*;/, '').trim() !== ''),
    });
  }

  #fieldsOf(type: JavaType): JavaField[] {
    return type.kind === 'interface' ? [] : type.fields.filter(({ modifiers }) => !modifiers.includes('static'));
  }

  #property({ name, type }: Pick<JavaField, 'name' | 'type'>, heir: JavaType, owner: JavaType): MentionedProperty {
    return { name, type: resolveIn(this.#symbols, type, { heir, owner }) };
  }
}

function isEntity({ annotations }: JavaType): boolean {
  return annotations.some(({ parts }) => parts.at(-1) === 'Entity');
}
