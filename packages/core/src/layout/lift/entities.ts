import {
  type Entity,
  type Inheritance,
  type JoinColumn,
  rowRulesOf,
  type SecondaryTable,
  tableId,
} from '../../model/index.ts';
import { compact, nonEmpty } from '../data.ts';
import type { LayoutIndex } from '../layout-index.ts';
import type { TableClass } from '../layout.ts';
import type { EntityTraits } from '../traits.ts';
import { liftAttributes } from './attributes.ts';
import { joinColumns, type Lifting } from './lifting.ts';
import { entityName, ownFields } from './placements.ts';

/** An entity, with the class that holds its attributes. */
interface EntityInClass {
  readonly name: string;
  readonly host: TableClass;
  readonly traits: EntityTraits;
  readonly isMerged: boolean;
}

export function liftEntities(lifting: Lifting): Entity[] {
  const hosts = lifting.index.tableClasses.filter(({ traits }) => traits.role === undefined);
  const entitiesInClasses = new Map<string, EntityInClass>();
  for (const host of hosts) {
    for (const traits of host.traits.merged ?? []) {
      if (!entitiesInClasses.has(traits.entity))
        entitiesInClasses.set(traits.entity, { name: traits.entity, host, traits, isMerged: true });
    }
    entitiesInClasses.set(entityName(host), { name: entityName(host), host, traits: host.traits, isMerged: false });
  }
  for (const { entity, path, field } of hosts.flatMap((host) => lifting.placements(host))) {
    if (!entitiesInClasses.has(entity)) lifting.reportFacts(`${entity}.${path}`, field, `there is no entity ${entity}`);
  }
  return [...entitiesInClasses.values()].map((located) => liftEntity(lifting, located, entitiesInClasses));
}

function liftEntity(
  lifting: Lifting,
  located: EntityInClass,
  entitiesInClasses: ReadonlyMap<string, EntityInClass>,
): Entity {
  const { index } = lifting;
  const { name, host, traits, isMerged } = located;
  const parent = isMerged ? undefined : index.parent(host);
  const base = index.lineage(host).at(-2);
  const placements = lifting.placements(host).filter(({ entity }) => entity === name);
  const hasNoTable = isMerged && traits.abstract && strategyOf(located, entitiesInClasses) === 'tablePerClass';
  return compact({
    name,
    doc: isMerged ? undefined : host.doc,
    location: host.location,
    entityName: traits.entityName,
    superclass: traits.superclass ?? (parent && entityName(parent)),
    mappedSuperclass: !isMerged && base?.kind === 'base' ? base.name : undefined,
    abstract: traits.abstract,
    immutable: traits.immutable,
    dynamicInsert: traits.dynamicInsert,
    constraints: traits.constraints,
    ...rowRulesOf(traits),
    table: hasNoTable ? undefined : tableId(host.table),
    inheritance: inheritanceOf(index, located),
    discriminatorValue: traits.discriminatorValue,
    superclassJoin: traits.superclassJoin ?? (isMerged ? undefined : superclassJoinOf(index, host)),
    secondaryTables: nonEmpty([...secondaryTablesOf(lifting, located), ...(traits.secondaryTables ?? [])]),
    callbacks: nonEmpty(traits.callbacks),
    attributes: liftAttributes(lifting, name, placements, traits),
  });
}

function strategyOf(
  located: EntityInClass,
  entitiesInClasses: ReadonlyMap<string, EntityInClass>,
): Inheritance['strategy'] | undefined {
  const seen = new Set<EntityInClass>();
  let root = located;
  // Edited facts may name a superclass in a circle.
  for (
    let above: EntityInClass | undefined = located;
    above && !seen.has(above);
    above = entitiesInClasses.get(above.traits.superclass ?? '')
  ) {
    seen.add((root = above));
  }
  return root.traits.inheritance;
}

function inheritanceOf(index: LayoutIndex, { host, traits, isMerged }: EntityInClass): Inheritance | undefined {
  if (traits.inheritance) return compact({ strategy: traits.inheritance, discriminator: traits.discriminator });
  if (isMerged || index.parent(host)) return undefined;
  const child = index.isExtended(host) ? index.tableClasses.find((other) => index.parent(other) === host) : undefined;
  if (child === undefined && host.discriminator === undefined) return undefined;
  const isJoined = child !== undefined && tableId(child.table) !== tableId(host.table);
  return compact<Inheritance>({ strategy: isJoined ? 'joined' : 'singleTable', discriminator: host.discriminator });
}

function superclassJoinOf(index: LayoutIndex, host: TableClass): JoinColumn[] | undefined {
  const reference = ownFields(index, host).find(({ field }) => field.traits.role === 'superclass')?.field;
  if (reference?.kind === 'reference') return joinColumns(reference.columns);
  const parent = index.parent(host);
  if (parent === undefined || tableId(parent.table) === tableId(host.table)) return undefined;
  return index.keyColumns(parent).map(({ name }) => ({ name, references: name }));
}

function secondaryTablesOf(lifting: Lifting, { name, host }: EntityInClass): SecondaryTable[] {
  const { index } = lifting;
  return ownFields(index, host).flatMap(({ field }) => {
    if (field.kind !== 'inverse' || field.traits.holds !== 'secondary') return [];
    if (index.tableClass(field.target).traits.role !== 'secondaryTable') {
      return lifting.reportFacts(`${name}.${field.name}`, field, `${field.target} is no secondary table`) ?? [];
    }
    const owner = index.opposite(field);
    if ((field.traits.entity ?? entityName(host)) !== name || owner?.kind !== 'reference') return [];
    return [{ table: tableId(index.tableClass(field.target).table), columns: joinColumns(owner.columns) }];
  });
}
