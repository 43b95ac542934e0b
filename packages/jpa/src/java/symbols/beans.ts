import type { JavaMethod, JavaType, TypeSyntax } from '../syntax/tree.ts';

/** As JavaBeans names a property: `Name` gives `name`, and `URL` stays. */
export function decapitalize(suffix: string): string {
  return /^\p{Lu}\p{Lu}/u.test(suffix) ? suffix : suffix.charAt(0).toLowerCase() + suffix.slice(1);
}

/** What follows `get` or `is`, if the method is a getter. */
export function getterSuffix({ name, returnType, parameters, modifiers }: JavaMethod): string | undefined {
  if (!returnType || parameters.length > 0 || modifiers.includes('static')) return undefined;
  if (name.startsWith('get')) return name.slice(3);
  return name.startsWith('is') && erasure(returnType).toLowerCase() === 'boolean' ? name.slice(2) : undefined;
}

export function findSetter(owner: JavaType, suffix: string, type: TypeSyntax): JavaMethod | undefined {
  const name = `set${suffix}`;
  return owner.methods.find(
    ({ name: each, parameters: [first, second] }) =>
      each === name && first && !second && erasure(first.type) === erasure(type),
  );
}

/** Enough to tell overloads apart, without resolving names. */
export function erasure(type: TypeSyntax): string {
  if (type.kind === 'array') return `${erasure(type.element)}[]`;
  return type.kind === 'primitive' ? type.name : (type.parts.at(-1) ?? '');
}
