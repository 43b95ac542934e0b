// A model in which every property that the format has stands at least once. diff.test.ts checks that it does.
const location = { file: '/home/me/shop/src/Order.java', line: 3, column: 5, length: 2 };
const element = { doc: 'Some words.', location };
const basic = (name, kind, more = {}) => ({
  kind: 'basic',
  name,
  type: { kind },
  column: name,
  fetch: 'eager',
  optional: true,
  ...more,
});
const column = (name, type = {}, more = {}) => ({ name, type: { name: 'integer', ...type }, nullable: true, ...more });
const table = (name, columns, more = {}) => ({
  name,
  columns: columns.map((each) => (typeof each === 'string' ? column(each) : each)),
  ...{ primaryKey: [], uniques: [], indexes: [], foreignKeys: [] },
  ...more,
});
const relation = (kind, name, link, more) => ({
  kind,
  name,
  target: 'Order',
  cascade: ['persist', 'merge'],
  fetch: 'lazy',
  orphanRemoval: false,
  link,
  ...more,
});
const pairs = (prefix, more = {}) =>
  ['id', 'region'].map((references) => ({ name: `${prefix}_${references}`, references, ...more }));
const names = (prefix) => pairs(prefix).map(({ name }) => name);
const readOnly = { insertable: false, updatable: false };
const blocks = { start: 1, allocationSize: 50, drawn: 'last', hilo: { size: 10, legacy: true } };
const address = (prefix) => ({
  kind: 'embedded',
  embeddable: 'Address',
  attributes: [basic('city', 'string', { column: `${prefix}_city` })],
});
const status = { kind: 'enum', name: 'Status', storage: 'ordinal' };
const origin = { declaredIn: 'Base', access: 'field', javaType: 'long', strategy: 'auto', generator: 'g' };
const orderBy = [
  { attribute: 'region', direction: 'desc' },
  { attribute: 'id', direction: 'asc' },
];

const rules = (column) => ({
  restriction: 'id > 0',
  softDelete: { column, strategy: 'active', encoding: 'numeric' },
  sqlDelete: { sql: 'select ?', counted: true },
});
const changes = { naturalId: true, versioned: false };
const ofLinks = { joinTableRestriction: 'a_id > 0', sqlDeleteAll: { sql: 'select ?', counted: true } };

const attributes = [
  basic('id', 'long', {
    ...element,
    origin,
    id: true,
    generated: { kind: 'sequence', sequence: 'ids', schema: 'app', ...blocks },
  }),
  basic('region', 'int', {
    id: true,
    generated: { kind: 'table', table: 'blocks', key: { column: 'k', value: 'orders' }, valueColumn: 'v', ...blocks },
  }),
  basic('revision', 'int', { version: true, initial: 1, ...readOnly }),
  basic('token', 'uuid', {
    table: 'extras',
    converter: 'Masking',
    storedInitial: 'N',
    generated: { kind: 'uuid', format: 'hex' },
  }),
  basic('placed', 'instant', {
    type: { kind: 'instant', utc: true },
    generated: { kind: 'timestamp', on: 'insert', overridable: true },
  }),
  basic('code', 'string', { generated: { kind: 'custom', name: 'tsid' }, startsNull: true, ...changes }),
  basic('urgent', 'boolean', { type: { kind: 'boolean', texts: ['T', 'F'] } }),
  basic('history', 'array', { type: { kind: 'array', element: status } }),
  { kind: 'formula', name: 'double', type: { kind: 'int' }, sql: 'revision * 2' },
  { ...address('to'), name: 'to' },
  relation(
    'manyToOne',
    'parent',
    { kind: 'foreignKey', table: 'extras', columns: pairs('parent', readOnly) },
    { optional: true, ...changes },
  ),
  relation(
    'oneToMany',
    'children',
    { kind: 'mappedBy', attribute: 'parent' },
    { collection: { kind: 'list', orderBy } },
  ),
  relation(
    'oneToMany',
    'parts',
    { kind: 'targetForeignKey', columns: pairs('whole'), ...readOnly },
    { collection: { kind: 'map', key: { kind: 'attribute', attribute: 'code' } } },
  ),
  relation(
    'manyToMany',
    'related',
    { kind: 'joinTable', table: 'links', ownerColumns: pairs('a'), targetColumns: pairs('b') },
    {
      collection: {
        kind: 'map',
        key: { kind: 'entity', target: 'Order', columns: pairs('c') },
        ...rules('c_id'),
        ...ofLinks,
      },
      ...changes,
    },
  ),
  {
    ...{ kind: 'elementCollection', name: 'stops', table: 'stops', ownerColumns: pairs('order'), fetch: 'lazy' },
    element: address('stop'),
    collection: { kind: 'list', orderColumn: 'position' },
    ...changes,
  },
];

const stepping = (step, more = {}) => ({ kind: 'steps', steps: [step], ...more });
const logic = {
  held: { kind: 'wrapper', type: 'uuid', mayBeEmpty: true },
  toDatabase: {
    cases: [
      { when: { kind: 'equals', value: 'a', after: ['trim'] }, gives: stepping({ kind: 'toJson', omitsNulls: true }) },
    ],
    otherwise: stepping({ kind: 'split', separator: ',', keepsTrailing: true }),
  },
  fromDatabase: {
    cases: [
      {
        when: { kind: 'blank' },
        gives: stepping({ kind: 'fromJson', root: 'array', blankIsNull: true }, { onError: '' }),
      },
    ],
    otherwise: stepping({
      kind: 'map',
      type: { kind: 'basic', type: 'int' },
      conversion: { cases: [], otherwise: stepping({ kind: 'parse', bits: 32 }) },
    }),
  },
};

export const fullModel = {
  settings: {
    provider: 'hibernate',
    naming: 'jpa',
    dialect: 'postgresql',
    timeZone: 'Asia/Tokyo',
    jvmTimeZone: 'Europe/Berlin',
  },
  entities: [
    {
      ...{
        name: 'Order',
        ...element,
        className: 'shop.Order',
        mappedSuperclass: 'Base',
        access: 'field',
        idClass: 'OrderId',
      },
      ...{
        abstract: true,
        immutable: true,
        dynamicInsert: true,
        ...rules('revision'),
        table: 'app.orders',
        inheritance: { strategy: 'joined', discriminator: 'kind' },
      },
      callbacks: [
        {
          name: 'Order.stamp',
          on: ['prePersist'],
          steps: [
            {
              ifNull: 'code',
              steps: [{ set: 'code', to: { concat: ['#', { fresh: 'uuid' }] } }],
              otherwise: [{ audit: 'code' }],
            },
          ],
        },
        { name: 'Order.notify', on: ['postUpdate'], java: 'void notify() {}' },
      ],
      constraints: [
        {
          attribute: 'token',
          kind: 'DecimalMin',
          value: '1',
          inclusive: false,
          message: 'too small',
          when: ['insert'],
        },
        { attribute: 'token', kind: 'Size', on: 'elements', min: '1', max: '9', integer: 3, fraction: 1 },
        { attribute: 'token', kind: 'Email', regexp: '.+', flags: ['DOTALL'], midnight: true },
      ],
      secondaryTables: [{ table: 'extras', columns: pairs('order') }],
      attributes,
    },
    {
      name: 'Rush',
      entityName: 'RushOrder',
      superclass: 'Order',
      table: 'rush',
      discriminatorValue: 'R',
      superclassJoin: pairs('order'),
      attributes: [],
    },
    {
      name: 'Invoice',
      table: 'invoices',
      attributes: [
        basic('id', 'long', { id: true, column: 'order_id' }),
        relation(
          'oneToOne',
          'order',
          { kind: 'foreignKey', columns: pairs('order') },
          { optional: false, mapsId: 'id' },
        ),
      ],
    },
  ],
  embeddables: [
    { name: 'Address', ...element, location: { ...location, file: '/home/me/shop/src/parts/Address.java' } },
  ],
  mappedSuperclasses: [{ name: 'Base', mappedSuperclass: 'Root' }, { name: 'Root' }],
  enums: [{ name: 'Status', constants: [{ name: 'NEW', doc: 'Fresh.', value: 'n' }, { name: 'PAID' }] }],
  converters: [{ name: 'Masking', attributeType: 'shop.Token', databaseType: { kind: 'uuid' }, logic }],
  tables: [
    table(
      'orders',
      [
        column('id', { unsigned: true }, { autoIncrement: true }),
        column('code', { name: 'varchar', length: 9 }, { default: "'x'" }),
        column('revision', { name: 'numeric', precision: 5, scale: 0 }),
        column('urgent', { name: 'char', length: 1 }),
        column('history', { name: 'enum', values: ['a', 'b'], sql: 'status', array: true }),
        ...['region', 'placed', 'kind', 'to_city', ...names('whole')],
      ],
      {
        schema: 'app',
        primaryKey: ['id', 'region'],
        uniques: [{ name: 'one_code', columns: ['code', 'kind'] }],
        indexes: [{ name: 'by_time', columns: ['placed', 'kind'], descending: ['placed', 'kind'] }],
        foreignKeys: [
          {
            name: 'whole',
            columns: names('whole'),
            referencedTable: 'app.orders',
            referencedColumns: ['id', 'region'],
            onDelete: 'cascade',
            onUpdate: 'restrict',
          },
        ],
      },
    ),
    table('extras', ['token', ...names('order'), ...names('parent')]),
    table('rush', names('order')),
    table('links', ['a', 'b', 'c'].flatMap(names)),
    table('stops', [...names('order'), 'stop_city', 'position']),
    table('blocks', ['k', 'v']),
    table('invoices', names('order')),
    table(
      'details',
      [
        column('n', {}, { identity: 'serial', storedDefault: "nextval('n')", domain: 'count', comment: 'A number' }),
        column(
          'm',
          {},
          { computed: { sql: 'n + 1', stored: true }, onUpdate: 'now()', charset: 'ascii', collation: 'C' },
        ),
      ],
      {
        ...{
          view: true,
          partitioned: true,
          primaryKeyName: 'details_pk',
          primaryKeyIncludes: ['m'],
          comment: 'Of a real database',
        },
        uniques: [{ providerName: 'uk1', columns: ['n'], index: true, includes: ['m'], deferrable: 'deferred' }],
        checks: [{ name: 'positive', sql: 'n > 0' }],
        outerForeignKeys: [{ columns: ['n'], referencedTable: 'legacy', referencedColumns: ['n'] }],
        specialIndexes: [
          {
            ...{ name: 'some', sql: 'CREATE INDEX some ON details (n) WHERE n > 1', columns: ['n'], where: 'n > 1' },
            ...{ expression: true, unique: true, method: 'gist', prefixes: { n: 4 }, constraint: true },
          },
        ],
      },
    ),
  ],
  sequences: [{ name: 'ids', schema: 'app', start: 1, increment: 50 }],
  namedQueries: [
    { name: 'Order.all', query: 'select * from orders', native: true, resultEntity: 'Order', lockMode: 'optimistic' },
  ],
  fetchPlans: [{ name: 'Order.parent', entity: 'Order', paths: ['parent'] }],
  unmapped: {
    tables: [table('legacy', ['n'])],
    enumTypes: [{ name: 'enum', values: ['a'], sql: 'old' }],
    sequences: [],
  },
};

/** A deep copy, in which no two places share an object, after `change` has had it. */
export function changed(change) {
  const copy = JSON.parse(JSON.stringify(fullModel));
  change(copy);
  return copy;
}

/** The path of every value in the data, containers too. */
export function pathsOf(value, path = []) {
  const inner = typeof value === 'object' ? Object.entries(value) : [];
  return inner.flatMap(([key, each]) => [[...path, key], ...pathsOf(each, [...path, key])]);
}

export const at = (data, path) => path.reduce((value, key) => value[key], data);
