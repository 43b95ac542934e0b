import {
  type Attribute,
  type DeclaredRepositories,
  type Entity,
  entityName,
  isRelation,
  LayoutIndex,
  type MentionedType,
  type Model,
  ModelIndex,
  NameScope,
  type Placement,
  placementsOf,
  scriptClassName,
  type TableClass,
  TypeFacts,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../../errors.ts';
import type { QueryDescription } from '../../jpql/description.ts';
import { describeQuery } from '../../jpql/engine.ts';
import { invalid } from './diagnostics.ts';
import type { RepositoryTarget } from './target.ts';

/** What the repositories of one run share: the model, its layout, the Java types, and the names that are taken. */
export class Project {
  readonly model: ModelIndex;
  readonly layout: LayoutIndex;
  readonly target: RepositoryTarget;
  readonly typeFacts: TypeFacts;

  readonly #types: DeclaredRepositories['types'];
  readonly #byClass: ReadonlyMap<string | undefined, Entity>;
  readonly #placements = new Map<string, Placement & { readonly owner: TableClass }>();
  readonly #scope = new NameScope({ ignoreCase: true });
  readonly #imported = new Map<string, string>();

  constructor(model: Model, { types }: DeclaredRepositories, target: RepositoryTarget) {
    this.model = new ModelIndex(model);
    this.layout = new LayoutIndex(target.layout);
    this.target = target;
    this.typeFacts = new TypeFacts(this.layout, target.features);

    this.#types = types;
    this.#byClass = new Map(model.entities.map((entity) => [entity.className, entity]));
    for (const owner of this.layout.tableClasses) {
      for (const placement of placementsOf(this.layout, target.features, owner))
        this.#placements.set(`${placement.entity} ${placement.path}`, { ...placement, owner });
    }
    for (const { name } of [...target.layout.classes, ...target.layout.enums]) this.#scope.claim(target.typeName(name));
    this.#scope.claim('types');
  }

  /** Checks JPQL against the model. `what` is its name in the reason for a refusal. */
  describe(jpql: string, what: 'query' | 'count query'): QueryDescription {
    try {
      return describeQuery(this.model.model, jpql);
    } catch (error) {
      if (!(error instanceof IllegalArgumentError)) throw error;
      throw invalid(`its ${what} is refused: ${error.message.split('\n', 1)[0]?.replace(/[.?:]$/, '')}`);
    }
  }

  /** A name for a class or a type of the generated folder. */
  claim(wanted: string): string {
    return this.#scope.claim(scriptClassName(wanted));
  }

  /** What generated files call something that they import from a library. An entity may have its name. */
  importedAs(name: string): string {
    if (!this.#imported.has(name)) this.#imported.set(name, this.claim(name));
    return this.#imported.get(name) ?? name;
  }

  entityOf(type: TypeRef | string | undefined): Entity | undefined {
    const name = typeof type === 'string' ? type : type?.kind === 'class' ? type.name : undefined;
    return name === undefined ? undefined : this.#byClass.get(name);
  }

  mentioned(type: TypeRef | string): MentionedType | undefined {
    const name = typeof type === 'string' ? type : type.kind === 'class' ? type.name : '';
    return Object.hasOwn(this.#types, name) ? this.#types[name] : undefined;
  }

  /** The attributes that a path can go on to after this one. */
  attributesIn(attribute: Attribute): readonly Attribute[] {
    if (isRelation(attribute)) return this.model.attributes(this.model.entity(attribute.target));
    const value = attribute.kind === 'elementCollection' ? attribute.element : attribute;
    return value.kind === 'embedded' ? value.attributes : [];
  }

  placementOf(entity: string, path: string): (Placement & { readonly owner: TableClass }) | undefined {
    const lineage = this.model.lineage(this.model.entity(entity));
    return lineage.map(({ name }) => this.#placements.get(`${name} ${path}`)).find(Boolean);
  }

  /** The classes whose objects stand for an entity. Under TABLE_PER_CLASS those of its subclasses are unrelated. */
  classesOf(entity: Entity): TableClass[] {
    const below = this.model.strategy(entity) === 'tablePerClass' ? this.model.descendants(entity) : [];
    const wanted = new Set([entity, ...below].map(({ name }) => name));
    return this.layout.tableClasses.filter(
      (owner) =>
        owner.traits.role === undefined &&
        (wanted.has(entityName(owner)) || owner.traits.merged?.some((each) => wanted.has(each.entity))),
    );
  }
}

export function queryNameOf(entity: Entity): string {
  return entity.entityName ?? entity.name;
}
