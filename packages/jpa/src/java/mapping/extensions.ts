// Annotations of providers and frameworks on a field or a getter, read by what they mean.
import {
  type CascadeType,
  compact,
  type DeclaredColumn,
  type DeclaredMember,
  type MemberExtensions,
  type MemberMapping,
  type ReferentialAction,
} from '@jpa-bridge/core/internal';
import { notCarriedDiagnostics } from '../diagnostics.ts';
import { ECLIPSELINK, HIBERNATE, OPENJPA, SPRING_DATA } from '../symbols/library-names.ts';
import type { Annotation } from './annotation.ts';
import type { Annotations } from './annotations.ts';
import { readCustomType } from './custom-types.ts';
import { nonEmpty, unlessEmpty } from './declaration-context.ts';
import { CASCADES } from './member-mapping.ts';
import { metaAnnotations } from './meta-annotations.ts';
import { readCollectionRules } from './row-rules.ts';
import { readChecks, readColumn } from './tables.ts';
import { readValidation } from './validation.ts';

/** Those that map to nothing belong to operations of Hibernate's own API. */
const HIBERNATE_CASCADES: Readonly<Record<string, CascadeType | 'all' | 'orphan' | undefined>> = {
  ...CASCADES,
  DELETE: 'remove',
  EVICT: 'detach',
  DELETE_ORPHAN: 'orphan',
  SAVE_UPDATE: undefined,
  REPLICATE: undefined,
  LOCK: undefined,
};
const HIBERNATE_ACTIONS = {
  NO_ACTION: undefined,
  CASCADE: 'cascade',
  SET_NULL: 'setNull',
  SET_DEFAULT: 'setDefault',
  RESTRICT: 'restrict',
} as const;
const OPENJPA_ACTIONS = { RESTRICT: undefined, CASCADE: 'cascade', NULL: 'setNull', DEFAULT: 'setDefault' } as const;
const UUID_VERSIONS = { AUTO: undefined, RANDOM: undefined, TIME: 1, VERSION_6: 6, VERSION_7: 7 };
const MICRONAUT_DATA = 'io.micronaut.data.annotation';

/** Some extensions are another spelling of a JPA annotation, and so end up in the mapping. */
export function readExtensions(
  annotations: Annotations,
  mapping: MemberMapping,
): Pick<DeclaredMember, 'mapping' | 'extensions'> {
  const { convert, ...customType } = readCustomType(annotations);
  const uuid = annotations.hibernate('UuidGenerator');
  const { onDelete, foreignKey } = readForeignKey(annotations);
  const isBasic = !mapping.relations?.length && !mapping.elementCollection && !mapping.embedded;
  const extensions = unlessEmpty<MemberExtensions>({
    ...readCascade(annotations),
    onDelete: readOnDelete(annotations) ?? onDelete,
    foreignKey,
    uuidGenerator: uuid && compact({ version: uuid.choice('style', UUID_VERSIONS) }),
    ...customType,
    columns: nonEmpty(readColumns(annotations)),
    columnDefault: annotations.hibernate('ColumnDefault')?.string(),
    checks: isBasic ? readChecks(annotations.repeated('Check', HIBERNATE), 'constraints') : undefined,
    formula: annotations.hibernate('Formula')?.string(),
    ...readGenerated(annotations),
    immutable: annotations.hibernate('Immutable') && true,
    naturalId: readNaturalId(annotations),
    versioned: readVersioned(annotations),
    ...readCollectionRules(annotations, mapping),
    timestamp: readTimestamp(annotations),
    auditor: readAuditor(annotations),
    auditing:
      annotations.has(SPRING_DATA, 'CreatedDate') || annotations.has(SPRING_DATA, 'LastModifiedDate') || undefined,
    validation: readValidation(annotations),
  });
  const converts = convert && { converts: [...(mapping.converts ?? []), convert] };
  return compact({ mapping: { ...mapping, ...converts, ...readIdGenerator(annotations, mapping) }, extensions });
}

/** The annotation is not taken, since the attribute itself is still not carried over. */
function readColumns(annotations: Annotations): DeclaredColumn[] {
  const columns = annotations.all.find(({ name }) => name === `${HIBERNATE}.Columns`);
  return columns?.annotations('columns').map(readColumn) ?? [];
}

export function readOnDelete(annotations: Annotations): ReferentialAction | undefined {
  return annotations.hibernate('OnDelete')?.choice('action', HIBERNATE_ACTIONS);
}

function readCascade(annotations: Annotations): Pick<MemberExtensions, 'cascade' | 'dependent'> {
  const types = annotations.hibernate('Cascade')?.choices('value', HIBERNATE_CASCADES) ?? [];
  const owners = [
    annotations.take(OPENJPA, 'Dependent'),
    annotations.take(OPENJPA, 'ElementDependent'),
    annotations.take(ECLIPSELINK, 'PrivateOwned'),
  ];
  return {
    cascade: nonEmpty(types.filter((type) => type !== 'orphan')),
    dependent:
      owners.filter((owner) => owner && owner.boolean() !== false).length > 0 || types.includes('orphan') || undefined,
  };
}

function readForeignKey(annotations: Annotations): Pick<MemberExtensions, 'foreignKey' | 'onDelete'> {
  const hibernate = annotations.hibernate('ForeignKey');
  if (hibernate) {
    const name = hibernate.string('name');
    return { foreignKey: name === 'none' ? { constraint: false } : compact({ name, constraint: true }) };
  }
  const key = annotations.take(`${OPENJPA}.jdbc`, 'ForeignKey')?.ignore('specified');
  if (!key) return {};
  const [name, enabled, implicit] = [key.string('name'), key.boolean('enabled'), key.boolean('implicit')];
  return {
    foreignKey: compact({ name, constraint: enabled !== false && implicit !== true }),
    onDelete: key.choice('deleteAction', OPENJPA_ACTIONS),
  };
}

function readGenerated(annotations: Annotations): Pick<MemberExtensions, 'generated' | 'generatedOn' | 'unwritten'> {
  const computed = annotations.hibernate('GeneratedColumn');
  if (computed) {
    const what = `The expression of @GeneratedColumn (${computed.string() ?? ''})`;
    annotations.context.report(notCarriedDiagnostics.create('ddl-not-carried', computed.place, what));
    return { generated: true, generatedOn: 'write', unwritten: true };
  }
  const generated = annotations.hibernate('Generated');
  if (!generated) return {};
  // Hibernate 5 names a `GenerationTime` in `value`, and later versions event types in `event`.
  const events = [...generated.writtenNames('event'), ...generated.writtenNames('value')];
  if (events.includes('NEVER')) return {};
  const onUpdate = events.some((event) => ['UPDATE', 'ALWAYS'].includes(event));
  const onInsert = events.some((event) => ['INSERT', 'ALWAYS'].includes(event));
  return {
    generated: true,
    generatedOn: onUpdate ? (onInsert ? 'write' : 'update') : undefined,
    unwritten: generated.boolean('writable') ? undefined : true,
  };
}

function readNaturalId(annotations: Annotations): MemberExtensions['naturalId'] {
  const annotation = annotations.hibernate('NaturalId');
  return annotation && (annotation.boolean('mutable') ? 'mutable' : 'immutable');
}

function readVersioned(annotations: Annotations): boolean | undefined {
  const annotation = annotations.hibernate('OptimisticLock');
  return annotation && !annotation.boolean('excluded');
}

function readAuditor(annotations: Annotations): MemberExtensions['auditor'] {
  const [created, modified] = ['CreatedBy', 'LastModifiedBy'].map((name) => annotations.take(SPRING_DATA, name));
  return modified ? 'write' : created && 'insert';
}

function readTimestamp(annotations: Annotations): MemberExtensions['timestamp'] {
  const any = (...found: (Annotation | undefined)[]): boolean =>
    found.filter((each) => each?.ignore('source')).length > 0;
  const current = annotations.hibernate('CurrentTimestamp')?.ignore('source');
  const events = current?.has('event')
    ? current.choices('event', { INSERT: 'insert', UPDATE: 'write', FORCE_INCREMENT: undefined })
    : current && ['write'];
  const onInsert = any(
    annotations.hibernate('CreationTimestamp'),
    annotations.take(SPRING_DATA, 'CreatedDate'),
    annotations.take(MICRONAUT_DATA, 'DateCreated'),
  );
  const onWrite = any(
    annotations.hibernate('UpdateTimestamp'),
    annotations.take(SPRING_DATA, 'LastModifiedDate'),
    annotations.take(MICRONAUT_DATA, 'DateUpdated'),
  );
  if (onWrite || events?.includes('write')) return 'write';
  return onInsert || events?.includes('insert') ? 'insert' : undefined;
}

/** An annotation that is itself marked `@IdGeneratorType` stands for a generator and its use in one. */
function readIdGenerator(annotations: Annotations, mapping: MemberMapping): MemberMapping {
  for (const annotation of annotations.all) {
    const strategy = generatorBehind(annotation);
    if (strategy === undefined) continue;
    annotations.taken.add(annotation.ignore());
    const { location } = annotation;
    const name = `@${annotation.name}`;
    return {
      generatedValue: { location, generator: name },
      generators: [...(mapping.generators ?? []), { kind: 'generic', location, name, strategy, parameters: [] }],
    };
  }
  return {};
}

function generatorBehind(annotation: Annotation): string | undefined {
  if (annotation.name === `${HIBERNATE}.NativeGenerator`) return 'native';
  if (annotation.name === 'io.hypersistence.utils.hibernate.id.Tsid')
    return 'io.hypersistence.utils.hibernate.id.TsidGenerator';
  return metaAnnotations(annotation)
    .find(({ name }) => name === `${HIBERNATE}.IdGeneratorType`)
    ?.classNames()[0];
}
