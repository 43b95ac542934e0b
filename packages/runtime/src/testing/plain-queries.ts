import {
  entityName,
  type LayoutIndex,
  type ModelIndex,
  type OrmFeatures,
  type Placement,
  placementsOf,
  type TableClass,
} from '@jpa-bridge/core/internal';

/** What a plain driver throws where its ORM has no such operation. */
export class UnsupportedOperation extends Error {}

interface Indexes {
  readonly model: ModelIndex;
  readonly layout: LayoutIndex;
}

/** The names of an entity and of all below it. */
export function familyOf({ model }: Indexes, entity: string): string[] {
  return [entity, ...model.descendants(model.entity(entity)).map(({ name }) => name)];
}

/** The classes that a query starts from: under JOINED and SINGLE_TABLE the hierarchy's root, else each entity's own. */
export function queryRoots(indexes: Indexes, entity: string): TableClass[] {
  const { model, layout } = indexes;
  const starts = familyOf(indexes, entity)
    .map((name) => model.entity(name))
    .map((each) => (model.strategy(each) === 'tablePerClass' ? each : model.root(each)).name);
  return layout.tableClasses.filter((each) => {
    const held = [entityName(each), ...(each.traits.merged ?? []).map((merged) => merged.entity)];
    return each.traits.role === undefined && held.some((name) => starts.includes(name));
  });
}

/** The attributes of a class, of those it extends and of those that extend it. */
export function hierarchyPlacements({ layout }: Indexes, features: OrmFeatures, owner: TableClass): Placement[] {
  return layout.tableClasses
    .filter((each) => layout.lineage(each).includes(owner) || layout.lineage(owner).includes(each))
    .flatMap((each) => placementsOf(layout, features, each));
}
