// Every setting of a provider is followed, known to be harmless, or reported. One that is in no list here is reported.
import { type Provider, timeZoneOf } from '@jpa-bridge/core/internal';
import { isHarmless } from './harmless.ts';

interface Entry {
  /** Its name in `AvailableSettings` or `PersistenceUnitProperties`. */
  readonly constant?: string;
  /** The values that mean the same as leaving it out. */
  readonly usual?: RegExp;
  /** The other values that the model follows. */
  readonly follows?: { test(value: string): boolean };
  /** The one version of Hibernate that knows it. */
  readonly only?: Provider;
  /** What it decides, to complete "It decides". */
  readonly decides: string;
}

const [ANY, TRUE, FALSE] = [/./, /^true$/, /^false$/];
const ON = { usual: FALSE, follows: TRUE };
const OFF = { usual: TRUE, follows: FALSE };

const IDS = 'which ids the Java service takes';
const NAMES = 'the names of tables, columns or sequences';
const VALUES = 'how values are stored';
const SCHEMA = 'which columns and constraints there are';
const MAPPINGS = 'which mappings apply';
const CODE = 'what code runs when entities are read or written';
const TENANTS = 'whose rows each session sees';
const LIFECYCLE = 'what a flush writes or refuses';
const LOCKS = 'how concurrent transactions see each other';

const OPTIMIZER =
  /^(?:none|(?:legacy-)?hilo|pooled-lo(?:tl)?|org\.hibernate\.id\.enhanced\.(?:Pooled(?:Lo(?:ThreadLocal)?)?|HiLo|LegacyHiLoAlgorithm)Optimizer)$/;

const ZONE: Entry = {
  usual: /^(?:(?:Etc\/)?(?:UTC|GMT)|Z)$/,
  follows: { test: (zone) => timeZoneOf(zone) !== undefined },
  decides: 'the zone of stored timestamps',
};

function jdbcType(kind: string, usual: string, others: string): Record<string, Entry> {
  const [constant, only] = [`PREFERRED_${kind.toUpperCase()}_JDBC_TYPE`, 'hibernate'] as const;
  const values = { usual: new RegExp(`^(?:${usual})$`), follows: new RegExp(`^(?:${others})$`) };
  return { [`type.preferred_${kind}_jdbc_type`]: { constant, only, ...values, decides: VALUES } };
}

/** Settings that are never followed, each with its constant if it has one. A name that ends in a dot is a prefix. */
function unfollowed(decides: string, settings: string, usual?: RegExp): Record<string, Entry> {
  const pairs = settings.split(/\s+/).map((setting) => setting.split('='));
  return Object.fromEntries(pairs.map(([name = '', constant]) => [name, { constant, decides, usual }]));
}

const HIBERNATE: Record<string, Entry> = {
  'id.optimizer.pooled.preferred': {
    constant: 'PREFERRED_POOLED_OPTIMIZER',
    usual: /^pooled$/,
    follows: OPTIMIZER,
    decides: IDS,
  },
  'id.optimizer.pooled.prefer_lo': { constant: 'PREFER_POOLED_VALUES_LO', ...ON, only: 'hibernate5', decides: IDS },
  'id.generator.stored_last_used': { constant: 'TABLE_GENERATOR_STORE_LAST_USED', ...OFF, decides: IDS },
  'id.new_generator_mappings': { constant: 'USE_NEW_ID_GENERATOR_MAPPINGS', ...OFF, only: 'hibernate5', decides: IDS },
  // Each draw asks the database for the real increment, so no value needs anything of the model.
  'id.sequence.increment_size_mismatch_strategy': {
    constant: 'SEQUENCE_INCREMENT_SIZE_MISMATCH_STRATEGY',
    usual: /^(?:exception|fix|log|none)$/i,
    decides: IDS,
  },
  'id.db_structure_naming_strategy': {
    constant: 'ID_DB_STRUCTURE_NAMING_STRATEGY',
    usual: /^(?:standard|org\.hibernate\.id\.enhanced\.StandardNamingStrategy)$/,
    follows: /^(?:legacy|single|org\.hibernate\.id\.enhanced\.(?:Legacy|Single)NamingStrategy)$/,
    only: 'hibernate',
    decides: IDS,
  },
  'model.generator_name_as_sequence_name': {
    constant: 'PREFER_GENERATOR_NAME_AS_DEFAULT_SEQUENCE_NAME',
    ...OFF,
    only: 'hibernate5',
    decides: IDS,
  },
  'jpa.compliance': { constant: 'JPA_COMPLIANCE', ...ON, only: 'hibernate', decides: IDS },
  'jpa.compliance.global_id_generators': { constant: 'JPA_ID_GENERATOR_GLOBAL_SCOPE_COMPLIANCE', ...ON, decides: IDS },
  // A strategy that is not known has a diagnostic of its own.
  physical_naming_strategy: { constant: 'PHYSICAL_NAMING_STRATEGY', follows: ANY, decides: NAMES },
  implicit_naming_strategy: { constant: 'IMPLICIT_NAMING_STRATEGY', follows: ANY, decides: NAMES },
  default_schema: { constant: 'DEFAULT_SCHEMA', follows: ANY, decides: NAMES },
  default_catalog: { constant: 'DEFAULT_CATALOG', follows: ANY, decides: NAMES },
  globally_quoted_identifiers: { constant: 'GLOBALLY_QUOTED_IDENTIFIERS', ...ON, decides: NAMES },
  'validator.apply_to_ddl': { ...OFF, decides: SCHEMA },
  'jdbc.time_zone': {
    constant: 'JDBC_TIME_ZONE',
    ...ZONE,
  },
  'timezone.default_storage': {
    constant: 'TIMEZONE_DEFAULT_STORAGE',
    usual: /^(?:default|normalize_utc)$/i,
    follows: /^normalize$/i,
    only: 'hibernate',
    decides: VALUES,
  },
  ...jdbcType('boolean', 'BOOLEAN|BIT', '(?:TINY|SMALL|BIG)INT|INTEGER|(?:LONG)?N?VARCHAR|N?CHAR'),
  ...jdbcType('uuid', 'UUID', 'N?(?:VAR)?CHAR|BINARY'),
  ...jdbcType('instant', 'TIMESTAMP_UTC', 'TIMESTAMP|TIMESTAMP_WITH_TIMEZONE'),
  ...jdbcType('duration', 'DURATION|NUMERIC', 'BIGINT|INTERVAL_SECOND'),
  ...unfollowed(IDS, 'identifier_generator_strategy_provider=IDENTIFIER_GENERATOR_STRATEGY_PROVIDER'),
  ...unfollowed(NAMES, 'ejb.naming_strategy auto_quote_keyword=KEYWORD_AUTO_QUOTING_ENABLED', FALSE),
  ...unfollowed(
    VALUES,
    `type.preferred_array_jdbc_type=PREFERRED_ARRAY_JDBC_TYPE type.preferred_enum_jdbc_type
    type.prefer_native_enum_types=PREFER_NATIVE_ENUM_TYPES type.prefer_locale_language_tag=PREFER_LOCALE_LANGUAGE_TAG
    type.java_time_use_direct_jdbc=JAVA_TIME_USE_DIRECT_JDBC type.wrapper_array_handling=WRAPPER_ARRAY_HANDLING
    type.json_format_mapper=JSON_FORMAT_MAPPER type.xml_format_mapper=XML_FORMAT_MAPPER
    type.xml_format_mapper.legacy_format=XML_FORMAT_MAPPER_LEGACY_FORMAT query.substitutions=QUERY_SUBSTITUTIONS
    use_nationalized_character_data=USE_NATIONALIZED_CHARACTER_DATA dialect_resolvers=DIALECT_RESOLVERS
    create_empty_composites.enabled=CREATE_EMPTY_COMPOSITES_ENABLED dialect.mysql.bytes_per_character=MYSQL_BYTES_PER_CHARACTER`,
    FALSE,
  ),
  ...unfollowed(VALUES, 'dialect=DIALECT', /^org\.hibernate\.|^[^.]+$/),
  ...unfollowed(
    SCHEMA,
    `discriminator.implicit_for_joined=IMPLICIT_DISCRIMINATOR_COLUMNS_FOR_JOINED_SUBCLASS
    discriminator.ignore_explicit_for_joined=IGNORE_EXPLICIT_DISCRIMINATOR_COLUMNS_FOR_JOINED_SUBCLASS
    discriminator.force_in_select=FORCE_DISCRIMINATOR_IN_SELECTS_BY_DEFAULT jpa.compliance.list=JPA_LIST_COMPLIANCE
    audit.strategy=AUDIT_STRATEGY temporal.table_strategy=TEMPORAL_TABLE_STRATEGY
    temporal.changeset_id_supplier=CHANGESET_ID_SUPPLIER temporal.use_server_transaction_timestamps=USE_SERVER_TRANSACTION_TIMESTAMPS`,
    FALSE,
  ),
  ...unfollowed(SCHEMA, 'mapping.default_list_semantics=DEFAULT_LIST_SEMANTICS', /^bag$/i),
  ...unfollowed(
    SCHEMA,
    'hbm2ddl.default_constraint_mode=HBM2DDL_DEFAULT_CONSTRAINT_MODE',
    /^(?:constraint|provider_default)$/i,
  ),
  ...unfollowed(
    MAPPINGS,
    `hbm_xml_files=HBM_XML_FILES orm_xml_files=ORM_XML_FILES mapping.precedence=ARTIFACT_PROCESSING_ORDER
    default_entity_mode=DEFAULT_ENTITY_MODE`,
  ),
  ...unfollowed(CODE, 'jpa_callbacks.enabled=JPA_CALLBACKS_ENABLED', TRUE),
  ...unfollowed(MAPPINGS, 'xml_mapping_enabled=XML_MAPPING_ENABLED', TRUE),
  ...unfollowed(
    CODE,
    `ejb.interceptor session_factory.interceptor=INTERCEPTOR session_factory.session_scoped_interceptor=SESSION_SCOPED_INTERCEPTOR
    session_factory.statement_inspector=STATEMENT_INSPECTOR event.listener.=EVENT_LISTENER_PREFIX ejb.event. integrator_provider
    metadata_builder_contributor type_contributors entity_dirtiness_strategy=CUSTOM_ENTITY_DIRTINESS_STRATEGY`,
  ),
  ...unfollowed(
    TENANTS,
    `multiTenancy=MULTI_TENANT tenant_identifier_resolver=MULTI_TENANT_IDENTIFIER_RESOLVER
    multi_tenant_connection_provider=MULTI_TENANT_CONNECTION_PROVIDER multi_tenant.schema_mapper=MULTI_TENANT_SCHEMA_MAPPER`,
    /^none$/i,
  ),
  ...unfollowed(
    LIFECYCLE,
    `event.merge.entity_copy_observer=MERGE_ENTITY_COPY_OBSERVER use_identifier_rollback=USE_IDENTIFIER_ROLLBACK
    enhancer.enableAssociationManagement=ENHANCER_ENABLE_ASSOCIATION_MANAGEMENT`,
    /^(?:false|disallow)$/,
  ),
  ...unfollowed(LOCKS, 'connection.isolation=ISOLATION'),
};

const ECLIPSELINK: Record<string, Entry> = {
  ...unfollowed(
    IDS,
    `sequencing.default-sequence-to-table=SEQUENCING_SEQUENCE_DEFAULT sequencing.start-sequence-at-nextval=SEQUENCING_START_AT_NEXTVAL
    allow-zero-id=ALLOW_ZERO_ID id-validation=ID_VALIDATION`,
    FALSE,
  ),
  ...unfollowed(NAMES, 'jpa.uppercase-column-names=UPPERCASE_COLUMN_NAMES', TRUE),
  ...unfollowed(VALUES, 'target-database=TARGET_DATABASE', /^org\.eclipse\.persistence\.|^[^.]+$/),
  ...unfollowed(
    VALUES,
    'target-database-properties=TARGET_DATABASE_PROPERTIES locking.timestamp.local.default=USE_LOCAL_TIMESTAMP',
  ),
  ...unfollowed(
    MAPPINGS,
    `sessions-xml=SESSIONS_XML metadata-source=METADATA_SOURCE composite-unit=COMPOSITE_UNIT
    exclude-eclipselink-orm=EXCLUDE_ECLIPSELINK_ORM_FILE`,
    FALSE,
  ),
  ...unfollowed(
    CODE,
    `session.customizer=SESSION_CUSTOMIZER descriptor.customizer.=DESCRIPTOR_CUSTOMIZER_ serializer=SERIALIZER
    session-event-listener=SESSION_EVENT_LISTENER_CLASS`,
  ),
  ...unfollowed(
    TENANTS,
    `tenant-id=MULTITENANT_PROPERTY_DEFAULT tenant-schema-id=MULTITENANT_SCHEMA_PROPERTY_DEFAULT
    multitenant.strategy=MULTITENANT_STRATEGY partitioning=PARTITIONING`,
  ),
  ...unfollowed(LIFECYCLE, 'persistence-context.persist-on-commit=PERSISTENCE_CONTEXT_PERSIST_ON_COMMIT', TRUE),
  ...unfollowed(
    LIFECYCLE,
    'persistence-context.commit-without-persist-rules=PERSISTENCE_CONTEXT_COMMIT_WITHOUT_PERSIST_RULES',
    FALSE,
  ),
};

/** One of OpenJPA's own dictionaries, with no option but those about batches and table engines. */
const PLAIN_DICTIONARY = /^(?:org\.apache\.openjpa\.[\w.]+|\w+)?\(?(?:\s*(?:batchLimit|tableType)=[\w-]+\s*,?)*\)?$/i;

const OPENJPA: Record<string, Entry> = {
  'jdbc.Schema': { follows: ANY, decides: NAMES },
  ...unfollowed(IDS, 'Sequence', /^table$/),
  ...unfollowed(VALUES, 'jdbc.DBDictionary', PLAIN_DICTIONARY),
  ...unfollowed(SCHEMA, 'jdbc.MappingDefaults', /^jpa$/),
  ...unfollowed(MAPPINGS, 'jdbc.MappingFactory'),
  ...unfollowed(LIFECYCLE, 'InverseManager Compatibility', FALSE),
  ...unfollowed(CODE, 'Auditor'),
  ...unfollowed(LOCKS, 'jdbc.TransactionIsolation', /^default$/),
  ...unfollowed(LOCKS, 'Optimistic', TRUE),
};

const VALIDATION: Record<string, Entry> = {
  'persistence.validation.mode': { usual: /^auto$/i, follows: /^(?:callback|ddl|none)$/i, decides: SCHEMA },
  'persistence.validation.group.pre-persist': { follows: ANY, decides: LIFECYCLE },
  'persistence.validation.group.pre-update': { follows: ANY, decides: LIFECYCLE },
  'persistence.validation.group.pre-remove': { follows: ANY, decides: LIFECYCLE },
};

const FAMILIES = {
  hibernate: HIBERNATE,
  eclipselink: ECLIPSELINK,
  openjpa: OPENJPA,
  jakarta: VALIDATION,
  javax: VALIDATION,
  // The JVM's own property, which every provider goes by.
  user: { timezone: ZONE },
};

/** The settings that bear on stored data. */
export const CATALOGUE: ReadonlyMap<string, Entry> = new Map(
  Object.entries(FAMILIES).flatMap(([family, entries]) =>
    Object.entries(entries).map(([name, entry]) => [`${family}.${name}`, entry] as const),
  ),
);

export type Verdict =
  | { readonly kind: 'harmless' | 'unknown' }
  /** `usual`: as if it were not set. `ignored`: by this version of Hibernate. `unread`: its value is not known. */
  | { readonly kind: 'usual' | 'followed' | 'unfollowed' | 'ignored' | 'unread'; readonly decides: string };

export function judge(name: string, value: string | undefined, provider: Provider): Verdict {
  // Projects that have left a provider often keep its settings.
  const family = /^(?:org\.)?(hibernate|eclipselink|openjpa)\./.exec(name)?.[1];
  if (family !== undefined && !provider.startsWith(family)) return { kind: 'harmless' };
  const entry = CATALOGUE.get(name) ?? CATALOGUE.get(name.replace(/(?<=\.(?:customizer|listener|ejb\.event)\.).+/, ''));
  if (!entry) return { kind: isHarmless(name) ? 'harmless' : 'unknown' };
  const { usual, follows, only = provider, decides } = entry;
  // A dialect is nearly always Hibernate's own, and nearly always chosen at run time.
  if (value === undefined)
    return /\.(?:dialect|target-database)$/.test(name) ? { kind: 'harmless' } : { kind: 'unread', decides };
  if (usual?.test(value)) return { kind: 'usual', decides };
  if (only !== provider) return { kind: 'ignored', decides };
  return { kind: follows?.test(value) ? 'followed' : 'unfollowed', decides };
}
