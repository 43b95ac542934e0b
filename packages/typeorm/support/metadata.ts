import { type ColumnOptions, type Driver, type EntityMetadata, getMetadataArgsStorage } from 'typeorm';
import { type Column, factsOf, fieldFacts, type Relation } from './facts.js';

/** Sets what TypeORM supports but has no decorator option for, and takes back what it adds to the schema unasked. */
export function correctMetadata(entity: EntityMetadata, driver: Driver): void {
  const { immutable } = factsOf(entity.target)?.own ?? {};
  for (const column of entity.columns) {
    correctColumn(column);
    // With `type: 'mysql'`, synchronising would replace MariaDB's uuid column with an empty varchar.
    if (column.type === 'uuid' && driver.normalizeType(column) !== 'uuid') entity.synchronize = false;
    if (immutable && column.entityMetadata === entity) column.isUpdate = false;
  }
  // After a partial select, initial values would stand in for the columns left out, and be saved over them.
  const blank = entity.create() as object;
  if (entity.nonVirtualColumns.some((column) => column.getEntityValue(blank) !== undefined))
    entity.isAlwaysUsingConstructor = false;
  for (const embedded of entity.allEmbeddeds) embedded.isAlwaysUsingConstructor = false;
  for (const relation of entity.relations) correctRelation(relation);
  entity.relationsWithJoinColumns = entity.relationsWithJoinColumns.map((relation) => asDependency(entity, relation));
  // #if hierarchies
  if (entity.discriminatorColumn && !entity.parentEntityMetadata) correctRoot(entity, entity.discriminatorColumn);
  // #endif
}

function correctColumn(column: Column): void {
  // TypeORM takes a version for an integer, a key for its target's type, and much of a hierarchy for nullable.
  if (column.isVersion || column.referencedColumn) column.type = declaredOptions(column)?.type ?? column.type;
  if (column.isNullable && column.entityMetadata.inheritancePattern)
    column.isNullable = declaredOptions(column)?.nullable ?? true;
  // A large object is selected through its query, and still written.
  if (column.query) column.isVirtualProperty = true;
}

function declaredOptions({ target, propertyName }: Column): ColumnOptions | undefined {
  const { columns } = getMetadataArgsStorage();
  return columns.find((each) => each.target === target && each.propertyName === propertyName)?.options;
}

function correctRelation(relation: Relation): void {
  const facts = fieldFacts(relation);
  for (const column of [...relation.joinColumns, ...relation.inverseJoinColumns].filter((each) => each.isVirtual)) {
    column.transformer ??= column.referencedColumn?.transformer;
    column.isNullable = facts.columns?.[column.databaseName]?.nullable ?? column.isNullable;
    if (relation.isManyToMany) continue;
    if (facts.insertable === false) column.isInsert = false;
    if (facts.updatable === false) column.isUpdate = false;
  }
  if (facts.unique === false) dropImplicitKey(relation.entityMetadata, relation.joinColumns);
  if (relation.isWithJoinColumn && !relation.persistenceEnabled) {
    relation.joinColumns = relation.joinColumns.map((column) => releaseColumn(column, relation));
  }
}

/** A loaded read-only relation would otherwise supply the value of a column that a field of its own writes. */
function releaseColumn(column: Column, relation: Relation): Column {
  if (column.isVirtual || column.relationMetadata !== relation) return column;
  const copy = Object.assign(Object.create(Object.getPrototypeOf(column) as object) as Column, column);
  column.relationMetadata = undefined;
  column.referencedColumn = undefined;
  return copy;
}

/**
 * TypeORM puts the tables that required relations tie together ahead of all others, and so inserts or deletes out of
 * turn where an optional key leads from one kind to the other. It orders them rightly if all seem required.
 */
function asDependency(entity: EntityMetadata, relation: Relation): Relation {
  if (relation.inverseEntityMetadata.tablePath === entity.tablePath) return relation;
  return Object.assign(Object.create(relation) as Relation, { isNullable: false });
}

function correctRoot(root: EntityMetadata, discriminator: Column): void {
  dropImplicitKey(root, [discriminator]);
  const value = factsOf(root.target)?.own.discriminatorValue;
  if (value === undefined) return;
  root.discriminatorValue = (/int/.test(String(discriminator.type)) ? Number(value) : value) as string;
}

function dropImplicitKey(entity: EntityMetadata, columns: Column[]): void {
  const isKept = (key: { givenColumnNames?: unknown; columns: Column[] }): boolean =>
    key.givenColumnNames !== undefined ||
    key.columns.length !== columns.length ||
    key.columns.some((column) => !columns.includes(column));
  entity.indices = entity.indices.filter(isKept);
  entity.uniques = entity.uniques.filter(isKept);
}
