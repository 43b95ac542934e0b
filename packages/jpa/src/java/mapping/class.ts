import { type ClassExtensions, compact, type DeclaredClass, type InheritanceStrategy } from '@jpa-bridge/core/internal';
import { javaDiagnostics } from '../diagnostics.ts';
import { ECLIPSELINK, HIBERNATE, JPA } from '../symbols/library-names.ts';
import { headerScope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { cleanJavadoc } from '../syntax/javadoc.ts';
import type { JavaType } from '../syntax/tree.ts';
import type { Annotation } from './annotation.ts';
import { Annotations } from './annotations.ts';
import { readClassConstraints } from './constraints.ts';
import { DeclarationContext, type Finding, nonEmpty, unlessEmpty } from './declaration-context.ts';
import { readOnDelete } from './extensions.ts';
import { readInheritedStarts } from './initial.ts';
import { reportLeftovers } from './leftovers.ts';
import { readLifecycle } from './lifecycle.ts';
import { MemberReader } from './members.ts';
import { readAccess, readOverrides } from './overrides.ts';
import { readFetchPlans, readQueries } from './queries.ts';
import { readClassRules } from './row-rules.ts';
import { readChecks, readColumn, readJoinAnnotations, readJoinedTable, readTable } from './tables.ts';

const KINDS = { Entity: 'entity', MappedSuperclass: 'mappedSuperclass', Embeddable: 'embeddable' } as const;
const STRATEGIES: Readonly<Record<string, InheritanceStrategy>> = {
  SINGLE_TABLE: 'singleTable',
  JOINED: 'joined',
  TABLE_PER_CLASS: 'tablePerClass',
};
const DISCRIMINATOR_TYPES = { STRING: 'string', CHAR: 'char', INTEGER: 'integer' } as const;

export interface ReadClass {
  readonly declared: DeclaredClass;
  readonly findings: readonly Finding[];
}

export function classContext(type: JavaType, symbols: Symbols): DeclarationContext {
  return new DeclarationContext(symbols, { ...headerScope(type), generic: type }, type.name, []);
}

/** What the class's annotations make it, without reading the rest of it. */
export function annotatedKind(type: JavaType, symbols: Symbols): DeclaredClass['kind'] {
  const annotations = new Annotations(type.annotations, classContext(type, symbols));
  return Object.entries(KINDS).find(([name]) => annotations.has(JPA, name))?.[1] ?? 'unmapped';
}

export function readClass(type: JavaType, symbols: Symbols, useAnnotations: boolean): ReadClass {
  const context = classContext(type, symbols);
  const { types } = symbols;
  const annotations = new Annotations(useAnnotations ? type.annotations : [], context);
  const mapping = readClassMapping(annotations);
  const lifecycle = useAnnotations ? readLifecycle(type, annotations) : undefined;
  reportLeftovers(annotations);
  const { packageName } = type.file;
  const declared = compact<DeclaredClass>({
    name: type.qualifiedName,
    simpleName: type.name,
    nestedName:
      type.outer && type.qualifiedName.slice(packageName === '' ? 0 : packageName.length + 1).replaceAll('.', '$'),
    location: context.locate(type.span),
    doc: cleanJavadoc(type.javadoc),
    abstract: type.kind === 'interface' || type.modifiers.includes('abstract'),
    record: type.kind === 'record' || undefined,
    serializable: types.isSerializable(type) ?? false,
    typeParameters: type.typeParameters.map(({ name, bound }) =>
      compact({ name, bound: bound && types.resolve(bound, context.scope) }),
    ),
    superclass: type.superclass && types.supertype(type.superclass, type),
    ...mapping,
    lifecycle,
    inheritedStarts: readInheritedStarts(type, context),
    constraints: readClassConstraints(type, context),
    members: new MemberReader(type, context, useAnnotations).read(),
  });
  return { declared, findings: context.findings };
}

type ClassMapping = Pick<DeclaredClass, 'kind'> & Partial<DeclaredClass>;

function readClassMapping(annotations: Annotations): ClassMapping {
  const table = annotations.jpa('Table');
  const idClass = annotations.jpa('IdClass')?.require('value');
  const idClassName = idClass?.classNames()[0];
  const inheritance = annotations.jpa('Inheritance');
  const discriminator = annotations.jpa('DiscriminatorColumn');
  return {
    ...readKind(annotations),
    access: readAccess(annotations),
    table: table && readTable(table),
    secondaryTables: nonEmpty(
      annotations.repeated('SecondaryTable').map((each) => readJoinedTable(each.require('name'))),
    ),
    idClass: idClass && idClassName !== undefined ? { location: idClass.location, name: idClassName } : undefined,
    inheritance:
      inheritance && compact({ location: inheritance.location, strategy: inheritance.choice('strategy', STRATEGIES) }),
    discriminatorColumn:
      discriminator &&
      compact({ ...readColumn(discriminator), type: discriminator.choice('discriminatorType', DISCRIMINATOR_TYPES) }),
    discriminatorValue: annotations.jpa('DiscriminatorValue')?.strings()[0],
    primaryKeyJoin: readJoinAnnotations(annotations, 'PrimaryKeyJoinColumn'),
    ...readOverrides(annotations),
    queries: nonEmpty(readQueries(annotations)),
    fetchPlans: nonEmpty(readFetchPlans(annotations)),
    extensions: unlessEmpty<ClassExtensions>({
      immutable: (annotations.hibernate('Immutable') ?? annotations.take(ECLIPSELINK, 'ReadOnly')) && true,
      dynamicInsert: isOn(annotations.hibernate('DynamicInsert')),
      onDelete: readOnDelete(annotations),
      ...readClassRules(annotations),
      checks: annotations.has(JPA, 'Entity')
        ? readChecks(annotations.repeated('Check', HIBERNATE), 'constraints')
        : undefined,
    }),
  };
}

/** Up to Hibernate 6, such an annotation has a `value` that can switch it off. */
function isOn(annotation: Annotation | undefined): true | undefined {
  return (annotation && annotation.boolean() !== false) || undefined;
}

function readKind(annotations: Annotations): ClassMapping {
  const [first, second] = Object.entries(KINDS).flatMap(([name, kind]) => {
    const annotation = annotations.jpa(name);
    return annotation ? { annotation, kind } : [];
  });
  // Hibernate accepts a class that is both an embeddable and a mapped superclass.
  if (first?.kind === 'entity' && second) {
    const names = [first.annotation.simpleName, second.annotation.simpleName] as const;
    annotations.context.report(javaDiagnostics.create('annotation-repeated', second.annotation.place, names));
  }
  return { kind: first?.kind ?? 'unmapped', entityName: first?.annotation.string('name') };
}
