import type { DeclaredClass, DeclaredMember, FreshValue, Literal, Provider, TypeRef } from '@jpa-bridge/core/internal';
import { simpleName } from '../../xml/sourceless.ts';
import { EMPTY_ARRAY } from '../declare/column-defaults.ts';
import { isIdentifier, isKeyword } from '../declare/java-names.ts';
import { constrainedType, constraintAnnotations } from './constraints.ts';
import type { Imports } from './imports.ts';
import { memberAnnotations } from './member-annotations.ts';
import { annotation, annotationLines, INDENT, javadoc, jpa, stringLiteral } from './syntax.ts';

const IMPLEMENTATIONS: Readonly<Record<string, string>> = {
  'java.util.List': 'java.util.ArrayList',
  'java.util.Set': 'java.util.LinkedHashSet',
  'java.util.Map': 'java.util.LinkedHashMap',
};

const fieldName = ({ name }: DeclaredMember): string => (isKeyword(name) ? `${name}_` : name);

export function method(signature: string, body: readonly string[], before = ''): string {
  return `${before}${INDENT}${signature} {\n${body.map((line) => `${INDENT}${INDENT}${line}\n`).join('')}${INDENT}}\n`;
}

export function overriding(imports: Imports): string {
  return annotationLines(annotation('java.lang.Override'), INDENT, imports);
}

/** Fields, accessors, and for a value class `equals` and `hashCode`. `taken` holds the accessors that it inherits. */
export function classBody(type: DeclaredClass, taken: Set<string>, provider: Provider, imports: Imports): string[] {
  const mapped = (member: DeclaredMember): string =>
    javadoc(member.doc, INDENT) + annotationLines(memberAnnotations(member, provider), INDENT, imports);
  const fields = type.members.map((member) => {
    const before = member.kind === 'field' ? mapped(member) : annotationLines(jpa('Transient'), INDENT, imports);
    const value = initializer(member, imports);
    const constraints = annotationLines(constraintAnnotations(member), INDENT, imports);
    return `${before}${constraints}${INDENT}private ${constrainedType(member, imports)} ${fieldName(member)}${value === undefined ? '' : ` = ${value}`};\n`;
  });
  const accessors = type.members.flatMap((member) => {
    const [name, typeName] = [fieldName(member), imports.type(member.type)];
    const suffix = claimAccessor(member, taken);
    const verb = typeName === 'boolean' ? 'is' : 'get';
    return [
      method(
        `public ${typeName} ${verb}${suffix}()`,
        [`return ${name};`],
        member.kind === 'getter' ? mapped(member) : '',
      ),
      method(`public void set${suffix}(${typeName} ${name})`, [`this.${name} = ${name};`]),
    ];
  });
  const isValue = type.kind === 'embeddable' || type.kind === 'unmapped';
  return [...fields, ...accessors, ...(isValue ? equality(type, imports) : [])];
}

/** `url` and `Url` would have the same accessors. */
export function claimAccessor({ name }: DeclaredMember, taken: Set<string>): string {
  let suffix = name.charAt(0).toUpperCase() + name.slice(1);
  while (taken.has(suffix) || suffix === 'Class') suffix += '_';
  taken.add(suffix);
  return suffix;
}

function equality({ simpleName: own, members }: DeclaredClass, imports: Imports): string[] {
  // A collection would be loaded just to be compared.
  const compared = members.filter((member) => !isPlural(member));
  const objects = imports.name('java.util.Objects');
  const tests = compared.map((member) => {
    const name = fieldName(member);
    return `${INDENT}&& ${objects}.${member.type.kind === 'array' ? 'deepEquals' : 'equals'}(this.${name}, that.${name})`;
  });
  const lines = [`return other instanceof ${own} that`, ...tests];
  const hashed = compared.filter((member) => member.type.kind !== 'array').map(fieldName);
  const parameter = `${imports.name('java.lang.Object')} other`;
  return [
    method(`public boolean equals(${parameter})`, lines.with(-1, `${lines.at(-1)};`), overriding(imports)),
    method('public int hashCode()', [`return ${objects}.hash(${hashed.join(', ')});`], overriding(imports)),
  ];
}

function isPlural({ mapping }: DeclaredMember): boolean {
  return mapping.elementCollection !== undefined || (mapping.relations?.[0]?.kind.endsWith('Many') ?? false);
}

function initializer(member: DeclaredMember, imports: Imports): string | undefined {
  const { type, initial } = member;
  const implementation = isPlural(member) && type.kind === 'class' ? IMPLEMENTATIONS[type.name] : undefined;
  if (implementation !== undefined) return `new ${imports.name(implementation)}<>()`;
  if (member.fresh) return freshValue(member.fresh, type, imports);
  const isImplied = type.kind === 'primitive' && [0, '0', false, '\0'].includes(initial ?? 0);
  return initial === undefined || isImplied ? undefined : literal(initial, type, imports);
}

export function freshValue(fresh: FreshValue, type: TypeRef, imports: Imports): string {
  const name = type.kind === 'class' ? type.name : '';
  if (fresh === 'uuid')
    return `${imports.name('java.util.UUID')}.randomUUID()${name === 'java.util.UUID' ? '' : '.toString()'}`;
  if (name === 'java.lang.Long' || type.kind === 'primitive')
    return `${imports.name('java.lang.System')}.currentTimeMillis()`;
  if (/^java\.sql\.(?:Timestamp|Date|Time)$/.test(name))
    return `new ${imports.type(type)}(${imports.name('java.lang.System')}.currentTimeMillis())`;
  if (fresh === 'embeddable' || !name.startsWith('java.time.')) return `new ${imports.type(type)}()`;
  return `${imports.type(type)}.now(${fresh === 'nowInUtc' ? `${imports.name('java.time.ZoneOffset')}.UTC` : ''})`;
}

export function literal(value: Literal, type: TypeRef, imports: Imports): string | undefined {
  const text = String(value);
  if (type.kind === 'array') return text === EMPTY_ARRAY ? `new ${imports.type(type.element)}[0]` : undefined;
  if (type.kind === 'variable') return undefined;
  if (type.kind === 'class' && !type.name.startsWith('java.'))
    return isIdentifier(text) ? `${imports.name(type.name)}.${text}` : undefined;
  const number = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? text : undefined;
  switch (simpleName(type.name).toLowerCase()) {
    case 'string':
      return stringLiteral(text);
    case 'char':
    case 'character':
      return stringLiteral(text.charAt(0), "'");
    case 'boolean':
      return String(value === true);
    case 'long':
      return number && `${number}L`;
    case 'float':
      return number && `${number}f`;
    case 'double':
      return number && (/^-?\d+$/.test(number) ? `${number}.0` : number);
    case 'bigdecimal':
    case 'biginteger':
      return number && `new ${imports.name(type.name)}("${number}")`;
    case 'byte':
    case 'short':
    case 'int':
    case 'integer':
      return number;
    default:
      return undefined;
  }
}
