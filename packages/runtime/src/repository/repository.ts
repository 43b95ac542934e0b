import type { EntityManager } from '../entity-manager.ts';
import { IllegalArgumentError, InvalidInputError } from '../errors.ts';
import { Manager } from '../manager.ts';
import { valueAt } from './entity-state.ts';
import { MethodQuery, type QueryArguments } from './method-query.ts';
import { PAGEABLE_KEYS } from './paging.ts';
import { withNullTests } from './query-text.ts';

/** What tells overloaded methods apart at run time. */
export type ArgumentKind = 'array' | 'sort' | 'pageable' | 'object' | 'boolean' | 'scalar';

/** Any ORM's entity manager. Their types differ in what names an entity, which is always a string here. */
export type AnyEntityManager = Pick<EntityManager, 'flush' | 'clear' | 'createNamedQuery'>;

/**
 * The base of every generated repository. It has no public method, as Spring's `Repository` has none. A repository
 * holds no state, so one instance serves every request.
 */
export abstract class Repository<Manages extends AnyEntityManager = EntityManager> {
  protected readonly em: Manages;

  /** `entity` is the entity's name in the model. */
  constructor(em: AnyEntityManager, entity: string) {
    if (Manager.unitOf(em).mapping.findType(entity) === undefined)
      throw new IllegalArgumentError(`${new.target.name} is for ${entity}, which is not one of the entities.`);
    this.em = em as Manages;
  }

  /** A query in JPQL. `parameters` gives each `:name` its value. */
  protected jpql<Result = unknown>(text: string, parameters: QueryArguments = {}): MethodQuery<Result> {
    return new MethodQuery(this.em, { text, parameters });
  }

  /** As `jpql`, but as in Spring's derived queries, `= :name` is `is null` for a null, and `<> :name` is `is not null`. */
  protected derived<Result = unknown>(text: string, parameters: QueryArguments = {}): MethodQuery<Result> {
    const nulls = new Set(Object.keys(parameters).filter((name) => parameters[name] === null));
    if (nulls.size === 0) return this.jpql(text, parameters);
    const { text: changed, unused } = withNullTests(text, nulls);
    return this.jpql(changed, Object.fromEntries(Object.entries(parameters).filter(([name]) => !unused.has(name))));
  }

  /** A query in the database's own SQL. With `resultEntity`, each row is an entity of that name. */
  protected sql<Result = unknown>(
    text: string,
    parameters: QueryArguments = {},
    resultEntity?: string,
  ): MethodQuery<Result> {
    return new MethodQuery(this.em, { text, parameters, native: true, resultEntity });
  }

  /** The parts as one text, or null if one of them is. */
  protected concat(...parts: readonly unknown[]): string | null {
    if (parts.includes(undefined)) throw new IllegalArgumentError('An argument is undefined. Give a value, or null.');
    return parts.includes(null) ? null : parts.join('');
  }

  /** Makes `like … escape '\'` take the text literally. */
  protected escape(text: string | null): string | null {
    return this.concat(text)?.replace(/[\\%_]/g, '\\$&') ?? null;
  }

  /** SQL would get a Java number that is held as a string as text. This makes a number of it, or of each in a list. */
  protected asNumber(value: unknown): unknown {
    if (Array.isArray(value) || value instanceof Set) return [...value].map((each) => this.asNumber(each));
    if (typeof value !== 'string') return value;
    if (/^[+-]?\d+$/.test(value)) return BigInt(value);
    // A native query takes whatever has `toFixed` for a decimal, and so keeps every digit.
    if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value)) return { toFixed: () => value };
    throw new InvalidInputError('An argument is a text, where the method takes a number.');
  }

  /** The value at a dotted path of JPA's attributes, wherever the ORM keeps it. */
  protected valueAt(entity: object | null, entityName: string, path: string): unknown {
    const { access, mapping } = Manager.unitOf(this.em);
    return entity && valueAt(access, entity, mapping.type(entityName), path);
  }

  /** Whether the arguments of a call fit one signature of an overloaded method. Null fits any kind. */
  protected fits(given: readonly unknown[], ...kinds: readonly ArgumentKind[]): boolean {
    return given.length === kinds.length && kinds.every((kind, at) => given[at] === null || isOfKind(given[at], kind));
  }
}

function isOfKind(value: unknown, kind: ArgumentKind): boolean {
  if (Array.isArray(value)) return kind === 'array' || (kind === 'sort' && value.every(isSortOrder));
  if (typeof value === 'boolean') return kind === 'boolean';
  if (typeof value !== 'object' || value === null) return kind === 'scalar';
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  if (kind === 'pageable') return isPlain && Object.keys(value).every((key) => PAGEABLE_KEYS.includes(key));
  // Dates, bytes and Prisma's decimals are objects, and values all the same.
  return kind === (value instanceof Date || ArrayBuffer.isView(value) || 'toFixed' in value ? 'scalar' : 'object');
}

function isSortOrder(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'property' in value;
}
