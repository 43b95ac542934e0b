// Each case is Java with a mistake, what is reported for it, and perhaps the fix of the first report.
const SHOP = '@Entity class Shop { @Id Long id; String name; }';
const shopWith = (members) => `@Entity class Shop { @Id Long id; ${members} }`;
const saleWith = (members) => `@Entity class Sale { @Id Long id; ${members} }`;
const SALE = saleWith('String title; @ManyToOne Shop shop;');
const HIBERNATE = 'org.hibernate.annotations';
const KEY = '@Embeddable class Key implements Serializable { Long first; Long second; }';
const GETTER =
  'String name; @Column(name = "title") public String getName() { return name; } public void setName(String n) {}';
const CONVERTER = '@Converter class Flag implements AttributeConverter<Boolean, String> {}';

const GUESSED = 'warning column-type-guessed Shop.price';
const OPENJPA = { provider: 'openjpa' };

const one = (expected, java, options = {}) => ({ expected: [expected].flat(), java, ...options });

const classes = [
  one('warning callback-not-carried Shop.close', shopWith('@PreRemove void close() { notify(); }')),
  one('warning listener-not-carried Audit', '@Entity @EntityListeners(lib.Audit.class) class Shop { @Id Long id; }'),
  one(
    'warning inherited-initial-value Kiosk.name',
    `${SHOP} @Entity class Kiosk extends Shop { Kiosk() { name = "x"; } }`,
  ),
  one('warning renamed-entity P1Shop', [SHOP, SHOP]),
  one('error cyclic-inheritance A', '@Entity class A extends B { @Id Long id; } @Entity class B extends A {}'),
  one(
    'warning unmapped-superclass Base',
    'class Base { @Column String note; } @Entity class A extends Base { @Id Long id; }',
  ),
  one(
    'warning mixed-inheritance Outlet',
    `${SHOP} @Entity @Inheritance(strategy = InheritanceType.JOINED) class Outlet extends Shop {}`,
  ),
  one(
    'warning row-rule-on-subclass Outlet',
    `${SHOP} @Entity @org.hibernate.annotations.SQLRestriction("id > 0") class Outlet extends Shop {}`,
  ),
  one('warning table-on-subclass Outlet', `${SHOP} @Entity @Table(name = "outlets") class Outlet extends Shop {}`),
  one(
    'warning missing-discriminator-value Shop',
    `@DiscriminatorColumn(discriminatorType = DiscriminatorType.INTEGER) ${SHOP}`,
  ),
  one(
    'error duplicate-discriminator-value Outlet',
    `${SHOP} @Entity @DiscriminatorValue("Shop") class Outlet extends Shop {}`,
  ),
  one('warning attribute-redeclared Outlet.name', `${SHOP} @Entity class Outlet extends Shop { String name; }`),
];

const identity = [
  one('error missing-id Shop', '@Entity class Shop { Long id; }', { fix: 'Mark "id" with JPA\'s @Id.' }),
  one('error missing-id Shop', '@Entity class Shop { @org.springframework.data.annotation.Id Long id; }'),
  one(['error missing-id Shop', 'warning target-left-out Sale.shop'], `@Entity class Shop {} ${SALE}`),
  one('warning entity-left-out Shop', '@Entity class Shop extends com.acme.Base { String name; }'),
  one(
    ['warning unknown-type Shop.b', 'warning entity-left-out Shop'],
    '@Entity class Shop { @Id Long a; @Id @Embedded com.acme.Code b; }',
  ),
  one(
    ['warning unknown-type Key.b', 'warning entity-left-out Shop'],
    '@Embeddable class Key { Long a; @Embedded com.acme.Code b; } @Entity class Shop { @EmbeddedId Key id; }',
  ),
  one(['error cyclic-identity A', 'warning entity-left-out A'], '@Entity class A { @Id @OneToOne A twin; }'),
  one('error id-in-subclass Outlet.code', `${SHOP} @Entity class Outlet extends Shop { @Id Long code; }`),
  one('error conflicting-ids Shop.key', `${KEY} ${shopWith('@EmbeddedId Key key;')}`),
  one(
    ['error id-without-column Sale.shop', 'error missing-id Sale'],
    `${SHOP} @Entity class Sale { @Id @ManyToOne @JoinTable(name = "t") Shop shop; }`,
  ),
  one('warning missing-id-class Shop', shopWith('@Id Long code;')),
  one('error missing-id-class Shop', shopWith('@Id Long code;'), { provider: 'openjpa' }),
  one(
    'error id-class-mismatch Shop.secnd',
    `${KEY} @Entity @IdClass(Key.class) class Shop { @Id Long first; @Id Long secnd; }`,
    { fix: 'Did you mean "second"?' },
  ),
  one(
    'error unknown-maps-id Sale.shop',
    `${KEY} ${SHOP} @Entity class Sale { @EmbeddedId Key id; @MapsId("frist") @ManyToOne Shop shop; }`,
    { fix: 'Did you mean "first"?' },
  ),
  one(
    'error maps-id-mismatch Sale.shop',
    `${KEY} ${SHOP} @Entity class Sale { @EmbeddedId Key id; @MapsId @OneToOne Shop shop; }`,
  ),
  one('error multiple-versions Shop.b', shopWith('@Version int a; @Version int b;')),
  one(
    'error multiple-versions Outlet.b',
    `${shopWith('@Version int a;')} @Entity class Outlet extends Shop { @Version int b; }`,
  ),
  one('error invalid-version Shop.version', shopWith('@Version String version;')),
];

const attributes = [
  one('warning mixed-access Shop.name', shopWith(GETTER), {
    fix: 'Move it to the field, or add @Access(AccessType.PROPERTY) here.',
  }),
  one('error mixed-access Shop.name', shopWith(GETTER), { provider: 'openjpa' }),
  one('error mixed-access Outlet.name', `${shopWith('')} @Entity class Outlet extends Shop { ${GETTER} }`, {
    provider: 'openjpa',
  }),
  one(
    'error missing-setter Shop.id',
    '@Entity class Shop { @Id public Long getId() { return 1L; } public void setId(String id) {} }',
  ),
  one('warning mapping-on-transient Shop.name', shopWith('@Column transient String name;')),
  one('note final-field Shop.name', shopWith('final String name = "a";')),
  one('error conflicting-mappings Shop.next', shopWith('@ManyToOne @OneToOne Shop next;')),
  one('warning misplaced-annotation Shop.next', shopWith('@ManyToOne @Column(name = "n") Shop next;')),
  one('warning misplaced-annotation Shop.tags', shopWith('@ElementCollection @OrderColumn Set<String> tags;')),
  one(
    'warning unknown-override Shop.key',
    `${KEY} ${shopWith('@AttributeOverride(name = "secnd", column = @Column(name = "b")) Key key;')}`,
    { fix: 'Did you mean "second"?' },
  ),
  one(['warning unknown-type Shop.price', GUESSED], shopWith('com.acme.Money price;')),
  one('error unmappable-type Shop.price', `class Money {} ${shopWith('@Basic Money price;')}`, OPENJPA),
  one('warning not-persistent Shop.price', `class Money {} ${shopWith('Money price;')}`, OPENJPA),
  one(['warning unknown-type Shop.price', GUESSED], `class Money {} ${shopWith('Money price;')}`),
  one(
    ['warning unknown-type Shop.price', GUESSED],
    `class Money {} ${shopWith('@Column(name = "cost") Money price;')}`,
    OPENJPA,
  ),
  one('warning serialized-value Shop.price', `class Money implements Serializable {} ${shopWith('Money price;')}`),
  one('warning custom-type Shop.name', shopWith(`@${HIBERNATE}.Type(com.acme.Secret.class) String name;`)),
  one(
    'warning initial-value-converted Shop.notes',
    shopWith('@org.hibernate.annotations.JdbcTypeCode(3001) Map<String, Object> notes = new HashMap<>();'),
  ),
  one(
    ['warning initial-value-converted Shop.open', 'warning converter-not-ported Flag'],
    `${CONVERTER} ${shopWith('@Convert(converter = Flag.class) Boolean open = false;')}`,
  ),
  one(
    ['warning unknown-converter Shop.name', 'warning column-type-guessed Shop.name'],
    shopWith('@Convert(converter = com.acme.Secret.class) String name;'),
  ),
  one(
    'warning converter-not-ported Flag',
    `${CONVERTER} ${shopWith('@Convert(converter = Flag.class) Boolean open;')}`,
  ),
  one(
    'note converter-translated Flag',
    `class Flag implements AttributeConverter<Boolean, String> {
      public String convertToDatabaseColumn(Boolean on) { return on ? "Y" : "N"; }
      public Boolean convertToEntityAttribute(String text) { return "Y".equals(text); }
    } ${shopWith('@Convert(converter = Flag.class) Boolean open;')}`,
  ),
  one('warning validation-not-carried Shop.site', shopWith('@org.hibernate.validator.constraints.URL String site;')),
  one('error not-embeddable Shop.name', shopWith('@Embedded String name;')),
  one('error self-embedding Part.part', `@Embeddable class Part { String name; Part part; } ${shopWith('Part part;')}`),
  one('note empty-embeddable Shop.part', `@Embeddable class Part {} ${shopWith('Part part;')}`),
];

const sales = (annotations, type = 'List<Sale>') => shopWith(`${annotations} ${type} sales;`);
const INVERSE = '@OneToMany(mappedBy = "shop")';

const relations = [
  one('warning unannotated-relation Sale.shop', `${SHOP} ${saleWith('Shop shop;')}`, {
    fix: 'Add @ManyToOne or @OneToOne, or @Transient.',
  }),
  one('warning unannotated-relation Shop.sales', `${sales('')} ${SALE}`, {
    fix: 'Add @OneToMany or @ManyToMany, or @Transient.',
  }),
  one('error wrong-cardinality Shop.sales', `${sales('@ManyToOne')} ${SALE}`),
  one('error wrong-cardinality Shop.sales', `${sales('@OneToMany', 'Sale')} ${SALE}`),
  one('error missing-element-type Shop.sales', sales('@OneToMany', 'List')),
  one('error collection-of-entities Shop.sales', `${sales('@ElementCollection')} ${SALE}`),
  one('error target-not-entity Shop.sales', `${sales('@OneToMany')} class Sale {}`),
  one('error target-not-entity Shop.sales', sales('@OneToMany', 'List<String>')),
  one('warning unknown-target Shop.sales', sales('@OneToMany', 'List<com.acme.Sale>')),
  one(
    ['warning unknown-target Sale.shop', 'warning owning-side-left-out Shop.sales'],
    `${sales(INVERSE)} ${saleWith('@ManyToOne com.acme.Store shop;')}`,
  ),
  one('error unknown-mapped-by Shop.sales', `${sales('@OneToMany(mappedBy = "shpo")')} ${SALE}`, {
    fix: 'Did you mean "shop"?',
  }),
  one('error mapped-by-wrong-kind Shop.sales', `${sales('@OneToMany(mappedBy = "title")')} ${SALE}`, {
    fix: 'Did you mean "shop"?',
  }),
  one('error mapped-by-wrong-kind Shop.sales', `${sales('@ManyToMany(mappedBy = "shop")')} ${SALE}`),
  one('warning mapped-by-cardinality Shop.sales', `${sales('@OneToOne(mappedBy = "shop")', 'Sale')} ${SALE}`),
  one('warning mapped-by-basic Shop.sales', `${sales(INVERSE)} ${saleWith('Long shop;')}`),
  one('error mapped-by-basic Shop.sales', `${sales(INVERSE)} ${saleWith('Long shop;')}`, { provider: 'eclipselink' }),
  one('error mapped-by-wrong-target Shop.sales', `${sales(INVERSE)} ${saleWith('@ManyToOne Sale shop;')}`),
  one(
    ['error mapped-by-both-sides Shop.sales', 'error mapped-by-both-sides Sale.shops'],
    `${sales('@ManyToMany(mappedBy = "shops")')} ${saleWith('@ManyToMany(mappedBy = "sales") List<Shop> shops;')}`,
  ),
  one('error mapping-on-inverse-side Shop.sales', `${sales(`${INVERSE} @JoinColumn(name = "s")`)} ${SALE}`),
  one('warning mapping-on-inverse-side Shop.sales', `${sales(`${INVERSE} @JoinColumn(name = "s")`)} ${SALE}`, {
    provider: 'eclipselink',
  }),
  one(
    'warning mapping-on-inverse-to-one Shop.sales',
    `${sales('@OneToOne(mappedBy = "shop") @JoinColumn', 'Sale')} ${saleWith('@OneToOne Shop shop;')}`,
  ),
  one('error invalid-order-by Shop.sales', `${sales(`${INVERSE} @OrderBy("title upwards")`)} ${SALE}`),
  one('error invalid-order-by Shop.sales', `${sales(`${INVERSE} @OrderBy("title,")`)} ${SALE}`),
  one('error unknown-order-by Shop.sales', `${sales(`${INVERSE} @OrderBy("titel DESC")`)} ${SALE}`, {
    fix: 'Did you mean "title"?',
  }),
  one('warning order-not-carried Shop.sales', `${sales(`${INVERSE} @OrderBy("lower(title)")`)} ${SALE}`),
  one('warning order-not-carried Shop.sales', `${sales(`${INVERSE} @OrderBy("shop.id")`)} ${SALE}`),
  one('warning order-by-with-order-column Shop.sales', `${sales(`${INVERSE} @OrderBy @OrderColumn`)} ${SALE}`),
  one(
    ['warning unknown-type Sale.price', 'warning order-not-carried Shop.sales'],
    `${sales('@ManyToMany @OrderBy("price")')} ${saleWith('@Embedded com.acme.Money price;')}`,
  ),
  one(
    ['warning unknown-type Sale.price', 'warning map-key-left-out Shop.sales'],
    `${sales('@ManyToMany @MapKey(name = "price")', 'Map<Object, Sale>')} ${saleWith('@Embedded com.acme.Money price;')}`,
  ),
  one(
    'error unknown-map-key Shop.sales',
    `${sales(`${INVERSE} @MapKey(name = "Title")`, 'Map<String, Sale>')} ${SALE}`,
    { fix: 'Did you mean "title"?' },
  ),
];

const generated = (entity, annotations, type = 'Long') => `@Entity class ${entity} { @Id ${annotations} ${type} id; }`;
const sequence = (size) =>
  `@GeneratedValue(generator = "ids") @SequenceGenerator(name = "ids", allocationSize = ${size})`;
const PER_CLASS = '@Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)';

const schema = [
  one(
    ['error duplicate-column Shop.b.first', 'error duplicate-column Shop.b.second'],
    `${KEY} ${shopWith('Key a; Key b;')}`,
  ),
  one('error duplicate-column Shop.next', shopWith('@Column(name = "next_id") Long nextId; @ManyToOne Shop next;')),
  one(
    'warning duplicate-id-column Sale.shop',
    `${KEY} ${SHOP} @Entity @IdClass(Key.class) class Sale { @Id Long first; @Id Long second; @ManyToOne @JoinColumn(name = "first") Shop shop; }`,
  ),
  one(
    'error unknown-table Shop.name',
    `@SecondaryTable(name = "details") ${shopWith('@Column(table = "detail") String name;')}`,
    { fix: 'Did you mean "details"?' },
  ),
  one('warning unknown-column Shop', `@Table(indexes = @Index(columnList = "nmae")) ${SHOP}`, {
    fix: 'Did you mean "name"?',
  }),
  one(
    'error unknown-referenced-column Sale.shop',
    `${SHOP} ${saleWith('@ManyToOne @JoinColumn(referencedColumnName = "nam") Shop shop;')}`,
    { fix: 'Did you mean "name"?' },
  ),
  one(
    'error join-column-count Sale.shop',
    `${KEY} @Entity class Shop { @EmbeddedId Key id; } ${saleWith('@ManyToOne @JoinColumn(name = "s") Shop shop;')}`,
  ),
  one(
    'warning table-per-subclass Shop.tags',
    `${PER_CLASS} ${shopWith('@ElementCollection Set<String> tags;')} @Entity class Outlet extends Shop {}`,
    { provider: 'eclipselink' },
  ),
  one('warning unknown-column-type Shop.name', shopWith('@Column(columnDefinition = "0") String name;')),
  one('warning unknown-column-type Shop.name', shopWith('@Column(columnDefinition = "varchar2(20)") String name;')),
  one('warning impossible-precision Shop.rate', shopWith('@Column(precision = 2, scale = 10) BigDecimal rate;')),
  one('warning large-object-in-text Shop.story', shopWith('@Lob @Column(columnDefinition = "TEXT") String story;')),
  one(
    'note column-clause-not-carried Shop.age',
    shopWith('@Column(columnDefinition = "int references ages") int age;'),
  ),
  one(
    'warning unknown-generator Sale.id',
    `${generated('Shop', sequence(1))} ${generated('Sale', '@GeneratedValue(generator = "idz")')}`,
    { fix: 'Did you mean "ids"?' },
  ),
  one('error unknown-generator Sale.id', generated('Sale', '@GeneratedValue(generator = "ids")'), {
    provider: 'openjpa',
  }),
  one(
    'warning generator-out-of-scope Sale.id',
    `${generated('Shop', sequence(50))} ${generated('Sale', '@GeneratedValue(generator = "ids")')}`,
  ),
  one('warning sequence-conflict Sale.id', `${generated('Shop', sequence(1))} ${generated('Sale', sequence(5))}`),
  one(
    'warning custom-generator Shop.id',
    generated(
      'Shop',
      `@GeneratedValue(generator = "g") @${HIBERNATE}.GenericGenerator(name = "g", strategy = "com.acme.Ids")`,
    ),
  ),
  one('error generator-type-mismatch Shop.id', generated('Shop', '@GeneratedValue(strategy = GenerationType.UUID)')),
  one('warning generated-value-outside-id Shop.number', shopWith('@GeneratedValue long number;')),
];

const onShop = (annotations) => `${annotations} ${shopWith('@ManyToOne Shop parent;')} class Total {}`;
const PARENT = '@NamedAttributeNode(value = "parent", subgraph = "up")';

const queries = [
  one('warning query-name-taken all', onShop('@NamedQuery(name = "all", query = "from Shop")'.repeat(2))),
  one(
    'warning query-result-class sum',
    onShop('@NamedNativeQuery(name = "sum", query = "select 1", resultClass = Total.class)'),
  ),
  one(
    'warning fetch-plan-unknown-name Shop',
    onShop('@NamedEntityGraph(attributeNodes = @NamedAttributeNode("parnet"))'),
    { fix: 'Did you mean "parent"?' },
  ),
  one(
    'warning fetch-plan-cut Shop',
    onShop(
      `@NamedEntityGraph(attributeNodes = ${PARENT}, subgraphs = @NamedSubgraph(name = "up", attributeNodes = ${PARENT}))`,
    ),
  ),
];

export const CASES = [...queries, ...classes, ...identity, ...attributes, ...relations, ...schema];
