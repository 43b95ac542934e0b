import { type CustomerData, type Generated, graphOf, type Shop } from './shop.ts';

export interface ManagedShop extends Shop {
  /** From a query that selects only ids, where `load` uses the ORM's ordinary one. */
  loadFromIds(): Promise<readonly Generated[]>;
  loadByJpql(text: string): Promise<readonly Generated[]>;
}

/** One ORM, with the entity manager and as its own manual would do the same. */
export interface Contest {
  readonly managed: ManagedShop;
  readonly plain: Shop;
  close(): Promise<void>;
}

/** Generates the ORM's code into a folder, and gives a way to connect it. */
export type Prepare = (folder: string) => Promise<(url: string) => Promise<Contest>>;

interface Idioms {
  readonly token: (entity: string) => unknown;
  readonly selectIds: (orm: Generated) => Promise<object[]>;
  readonly selectEntities: (orm: Generated) => Promise<object[]>;
  readonly add?: (collection: Generated, element: object) => void;
}

export function managedShop(em: Generated, { token, selectIds, selectEntities, add }: Idioms): ManagedShop {
  const create = (entity: string, data: object): object => em.create(token(entity), data);
  const load = (): Promise<Generated[]> => em.query(token('Purchase'), selectEntities);
  return {
    async persist(data: CustomerData) {
      const customer = graphOf(data, create, add);
      await em.transaction(() => em.persist(customer));
      return customer.id;
    },
    remove: (id) => em.transaction(async () => em.remove(await em.find(token('Customer'), id))),
    load,
    loadInTransaction: () => em.transaction(load),
    loadFromIds: () => em.query(token('Purchase'), selectIds),
    loadByJpql: (text) => em.createQuery(text).getResultList(),
    change: (referenceOf, meter) =>
      em.transaction(async () => {
        const purchases = await load();
        return meter(() => {
          for (const purchase of purchases) purchase.reference = referenceOf(purchase.id);
          return em.flush();
        });
      }),
  };
}
