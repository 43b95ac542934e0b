// Resolves the types in the signatures of generic interfaces, as seen from one that extends them.
import type { TypeRef } from '@jpa-bridge/core/internal';
import { bodyScope } from '../java/symbols/names.ts';
import type { Symbols } from '../java/symbols/symbols.ts';
import { OBJECT } from '../java/symbols/type-refs.ts';
import { type JavaMethod, type JavaType, lastSegment, type TypeSyntax } from '../java/syntax/tree.ts';

/** The simple name of one of Spring's types, or else nothing. An import on demand leaves a name unqualified. */
export function springName(name: string): string {
  return name.startsWith('org.springframework.') || !name.includes('.') ? lastSegment(name) : '';
}

/** A type that is written in `owner` or in one of its methods, with the type arguments that `heir` gives. */
export function resolveIn(
  { types }: Symbols,
  written: TypeSyntax,
  { heir, owner, method }: { readonly heir: JavaType; readonly owner: JavaType; readonly method?: JavaMethod },
): TypeRef {
  const actual = heir === owner ? [] : (types.argumentsOf(heir, owner.qualifiedName) ?? []);
  const fill = (type: TypeRef, seen: readonly string[]): TypeRef => {
    if (type.kind === 'primitive') return type;
    if (type.kind === 'array') return { kind: 'array', element: fill(type.element, seen) };
    // A method's variable stands for its bound.
    const own = method?.typeParameters?.find(({ name }) => name === type.name);
    if (own && (own.bound === undefined || seen.includes(own.name))) return { kind: 'variable', name: own.name };
    if (own?.bound) return fill(types.resolve(own.bound, bodyScope(owner), false), [...seen, own.name]);
    if (type.kind === 'variable')
      return plain(actual[owner.typeParameters.findIndex(({ name }) => name === type.name)] ?? OBJECT);
    return { kind: 'class', name: type.name, arguments: type.arguments.map((argument) => fill(argument, seen)) };
  };
  return fill(types.resolve(written, bodyScope(owner), false), []);
}

export function plain(type: TypeRef): TypeRef {
  return type.kind === 'class' ? { kind: 'class', name: type.name, arguments: type.arguments.map(plain) } : type;
}

/** What Java tells overloads apart by. */
export function erased(type: TypeRef): string {
  return type.kind === 'array' ? `${erased(type.element)}[]` : type.kind === 'variable' ? OBJECT.name : type.name;
}
