import { withoutSource } from '../layout/data.ts';
import {
  type Attribute,
  type BasicValue,
  type Collection,
  type Constraint,
  type CustomSql,
  type ElementCollectionAttribute,
  type EmbeddedValue,
  type Entity,
  type Generation,
  type Inheritance,
  isRelation,
  type JoinColumn,
  type Link,
  type MapKey,
  type OrderItem,
  type RowRules,
  type SecondaryTable,
  type SoftDelete,
  type ValueType,
  type Writability,
} from '../model/index.ts';
import { callbacks } from './callback-rule.ts';
import { ignored, matched, plainText, properties, type Rule, type Rules, unordered, whole } from './compare.ts';

export const database = whole<unknown>('database');
export const behaviour = whole<unknown>('behaviour');

/** The name is what pairs two elements, so it never differs. */
export const ELEMENT = { name: behaviour, doc: ignored, location: ignored };
export const JAVA_TYPE = { ...ELEMENT, className: ignored };

function typeText(type: ValueType): string {
  if (type.kind === 'array') return `${typeText(type.element)}[]`;
  if (type.kind === 'boolean' && type.texts) return `boolean as ${type.texts.join('/')}`;
  return type.kind === 'enum' ? `enum ${type.name} by ${type.storage}` : type.kind + (type.utc ? ' in UTC' : '');
}

function storage(type: ValueType | undefined): string | undefined {
  if (type?.kind === 'array') return storage(type.element);
  return type?.kind === 'enum' ? type.storage : (type?.texts?.join() ?? (type?.utc && 'utc'));
}

/** Where the column's type differs too, the column reports that. An enum stored another way has other rows. */
export const valueType: Rule<ValueType> = (a, b, scope) =>
  whole(storage(a) === storage(b) ? 'behaviour' : 'database', typeText)(a, b, scope);

const joinColumns: Rule<readonly (JoinColumn & Writability)[]> = (a, b, scope) => {
  const pairs = (columns: typeof a): JoinColumn[] | undefined =>
    columns?.map(({ insertable: _insertable, updatable: _updatable, ...pair }) => pair);
  unordered<JoinColumn>('database', ({ name, references }) => `${name} -> ${references}`)(pairs(a), pairs(b), scope);
  for (const flag of ['insertable', 'updatable'] as const) {
    const unwritten = (columns: typeof a): string[] | undefined =>
      columns?.filter((column) => column[flag] === false).map((column) => column.name);
    unordered('behaviour')(unwritten(a), unwritten(b), { ...scope, property: `${scope.property} not ${flag}` });
  }
};

/** Two kinds share few properties, so a list of those would only bury the one fact. */
function byKind<Value extends { readonly kind: string }>(same: Rule<Value>, other: Rule<Value>): Rule<Value> {
  return (a, b, scope) => (a?.kind === b?.kind ? same : other)(a, b, scope);
}

const generation = byKind<Generation>(
  properties<Generation>({
    kind: database,
    sequence: database,
    schema: database,
    table: database,
    key: database,
    valueColumn: database,
    start: database,
    allocationSize: database,
    drawn: database,
    hilo: database,
    format: database,
    on: behaviour,
    overridable: behaviour,
    name: behaviour,
  }),
  behaviour,
);

const link = byKind<Link>(
  properties<Link>({
    kind: database,
    table: database,
    columns: joinColumns,
    ownerColumns: joinColumns,
    targetColumns: joinColumns,
    insertable: behaviour,
    updatable: behaviour,
    attribute: behaviour,
  }),
  // Where this moves a column, the tables report it.
  behaviour,
);

const VALUE: Rules<BasicValue | EmbeddedValue> = {
  kind: database,
  type: valueType,
  column: database,
  converter: behaviour,
  origin: ignored,
  embeddable: behaviour,
  attributes: (a, b, scope) => attributes(a, b, scope),
};

const mapKey = byKind<MapKey>(
  properties<MapKey>({ ...VALUE, kind: database, attribute: behaviour, target: behaviour, columns: joinColumns }),
  behaviour,
);

const customSql = whole<CustomSql>('behaviour', ({ sql, counted }) => (counted ? `${sql} (counted)` : sql));

const ROW_RULES: Rules<RowRules> = {
  restriction: behaviour,
  softDelete: whole<SoftDelete>('database', ({ column, strategy, encoding }) =>
    [`${strategy} in ${column}`, encoding ?? []].flat().join(' as '),
  ),
  sqlDelete: customSql,
};

const collection = properties<Collection>({
  ...ROW_RULES,
  joinTableRestriction: behaviour,
  sqlDeleteAll: customSql,
  kind: behaviour,
  orderBy: whole<readonly OrderItem[]>('behaviour', (items) =>
    items.map(({ attribute, direction }) => `${attribute} ${direction}`.trim()).join(', '),
  ),
  orderColumn: database,
  key: mapKey,
});

const attribute = properties<Attribute>({
  ...ELEMENT,
  ...VALUE,
  kind: behaviour,
  table: database,
  id: database,
  version: behaviour,
  fetch: behaviour,
  optional: behaviour,
  insertable: behaviour,
  updatable: behaviour,
  generated: generation,
  initial: whole('behaviour', (value) => JSON.stringify(value)),
  storedInitial: whole('behaviour', (value) => JSON.stringify(value)),
  startsNull: behaviour,
  fresh: behaviour,
  sql: behaviour,
  target: behaviour,
  cascade: unordered('behaviour'),
  orphanRemoval: behaviour,
  mapsId: behaviour,
  naturalId: behaviour,
  versioned: behaviour,
  link,
  collection,
  ownerColumns: joinColumns,
  element: byKind(properties<ElementCollectionAttribute['element']>(VALUE), database),
});

function attributeText(value: Attribute): string {
  if (isRelation(value)) return `${value.kind} ${value.target}`;
  if (value.kind === 'elementCollection') return value.kind;
  return `${value.kind} ${value.kind === 'embedded' ? value.embeddable : typeText(value.type)}`;
}

const attributes: Rule<readonly Attribute[]> = matched<Attribute>({
  key: ({ name }) => name,
  enter: ({ name }, { subject, property }) => ({
    subject: `${subject}.${property === 'collection.key.attributes' ? 'key.' : ''}${name}`,
  }),
  missing: { property: 'attribute', effect: 'behaviour', show: attributeText },
  rule: (a, b, scope) => {
    if (a?.kind === b?.kind || (a && b && isRelation(a) && isRelation(b))) attribute(a, b, scope);
    else whole('behaviour', attributeText)(a, b, { ...scope, property: 'attribute' });
  },
});

export const entity = properties<Entity>({
  ...JAVA_TYPE,
  mappedSuperclass: ignored,
  access: ignored,
  idClass: ignored,
  superclass: behaviour,
  abstract: behaviour,
  immutable: behaviour,
  entityName: behaviour,
  dynamicInsert: behaviour,
  callbacks,
  constraints: matched<Constraint>({
    key: ({ attribute: path, on, kind }) => [path, on, kind].join(),
    enter: ({ attribute: path, kind }, { subject }) => ({ subject: `${subject}.${path}`, property: `@${kind}` }),
    missing: { effect: 'behaviour', show: plainText },
    rule: (a, b, scope) => behaviour(withoutSource(a), withoutSource(b), scope),
  }),
  ...ROW_RULES,
  table: database,
  inheritance: properties<Inheritance>({ strategy: database, discriminator: database }),
  discriminatorValue: database,
  superclassJoin: joinColumns,
  secondaryTables: matched<SecondaryTable>({
    key: ({ table }) => table,
    enter: ({ table }) => ({ property: `secondary table ${table}` }),
    missing: { effect: 'database', show: ({ columns }) => plainText(columns) },
    rule: properties<SecondaryTable>({ table: database, columns: joinColumns }),
  }),
  attributes,
});
