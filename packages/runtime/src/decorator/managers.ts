// Which entity manager a `@Transactional` method runs on.
import { IllegalStateError } from '../errors.ts';
import { Manager } from '../manager.ts';
import type { TransactionOptions } from '../transaction/options.ts';

/** Any ORM's entity manager. */
export interface Transacting {
  transaction<Result>(work: () => Promise<Result> | Result, options?: TransactionOptions): Promise<Result>;
}

/** Enough for a controller that holds a service that holds another, whose repository holds the manager. */
const DEEPEST_FIELD = 4;

/** The name of each manager that a running application has. */
const registered = new Map<Transacting, string | undefined>();

/** Offers a manager to the methods that ask for this name, or for none. Call the result to take it back. */
export function registerManager(em: Transacting, name: string | undefined): () => void {
  registered.set(em, name);
  return () => void registered.delete(em);
}

export function managerFor(
  self: unknown,
  wanted: string | ((self: never) => Transacting) | undefined,
  method: string,
): Transacting {
  const failure = (problem: string): Error => new IllegalStateError(`The @Transactional method ${method} ${problem}`);
  if (typeof wanted === 'function') {
    const given = wanted(self as never);
    if (given instanceof Manager) return given;
    throw failure('has an option manager that gave no result of createEntityManager.');
  }
  const named = [...registered.keys()].filter((em) => registered.get(em) === wanted);
  if (named.length === 0 && wanted !== undefined) throw failure(`asks for the manager ${wanted}, which no module has.`);
  // Tests run several applications in one process, and then only the object can tell which it belongs to.
  const found = named.length === 1 ? named : nearest(self, (em) => named.length === 0 || named.includes(em));
  if (found.length === 1) return found[0] as Transacting;
  throw failure(
    `${found.length + named.length === 0 ? 'finds no entity manager' : 'could run on several entity managers'}. ` +
      'Keep one in a field of its object, or name it: @Transactional({ manager: (self) => … }). In NestJS, import JpaModule.forRoot().',
  );
}

/** The managers that the fewest fields lead to. No getter is called. */
function nearest(self: unknown, accepts: (em: Transacting) => boolean): Transacting[] {
  const seen = new Set<unknown>();
  let level = [self];
  for (let depth = 0; depth < DEEPEST_FIELD; depth++) {
    const values = level.flatMap((holder) =>
      Object.values(Object.getOwnPropertyDescriptors(Object(holder))).map(({ value }): unknown => value),
    );
    level = values.filter((value) => mayHold(value) && !seen.has(value) && seen.add(value));
    const managers = level.filter((value) => value instanceof Manager).filter(accepts);
    if (managers.length > 0) return managers;
  }
  return [];
}

function mayHold(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}
