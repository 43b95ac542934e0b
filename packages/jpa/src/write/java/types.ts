import type { DeclaredClass, DeclaredConverter, DeclaredEnum, Provider } from '@jpa-bridge/core/internal';
import { isAuditing } from '../declare/callbacks.ts';
import { callbackMethods, type LineageOf } from './callbacks.ts';
import { claimAccessor, classBody, method, overriding } from './class-body.ts';
import type { Imports } from './imports.ts';
import { columnElements, joinAnnotations, onDeleteAnnotation, overrideAnnotations, tableAnnotation } from './parts.ts';
import { queryAnnotations } from './queries.ts';
import { ruleAnnotations } from './row-rules.ts';
import {
  annotation,
  annotationLines,
  type Annotations,
  hibernate,
  INDENT,
  javadoc,
  jpa,
  jpaConstant,
  memberOf,
  stringLiteral,
} from './syntax.ts';

const MARKERS = {
  entity: 'Entity',
  mappedSuperclass: 'MappedSuperclass',
  embeddable: 'Embeddable',
  unmapped: undefined,
} as const;
const AUDITING_LISTENER = 'org.springframework.data.jpa.domain.support.AuditingEntityListener';

function block(head: string, members: readonly string[]): string {
  return members.length === 0 ? `${head} {\n}\n` : `${head} {\n\n${members.join('\n')}}\n`;
}

export function printClass(type: DeclaredClass, lineageOf: LineageOf, provider: Provider, imports: Imports): string {
  const [taken, ancestors] = [new Set<string>(), lineageOf(type.name).slice(0, -1)];
  for (const member of ancestors.flatMap(({ members }) => members)) claimAccessor(member, taken);
  const head = [
    `public ${type.abstract ? 'abstract ' : ''}class ${type.simpleName}`,
    type.superclass ? `extends ${imports.type(type.superclass)}` : [],
    type.serializable ? `implements ${imports.name('java.io.Serializable')}` : [],
  ];
  const before = javadoc(type.doc, '') + annotationLines(classAnnotations(type, ancestors, provider), '', imports);
  return (
    before +
    block(head.flat().join(' '), [
      ...classBody(type, taken, provider, imports),
      ...callbackMethods(type, lineageOf, imports),
    ])
  );
}

function hasAuditing({ kind, members, callbacks = [] }: DeclaredClass): boolean {
  const isMarked = members.some(({ extensions }) => extensions?.auditing ?? extensions?.auditor);
  return kind !== 'embeddable' && (isMarked || callbacks.some(isAuditing));
}

function classAnnotations(type: DeclaredClass, ancestors: readonly DeclaredClass[], provider: Provider): Annotations {
  const { inheritance, discriminatorColumn: discriminator, discriminatorValue, idClass, extensions } = type;
  const marker = MARKERS[type.kind];
  const audited = hasAuditing(type) && !ancestors.some(hasAuditing);
  return [
    marker && jpa(marker, { name: type.entityName }),
    tableAnnotation('Table', type.table),
    type.secondaryTables?.map((table) => tableAnnotation('SecondaryTable', table)),
    idClass && jpa('IdClass', { value: memberOf(idClass.name, 'class') }),
    inheritance && jpa('Inheritance', { strategy: jpaConstant('InheritanceType', inheritance.strategy) }),
    discriminator &&
      jpa('DiscriminatorColumn', {
        ...columnElements(discriminator),
        discriminatorType: jpaConstant('DiscriminatorType', discriminator.type),
      }),
    discriminatorValue !== undefined && jpa('DiscriminatorValue', { value: discriminatorValue }),
    joinAnnotations('PrimaryKeyJoinColumn', type.primaryKeyJoin),
    overrideAnnotations(type),
    audited && jpa('EntityListeners', { value: memberOf(AUDITING_LISTENER, 'class') }),
    extensions?.immutable &&
      (provider === 'eclipselink'
        ? annotation('org.eclipse.persistence.annotations.ReadOnly')
        : hibernate('Immutable')),
    extensions?.dynamicInsert && hibernate('DynamicInsert'),
    onDeleteAnnotation(extensions?.onDelete),
    queryAnnotations(type),
    ruleAnnotations(extensions ?? {}, provider),
  ];
}

export function printEnum({ simpleName, doc, constants, valueType }: DeclaredEnum, imports: Imports): string {
  const lines = constants.map((constant) => {
    const value = typeof constant.value === 'string' ? stringLiteral(constant.value) : constant.value;
    return `${javadoc(constant.doc, INDENT)}${INDENT}${constant.name}${value === undefined ? '' : `(${value})`}`;
  });
  const head = `${javadoc(doc, '')}public enum ${simpleName} {\n${lines.join(',\n')}`;
  if (!valueType) return `${head}\n}\n`;
  const type = imports.type(valueType);
  let field = 'value';
  while (constants.some(({ name }) => name === field)) field += '_';
  const members = [
    `${annotationLines(jpa('EnumeratedValue'), INDENT, imports)}${INDENT}private final ${type} ${field};\n`,
    method(`${simpleName}(${type} ${field})`, [`this.${field} = ${field};`]),
    method(`public ${type} getValue()`, [`return ${field};`]),
  ];
  return `${head};\n\n${members.join('\n')}}\n`;
}

/** `original` is the type that the attribute had in the Java that the model came from. */
export function printConverter(
  { simpleName, databaseType }: DeclaredConverter,
  original: string | undefined,
  imports: Imports,
): string {
  const type = imports.type(databaseType);
  const doc = `Passes the column's value through.${original === undefined ? '' : ` The original converted it to {@code ${original}}.`}`;
  const head = `public class ${simpleName} implements ${imports.name('jakarta.persistence.AttributeConverter')}<${type}, ${type}>`;
  const methods = [
    method(`public ${type} convertToDatabaseColumn(${type} attribute)`, ['return attribute;'], overriding(imports)),
    method(`public ${type} convertToEntityAttribute(${type} column)`, ['return column;'], overriding(imports)),
  ];
  return javadoc(doc, '') + annotationLines(jpa('Converter'), '', imports) + block(head, methods);
}
