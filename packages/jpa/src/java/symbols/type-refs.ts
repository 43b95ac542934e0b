import type { ClassTypeRef, PrimitiveName, TypeRef } from '@jpa-bridge/core/internal';
import { LIMITS } from '../limits.ts';
import type { JavaType, NamedTypeSyntax, TypeSyntax } from '../syntax/tree.ts';
import { libraryHas, modernName } from './library-names.ts';
import { headerScope, type Names, type Scope } from './names.ts';

const PRIMITIVES: readonly string[] = ['boolean', 'byte', 'short', 'int', 'long', 'float', 'double', 'char'];
const IMPLIED_PACKAGES = ['java.lang', 'java.util', 'java.math', 'java.time'];
export const OBJECT: ClassTypeRef = { kind: 'class', name: 'java.lang.Object', arguments: [] };

export interface TypeScope extends Scope {
  /** The innermost type whose type parameters are in scope, where that is not `type`. */
  readonly generic?: JavaType;
}

/** Turns written types into resolved ones. */
export class TypeRefs {
  readonly #names: Names;
  readonly #overrides: ReadonlyMap<string, string>;

  constructor(names: Names, overrides: Readonly<Record<string, string>> = {}) {
    this.#names = names;
    this.#overrides = new Map(Object.entries(overrides).map(([from, to]) => [from.replaceAll('$', '.'), to]));
  }

  /** `inspect: false` spares parsing the named classes, and leaves open whether they are serializable. */
  resolve(type: TypeSyntax, scope: TypeScope, inspect = true): TypeRef {
    switch (type.kind) {
      case 'primitive':
        return type;
      case 'array':
        return { kind: 'array', element: this.resolve(type.element, scope, inspect) };
      case 'named': {
        const [first = ''] = type.parts;
        if (type.parts.length === 1 && isTypeVariable(first, scope)) return { kind: 'variable', name: first };
        const reference = this.#resolveClass(type, scope, inspect);
        const override = this.#overrides.get(reference.name);
        return override === undefined ? reference : this.fromName(override);
      }
    }
  }

  /** A superclass or an interface of `type`. */
  supertype(written: NamedTypeSyntax, type: JavaType, inspect = true): ClassTypeRef {
    return this.#resolveClass(written, { ...headerScope(type), generic: type }, inspect);
  }

  /** For a name from a mapping file or an option. */
  fromName(name: string): TypeRef {
    const dimensions = /(?:\[\]){1,8}$/.exec(name);
    if (dimensions) return { kind: 'array', element: this.fromName(name.slice(0, -2)) };
    if (PRIMITIVES.includes(name)) return { kind: 'primitive', name: name as PrimitiveName };
    const implied = IMPLIED_PACKAGES.find((packageName) => libraryHas(packageName, name));
    const source = name.startsWith('java.') ? this.#names.find(name) : this.#names.findAnywhere(name);
    return this.#reference(source?.qualifiedName ?? (implied ? `${implied}.${name}` : name), [], source);
  }

  /** Unknown when the class extends one whose source is missing. */
  isSerializable(type: JavaType): boolean | undefined {
    let known = true;
    for (const ancestor of this.#names.lineage(type)) {
      if (ancestor.kind === 'enum') return true;
      const names = ancestor.interfaces.map(({ parts }) => this.#names.resolve(parts, headerScope(ancestor)));
      if (names.includes('java.io.Serializable') || names.includes('java.io.Externalizable')) return true;
      if (ancestor.superclass && !this.#names.superclass(ancestor)) known = false;
    }
    return known ? false : undefined;
  }

  /** The type arguments with which `type` implements `generic`, through any number of generic supertypes. */
  argumentsOf(type: JavaType, generic: string): readonly TypeRef[] | undefined {
    const seen = new Set<JavaType>();
    const pending: [JavaType, readonly TypeRef[]][] = [[type, []]];
    for (const [current, actual] of pending) {
      for (const written of current.superclass ? [current.superclass, ...current.interfaces] : current.interfaces) {
        const supertype = this.supertype(written, current);
        const bound = supertype.arguments.map((argument) => this.#substitute(argument, current, actual));
        // Each level can double the size of a type.
        if (bound.flatMap(classNamesIn).length > LIMITS.nesting) return undefined;
        if (modernName(supertype.name) === generic) return bound;
        const source = this.#names.find(supertype.name);
        if (source && !seen.has(source)) pending.push([source, bound]);
        if (source) seen.add(source);
      }
    }
    return undefined;
  }

  #substitute(type: TypeRef, owner: JavaType, actual: readonly TypeRef[]): TypeRef {
    switch (type.kind) {
      case 'primitive':
        return type;
      case 'array':
        return { kind: 'array', element: this.#substitute(type.element, owner, actual) };
      case 'class':
        return { ...type, arguments: type.arguments.map((argument) => this.#substitute(argument, owner, actual)) };
      case 'variable':
        return actual[owner.typeParameters.findIndex(({ name }) => name === type.name)] ?? OBJECT;
    }
  }

  #resolveClass(type: NamedTypeSyntax, scope: TypeScope, inspect: boolean): ClassTypeRef {
    const name = this.#names.resolve(type.parts, scope);
    const typeArguments = type.arguments.map((argument) => this.resolve(argument, scope, inspect));
    return this.#reference(name, typeArguments, inspect ? this.#names.find(name) : undefined);
  }

  #reference(name: string, typeArguments: readonly TypeRef[], source: JavaType | undefined): ClassTypeRef {
    const serializable = source && this.isSerializable(source);
    return { kind: 'class', name, arguments: typeArguments, ...(serializable === undefined ? {} : { serializable }) };
  }
}

function isTypeVariable(name: string, scope: TypeScope): boolean {
  for (let type = scope.generic ?? scope.type; type; type = type.outer) {
    if (type.typeParameters.some((parameter) => parameter.name === name)) return true;
  }
  return false;
}

/** The names of the classes that a type mentions, type arguments included. */
export function classNamesIn(type: TypeRef | undefined): string[] {
  if (type?.kind === 'array') return classNamesIn(type.element);
  return type?.kind === 'class' ? [type.name, ...type.arguments.flatMap(classNamesIn)] : [];
}
