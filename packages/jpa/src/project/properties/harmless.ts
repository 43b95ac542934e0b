// Settings that change neither what is stored nor where. Each word also covers the names that go on from it.

const HIBERNATE = {
  logging: `show_sql format_sql highlight_sql use_sql_comments log_slow_query generate_statistics statistics stats jmx
    session.events jdbc.log`,
  connections: `connection c3p0 hikari agroal proxool dbcp vibur ucp oracleucp jndi temp boot.allow_jdbc_metadata_access
    multi_tenant.credentials_mapper multi_tenant.datasource`,
  caches: `cache javax.cache classcache collectioncache ejb.classcache ejb.collectioncache memcached search`,
  batchesAndFetching: `jdbc.batch jdbc.factory_class jdbc.fetch_size jdbc.lob jdbc.use jdbc.wrap_result_sets order_inserts
    order_updates default_batch_fetch_size batch_fetch_style max_fetch_depth use_subselect_fetch use_outer_join loader
    enable_lazy_load_no_trans jdbc.sql_exception_converter`,
  schemaTools: `hbm2ddl hbm2dll ddl-auto schema_management_tool schema_update tooling synonyms column_ordering_strategy
    dialect.storage_engine globally_quoted_identifiers_skip_column_definitions`,
  queries: `query criteria hql proc order_by collection_join_subquery legacy_limit_handler graph_parser_mode
    use_entity_where_clause_for_collections dialect.native_param_markers dialect.mysql.no_backslash_escapes`,
  otherDatabases: 'dialect.cockroach dialect.hana dialect.oracle dialect.sqlserver dialect.sybase',
  sessions: `transaction jta current_session_context_class discard_pc_on_close ejb.discard_pc_on_close flushMode
    allow_update_outside_transaction allow_refresh_detached_entity native_exception_handling_51_compliance jpa.compliance
    check_nullability unowned_association_transient_check validator.autoregister_listeners`,
  startUp: `archive bytecode cglib enhancer ejb.use_class_enhancer classLoader classLoaders loaded_classes cdi delay_cdi_access
    resource.beans jacc session_factory_name session_factory_jndi_name session_factory_observer entitymanager_factory_name
    ejb.entitymanager_factory_name persistenceUnitName jpa.metamodel jpa.static_metamodel ejb.metamodel ejb.resource_scanner
    validate_xml transform_hbm_xml cfg_xml_file ejb.cfgfile`,
  // Audited entities are reported where they are declared.
  reportedElsewhere: 'envers integration.envers listeners.envers',
};

const ECLIPSELINK = {
  logging: 'logging thread profiler',
  connections: 'jdbc connection-pool login oracle nosql remote partitioning.callback',
  caches: `cache flush-clear query-results-cache project-cache concurrency multitenant.tenants-share-cache
    multitenant.tenants-share-emf`,
  schemaTools: `ddl-generation ddlgen create-ddl-jdbc-file-name drop-ddl-jdbc-file-name application-location schema-validation`,
  queries: `jpql tolerate-invalid-jpql query pessimistic jpa.naming_into_indexed session.include refresh read-only batch
    join-fetch left-join-fetch fetch-group`,
  sessions: `persistence-context order-updates jpa.sql-call-deferral transaction jta temporal.mutable validate-existence
    exception-handler beanvalidation`,
  startUp: `weaving canonicalmodel target-server session-name classloader deploy-on-startup validation-only orm tuning memory
    persistencexml persistenceunits se-puinfo metadata-source composite-unit`,
};

const OPENJPA = {
  logging: 'Log Instrumentation',
  connections: `ConnectionDriverName ConnectionURL ConnectionUserName ConnectionPassword ConnectionProperties ConnectionFactory
    ConnectionFactoryName ConnectionFactory2Name ConnectionFactoryMode ConnectionFactoryProperties ConnectionFactory2Properties
    Connection2DriverName Connection2URL Connection2UserName Connection2Password Connection2Properties ConnectionRetainMode
    jdbc.DriverDataSource EncryptionProvider`,
  caches: `DataCache DataCacheManager DataCacheTimeout QueryCache QueryCompilationCache RemoteCommitProvider jdbc.QuerySQLCache
    jdbc.FinderCache`,
  batchesAndFetching: `FetchBatchSize FetchGroups FetchPlan MaxFetchDepth jdbc.EagerFetchMode jdbc.SubclassFetchMode jdbc.LRSSize
    jdbc.ResultSetType jdbc.FetchDirection jdbc.UpdateManager hint`,
  schemaTools: 'jdbc.SynchronizeMappings jdbc.SchemaFactory jdbc.Schemas',
  sessions: `TransactionMode ManagedRuntime Multithreaded AutoDetach AutoClear DetachState RetainState RestoreState
    NontransactionalRead FlushBeforeQueries IgnoreChanges LockTimeout BrokerImpl`,
  startUp: 'RuntimeUnenhancedClasses DynamicEnhancementAgent InitializeEagerly MetaDataRepository MetaDataFactory Id',
};

const STANDARD = `jdbc schema-generation sql-load-script-source create-database-schemas database provider transactionType
  jtaDataSource nonJtaDataSource dataSource sharedCache cache lock query validation bean fetchgraph loadgraph`;

/** What application servers and libraries keep among a unit's properties, and Quarkus's names for the above. */
const OTHERS = `jboss wildfly tomee jpa-bridge net.sf.ehcache mapping-files`;
const QUARKUS = `log statistics metrics cache second-level-caching-enabled query fetch batch-fetch-size max-fetch-depth flush
  jdbc.statement schema-management database.generation database.charset database.start-offline database.version-check scripts
  sql-load-script validate-in-dev-mode dev-ui enabled active blocking datasource packages persistence-xml request-scoped
  dialect.storage-engine dialect.mysql.storage-engine dialect.mariadb.storage-engine`;

function under(prefix: string, groups: readonly string[]): string[] {
  return groups.flatMap((group) => group.split(/\s+/)).map((word) => prefix + word);
}

const PREFIXES = [
  ...['hibernate.', 'org.hibernate.'].flatMap((prefix) => under(prefix, Object.values(HIBERNATE))),
  ...under('eclipselink.', Object.values(ECLIPSELINK)),
  ...under('openjpa.', Object.values(OPENJPA)),
  ...['jakarta.persistence.', 'javax.persistence.'].flatMap((prefix) => under(prefix, [STANDARD])),
  ...under('quarkus.hibernate-orm.', [QUARKUS]),
  ...under('', [OTHERS]),
].map(plain);

/** A provider overlooks a misspelt name, so a misspelling of a harmless setting is harmless too. */
function plain(name: string): string {
  return `${name.replace(/[-_]/g, '.').toLowerCase()}.`;
}

export function isHarmless(name: string): boolean {
  return [name, `hibernate.${name}`].map(plain).some((each) => PREFIXES.some((prefix) => each.startsWith(prefix)));
}
