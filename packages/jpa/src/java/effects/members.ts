// Finds the field or the method that a name in a body stands for.
import { erasure } from '../symbols/beans.ts';
import type { Symbols } from '../symbols/symbols.ts';
import type { CodeMethod } from '../syntax/code.ts';
import { codeOf } from '../syntax/read-code.ts';
import type { JavaField, JavaType } from '../syntax/tree.ts';
import { refuse } from './terms.ts';

export interface FoundField {
  readonly field: JavaField;
  readonly owner: JavaType;
}

export type FoundMethod =
  | { readonly kind: 'written'; readonly method: CodeMethod; readonly owner: JavaType }
  | ({ readonly kind: 'lombokGetter' | 'lombokSetter' } & FoundField);

/** The class and its superclasses, nearest first. */
export function classesOf(type: JavaType, { names }: Symbols): JavaType[] {
  return names.lineage(type).filter(({ kind }) => kind !== 'interface');
}

export function instanceFields(type: JavaType, symbols: Symbols): FoundField[] {
  return classesOf(type, symbols).flatMap((owner) =>
    owner.fields.filter(({ modifiers }) => !modifiers.includes('static')).map((field) => ({ field, owner })),
  );
}

/** A field that hides another is refused, since only one of the two can be the attribute. */
export function findField(type: JavaType, name: string, symbols: Symbols): FoundField | undefined {
  const [found, hidden] = instanceFields(type, symbols).filter(({ field }) => field.name === name);
  return hidden ? refuse() : found;
}

/** The method that runs on an object of the type, when `caller` calls it. Overloads of one length are refused. */
export function findMethod(
  type: JavaType,
  call: { readonly name: string; readonly arity: number; readonly caller: JavaType },
  symbols: Symbols,
): FoundMethod | undefined {
  const interfaces = symbols.names.lineage(type).filter(({ kind }) => kind === 'interface');
  const all = [...classesOf(type, symbols), ...interfaces].flatMap((owner): FoundMethod[] => {
    const isDeclared = owner.methods.some(({ name }) => name === call.name);
    const written = (isDeclared ? (codeOf(owner) ?? refuse()).methods : [])
      .filter(({ name, parameters, body }) => name === call.name && parameters.length === call.arity && body)
      .map((method): FoundMethod => ({ kind: 'written', method, owner }));
    return written.length > 0 ? written : lombokAccessors(owner, call.name, call.arity, symbols);
  });
  if (new Set(all.map(signatureOf)).size > 1) refuse();
  const isPrivate = (found: FoundMethod): boolean =>
    found.kind === 'written' && found.method.modifiers.includes('private');
  return all.find((found) => isPrivate(found) && found.owner === call.caller) ?? all.find((found) => !isPrivate(found));
}

function signatureOf(found: FoundMethod): string {
  if (found.kind === 'written') return found.method.parameters.map(({ type }) => erasure(type)).join();
  return found.kind === 'lombokSetter' ? erasure(found.field.type) : '';
}

function lombokAccessors(owner: JavaType, name: string, arity: number, { lombok }: Symbols): FoundMethod[] {
  return owner.fields.flatMap((field): FoundMethod[] => {
    const { suffix, getter, setter } = lombok.accessors(field, owner) ?? {};
    if (getter && arity === 0 && name === `${erasure(field.type) === 'boolean' ? 'is' : 'get'}${suffix}`)
      return [{ kind: 'lombokGetter', field, owner }];
    return setter && arity === 1 && name === `set${suffix}` ? [{ kind: 'lombokSetter', field, owner }] : [];
  });
}
