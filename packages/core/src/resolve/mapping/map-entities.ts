import type { Declarations, DeclaredJoinedTable } from '../../declared/index.ts';
import { type Attribute, type Entity, leavesOf, type Model, type SecondaryTable } from '../../model/index.ts';
import { idClassOf } from '../checks/identity.ts';
import type { Context } from '../context.ts';
import type { EntityNode, Hierarchy } from '../hierarchy.ts';
import { compact, flag, lastSegment } from '../support.ts';
import { mapProperties } from './attributes.ts';
import { addDeclaredChecks, addHierarchyChecks } from './checks.ts';
import { isRequired } from './columns.ts';
import { withDatabaseNames } from './database-names.ts';
import { addJoinColumns, constrain } from './foreign-keys.ts';
import { indexGenerators } from './generators.ts';
import { mapInheritance } from './inheritance.ts';
import { withoutDerivedZeros } from './initial-values.ts';
import { addUniqueKey } from './key-names.ts';
import { withKeysBySize } from './key-order.ts';
import { keyOf, planKeyJoin } from './keys.ts';
import { hasTable, primaryTableOf, secondaryTableOf } from './mapped-tables.ts';
import type { Mapper, PropertyHolder } from './mapper.ts';
import { Names } from './names.ts';
import { mapEntityRules, withChangeRules } from './row-rules.ts';
import { SchemaDraft } from './schema-draft.ts';
import { addDeclaredConstraints } from './table-constraints.ts';

export type Mapped = Pick<Model, 'entities' | 'tables' | 'sequences'>;

/** Gives every property its columns, and gathers the tables. It drops nothing: by now each name refers to something. */
export function mapEntities(hierarchy: Hierarchy, declarations: Declarations, context: Context): Mapped {
  const mapper: Mapper = {
    ...context,
    hierarchy,
    names: new Names(context),
    schema: new SchemaDraft(context.profile.keys.sharedColumn),
    generators: indexGenerators(declarations),
    primaryTables: new Map(),
    keys: new Map(),
    joinColumns: new Map(),
    constraints: [],
  };
  // Keys come first, so that they lead their tables, and parents before children for the same reason.
  const ordered = hierarchy.entities.flatMap((entity) =>
    entity.superclass === undefined ? hierarchy.family(entity) : [],
  );
  for (const entity of ordered) addKey(entity, mapper);
  const entities = ordered.map((entity) => mapEntity(entity, mapper));
  addDeclaredConstraints(mapper);
  const byName = new Map(entities.map((entity) => [entity.name, entity]));
  for (const root of ordered) if (root.superclass === undefined) addHierarchyChecks(root, byName, mapper);
  for (const { declared, mappedTable } of mapper.constraints)
    addDeclaredChecks(declared.checks, mappedTable, undefined, mapper);
  for (const entity of ordered)
    addDeclaredChecks(entity.declared.extensions?.checks, primaryTableOf(entity, mapper), undefined, mapper);
  const drafted = withDatabaseNames(mapper.schema.tables(), mapper);
  const tables = context.profile.keys.sortedBySize ? withKeysBySize(drafted, entities, mapper.names) : drafted;
  return { entities, tables, sequences: mapper.schema.sequences() };
}

function addKey(entity: EntityNode, mapper: Mapper): void {
  const key = keyOf(entity, mapper);
  for (const table of primaryTableOf(entity, mapper).tables) {
    for (const { name, type } of key) mapper.schema.addColumn(table, { name, type, nullable: false }, 'implied');
    mapper.schema.setPrimaryKey(
      table,
      key.map(({ name }) => name),
    );
  }
}

function mapEntity(entity: EntityNode, mapper: Mapper): Entity {
  const { declared, place, superclass } = entity;
  const mappedTable = primaryTableOf(entity, mapper);
  const table = hasTable(entity, mapper) ? mappedTable.id : undefined;
  const inheritance = mapInheritance(entity, mapper);
  const secondaryTables = (declared.secondaryTables ?? []).flatMap(
    (each) => addSecondaryTable(each, entity, mapper) ?? [],
  );
  const shared = superclass !== undefined && mapper.hierarchy.strategy(entity) === 'singleTable';
  const holder: PropertyHolder = { entity, mappedTable, shared, embedded: false, inId: false, inCollection: false };
  const attributes = withoutDerivedZeros(
    withChangeRules(mapProperties(entity.properties, holder, mapper), entity.properties),
  );
  addNaturalId(attributes, holder, mapper);
  if (declared.table && table !== undefined) mapper.constraints.push({ mappedTable, declared: declared.table, place });
  const idClass = superclass === undefined ? idClassOf(entity)?.name : undefined;
  const [mappedSuperclass] = entity.mappedSuperclasses;
  return compact({
    name: entity.name,
    className: declared.name,
    doc: declared.doc,
    location: declared.location,
    entityName: entity.entityName === entity.name ? undefined : entity.entityName,
    superclass,
    mappedSuperclass: mappedSuperclass && mapper.types.nameOf(mappedSuperclass),
    access: entity.access,
    abstract: flag(declared.abstract),
    immutable: flag(declared.extensions?.immutable),
    dynamicInsert: flag(declared.extensions?.dynamicInsert),
    ...mapEntityRules(entity, mapper),
    table,
    ...inheritance,
    secondaryTables: secondaryTables.length > 0 ? secondaryTables : undefined,
    idClass: idClass && lastSegment(idClass),
    attributes,
  });
}

function addSecondaryTable(
  declared: DeclaredJoinedTable,
  entity: EntityNode,
  mapper: Mapper,
): SecondaryTable | undefined {
  const mappedTable = secondaryTableOf(declared, mapper);
  if (!mappedTable) return undefined;
  const { place } = entity;
  const prefix = mapper.profile.names.secondaryPrefix(entity.entityName);
  const planned = planKeyJoin({ declared: declared.join, target: entity, mappedTable, place, prefix }, mapper);
  const columns = addJoinColumns(planned, mappedTable, {}, mapper);
  if (isRequired({ secondaryKey: true }, mapper))
    mapper.schema.setPrimaryKey(
      mappedTable.id,
      columns.map(({ name }) => name),
    );
  constrain(planned, mappedTable, { declared: declared.join?.foreignKey }, mapper);
  mapper.constraints.push({ mappedTable, declared, place });
  return { table: mappedTable.id, columns };
}

/** The attributes marked `@NaturalId` are unique together. */
function addNaturalId(attributes: readonly Attribute[], { entity, mappedTable }: PropertyHolder, mapper: Mapper): void {
  const natural = attributes.filter((_, position) => entity.properties[position]?.extensions.naturalId);
  const columns = leavesOf(natural).flatMap(({ attribute }) => {
    if (attribute.kind === 'basic') return attribute.table === undefined ? [attribute.column] : [];
    const link = 'link' in attribute ? attribute.link : undefined;
    return link?.kind === 'foreignKey' && link.table === undefined ? link.columns.map(({ name }) => name) : [];
  });
  if (columns.length > 0) addUniqueKey(mappedTable, { columns: [...new Set(columns)] }, 'naturalId', mapper);
}
