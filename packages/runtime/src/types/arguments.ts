import type { Along, Basic, Fact, HasFacts, Held, Parts } from './facts.ts';
import type { AttributeName, FetchPath, Loaded, Managed } from './loaded.ts';

/** An instance of a generated entity class, or an entity that came from the manager. */
export interface AnyEntity extends Managed {
  readonly '~jpa'?: (types: never) => 'entity';
}

/** Nothing else tells the instance of a hand-written entity class from other objects. */
export interface HandWrittenEntity {
  readonly id?: unknown;
  readonly '~jpa'?: undefined;
}

export interface StrictFetchOptions<Entity, Path extends string, Plan extends string> {
  /** Lazy attributes to load as well, dotted to go on through a relation: `['mags', 'mags.articles']`. */
  readonly fetch?: readonly FetchPath<Entity, Path>[];
  /** The name of a fetch plan. The compiler does not know its paths, so the result has the type of its class. */
  readonly plan?: Plan;
}

export type Fetched<Path extends string, Plan extends string> = [Plan] extends [never] ? Path : string;

type RequiredOf<Entity, Token, Name = Fact<Entity, 'required'>> = Name extends `${Token & string}.${infer Own}`
  ? string extends Token
    ? never
    : Token extends string
      ? Own
      : never
  : Name & keyof Entity;

/** The link to the object of a superclass is required if anything in that object is. */
type Needed<Entity, Token> =
  | RequiredOf<Entity, Token>
  | ([RequiredOf<Exclude<Along<Entity, 'superclass'>, Entity>, never>] extends [never]
      ? never
      : Fact<Entity, 'superclass'>);

/** What `create` takes: each attribute that an insert needs, and any of the others. */
export type EntityData<Entity, Token = unknown> = Entity extends unknown
  ? { readonly [Name in keyof Entity]?: Input<Entity, Name> } & {
      readonly [Name in Needed<Entity, Token> & keyof Entity]: Exclude<Input<Entity, Name>, undefined>;
    }
  : never;

type Input<Entity, Name extends keyof Entity> =
  | Loaded<Entity>[Name & keyof Loaded<Entity>]
  | (Name extends Fact<Entity, 'superclass'> ? EntityData<Held<Entity[Name]>> : Items<Entity[Name]>);

/** A link or an element cannot name its owner yet, so `create` does that. */
type Items<Value> = Value extends readonly (infer Item)[] | { getItems(): (infer Item)[] }
  ? Item extends Basic
    ? never
    : Item extends object
      ? readonly ([Fact<Item, 'entity'>] extends [never] ? Partial<Loaded<Item>> : Loaded<Item>)[]
      : never
  : never;

export type CreateArguments<Entity, Token, Unchecked> =
  HasFacts<Entity> extends true
    ? [Needed<Entity, Token>] extends [never]
      ? [data?: EntityData<Entity, Token>]
      : [data: EntityData<Entity, Token>]
    : [data?: Unchecked];

/** Stands in the type of a query that gives rows of another entity than the one that was asked for. */
export interface RowsOfAnotherEntity {
  readonly '~rowsOfAnotherEntity': true;
}

export type RowsOf<Entity, Rows> = true extends IsForeign<Entity, Held<Rows>> ? RowsOfAnotherEntity : unknown;

/** A row without facts, such as Prisma's, gives itself away by a value that the entity has no property for. */
type IsForeign<Entity, Row> = Row extends unknown
  ? string extends keyof Row | keyof Entity
    ? false
    : [HasFacts<Entity>, HasFacts<Row>] extends [true, true]
      ? [Fact<Row, 'entity'> & Fact<Entity, 'entity'>] extends [never]
        ? true
        : false
      : [Exclude<ValueName<Row>, AttributeName<Parts<Entity>>>] extends [never]
        ? false
        : true
  : never;

type ValueName<Row, Name = keyof Row> = Name extends keyof Row & string
  ? NonNullable<Row[Name]> extends Basic
    ? Name
    : never
  : never;
