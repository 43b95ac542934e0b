// The members and modifiers that Lombok adds at compile time.
import type { AnnotationSyntax, Declaration, Expression, JavaField, JavaType } from '../syntax/tree.ts';
import { evaluateLiteral } from './literals.ts';
import { headerScope, type Names } from './names.ts';

/** The settings of the `lombok.config` files above a class, with keys in lower case. */
export type LombokConfig = (type: JavaType) => ReadonlyMap<string, string>;

export interface LombokAccessors {
  /** What follows `get` and `set`. */
  readonly suffix: string;
  readonly getter: boolean;
  readonly setter: boolean;
  /** From `@Getter(onMethod_ = …)`. */
  readonly getterAnnotations: readonly AnnotationSyntax[];
}

export class Lombok {
  readonly #names: Names;
  readonly #config: LombokConfig;

  constructor(names: Names, config: LombokConfig) {
    this.#names = names;
    this.#config = config;
  }

  modifiers(field: JavaField, owner: JavaType): readonly string[] {
    if (this.#find(owner, owner, 'experimental.UtilityClass')) return [...field.modifiers, 'static'];
    if (field.modifiers.includes('static') || this.#find(field, owner, 'experimental.NonFinal')) return field.modifiers;
    const makeFinal = this.#find(owner, owner, 'experimental.FieldDefaults')?.elements.get('makeFinal');
    const isFinal = isTrue(makeFinal) || this.#find(owner, owner, 'Value') !== undefined;
    return isFinal ? [...field.modifiers, 'final'] : field.modifiers;
  }

  /** Absent when Lombok makes no JavaBeans accessor for the field. */
  accessors(field: JavaField, owner: JavaType): LombokAccessors | undefined {
    if (field.modifiers.includes('static')) return undefined;
    const either = (name: string): AnnotationSyntax | undefined =>
      this.#find(field, owner, name) ?? this.#find(owner, owner, name);
    const data = this.#find(owner, owner, 'Data');
    const getter = either('Getter') ?? data ?? this.#find(owner, owner, 'Value');
    const setter = this.modifiers(field, owner).includes('final') ? undefined : (either('Setter') ?? data);
    if (!getter && !setter) return undefined;

    const options = either('experimental.Accessors')?.elements;
    const config = this.#config(owner);
    const fluent = options?.has('fluent')
      ? isTrue(options.get('fluent'))
      : config.get('lombok.accessors.fluent') === 'true';
    const prefixes = options?.has('prefix')
      ? strings(options.get('prefix'))
      : config.get('lombok.accessors.prefix')?.split(' ');
    const base = withoutPrefix(field.name, prefixes ?? []);
    if (fluent || base === undefined) return undefined;
    const isFlag = field.type.kind === 'primitive' && field.type.name === 'boolean' && /^is\P{Ll}/u.test(base);
    return {
      suffix: isFlag ? base.slice(2) : base.charAt(0).toUpperCase() + base.slice(1),
      getter: isEnabled(getter),
      setter: isEnabled(setter),
      getterAnnotations: annotationsIn(getter?.elements.get('onMethod_') ?? getter?.elements.get('onMethod')),
    };
  }

  /** What `Owner.Fields.name` holds under `@FieldNameConstants`. */
  fieldName(owner: JavaType, holder: string, constant: string): string | undefined {
    const annotation = this.#find(owner, owner, 'experimental.FieldNameConstants');
    if (!annotation) return undefined;
    const configured = this.#config(owner).get('lombok.fieldnameconstants.innertypename');
    if (holder !== (strings(annotation.elements.get('innerTypeName'))[0] ?? configured ?? 'Fields')) return undefined;
    return owner.fields.find(({ name }) => name === constant || constantCase(name) === constant)?.name;
  }

  hasConstructor(owner: JavaType): 'all' | 'required' | undefined {
    if (this.#find(owner, owner, 'AllArgsConstructor')) return 'all';
    return this.#find(owner, owner, 'RequiredArgsConstructor') && 'required';
  }

  #find(declaration: Declaration, owner: JavaType, name: string): AnnotationSyntax | undefined {
    return declaration.annotations.find(
      ({ parts }) =>
        name.endsWith(parts.at(-1) ?? '') && this.#names.resolve(parts, headerScope(owner)) === `lombok.${name}`,
    );
  }
}

/** `firstName` gives `FIRST_NAME`. */
export function constantCase(name: string): string {
  return name.replace(/(?<=.)(?=\p{Lu})/gu, '_').toUpperCase();
}

function isTrue(expression: Expression | undefined): boolean {
  return expression?.kind === 'literal' && expression.text === 'true';
}

function isEnabled(annotation: AnnotationSyntax | undefined): boolean {
  const level = annotation?.elements.get('value');
  return annotation !== undefined && !(level?.kind === 'name' && level.parts.at(-1) === 'NONE');
}

/** Lombok runs before constants are resolved, so it takes literals only. */
function strings(expression: Expression | undefined): string[] {
  if (expression?.kind === 'array') return expression.items.flatMap(strings);
  const value = expression?.kind === 'literal' ? evaluateLiteral(expression.text) : undefined;
  return value?.kind === 'string' ? [value.value] : [];
}

function annotationsIn(expression: Expression | undefined): AnnotationSyntax[] {
  if (expression?.kind === 'array') return expression.items.flatMap(annotationsIn);
  if (expression?.kind !== 'annotation') return [];
  return /^_+$/.test(expression.parts.join()) ? annotationsIn(expression.elements.get('value')) : [expression];
}

function withoutPrefix(name: string, prefixes: readonly string[]): string | undefined {
  if (prefixes.length === 0) return name;
  const fits = (prefix: string): boolean =>
    name.startsWith(prefix) && !(/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(name.slice(prefix.length)));
  const prefix = prefixes.find(fits);
  return prefix === undefined ? undefined : name.slice(prefix.length);
}
