// Finds the fields, methods and constructors that code refers to, those that Lombok and records add included.
import type { Symbols } from '../symbols/symbols.ts';
import type { CodeMethod, TypeCode } from '../syntax/code.ts';
import { codeOf } from '../syntax/read-code.ts';
import { allTypes, type JavaField, type JavaType, type TypeSyntax } from '../syntax/tree.ts';
import { isText, wholeTypeOf } from './scalars.ts';
import { BOXES, is, Unsupported, unsupported, type Value, WHOLE_BITS } from './values.ts';

export interface Field {
  readonly owner: JavaType;
  readonly field: JavaField;
  readonly isStatic: boolean;
}

export interface Method {
  readonly owner: JavaType;
  readonly method: CodeMethod;
}

/** `declared` is the type of the variable that gave the value, which tells what kind of null it is. */
export interface Argument {
  readonly value: Value;
  readonly declared?: TypeSyntax;
}

type Category = 'text' | 'whole' | 'any' | 'other';

export function codeIn(type: JavaType): TypeCode {
  const code = codeOf(type);
  if (code) return code;
  throw new Unsupported(`${type.name} has a syntax error`);
}

export function simpleNameOf(type: TypeSyntax | undefined): string {
  if (type?.kind === 'named') return type.parts.at(-1) ?? '';
  return type?.kind === 'primitive' ? type.name : '';
}

export function findField(type: JavaType, name: string, { names, lombok }: Symbols): Field | undefined {
  for (const owner of names.lineage(type)) {
    const field = owner.fields.find((each) => each.name === name);
    if (field)
      return {
        owner,
        field,
        isStatic: owner.kind === 'interface' || lombok.modifiers(field, owner).includes('static'),
      };
  }
  return undefined;
}

/** Whether the field keeps what its initializer or constructor gave it, so that no other code has a say in its value. */
export function isSettled({ owner, field, isStatic }: Field, { lombok }: Symbols, isCollection: boolean): boolean {
  const isFinal = owner.kind === 'interface' || lombok.modifiers(field, owner).includes('final');
  if (isFinal && !isCollection) return true;
  const isInjected = field.annotations.some(({ parts }) =>
    /^(?:Autowired|Inject|Resource|Value)$/.test(parts.at(-1) ?? ''),
  );
  if (!field.modifiers.includes('private') || isInjected || lombok.accessors(field, owner)?.setter) return false;
  const name = field.name.replaceAll('$', '\\$');
  const change = new RegExp(
    String.raw`(?<![\w$])${name}\s*(?:[-+*/|&^]?=(?!=)|\+\+|--|\[|\.\s*(?:put|add|remove|clear|compute|merge|replace))`,
  );
  return allTypes(owner.file.types).every((type) => {
    const { methods, constructors } = codeIn(type);
    const others = isStatic || type !== owner ? [...methods, ...constructors] : methods;
    return others.every(({ span }) => !change.test(owner.file.source.text.slice(span.start, span.end)));
  });
}

function categoryOf(type: TypeSyntax): Category {
  const name = simpleNameOf(type);
  if (name === 'String' || name === 'CharSequence') return 'text';
  if (BOXES.has(name) || Object.hasOwn(WHOLE_BITS, name)) return 'whole';
  return /^(?:Object|Serializable|Comparable|Number|double|float|[A-Z]\d?)$/.test(name) ? 'any' : 'other';
}

function mayTake({ parameters }: CodeMethod, given: readonly Argument[]): boolean {
  return given.every(({ value, declared }, at) => {
    const wanted = categoryOf(parameters[at]?.type ?? unsupported());
    if (is(value, 'opaque')) return true;
    if (value === null) return wanted === 'any' || !declared || ['any', wanted].includes(categoryOf(declared));
    return wanted === 'any' || wanted === (isText(value) ? 'text' : wholeTypeOf(value) ? 'whole' : 'other');
  });
}

/** The overload that the arguments fit. Where several might, Java would go by static types, which are not known here. */
export function chooseOverload(methods: readonly CodeMethod[], given: readonly Argument[]): CodeMethod | undefined {
  const [first, second] = methods.filter((each) => each.parameters.length === given.length && mayTake(each, given));
  return second ? unsupported() : first;
}

export function findMethod(
  type: JavaType,
  name: string,
  given: readonly Argument[],
  { names }: Symbols,
): Method | undefined {
  const lineage = names.lineage(type);
  const owners = [
    ...lineage.filter(({ kind }) => kind !== 'interface'),
    ...lineage.filter(({ kind }) => kind === 'interface'),
  ];
  const [nearest, ...further] = owners.flatMap((owner) => {
    if (!owner.methods.some((each) => each.name === name)) return [];
    const method = chooseOverload(
      codeIn(owner).methods.filter((each) => each.name === name && each.body),
      given,
    );
    return method ? { owner, method } : [];
  });
  // One further up is overridden if it has the same parameters, or type variables in their place.
  const isOverridden = ({ owner, method }: Method): boolean =>
    method.parameters.every(({ type: own }, at) =>
      [simpleNameOf(nearest?.method.parameters[at]?.type), ...owner.typeParameters.map((each) => each.name)].includes(
        simpleNameOf(own),
      ),
    );
  return further.every(isOverridden) ? nearest : unsupported();
}

/** The field that a generated accessor gives. */
export function findAccessed(type: JavaType, name: string, { names, lombok }: Symbols): Field | undefined {
  for (const owner of names.lineage(type)) {
    const field = owner.fields.find((each) => {
      if (owner.kind === 'record' && each.name === name) return !each.modifiers.includes('static');
      const accessors = lombok.accessors(each, owner);
      return accessors?.getter && name === (simpleNameOf(each.type) === 'boolean' ? 'is' : 'get') + accessors.suffix;
    });
    if (field) return { owner, field, isStatic: false };
  }
  return undefined;
}

export function isAnnotated({ annotations }: Pick<JavaType, 'annotations'>, pattern: RegExp): boolean {
  return annotations.some(({ parts }) => pattern.test(parts.at(-1) ?? ''));
}

export function instanceFields(type: JavaType, { lombok }: Symbols): JavaField[] {
  return type.fields.filter((field) => !lombok.modifiers(field, type).includes('static'));
}

/** The fields that a constructor which is not written takes, if there is one for that many arguments. */
export function generatedParameters(type: JavaType, count: number, symbols: Symbols): JavaField[] | undefined {
  const isFinal = (field: JavaField): boolean => symbols.lombok.modifiers(field, type).includes('final');
  const all = instanceFields(type, symbols).filter((field) => !(isFinal(field) && field.initializer));
  const hasNone = type.constructors.length === 0 && !isAnnotated(type, /ArgsConstructor$/);
  const candidates = [
    (type.kind === 'record' ||
      isAnnotated(type, /^AllArgsConstructor$/) ||
      (hasNone && isAnnotated(type, /^(?:Value|Builder)$/))) &&
      all,
    (isAnnotated(type, /^RequiredArgsConstructor$/) || (hasNone && isAnnotated(type, /^Data$/))) && all.filter(isFinal),
    (isAnnotated(type, /^NoArgsConstructor$/) || (hasNone && type.kind !== 'record' && !all.some(isFinal))) && [],
  ];
  return candidates.filter((fields) => fields !== false).find((fields) => fields.length === count);
}

/** Lombok's `@NonNull` adds a check that the source does not show. */
export function mayRefuseNull({ file }: JavaType, given: readonly Argument[]): boolean {
  const isImported = file.imports.some(({ name }) => name === 'lombok.NonNull' || name === 'lombok');
  const isUsed = file.source.text.includes('@lombok.NonNull') || (isImported && file.source.text.includes('@NonNull'));
  return isUsed && given.some(({ value }) => value === null);
}

export function isCollection(value: Value): boolean {
  return is(value, 'map') || is(value, 'items');
}
