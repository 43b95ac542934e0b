// What a type's name means at a place in the code (Java Language Specification, 6.4 and 6.5).
import { LIMITS } from '../limits.ts';
import { type JavaFile, type JavaType, lastSegment, qualifier, qualify } from '../syntax/tree.ts';
import type { ClassPath } from './class-path.ts';
import { isLibraryClass } from './library-classes.ts';
import { COMMON_NAMES, isLibraryPackage, JPA, libraryHas, modernName } from './library-names.ts';

export interface Scope {
  readonly file: JavaFile;
  /** The innermost type whose members are in scope. */
  readonly type: JavaType | undefined;
}

export const bodyScope = (type: JavaType): Scope => ({ file: type.file, type });
/** A type's annotations and supertypes do not see its own members. */
export const headerScope = (type: JavaType): Scope => ({ file: type.file, type: type.outer });

export class Names {
  readonly classPath: ClassPath;
  readonly #found = new Map<string, JavaType>();
  readonly #simple = new Map<JavaType | JavaFile, Map<string, string | undefined>>();
  readonly #ancestors = new Map<JavaType, readonly JavaType[]>();
  #depth = 0;

  constructor(classPath: ClassPath) {
    this.classPath = classPath;
  }

  /** The qualified name, or the name as written when nothing explains it. */
  resolve(parts: readonly string[], scope: Scope): string {
    const [first = '', ...rest] = parts;
    const written = parts.join('.');
    const isPackage = rest.length > 0 && /^(?:java|javax|jakarta|org|com|lombok)$/.test(first);
    const start = isPackage ? undefined : this.#resolveSimple(first, scope);
    const name = start === undefined ? written : [start, ...rest].join('.');
    // A nested type may be named through a subclass of the type that declares it.
    return (rest.length > 0 && this.find(name)?.qualifiedName) || name;
  }

  /** The declaration of a class among the sources or the built-in ones. */
  find(name: string): JavaType | undefined {
    const known = this.#found.get(name);
    if (known || (name.startsWith('java.') && !isLibraryClass(name))) return known;
    const found = this.#search(name, (packageName, simple) => this.classPath.find(packageName, simple));
    if (found) this.#found.set(name, found);
    return found;
  }

  /** Like `find`, for names from outside Java: they may use `$`, and name classes that are not public. */
  findAnywhere(name: string): JavaType | undefined {
    const dotted = name.replaceAll('$', '.');
    const secondary = (packageName: string, simple: string): JavaType | undefined =>
      /^\p{Ll}/u.test(simple) ? undefined : this.classPath.findSecondary(packageName, simple);
    return this.find(name) ?? this.find(dotted) ?? this.#search(dotted, secondary);
  }

  superclass(type: JavaType): JavaType | undefined {
    return type.superclass && this.find(this.resolve(type.superclass.parts, headerScope(type)));
  }

  /** The type itself, then its superclasses and interfaces as far as they are found, nearest first. */
  lineage(type: JavaType): readonly JavaType[] {
    const known = this.#ancestors.get(type);
    if (known) return known;
    // While the supertypes' names are being resolved, and in a cycle, the type stands alone.
    this.#ancestors.set(type, [type]);
    const all = new Set([type]);
    if (this.#depth++ < LIMITS.chain) {
      for (const written of type.superclass ? [type.superclass, ...type.interfaces] : type.interfaces) {
        const direct = this.find(this.resolve(written.parts, headerScope(type)));
        for (const ancestor of direct ? this.lineage(direct) : []) all.add(ancestor);
      }
    }
    this.#depth--;
    this.#ancestors.set(type, [...all]);
    return [...all];
  }

  memberType(type: JavaType, name: string): JavaType | undefined {
    const own = type.types.find((member) => member.name === name);
    if (own) return own;
    for (const ancestor of this.lineage(type)) {
      const member = ancestor.types.find((each) => each.name === name);
      if (member && isInherited(member.modifiers, ancestor, type)) return member;
    }
    return undefined;
  }

  #search(
    name: string,
    findTopLevel: (packageName: string, name: string) => JavaType | undefined,
  ): JavaType | undefined {
    const parts = name.split('.');
    if (parts.length > LIMITS.nesting) return undefined;
    for (let index = parts.length - 1; index >= 0; index--) {
      let type = findTopLevel(parts.slice(0, index).join('.'), parts[index] ?? '');
      if (!type) continue;
      for (const part of parts.slice(index + 1)) type = type && this.memberType(type, part);
      return type;
    }
    return undefined;
  }

  #resolveSimple(name: string, { file, type }: Scope): string | undefined {
    let cache = this.#simple.get(type ?? file);
    if (!cache) this.#simple.set(type ?? file, (cache = new Map()));
    if (!cache.has(name)) {
      cache.set(name, undefined);
      const resolved = type
        ? (this.memberType(type, name)?.qualifiedName ?? this.#resolveSimple(name, headerScope(type)))
        : (this.#imported(name, file) ?? this.#inPackage(name, file) ?? this.#importedOnDemand(name, file));
      cache.set(name, resolved);
    }
    return cache.get(name);
  }

  #imported(name: string, file: JavaFile): string | undefined {
    for (const each of file.imports) {
      if (each.onDemand || !each.name.endsWith(name) || lastSegment(each.name) !== name) continue;
      if (!each.static) return each.name;
      const owner = this.find(qualifier(each.name));
      const member = owner ? this.memberType(owner, name)?.qualifiedName : /^\p{Lu}.*\p{Ll}/u.test(name) && each.name;
      if (member) return member;
    }
    return undefined;
  }

  #inPackage(name: string, file: JavaFile): string | undefined {
    const { packageName } = file;
    const found =
      this.classPath.has(packageName, name) ||
      (!COMMON_NAMES.has(name) && this.classPath.findSecondary(packageName, name, file));
    return found ? qualify(packageName, name) : undefined;
  }

  #importedOnDemand(name: string, file: JavaFile): string | undefined {
    const candidates: string[] = [];
    for (const each of file.imports.filter(({ onDemand }) => onDemand)) {
      if (libraryHas(each.name, name) || this.classPath.has(each.name, name)) candidates.push(`${each.name}.${name}`);
      else if (!isLibraryPackage(each.name)) {
        const owner = this.find(each.name);
        const member = owner && this.memberType(owner, name);
        if (member) candidates.push(member.qualifiedName);
      }
    }
    if (libraryHas('java.lang', name)) candidates.push(`java.lang.${name}`);
    // Two candidates would not compile, unless the project's version of a provider lacks the one that we know of.
    return candidates.find((candidate) => modernName(candidate).startsWith(JPA)) ?? candidates[0];
  }
}

export function isInherited(modifiers: readonly string[], declaring: JavaType, heir: JavaType): boolean {
  if (declaring === heir || declaring.kind === 'interface') return true;
  if (modifiers.includes('public') || modifiers.includes('protected')) return true;
  return !modifiers.includes('private') && declaring.file.packageName === heir.file.packageName;
}
