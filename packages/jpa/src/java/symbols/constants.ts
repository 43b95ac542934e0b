import { LIMITS } from '../limits.ts';
import {
  type Expression,
  type JavaField,
  type JavaType,
  lastSegment,
  qualifier,
  type TypeSyntax,
} from '../syntax/tree.ts';
import { decapitalize } from './beans.ts';
import { libraryConstant } from './library-constants.ts';
import { evaluateLiteral } from './literals.ts';
import type { Lombok } from './lombok.ts';
import { bodyScope, isInherited, type Names, type Scope } from './names.ts';
import { applyBinary, applyUnary, cast, NOT_CONSTANT, toText, unknown, type Value, whole } from './values.ts';

const BOXES = new Map(
  Object.entries({
    Boolean: 'boolean',
    Byte: 'byte',
    Short: 'short',
    Integer: 'int',
    Long: 'long',
    Float: 'float',
    Double: 'double',
    Character: 'char',
  } as const),
);

/** Evaluates constant expressions across files, and the boxed, decimal and enum values that fields start with. */
export class Constants {
  readonly #names: Names;
  readonly #lombok: Lombok;
  readonly #fields = new Map<JavaField, Value>();
  #depth = 0;

  constructor(names: Names, lombok: Lombok) {
    this.#names = names;
    this.#lombok = lombok;
  }

  evaluate(expression: Expression, scope: Scope): Value {
    if (this.#depth > 2 * LIMITS.chain) return unknown(`constants are followed at most ${LIMITS.chain} deep`);
    this.#depth++;
    const value = this.#evaluate(expression, scope);
    this.#depth--;
    return value;
  }

  /** The value of the field's initializer, whether the field is final or not. */
  initialValue(field: JavaField, owner: JavaType): Value {
    const known = this.#fields.get(field);
    if (known) return known;
    this.#fields.set(field, unknown(`${owner.name}.${field.name} is defined in terms of itself`));
    const value = field.initializer ? this.evaluate(field.initializer, bodyScope(owner)) : NOT_CONSTANT;
    this.#fields.set(field, convert(value, field.type));
    return convert(value, field.type);
  }

  #evaluate(expression: Expression, scope: Scope): Value {
    const of = (operand: Expression): Value => this.evaluate(operand, scope);
    switch (expression.kind) {
      case 'literal':
        return evaluateLiteral(expression.text);
      case 'name':
        return (
          this.#lookUp(expression.parts, scope) ?? unknown(`${expression.parts.join('.')} is not among the sources`)
        );
      case 'unary':
        return applyUnary(expression.operator, of(expression.operand));
      case 'chain':
        return expression.steps.reduce(
          (left, step) => applyBinary(step.operator, left, of(step.operand)),
          of(expression.first),
        );
      case 'conditional': {
        const test = of(expression.test);
        if (test.kind === 'boolean') return of(test.value ? expression.yes : expression.no);
        return test.kind === 'unknown' ? test : NOT_CONSTANT;
      }
      case 'cast':
        return convert(of(expression.operand), expression.type);
      case 'new':
        return expression.type.kind === 'named'
          ? this.#box(expression.type.parts, expression.arguments, scope)
          : NOT_CONSTANT;
      case 'call':
        return this.#call(expression.parts, expression.arguments, scope);
      case 'annotation':
      case 'array':
      case 'class':
      case 'other':
        return NOT_CONSTANT;
    }
  }

  #call(parts: readonly string[], values: readonly Expression[], scope: Scope): Value {
    const [target, method] = [parts.slice(0, -1), parts.at(-1)];
    if (method === 'valueOf') return this.#box(target, values, scope);
    const constant = method === 'name' && target.length > 0 ? this.#lookUp(target, scope) : undefined;
    return constant?.kind === 'enum' ? { kind: 'string', value: constant.value } : NOT_CONSTANT;
  }

  /** `new BigDecimal("1.50")`, `Long.valueOf(1)` and their like. */
  #box(type: readonly string[], [argument, ...others]: readonly Expression[], scope: Scope): Value {
    if (!argument || others.length > 0 || type.length === 0) return NOT_CONSTANT;
    const name = this.#names.resolve(type, scope);
    const value = this.evaluate(argument, scope);
    if (value.kind === 'unknown') return value;
    const text = toText(value);
    if (name === 'java.lang.String') return { kind: 'string', value: text };
    if (name.startsWith('java.math.Big'))
      return /^-?\d+(?:\.\d+)?$/.test(text) ? { kind: 'decimal', value: text } : NOT_CONSTANT;
    const primitive = qualifier(name) === 'java.lang' ? BOXES.get(lastSegment(name)) : undefined;
    if (primitive === undefined) return NOT_CONSTANT;
    if (value.kind !== 'string') return cast(value, primitive);
    if (primitive === 'boolean') return { kind: 'boolean', value: text.toLowerCase() === 'true' };
    return /^-?\d{1,19}$/.test(text) ? cast(whole('long', BigInt(text)), primitive) : NOT_CONSTANT;
  }

  #lookUp(parts: readonly string[], scope: Scope): Value | undefined {
    const name = parts.at(-1) ?? '';
    if (parts.length > 1) {
      const owner = this.#names.resolve(parts.slice(0, -1), scope);
      return this.#member(owner, name) ?? this.#generated(parts.slice(0, -1), name, scope);
    }
    for (let type = scope.type; type; type = type.outer) {
      const value = this.#declared(type, name);
      if (value) return value;
    }
    const imports = scope.file.imports.filter((each) => each.static);
    const owners = [
      ...imports
        .filter((each) => !each.onDemand && lastSegment(each.name) === name)
        .map((each) => qualifier(each.name)),
      ...imports.filter((each) => each.onDemand).map((each) => each.name),
    ];
    for (const owner of owners) {
      const value = this.#member(owner, name) ?? this.#generated(owner.split('.'), name, scope);
      if (value) return value;
    }
    return undefined;
  }

  #member(owner: string, name: string): Value | undefined {
    const type = this.#names.find(owner);
    return type ? this.#declared(type, name) : libraryConstant(owner, name);
  }

  #declared(type: JavaType, name: string): Value | undefined {
    if (type.enumConstants.some((constant) => constant.name === name)) return { kind: 'enum', value: name };
    for (const owner of this.#names.lineage(type)) {
      const field = owner.fields.find((each) => each.name === name);
      if (!field || !isInherited(field.modifiers, owner, type)) continue;
      const isFinal =
        owner.kind === 'interface' ||
        owner.kind === 'annotation' ||
        this.#lombok.modifiers(field, owner).includes('final');
      return isFinal ? this.initialValue(field, owner) : unknown(`${owner.name}.${name} is not final`);
    }
    return undefined;
  }

  /** Attribute names that annotation processors generate: Lombok's `Owner.Fields.pets`, the metamodel's `Owner_.PETS`. */
  #generated(holder: readonly string[], constant: string, scope: Scope): Value | undefined {
    const written = this.#names.resolve(holder, scope);
    const find = (name: string): JavaType | undefined => this.#names.find(this.#names.resolve(name.split('.'), scope));
    let name: string | undefined;
    if (written.endsWith('_')) {
      const owner = find(written.slice(0, -1));
      name = owner && this.#attributeNames(owner).find((each) => sameLetters(each, constant));
    } else {
      const owner = written.includes('.') ? find(qualifier(written)) : scope.type;
      name = owner && this.#lombok.fieldName(owner, lastSegment(written), constant);
    }
    return name === undefined ? undefined : { kind: 'string', value: name };
  }

  #attributeNames(type: JavaType): string[] {
    return this.#names
      .lineage(type)
      .flatMap(({ fields, methods }) => [
        ...fields.filter(({ modifiers }) => !modifiers.includes('static')).map(({ name }) => name),
        ...methods
          .filter(({ returnType }) => returnType)
          .map(({ name }) => decapitalize(name.replace(/^(?:get|is)/, ''))),
      ]);
  }
}

function sameLetters(a: string, b: string): boolean {
  return a.replaceAll('_', '').toUpperCase() === b.replaceAll('_', '').toUpperCase();
}

/** What assigning or casting to the type does to a value. */
export function convert(value: Value, type: TypeSyntax): Value {
  if (type.kind === 'array') return value.kind === 'null' ? value : NOT_CONSTANT;
  const primitive = type.kind === 'primitive' ? type.name : BOXES.get(type.parts.at(-1) ?? '');
  return primitive ? cast(value, primitive) : value;
}
