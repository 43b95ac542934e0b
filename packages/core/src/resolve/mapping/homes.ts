import type { DeclaredJoinedTable, DeclaredTable } from '../../declared/index.ts';
import type { Place } from '../../diagnostics/index.ts';
import { type QualifiedName, type TableId, tableId } from '../../model/index.ts';
import type { EntityNode } from '../hierarchy.ts';
import { cached, given } from '../support.ts';
import type { Home, Mapper, Site } from './mapper.ts';
import type { Identifier } from './names.ts';

export function hasTable(entity: EntityNode, { hierarchy }: Mapper): boolean {
  return (
    !entity.declared.abstract || hierarchy.strategy(entity) !== 'tablePerClass' || !hierarchy.hasSubclasses(entity)
  );
}

function tableNameOf(
  { declared, entityName }: EntityNode,
  { names, profile }: Mapper,
): { logical: Identifier; name: QualifiedName } {
  const written = names.written(declared.table?.name);
  const logical = written ?? names.implicit(entityName);
  return {
    logical,
    name: names.qualified(logical, written || !profile.names.schemaBelongsToTable ? declared.table : undefined),
  };
}

export type Qualifiers = Pick<DeclaredTable, 'schema' | 'catalog'>;

/** Where a table lies that belongs to an entity and does not say. */
export function implicitQualifiers({ declared: { table } }: EntityNode, { profile }: Mapper): Qualifiers | undefined {
  return profile.names.schemaBelongsToTable && given(table?.name) ? table : undefined;
}

/** The tables that hold an entity's own attributes. */
export function homeOf(entity: EntityNode, mapper: Mapper): Home {
  return cached(mapper.homes, entity, () => {
    const { hierarchy, schema } = mapper;
    const root = hierarchy.root(entity);
    const strategy = hierarchy.strategy(entity);
    if (strategy === 'singleTable' && entity !== root) return homeOf(root, mapper);
    const { logical, name } = tableNameOf(entity, mapper);
    const perClass = strategy === 'tablePerClass';
    const holders = perClass ? hierarchy.family(entity).filter((member) => hasTable(member, mapper)) : [entity];
    const tables = holders.map((holder) => schema.addTable(tableNameOf(holder, mapper).name));
    return { id: tableId(name), logical, tables, scope: tableId(perClass ? tableNameOf(root, mapper).name : name) };
  });
}

/** A join, collection, secondary or generator table. */
export function otherHome(logical: Identifier, declared: Qualifiers | undefined, { names, schema }: Mapper): Home {
  const id = schema.addTable(names.qualified(logical, declared));
  return { id, logical, tables: [id], scope: id };
}

export function secondaryHome(declared: DeclaredJoinedTable, mapper: Mapper): Home | undefined {
  const logical = mapper.names.written(declared.name);
  return logical && otherHome(logical, declared, mapper);
}

/** Where a column goes that may name a table. `table` is set for a secondary one. */
export function homeFor(
  name: string | undefined,
  site: Pick<Site, 'entity' | 'home' | 'inId' | 'inCollection'>,
  place: Place,
  mapper: Mapper,
): { readonly home: Home; readonly table?: TableId } {
  const wanted = mapper.names.written(name);
  if (!wanted || site.inId || site.inCollection) return { home: site.home };
  const matches = (home: Home): boolean => home.logical.text.toLowerCase() === wanted.text.toLowerCase();
  const lineage = mapper.hierarchy.lineage(site.entity);
  const secondary = lineage.flatMap(({ declared }) =>
    (declared.secondaryTables ?? []).flatMap((table) => secondaryHome(table, mapper) ?? []),
  );
  const home = secondary.find(matches);
  if (home) return { home, table: home.id };
  if (!lineage.some((ancestor) => matches(homeOf(ancestor, mapper)))) {
    const candidates = [site.home, ...secondary].map(({ logical }) => logical.text);
    mapper.report('unknown-table', place, { name: wanted.text, candidates });
  }
  return { home: site.home };
}
