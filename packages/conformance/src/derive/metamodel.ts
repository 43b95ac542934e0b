import {
  type BasicAttribute,
  type ElementCollectionAttribute,
  type Entity,
  isRelation,
  type Leaf,
  leavesOf,
  type Model,
  ModelIndex,
  type RelationAttribute,
} from '@jpa-bridge/core/internal';

/** A scenario cannot be made for this model. The message says why, and is shown to the user. */
export class NotDerivable extends Error {}

export function attempt<Result>(work: () => Result): Result | NotDerivable {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotDerivable) return error;
    throw error;
  }
}

/** An attribute, with the entity that declares it. There is one object for each, so mappings compare with `===`. */
export interface AttributeMapping<Kind extends Leaf['attribute'] = Leaf['attribute']> extends Leaf {
  readonly attribute: Kind;
  readonly entity: Entity;
  /** `Owner.pets`. */
  readonly name: string;
}

export type BasicMapping = AttributeMapping<BasicAttribute>;
export type RelationMapping = AttributeMapping<RelationAttribute>;
export type ElementCollectionMapping = AttributeMapping<ElementCollectionAttribute>;

export const isBasicMapping = (mapping: AttributeMapping): mapping is BasicMapping =>
  mapping.attribute.kind === 'basic';
export const isRelationMapping = (mapping: AttributeMapping): mapping is RelationMapping =>
  isRelation(mapping.attribute);
export const isElementCollectionMapping = (mapping: AttributeMapping): mapping is ElementCollectionMapping =>
  mapping.attribute.kind === 'elementCollection';
export const isInverse = ({ attribute }: RelationMapping): boolean => attribute.link.kind === 'mappedBy';
export const isCollection = ({ attribute }: AttributeMapping): boolean => 'collection' in attribute;

export function keyColumnsOf({ attribute: { link } }: RelationMapping): string[] {
  return 'columns' in link ? link.columns.map(({ name }) => name) : [];
}

/** Whether changing the relation of a stored entity changes any row. */
export function isUpdatable({ attribute: { link } }: RelationMapping): boolean {
  if (link.kind === 'foreignKey') return link.columns.some(({ updatable }) => updatable !== false);
  return link.kind === 'joinTable' || (link.kind === 'targetForeignKey' && link.updatable !== false);
}

/** The model's attribute mappings, and the questions about them that deriving scenarios needs answered. */
export class Metamodel extends ModelIndex {
  readonly relations: readonly RelationMapping[];
  readonly #declared = new Map<Entity, readonly AttributeMapping[]>();

  constructor(model: Model) {
    super(model);
    for (const entity of model.entities) {
      const leaves = leavesOf(entity.attributes);
      this.#declared.set(
        entity,
        leaves.map((leaf) => ({ ...leaf, entity, name: `${entity.name}.${leaf.path}` })),
      );
    }
    this.relations = [...this.#declared.values()].flat().filter(isRelationMapping);
  }

  get isHibernate(): boolean {
    return this.model.settings.provider.startsWith('hibernate');
  }

  declaredIn(entity: Entity): readonly AttributeMapping[] {
    return this.#declared.get(entity) ?? [];
  }

  /** All of the entity's attributes, the inherited ones first. */
  readonly of = memoized((entity: Entity): readonly AttributeMapping[] =>
    this.lineage(entity).flatMap((each) => this.declaredIn(each)),
  );
  readonly basicsOf = memoized((entity: Entity): readonly BasicMapping[] => this.of(entity).filter(isBasicMapping));
  readonly relationsOf = memoized((entity: Entity): readonly RelationMapping[] =>
    this.of(entity).filter(isRelationMapping),
  );

  /** The unidirectional one-to-many relations whose join column lies in this entity's table. */
  readonly joinColumnCollectionsOf = memoized((entity: Entity): readonly RelationMapping[] =>
    this.relations.filter(
      (mapping) => mapping.attribute.link.kind === 'targetForeignKey' && this.isA(entity, this.target(mapping)),
    ),
  );

  /** The relations whose foreign key lies in this entity's rows. */
  readonly foreignKeysIn = memoized((entity: Entity): readonly RelationMapping[] => [
    ...this.relationsOf(entity).filter(({ attribute }) => attribute.link.kind === 'foreignKey'),
    ...this.joinColumnCollectionsOf(entity),
  ]);

  /** The columns of this entity that the keys of to-one relations point at. */
  readonly referencedIn = memoized((entity: Entity): readonly string[] =>
    this.relations.flatMap((mapping) => {
      const { link } = mapping.attribute;
      const isPointing = link.kind === 'foreignKey' && this.isA(entity, this.target(mapping));
      return isPointing ? link.columns.map(({ references }) => references) : [];
    }),
  );

  target({ attribute }: RelationMapping): Entity {
    return this.entity(attribute.target);
  }

  /** The owning side, which is the relation itself, unless it is `mappedBy`. */
  owner(mapping: RelationMapping): RelationMapping {
    const { link } = mapping.attribute;
    if (link.kind !== 'mappedBy') return mapping;
    const target = this.target(mapping);
    const candidates = [target, ...this.descendants(target)].flatMap((each) => this.relationsOf(each));
    const owner = candidates.find(({ path }) => path === link.attribute);
    if (!owner) throw new NotDerivable(`${mapping.name} is mapped by ${link.attribute}, which is no relation`);
    return owner;
  }

  opposite(mapping: RelationMapping): RelationMapping | undefined {
    if (isInverse(mapping)) return this.owner(mapping);
    return this.relationsOf(this.target(mapping)).find((other) => isInverse(other) && this.owner(other) === mapping);
  }

  isA(entity: Entity, ancestor: Entity): boolean {
    return (
      entity === ancestor || (entity.superclass !== undefined && this.isA(this.entity(entity.superclass), ancestor))
    );
  }

  isImmutable(entity: Entity): boolean {
    return this.lineage(entity).some(({ immutable }) => immutable);
  }

  /** The first of the entity and its subclasses that is not abstract, and that is or extends `bound`. */
  concrete(entity: Entity, bound = entity): Entity {
    const found = [entity, ...this.descendants(entity)].find((each) => !each.abstract && this.isA(each, bound));
    if (!found) throw new NotDerivable(`${entity.name} is abstract and has no concrete subclass`);
    return found;
  }
}

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}
