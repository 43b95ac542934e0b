// What the annotations that the model does not hold would have done, by simple name.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const PERSISTENCE_PACKAGES =
  /^(?:jakarta\.persistence|org\.hibernate(?!\.search|\.validator)|org\.eclipse\.persistence(?!\.oxm)|org\.apache\.openjpa|org\.springframework\.data\.annotation|io\.hypersistence)\./;

/** Caching, batching, proxies and documentation: the same rows are read and written without them. */
export const HARMLESS = words(`
  Cacheable Cache CacheIndex CacheIndexes CacheInterceptor DataCache NaturalIdCache Noncacheable QueryCacheLayout
  BatchSize BatchFetch EagerFetchMode SubclassFetchMode LRS LazyGroup LazyToOne Proxy ConcreteProxy ChangeTracking
  ExistenceChecking DynamicUpdate SelectBeforeUpdate Synchronize Mutable Imported Bag NotAudited AuditTable
  FilterDef FilterDefs Converter PersistenceCreator
  PersistenceConstructor AccessType TypeAlias ReadOnlyProperty`);

export const QUERIES =
  /^(?:Named(?:Native|StoredProcedure|StoredFunction)?Quer(?:y|ies)|NamedEntityGraphs?|SqlResultSetMappings?)$/;

export const FETCH_HINTS = words(`
  Fetch FetchProfile FetchProfiles FetchProfileOverride FetchGroup FetchGroups LoadFetchGroup JoinFetch LazyCollection`);

export const FILTERS = words(`
  Where WhereJoinTable SQLRestriction SQLJoinTableRestriction Filter Filters FilterJoinTable FilterJoinTables
  AdditionalCriteria`);

export const DDL = words(`
  Check Checks Comment Comments Collate Index Indexes ElementIndex ElementForeignKey Unique Nationalized ForeignKey`);

/** Without these, nothing says which columns hold the attribute. */
export const UNMAPPABLE = words(`
  Any ManyToAny JoinFormula JoinColumnOrFormula JoinColumnsOrFormulas CompositeType Columns Parent Struct
  PersistentCollection PersistentMap BasicCollection BasicMap Transformation VariableOneToOne Structure
  ContainerTable ElementJoinColumn ElementJoinColumns XJoinColumn XJoinColumns`);

/** Those of them whose columns lie in the holder's table. */
export const IN_OWN_TABLE = words(`Any CompositeType Columns Structure VariableOneToOne`);

export const SQL_EFFECTS = new Map(
  Object.entries({
    SQLDelete: 'removing deletes the row for good',
    SQLDeletes: 'removing deletes the row for good',
    SQLDeleteAll: 'clearing deletes the rows for good',
    SoftDelete:
      'its column is not written, removing deletes the row for good, and queries return the rows marked as deleted',
    SQLInsert: 'a plain INSERT is used',
    SQLInserts: 'a plain INSERT is used',
    SQLUpdate: 'a plain UPDATE is used',
    SQLUpdates: 'a plain UPDATE is used',
    SQLSelect: 'a plain SELECT is used',
    HQLSelect: 'a plain SELECT is used',
    Loader: 'a plain SELECT is used',
    Subselect: "a table or view of the entity's name must give the rows",
    ColumnTransformer: 'the column is read and written as it is',
    ColumnTransformers: 'the columns are read and written as they are',
    DiscriminatorFormula: 'a discriminator column is expected instead',
  }),
);

const UNORDERED = 'the collection is loaded without this order';
const NO_TENANT = 'rows are neither marked with the tenant nor limited to it';
const NOT_READ_BACK = 'the value that the database makes is not read back after a write';

export const EFFECTS = new Map(
  Object.entries({
    OrderBy: UNORDERED,
    SQLOrder: UNORDERED,
    Sort: UNORDERED,
    SortNatural: UNORDERED,
    IndexColumn: UNORDERED,
    TenantId: NO_TENANT,
    Multitenant: NO_TENANT,
    TenantDiscriminatorColumn: NO_TENANT,
    TenantDiscriminatorColumns: NO_TENANT,
    SortComparator: UNORDERED,
    ReturnInsert: NOT_READ_BACK,
    ReturnUpdate: NOT_READ_BACK,
    Audited: 'changes are not written to the audit tables',
    NotFound: 'a key that points at no row is not tolerated',
    OptimisticLocking: 'only a version attribute guards against lost updates',
    ListIndexBase: 'list positions are taken to start at 0',
    CollectionId: 'the id column of the collection table gets no value',
    Convert: 'the value is read and written without conversion',
    Externalizer: 'the value is read and written without conversion',
    ExternalValues: 'the value is read and written without conversion',
    View: 'the view must exist in the database',
  }),
);
