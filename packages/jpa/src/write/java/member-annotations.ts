import type {
  DeclaredMember,
  DeclaredRelation,
  MemberExtensions,
  MemberMapping,
  Provider,
} from '@jpa-bridge/core/internal';
import type { HintedExtensions } from '../../xml/hints.ts';
import {
  columnAnnotation,
  generatorAnnotation,
  joinAnnotations,
  onDeleteAnnotation,
  overrideAnnotations,
  tableAnnotation,
} from './parts.ts';
import { ruleAnnotations } from './row-rules.ts';
import {
  type Annotation,
  annotation,
  type Annotations,
  hibernate,
  jpa,
  jpaConstant,
  list,
  memberOf,
} from './syntax.ts';

const OPENJPA = 'org.apache.openjpa.persistence';
const OPENJPA_ACTIONS = { cascade: 'CASCADE', setNull: 'NULL', setDefault: 'DEFAULT', restrict: 'RESTRICT' } as const;

/** Hibernate 5 names types instead of JDBC codes, and has JSON and arrays only through this library. */
const HYPERSISTENCE = 'io.hypersistence.utils.hibernate.type';
const HIBERNATE_5_TYPES: Readonly<Record<string, string>> = {
  JSON: `${HYPERSISTENCE}.json.JsonType`,
  ARRAY: `${HYPERSISTENCE}.array.ListArrayType`,
  NAMED_ENUM: `${HYPERSISTENCE}.basic.PostgreSQLEnumType`,
  VARCHAR: 'uuid-char',
  CHAR: 'uuid-char',
  BINARY: 'uuid-binary',
};

export function memberAnnotations({ mapping, extensions = {} }: DeclaredMember, provider: Provider): Annotations {
  const { access, generatedValue: generated, basic, elementCollection, enumerated, temporal } = mapping;
  return [
    access && jpa('Access', { value: jpaConstant('AccessType', access.type) }),
    mapping.id && jpa('Id'),
    mapping.embeddedId && jpa('EmbeddedId'),
    mapping.mapsId && jpa('MapsId', { value: mapping.mapsId.attribute }),
    generated &&
      jpa('GeneratedValue', {
        strategy: jpaConstant('GenerationType', generated.strategy),
        generator: generated.generator,
      }),
    mapping.generators?.map(generatorAnnotation),
    mapping.version && jpa('Version'),
    basic && jpa('Basic', { fetch: jpaConstant('FetchType', basic.fetch), optional: basic.optional }),
    mapping.embedded && jpa('Embedded'),
    mapping.relations?.map(relationAnnotation),
    elementCollection && jpa('ElementCollection', { fetch: jpaConstant('FetchType', elementCollection.fetch) }),
    joinAnnotations('JoinColumn', mapping.join),
    joinAnnotations('PrimaryKeyJoinColumn', mapping.primaryKeyJoin),
    tableAnnotation('JoinTable', mapping.joinTable),
    tableAnnotation('CollectionTable', mapping.collectionTable),
    collectionAnnotations(mapping),
    mapping.lob && jpa('Lob'),
    enumerated && jpa('Enumerated', { value: jpaConstant('EnumType', enumerated.storage) }),
    temporal && jpa('Temporal', { value: jpaConstant('TemporalType', temporal.type) }),
    overrideAnnotations(mapping),
    columnAnnotation('Column', mapping.column),
    extensionAnnotations(extensions, mapping, provider),
    ruleAnnotations(extensions, provider),
  ];
}

function relationAnnotation({ kind, mappedBy, cascade, fetch, optional, orphanRemoval }: DeclaredRelation): Annotation {
  return jpa(kind.charAt(0).toUpperCase() + kind.slice(1), {
    mappedBy,
    cascade: list(cascade?.map((type) => jpaConstant('CascadeType', type))),
    fetch: jpaConstant('FetchType', fetch),
    optional,
    orphanRemoval,
  });
}

function collectionAnnotations(mapping: MemberMapping): Annotations {
  const { orderBy, mapKey, mapKeyEnumerated, mapKeyTemporal } = mapping;
  return [
    orderBy && jpa('OrderBy', { value: orderBy.value || undefined }),
    columnAnnotation('OrderColumn', mapping.orderColumn),
    mapKey && jpa('MapKey', { name: mapKey.name }),
    columnAnnotation('MapKeyColumn', mapping.mapKeyColumn),
    joinAnnotations('MapKeyJoinColumn', mapping.mapKeyJoin),
    mapKeyEnumerated && jpa('MapKeyEnumerated', { value: jpaConstant('EnumType', mapKeyEnumerated.storage) }),
    mapKeyTemporal && jpa('MapKeyTemporal', { value: jpaConstant('TemporalType', mapKeyTemporal.type) }),
  ];
}

function extensionAnnotations(extensions: MemberExtensions, mapping: MemberMapping, provider: Provider): Annotations {
  const { jdbcType, columnDefault, formula, timestamp, foreignKey, onDelete } = extensions;
  const deleteAction = onDelete && memberOf(`${OPENJPA}.jdbc.ForeignKeyAction`, OPENJPA_ACTIONS[onDelete]);
  const legacy = provider === 'hibernate5';
  return [
    jdbcType !== undefined &&
      (legacy
        ? hibernate('Type', { type: HIBERNATE_5_TYPES[jdbcType] ?? 'string' })
        : hibernate('JdbcTypeCode', { value: memberOf('org.hibernate.type.SqlTypes', jdbcType) })),
    columnDefault !== undefined && hibernate('ColumnDefault', { value: columnDefault }),
    formula !== undefined && hibernate('Formula', { value: formula }),
    extensions.generated && generatedAnnotation(extensions, legacy),
    extensions.uuidGenerator && hibernate('UuidGenerator'),
    timestamp &&
      (extensions.auditing
        ? annotation(
            `org.springframework.data.annotation.${timestamp === 'insert' ? 'CreatedDate' : 'LastModifiedDate'}`,
          )
        : hibernate(timestamp === 'insert' ? 'CreationTimestamp' : 'UpdateTimestamp')),
    extensions.auditor &&
      annotation(
        `org.springframework.data.annotation.${extensions.auditor === 'insert' ? 'CreatedBy' : 'LastModifiedBy'}`,
      ),
    foreignKey
      ? annotation(`${OPENJPA}.jdbc.ForeignKey`, { name: foreignKey.name, deleteAction })
      : onDeleteAnnotation(onDelete),
    extensions.dependent && dependentAnnotation(mapping.relations?.[0]?.kind === 'manyToMany', provider),
  ];
}

function generatedAnnotation({ generatedOn, unwritten }: HintedExtensions, legacy: boolean): Annotation {
  if (legacy) {
    const value = memberOf('org.hibernate.annotations.GenerationTime', generatedOn ? 'ALWAYS' : 'INSERT');
    return hibernate('Generated', { value });
  }
  const events = generatedOn && { update: ['UPDATE'], write: ['INSERT', 'UPDATE'] }[generatedOn];
  return hibernate('Generated', {
    event: list(events?.map((event) => memberOf('org.hibernate.generator.EventType', event))),
    writable: unwritten ? undefined : true,
  });
}

function dependentAnnotation(many: boolean, provider: Provider): Annotation {
  if (provider === 'openjpa') return annotation(`${OPENJPA}.${many ? 'ElementDependent' : 'Dependent'}`);
  if (provider === 'eclipselink') return annotation('org.eclipse.persistence.annotations.PrivateOwned');
  return hibernate('Cascade', { value: memberOf('org.hibernate.annotations.CascadeType', 'DELETE_ORPHAN') });
}
