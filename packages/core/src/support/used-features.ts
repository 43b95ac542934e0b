import {
  type Attribute,
  type BasicAttribute,
  type BasicValue,
  type CascadeType,
  type Collection,
  type CollectionRules,
  type ElementCollectionAttribute,
  type Entity,
  type Generation,
  isToMany,
  isToOne,
  leavesOf,
  type Link,
  type Model,
  ModelIndex,
  type RelationAttribute,
  type TableId,
} from '../model/index.ts';
import { type Feature, FEATURE_NAMES } from './vocabulary.ts';

type Found = (Feature | false | undefined)[];
type Use = readonly [subject: string, features: Found];

interface EntityScope {
  readonly index: ModelIndex;
  readonly entity: Entity;
  /** Where a column lies unless its attribute says otherwise. */
  readonly table: TableId | undefined;
  readonly isVersioned: boolean;
}

const CASCADES: Readonly<Record<CascadeType, Feature>> = {
  persist: 'cascadePersist',
  merge: 'cascadeMerge',
  remove: 'cascadeRemove',
  refresh: 'cascadeRefresh',
  detach: 'cascadeDetach',
};

const LINKS: Readonly<Record<Link['kind'], Feature>> = {
  foreignKey: 'toOne',
  targetForeignKey: 'joinColumnCollection',
  joinTable: 'joinTable',
  mappedBy: 'mappedBy',
};

const GENERATED_IDS: Readonly<Partial<Record<Generation['kind'], Feature>>> = {
  identity: 'identityId',
  sequence: 'sequenceId',
  table: 'tableId',
  uuid: 'uuidId',
};

/** The features that a model uses, in the vocabulary's order, each with the `Entity` or `Entity.attribute` that uses it. */
export function usedFeatures(model: Model): Map<Feature, string[]> {
  const index = new ModelIndex(model);
  const uses = new Map(FEATURE_NAMES.map((feature) => [feature, new Set<string>()]));
  for (const entity of model.entities) {
    const isVersioned = index.attributes(entity).some((attribute) => attribute.kind === 'basic' && attribute.version);
    const scope = { index, entity, table: entity.table, isVersioned };
    const found: Use[] = [[entity.name, ofEntity(scope)], ...usesIn(scope, entity.name, entity.attributes)];
    for (const [subject, features] of found)
      for (const feature of features) if (feature) uses.get(feature)?.add(subject);
  }
  return new Map([...uses].flatMap(([feature, subjects]) => (subjects.size > 0 ? [[feature, [...subjects]]] : [])));
}

function ofEntity({ index, entity }: EntityScope): Found {
  const ids = leavesOf(entity.attributes).filter(({ id }) => id);
  const isDerived = leavesOf(entity.attributes).some(
    ({ id, attribute }) => isToOne(attribute) && (id || attribute.mapsId !== undefined),
  );
  const isAssigned = ids.every(({ attribute }) => attribute.kind === 'basic' && !attribute.generated);
  return [
    index.descendants(entity).length > 0 && entity.inheritance?.strategy,
    (entity.secondaryTables ?? []).length > 0 && 'secondaryTable',
    ids.length > 1 && 'compositeId',
    isDerived && 'derivedId',
    ...ofRules(entity),
    ids.length > 0 && isAssigned && !isDerived && 'assignedId',
  ];
}

function usesIn(scope: EntityScope, holder: string, attributes: readonly Attribute[]): Use[] {
  return attributes.flatMap((attribute): Use[] => {
    const subject = `${holder}.${attribute.name}`;
    switch (attribute.kind) {
      case 'basic':
        return [[subject, ofBasic(scope, attribute)]];
      case 'formula':
        return [[subject, ['formula']]];
      case 'embedded':
        return [[subject, [!attribute.id && 'embedded']], ...usesIn(scope, subject, attribute.attributes)];
      case 'elementCollection': {
        const { element, table } = attribute;
        const inner = element.kind === 'embedded' ? usesIn({ ...scope, table }, subject, element.attributes) : [];
        return [[subject, ofElements(scope, attribute)], ...inner];
      }
      case 'manyToOne':
      case 'oneToOne':
      case 'oneToMany':
      case 'manyToMany':
        return [[subject, ofRelation(scope, attribute)]];
    }
  });
}

function ofValue({ index }: EntityScope, table: TableId | undefined, value: BasicValue): Found {
  const columns = table === undefined ? [] : index.table(table).columns;
  const column = columns.find(({ name }) => name === value.column)?.type.name;
  return [
    value.type.kind === 'enum' && column !== 'enum' && 'enum',
    value.converter !== undefined && 'converter',
    column === 'oid' && 'largeObject',
  ];
}

function ofBasic(scope: EntityScope, attribute: BasicAttribute): Found {
  const { id, version, generated, insertable, updatable } = attribute;
  return [
    'basicValue',
    ...ofValue(scope, attribute.table ?? scope.table, attribute),
    !id && (insertable === false || updatable === false) && 'readOnlyColumn',
    attribute.fetch === 'lazy' && 'lazyBasic',
    id && generated && GENERATED_IDS[generated.kind],
    generated?.kind === 'custom' && 'customGenerator',
    version && 'version',
    attribute.naturalId && 'naturalId',
  ];
}

function ofRules({ softDelete, sqlDelete, sqlDeleteAll, restriction, joinTableRestriction }: CollectionRules): Found {
  return [
    (softDelete ?? sqlDelete ?? sqlDeleteAll) && 'softDelete',
    (restriction ?? joinTableRestriction) !== undefined && 'restriction',
  ];
}

function ofCollection(collection: Collection): Found {
  const { kind, orderBy, orderColumn } = collection;
  return [
    orderBy && 'orderBy',
    orderColumn !== undefined && 'orderColumn',
    kind === 'map' && 'map',
    ...ofRules(collection),
  ];
}

function ofElements(scope: EntityScope, { element, table, collection, fetch }: ElementCollectionAttribute): Found {
  return [
    'elementCollection',
    collection.kind === 'list' && collection.orderColumn === undefined && 'elementBag',
    ...(element.kind === 'basic' ? ofValue(scope, table, element) : []),
    ...ofCollection(collection),
    fetch === 'eager' && 'eager',
    scope.isVersioned && 'versionedCollection',
  ];
}

function ofRelation({ index, isVersioned }: EntityScope, relation: RelationAttribute): Found {
  const target = index.entity(relation.target);
  const spansTables =
    index.strategy(target) === 'tablePerClass' && index.descendants(target).some(({ table }) => table);
  if (spansTables) return ['tablePerClassTarget'];
  return [
    LINKS[relation.link.kind],
    ...(isToMany(relation) ? ofCollection(relation.collection) : []),
    isToMany(relation) && isVersioned && relation.link.kind !== 'mappedBy' && 'versionedCollection',
    relation.fetch === 'eager' && 'eager',
    ...relation.cascade.map((type) => CASCADES[type]),
    relation.orphanRemoval && 'orphanRemoval',
    relation.naturalId && 'naturalId',
  ];
}
