import { type CustomerData, type Generated, graphOf, type Shop } from './shop.ts';

export interface ManagedShop extends Shop {
  /** Also pays for the check for changes at commit. */
  loadInTransaction(): Promise<readonly Generated[]>;
  /** From the ORM's ordinary query, where `load` asks it for ids only. */
  loadFromEntities(): Promise<readonly Generated[]>;
}

/** One ORM, with the entity manager and as its own manual would do the same. */
export interface Contest {
  readonly managed: ManagedShop;
  readonly plain: Shop & Pick<ManagedShop, 'loadInTransaction'>;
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
  const load = (): Promise<Generated[]> => em.query(token('Purchase'), selectIds);
  return {
    async persist(data: CustomerData) {
      const customer = graphOf(data, create, add);
      await em.transaction(() => em.persist(customer));
      return customer.id;
    },
    remove: (id) => em.transaction(async () => em.remove(await em.find(token('Customer'), id))),
    load,
    loadInTransaction: () => em.transaction(load),
    loadFromEntities: () => em.query(token('Purchase'), selectEntities),
  };
}
