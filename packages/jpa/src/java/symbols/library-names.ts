// The class names of the packages that models import on demand. Without them `import java.util.*` explains nothing.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const JPA = 'jakarta.persistence';
export const HIBERNATE = 'org.hibernate.annotations';
export const OPENJPA = 'org.apache.openjpa.persistence';
export const ECLIPSELINK = 'org.eclipse.persistence.annotations';
export const VALIDATION = 'jakarta.validation.constraints';
export const HIBERNATE_VALIDATOR = 'org.hibernate.validator.constraints';
export const SPRING_DATA = 'org.springframework.data.annotation';

/** So common that a search for a class of the same name in another file of the package is not worth its time. */
export const COMMON_NAMES = words(`
  String Object Boolean Byte Short Integer Long Float Double Comparable Cloneable Override Deprecated SuppressWarnings`);

const PACKAGES = new Map(
  Object.entries({
    'java.lang': words(`${[...COMMON_NAMES].join(' ')} Character CharSequence Class Enum Record Number Iterable Void
      StringBuilder StringBuffer Math System Thread Runnable Throwable Exception RuntimeException AutoCloseable
      FunctionalInterface SafeVarargs`),
    'java.util':
      words(`ArrayDeque ArrayList Arrays BitSet Calendar Collection Collections Comparator Currency Date Deque
      EnumMap EnumSet GregorianCalendar HashMap HashSet Hashtable Iterator LinkedHashMap LinkedHashSet LinkedList List
      Locale Map NavigableMap NavigableSet Objects Optional OptionalDouble OptionalInt OptionalLong PriorityQueue
      Properties Queue Random SequencedCollection SequencedMap SequencedSet Set SortedMap SortedSet Stack TimeZone
      TreeMap TreeSet UUID Vector`),
    'java.time': words(`Clock DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime Month MonthDay OffsetDateTime
      OffsetTime Period Year YearMonth ZonedDateTime ZoneId ZoneOffset`),
    'java.time.temporal': words('ChronoField ChronoUnit TemporalAccessor TemporalAmount TemporalUnit'),
    'java.util.concurrent': words('ConcurrentHashMap ConcurrentMap CopyOnWriteArrayList CopyOnWriteArraySet TimeUnit'),
    'java.math': words('BigDecimal BigInteger MathContext RoundingMode'),
    'java.sql': words('Array Blob Clob Date NClob SQLXML Time Timestamp Types'),
    'java.io': words('Externalizable File InputStream OutputStream Reader Serial Serializable Writer'),
    'java.net': words('Inet4Address Inet6Address InetAddress URI URL'),
    [JPA]: words(`Access AccessType AssociationOverride AssociationOverrides AttributeConverter AttributeOverride
      AttributeOverrides Basic Cacheable CascadeType CheckConstraint CollectionTable Column ColumnResult ConstraintMode
      ConstructorResult Convert Converter Converts DiscriminatorColumn DiscriminatorType DiscriminatorValue
      ElementCollection Embeddable Embedded EmbeddedId Entity EntityListeners EntityManager EntityResult EnumType
      Enumerated EnumeratedValue ExcludeDefaultListeners ExcludeSuperclassListeners FetchType FieldResult ForeignKey
      GeneratedValue GenerationType Id IdClass Index Inheritance InheritanceType JoinColumn JoinColumns JoinTable Lob
      ManyToMany ManyToOne MapKey MapKeyClass MapKeyColumn MapKeyEnumerated MapKeyJoinColumn MapKeyJoinColumns
      MapKeyTemporal MappedSuperclass MapsId NamedAttributeNode NamedEntityGraph NamedEntityGraphs NamedNativeQueries
      NamedNativeQuery NamedQueries NamedQuery NamedStoredProcedureQueries NamedStoredProcedureQuery NamedSubgraph
      OneToMany OneToOne OrderBy OrderColumn PersistenceContext PersistenceUnit PostLoad PostPersist PostRemove
      PostUpdate PrePersist PreRemove PreUpdate PrimaryKeyJoinColumn PrimaryKeyJoinColumns QueryHint SecondaryTable
      SecondaryTables SequenceGenerator SequenceGenerators SqlResultSetMapping SqlResultSetMappings
      StoredProcedureParameter Table TableGenerator TableGenerators Temporal TemporalType Transient UniqueConstraint
      Version`),
    [HIBERNATE]:
      words(`Any AnyDiscriminator AnyDiscriminatorValue AnyDiscriminatorValues AnyKeyJavaClass AnyMetaDef Array
      AttributeAccessor Audited Bag BatchSize Cache CacheConcurrencyStrategy Cascade CascadeType Check Checks Collate
      CollectionId CollectionType ColumnDefault Columns ColumnTransformer ColumnTransformers Comment CompositeType
      ConcreteProxy ConverterRegistration CreationTimestamp CurrentTimestamp DialectOverride DiscriminatorFormula
      DiscriminatorOptions DynamicInsert DynamicUpdate EmbeddableInstantiator EmbeddedColumnNaming EmbeddedTable Fetch
      FetchMode FetchProfile FetchProfiles Filter FilterDef FilterDefs FilterJoinTable Filters ForeignKey Formula
      FractionalSeconds Generated GeneratedColumn GenerationTime GeneratorType GenericGenerator GenericGenerators
      HQLSelect IdGeneratorType Immutable Index IndexColumn JavaType JdbcType JdbcTypeCode JoinColumnOrFormula
      JoinColumnsOrFormulas JoinFormula LazyCollection LazyGroup LazyToOne ListIndexBase Loader ManyToAny MapKeyType
      Mutability NamedNativeQueries NamedNativeQuery NamedQueries NamedQuery Nationalized NativeGenerator NaturalId
      NaturalIdCache NotFound OnDelete OnDeleteAction OptimisticLock OptimisticLocking OrderBy ParamDef Parameter Parent
      PartitionKey Persister Polymorphism PropertyRef Proxy RowId SecondaryRow SelectBeforeUpdate SoftDelete Sort
      SortComparator SortNatural Source SQLDelete SQLDeleteAll SQLInsert SQLJoinTableRestriction SQLOrder SQLRestriction
      SQLSelect SQLUpdate Struct Subselect Synchronize Table Target TenantId TimeZoneColumn TimeZoneStorage Type TypeDef
      TypeDefs UpdateTimestamp UuidGenerator ValueGenerationType View Where WhereJoinTable`),
    'org.hibernate': words('Length'),
    'org.hibernate.type': words('NumericBooleanConverter SqlTypes TrueFalseConverter YesNoConverter'),
    'org.hibernate.envers': words('Audited AuditTable NotAudited RevisionEntity RevisionNumber RevisionTimestamp'),
    [OPENJPA]: words(`DataCache DataStoreId Dependent DetachedState ElementDependent ElementType Externalizer
      ExternalValues Factory FetchAttribute FetchGroup FetchGroups Generator InverseLogical KeyDependent KeyType
      LoadFetchGroup LRS Persistent PersistentCollection PersistentMap ReadOnly Type`),
    [`${OPENJPA}.jdbc`]: words(`Columns ContainerTable DiscriminatorStrategy EagerFetchMode ElementColumn
      ElementForeignKey ElementIndex ElementJoinColumn ElementJoinColumns EmbeddedMapping ForeignKey ForeignKeyAction
      Index KeyColumn OrderColumn Strategy SubclassFetchMode Unique VersionColumn VersionStrategy XJoinColumn`),
    [ECLIPSELINK]: words(`AdditionalCriteria Array BatchFetch Cache CacheIndex CascadeOnDelete ChangeTracking
      ClassExtractor ConversionValue Convert Converter Converters Customizer ExistenceChecking FetchGroup FetchGroups
      Index Indexes JoinFetch Multitenant Mutable Noncacheable ObjectTypeConverter OptimisticLocking PrimaryKey
      PrivateOwned ReadOnly ReturnInsert ReturnUpdate Struct TenantDiscriminatorColumn Transformation TypeConverter
      UuidGenerator VariableOneToOne`),
    [VALIDATION]:
      words(`AssertFalse AssertTrue DecimalMax DecimalMin Digits Email Future FutureOrPresent Max Min Negative
      NegativeOrZero NotBlank NotEmpty NotNull Null Past PastOrPresent Pattern Positive PositiveOrZero Size`),
    'jakarta.validation': words('Constraint GroupSequence Valid'),
    'jakarta.validation.groups': words('ConvertGroup Default'),
    [HIBERNATE_VALIDATOR]: words(`CodePointLength CreditCardNumber EAN Email ISBN Length LuhnCheck Mod10Check Mod11Check
      Normalized NotBlank NotEmpty Range SafeHtml ScriptAssert UniqueElements URL`),
    [SPRING_DATA]: words('CreatedBy CreatedDate Id LastModifiedBy LastModifiedDate Transient Version'),
    lombok: words(`AccessLevel AllArgsConstructor Builder Data EqualsAndHashCode Getter NoArgsConstructor NonNull
      RequiredArgsConstructor Setter Singular ToString Value With`),
    'lombok.experimental': words('Accessors FieldDefaults FieldNameConstants NonFinal SuperBuilder UtilityClass'),
  }),
);

/** `javax` and `jakarta` mean the same here. */
export function modernName(name: string): string {
  return name.replace(/^javax\.(?=persistence|validation)/, 'jakarta.');
}

export function isLibraryPackage(packageName: string): boolean {
  return PACKAGES.has(modernName(packageName));
}

export function libraryHas(packageName: string, simpleName: string): boolean {
  return PACKAGES.get(modernName(packageName))?.has(simpleName) ?? false;
}
