import type { EntityId, EntityManager } from '../entity-manager.ts';
import { IllegalArgumentError } from '../errors.ts';
import { Manager } from '../manager.ts';
import type { EntityType } from '../mapping/types.ts';
import { findAll, idFrom } from '../operations/find.ts';
import { isComplete } from '../state/fingerprints.ts';
import { idOf } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { awaitsId, isNew } from './entity-state.ts';
import type { Page, Pageable, Sort } from './paging.ts';
import { type AnyEntityManager, Repository } from './repository.ts';

/**
 * The methods of Spring's `JpaRepository` and of the interfaces above it, by Spring's rules. Each joins the running
 * transaction. Outside one it has a transaction of its own, and gives detached entities.
 */
export class JpaRepository<
  Entity extends object,
  Id = EntityId,
  Manages extends AnyEntityManager = EntityManager,
> extends Repository<Manages> {
  readonly #type: EntityType;
  readonly #manager: Manager;
  /** The entity and a variable for it, in JPQL. */
  readonly #range: string;

  constructor(em: AnyEntityManager, entity: string) {
    super(em, entity);
    this.#manager = em as unknown as Manager;
    this.#type = Manager.unitOf(em).mapping.findType(entity) as EntityType;
    this.#range = `${this.#type.entity.entityName ?? this.#type.name} e`;
  }

  /** Persists a new entity, and merges any other. Go on with the result, which is managed and has its id. */
  async save<Saved extends Entity>(entity: Saved): Promise<Saved> {
    const [saved] = await this.#save([required(entity, 'entity')]);
    return saved as Saved;
  }

  async saveAll<Saved extends Entity>(entities: Iterable<Saved>): Promise<Saved[]> {
    return this.#save(listOf(entities, 'entity'));
  }

  async saveAndFlush<Saved extends Entity>(entity: Saved): Promise<Saved> {
    const [saved] = await this.#save([required(entity, 'entity')], true);
    return saved as Saved;
  }

  async saveAllAndFlush<Saved extends Entity>(entities: Iterable<Saved>): Promise<Saved[]> {
    return this.#save(listOf(entities, 'entity'), true);
  }

  flush(): Promise<void> {
    return this.#writing((em) => em.flush());
  }

  async findById(id: Id): Promise<Entity | null> {
    return (await this.#manager.find(this.#type.name, required(id, 'id') as EntityId)) as Entity | null;
  }

  /** Rejects with `EntityNotFoundError` if there is no such entity. */
  async getReferenceById(id: Id): Promise<Entity> {
    return (await this.#manager.getReference(this.#type.name, required(id, 'id') as EntityId)) as Entity;
  }

  async existsById(id: Id): Promise<boolean> {
    required(id, 'id');
    const key = this.#key();
    if (key === undefined) return (await this.#find([id])).length > 0;
    return this.jpql(`select e.${key} from ${this.#range} where e.${key} = :id`, { id }).exists();
  }

  findAll(sort?: Sort): Promise<Entity[]>;
  findAll(pageable: Pageable): Promise<Page<Entity>>;
  findAll(given: Sort | Pageable = []): Promise<Entity[] | Page<Entity>> {
    const query = this.jpql<Entity>(`select e from ${this.#range}`);
    return Array.isArray(given) ? query.sort(given).list() : query.page(given as Pageable);
  }

  /** Leaves out the ids that no entity has. The order is not defined. */
  async findAllById(ids: Iterable<Id>): Promise<Entity[]> {
    return this.#find(listOf(ids, 'id'));
  }

  count(): Promise<number> {
    return this.jpql<number>(`select count(e) from ${this.#range}`).required();
  }

  /** Does nothing if there is no such entity. */
  async deleteById(id: Id): Promise<void> {
    required(id, 'id');
    await this.#delete(() => this.#find([id]));
  }

  async deleteAllById(given: Iterable<Id>): Promise<void> {
    const ids = listOf(given, 'id');
    await this.#delete(() => this.#find(ids));
  }

  /** Removes a managed or detached entity. Does nothing if it is new, or has gone already. */
  async delete(entity: Entity): Promise<void> {
    required(entity, 'entity');
    await this.#delete(() => [entity]);
  }

  /** Removes the given entities, or without an argument all. They are removed one by one, so cascades apply. */
  async deleteAll(...given: [] | [entities: Iterable<Entity>]): Promise<void> {
    // An undefined argument must not empty the table.
    const entities = given.length === 0 ? undefined : listOf(given[0], 'entity');
    await this.#delete(() => entities ?? this.jpql<Entity>(`select e from ${this.#range}`).list());
  }

  /** Deletes the given entities' rows, or without an argument all, by a bulk statement. Nothing cascades. */
  async deleteAllInBatch(...given: [] | [entities: Iterable<Entity>]): Promise<void> {
    if (given.length === 0) await this.jpql(`delete from ${this.#range}`).update();
    else await this.#deleteRows(listOf(given[0], 'entity'));
  }

  /** Deletes rows by a bulk statement. Nothing cascades. */
  async deleteAllByIdInBatch(given: Iterable<Id>): Promise<void> {
    const [ids, key] = [listOf(given, 'id'), this.#key()];
    if (key === undefined) await this.#writing(async () => this.#deleteRows(await this.#find(ids)));
    else if (ids.length > 0) await this.jpql(`delete from ${this.#range} where e.${key} in :ids`, { ids }).update();
  }

  // As in Spring, overriding one public method changes no other, so they call only these.

  async #find(ids: readonly Id[]): Promise<Entity[]> {
    if (ids.length === 0) return [];
    return Manager.read(this.em, async (context) => {
      const keys = ids.map((id) => idFrom(context, this.#type, id));
      const entries = new Set(await findAll(context, this.#type, keys, []));
      return [...entries].map((entry) => context.access.partFor(entry, this.#type.parts.at(-1)?.name) as Entity);
    });
  }

  #delete(choose: () => Promise<readonly Entity[]> | readonly Entity[]): Promise<void> {
    return this.#writing(async (em) => {
      for (const entity of await choose()) {
        const known = this.#known(entity);
        if (em.contains(known)) await em.remove(known);
        else if (await Manager.read(em, (context) => this.#isStored(context, known)))
          await em.remove(await em.merge(known));
      }
    });
  }

  async #deleteRows(given: readonly Entity[]): Promise<void> {
    const entities = given.map((entity) => this.#known(entity));
    if (entities.length > 0) await this.jpql(`delete from ${this.#range} where e in :entities`, { entities }).update();
  }

  #save<Saved extends Entity>(entities: readonly Saved[], flush = false): Promise<Saved[]> {
    return this.#writing(async (em) => {
      const saved: object[] = [];
      for (const entity of entities) {
        const known = this.#known(entity);
        const persists = await Manager.read(em, (context) => isNew(context, context.instanceOf(known, this.#type)));
        if (persists) await em.persist(known);
        saved.push(persists ? known : await em.merge(known));
      }
      if (flush || (await Manager.read(em, (context) => saved.some((entity) => awaitsId(context, entity)))))
        await em.flush();
      return saved as Saved[];
    });
  }

  async #isStored(context: PersistenceContext, entity: object): Promise<boolean> {
    const instance = context.instanceOf(entity, this.#type);
    const id = idOf(context, instance);
    return !isNew(context, instance) && isComplete(id) && (await findAll(context, instance.type, [id], [])).length > 0;
  }

  /** Plain data has no class, but a repository knows which entity is meant. */
  #known(entity: Entity): object {
    return Manager.unitOf(this.em).access.isEntity(entity) ? entity : this.#manager.create(this.#type.name, entity);
  }

  /** The id's attribute, unless the id has several parts or is a relation. */
  #key(): string | undefined {
    const [first, ...others] = [...this.#type.basics, ...this.#type.relations].filter(
      (each) => 'id' in each && each.id,
    );
    return first?.kind === 'basic' && others.length === 0 && !first.path.includes('.') ? first.path : undefined;
  }

  #writing<Result>(work: (em: Manager) => Promise<Result>): Promise<Result> {
    return this.#manager.transaction(work, { propagation: 'required' });
  }
}

function required<Value>(value: Value, what: string): Value {
  if (value === null || value === undefined) throw new IllegalArgumentError(`The ${what} is ${String(value)}.`);
  return value;
}

function listOf<Value>(values: Iterable<Value>, what: string): Value[] {
  // A string would pass for the list of its characters.
  if (typeof values !== 'object' || values === null || !(Symbol.iterator in values))
    throw new IllegalArgumentError(`Expected an array with each ${what}, but got ${String(values)}.`);
  return [...values].map((value) => required(value, what));
}
