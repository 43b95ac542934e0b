import type { DeclaredClass, DeclaredMember } from '../declared/index.ts';
import type { Place } from '../diagnostics/index.ts';
import type { AccessType, InheritanceStrategy } from '../model/index.ts';
import { flatten, isId, leafProperties, type Property, type RelationProperty } from './properties/property.ts';
import { cached, groupBy } from './support.ts';

export interface EntityNode {
  /** Its name in the model. */
  readonly name: string;
  /** Its JPA name, from which implicit names derive. */
  readonly entityName: string;
  readonly place: Place;
  readonly declared: DeclaredClass;
  /** Those between it and the entity above, nearest first. */
  readonly mappedSuperclasses: readonly DeclaredClass[];
  readonly superclass?: string;
  readonly access: AccessType;
  readonly inheritance?: DeclaredClass['inheritance'];
  /** Its own and those of its mapped superclasses. */
  readonly properties: readonly Property[];
}

export interface Owned<P extends Property = Property> {
  readonly entity: EntityNode;
  readonly property: P;
}

/** Looks up entities and their properties. A pass that changes them makes a new one. */
export class Hierarchy {
  readonly entities: readonly EntityNode[];
  readonly #byName: ReadonlyMap<string, EntityNode>;
  readonly #subclasses: ReadonlyMap<string, readonly EntityNode[]>;
  readonly #paths = new Map<EntityNode, ReadonlyMap<string, Owned>>();
  #inverses?: ReadonlyMap<Property, RelationProperty>;

  constructor(entities: readonly EntityNode[]) {
    this.entities = entities;
    this.#byName = new Map(entities.map((entity) => [entity.name, entity]));
    const subclasses = entities.filter(({ superclass }) => superclass !== undefined);
    this.#subclasses = groupBy(subclasses, (entity) => entity.superclass ?? '');
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  entity(name: string): EntityNode {
    const entity = this.#byName.get(name);
    if (!entity) throw new Error(`No entity is called ${name}`);
    return entity;
  }

  parent(entity: EntityNode): EntityNode | undefined {
    return entity.superclass === undefined ? undefined : this.entity(entity.superclass);
  }

  /** From the root down to the entity itself. */
  lineage(entity: EntityNode): [EntityNode, ...EntityNode[]] {
    const parent = this.parent(entity);
    return parent ? [...this.lineage(parent), entity] : [entity];
  }

  root(entity: EntityNode): EntityNode {
    return this.lineage(entity)[0];
  }

  /** The entity and everything below it, parents first. */
  family(entity: EntityNode): EntityNode[] {
    return [entity, ...(this.#subclasses.get(entity.name) ?? []).flatMap((subclass) => this.family(subclass))];
  }

  hasSubclasses(entity: EntityNode): boolean {
    return this.#subclasses.has(entity.name);
  }

  strategy(entity: EntityNode): InheritanceStrategy {
    return this.root(entity).inheritance?.strategy ?? 'singleTable';
  }

  /** Own and inherited properties by dotted path, those inside embeddables too. */
  paths(entity: EntityNode): ReadonlyMap<string, Owned> {
    const owned = (ancestor: EntityNode): [string, Owned][] =>
      flatten(ancestor.properties).map((property) => [property.path, { entity: ancestor, property }]);
    return cached(this.#paths, entity, () => new Map(this.lineage(entity).flatMap(owned)));
  }

  /** The fields and getters of that name in the entity and its mapped ancestors, whatever became of them. */
  members(entity: EntityNode, name: string): DeclaredMember[] {
    return this.lineage(entity)
      .flatMap((ancestor) => [ancestor.declared, ...ancestor.mappedSuperclasses])
      .flatMap((type) => type.members.filter((member) => member.name === name));
  }

  ids(entity: EntityNode): Property[] {
    return this.root(entity).properties.filter(isId);
  }

  /** The property that a `mappedBy` names. */
  owningSide(inverse: RelationProperty): Owned | undefined {
    return inverse.mappedBy === undefined ? undefined : this.paths(this.entity(inverse.target)).get(inverse.mappedBy);
  }

  /** The first relation whose `mappedBy` names the property. */
  inverseSide(owning: Property): RelationProperty | undefined {
    this.#inverses ??= new Map(
      this.entities
        .flatMap((entity) => leafProperties(entity.properties))
        .flatMap((property): [Property, RelationProperty][] => {
          const owner = property.kind === 'relation' && this.owningSide(property);
          return owner ? [[owner.property, property]] : [];
        })
        .reverse(),
    );
    return this.#inverses.get(owning);
  }

  /** The same entities with other properties. */
  map(change: (entity: EntityNode) => readonly Property[]): Hierarchy {
    return new Hierarchy(this.entities.map((entity) => ({ ...entity, properties: change(entity) })));
  }
}
