import {
  type Entity,
  entityName,
  type JoinColumn,
  type LayoutIndex,
  type ModelIndex,
  type TableClass,
} from '@jpa-bridge/core/internal';
import { inKeyOrder, keyedTablesOf } from './keyed-tables.ts';
import type { Tables } from './tables.ts';
import type { EntityTable, EntityType } from './types.ts';

export interface Sources {
  readonly model: ModelIndex;
  readonly layout: LayoutIndex;
  readonly tables: Tables;
}

/**
 * Makes the entity types with their tables and classes. Their properties are added later, since those refer to other
 * types.
 */
export function outlineTypes(sources: Sources): Map<string, EntityType> {
  const { model } = sources;
  const hosts = hostsOf(sources.layout);
  const types = new Map<string, EntityType>();
  const roots = model.model.entities.filter(({ superclass }) => superclass === undefined);
  for (const entity of roots.flatMap((root) => [root, ...model.descendants(root)])) {
    const parent = entity.superclass === undefined ? undefined : types.get(entity.superclass);
    const tablePerClass = model.strategy(entity) === 'tablePerClass';
    const entityTables = entityTablesOf(sources, entity, tablePerClass ? undefined : parent);
    const discriminator = model.root(entity).inheritance?.discriminator;
    const lineage = [...(parent?.lineage ?? [])];
    const type: EntityType = {
      name: entity.name,
      entity,
      lineage,
      family: [],
      parts: partsOf(sources.layout, entity.table === undefined ? undefined : hosts.get(entity.name), parent),
      entityTables,
      discriminator: discriminator === undefined ? undefined : entityTables[0]?.table.columns.get(discriminator),
      tablePerClass,
      basics: [],
      relations: [],
      syntheticFields: [],
      plainFields: [],
    };
    lineage.push(type);
    for (const ancestor of lineage) ancestor.family.push(type);
    types.set(entity.name, type);
  }
  return types;
}

function hostsOf(layout: LayoutIndex): Map<string, TableClass> {
  const classes = layout.tableClasses.filter(({ traits }) => traits.role === undefined);
  return new Map(
    classes.flatMap((host) =>
      [entityName(host), ...(host.traits.merged ?? []).map(({ entity }) => entity)].map(
        (name) => [name, host] as const,
      ),
    ),
  );
}

function partsOf(layout: LayoutIndex, host: TableClass | undefined, parent: EntityType | undefined): TableClass[] {
  if (host === undefined) return [];
  const extendsByReference =
    layout.fields(host).some(({ traits }) => traits.role === 'superclass') ||
    (host.traits.superclassJoin !== undefined && layout.parent(host) === undefined && parent?.parts.at(-1) !== host);
  return extendsByReference && parent ? [...parent.parts, host] : [host];
}

function entityTablesOf({ model, tables }: Sources, entity: Entity, parent: EntityType | undefined): EntityTable[] {
  const inherited = entity.table === undefined ? [] : (parent?.entityTables ?? []);
  const own = keyedTablesOf(model, entity)
    .slice(inherited.length)
    .map(({ table: id, key, optional }) => {
      const table = tables.table(id);
      return { table, key: key.map((name) => tables.column(table, name)), optional };
    });
  return [...inherited, ...own];
}

/** The names of join columns in the order of the id that they point at, or undefined if they point elsewhere. */
export function inIdOrder(entityTables: readonly EntityTable[], columns: readonly JoinColumn[]): string[] | undefined {
  return inKeyOrder(
    entityTables.map(({ key }) => key.map(({ name }) => name)),
    columns,
  );
}
