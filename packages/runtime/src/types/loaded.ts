import type { Fact, FarEnd, HasFacts, Held, Opaque, Parts } from './facts.ts';

/** Stands in the type of a lazy attribute that may not be loaded. Name it in `fetch`, or use what `load` gives. */
export interface NotLoaded<Name> {
  readonly '~notLoaded': Name;
}

/**
 * An entity as the strict manager gives it: of its lazy attributes, only those along `Path` can be read. Any can be
 * assigned. An entity that reaches nothing lazy is just its class, and so is any entity if `Path` is `string`.
 */
export type Loaded<Entity, Path extends string = never> = Opaque<
  string extends Path
    ? Entity
    : Entity extends unknown
      ? [Fact<Entity, 'lazy' | 'via'>] extends [never]
        ? Entity
        : PartlyLoaded<ClassOf<Entity>, Path>
      : never
>;

/** What `Loaded` comes to for an entity that has or reaches something lazy. */
export type PartlyLoaded<Entity, Path extends string> = {
  [Name in keyof Entity]: Name extends Fact<Entity, 'lazy'>
    ? Name extends Head<Path>
      ? LoadedValue<Entity[Name], Below<Entity, Name, Path>>
      : // With the property's own type here, the compiler need not walk the model to accept an instance of the class.
        Entity[Name] | LoadedValue<Entity[Name], never> | NotLoaded<Name>
    : Name extends Fact<Entity, 'via'>
      ? LoadedValue<Entity[Name], Below<Entity, Name, Path>>
      : Entity[Name];
} & {
  /** Never set. Any string fits `paths`, so that only the attributes decide what is assignable. */
  readonly '~loaded'?: { readonly entity: Entity; readonly paths: Path | (string & {}) };
};

/** The part of MikroORM's `Collection` that works on a managed entity. */
export interface LoadedCollection<Item> extends Iterable<Item> {
  readonly [index: number]: Item;
  readonly length: number;
  add(items: OrReference<Item> | Iterable<OrReference<Item>>, ...more: OrReference<Item>[]): number;
  remove(items: OrReference<Item> | Iterable<OrReference<Item>> | ItemTest<Item>, ...more: OrReference<Item>[]): number;
  set(items: Iterable<OrReference<Item>>): void;
  removeAll(): void;
  getItems(): Item[];
  contains(item: OrReference<Item>): boolean;
  count(): number;
  isEmpty(): boolean;
  isInitialized(): boolean;
  slice(start?: number, end?: number): Item[];
  exists(test: (item: Item) => boolean): boolean;
  find(test: (item: Item, index: number) => boolean): Item | undefined;
  filter(test: (item: Item, index: number) => boolean): Item[];
  map<Result>(change: (item: Item, index: number) => Result): Result[];
  reduce<Result>(step: (result: Result, item: Item, index: number) => Result, initial?: Result): Result;
}

type OrReference<Item> = Item | { unwrap(): Item };

/** As a method's, its parameter does not keep a collection from passing for one with less loaded. */
type ItemTest<Item> = { test(item: Item): boolean }['test'];

type LoadedValue<Value, Path extends string> = Value extends readonly (infer Item)[]
  ? Loaded<Item, Path>[]
  : Value extends { getItems(): (infer Item)[] }
    ? [Fact<Item, 'lazy' | 'via'>] extends [never]
      ? Value
      : LoadedCollection<Loaded<Item, Path>>
    : Loaded<Value, Path>;

/** The class behind a `Loaded` type. */
export type ClassOf<Entity> = Entity extends unknown ? Recorded<Entity, 'entity', Entity> : never;
export type PathsOf<Entity> = Literal<Recorded<Entity, 'paths', never>>;

type Recorded<Entity, Name extends string, Otherwise> = string extends keyof Entity
  ? Otherwise
  : '~loaded' extends keyof Entity
    ? NonNullable<Entity['~loaded']>[Name & keyof NonNullable<Entity['~loaded']>]
    : Otherwise;

type Literal<Text> = Text extends string ? (string extends Text ? never : Text) : never;
type Head<Path> = Path extends `${infer First}.${string}` ? First : Path;
type Tail<Path, Name> = Path extends `${Name & string}.${infer Rest}` ? Rest : never;

/** The paths that go on inside a property. They name neither link objects nor the objects of a hierarchy. */
type Below<Entity, Name, Path extends string> =
  Name extends Fact<Entity, 'superclass' | 'subclasses'>
    ? Path
    : [FarEnd<Entity, Name>] extends [never]
      ? Tail<Path, Name>
      : `${FarEnd<Entity, Name>}.${Tail<Path, Name>}`;

/** `Path` if the entity has it. Otherwise the paths that could be meant, which makes it an error that lists them. */
export type FetchPath<Entity, Path extends string> = Path extends Checked<Entity, Path> ? Path : Checked<Entity, Path>;

type Checked<Entity, Path extends string> = Opaque<string extends Path ? Path : Corrected<Parts<Entity>, Path>> &
  string;

type Corrected<Entity, Path extends string> =
  string extends AttributeName<Entity>
    ? Path
    : Path extends `${infer First}.${infer Rest}`
      ? First extends AttributeName<Entity>
        ? `${First}.${Corrected<Parts<Target<Entity, First>>, Rest>}`
        : AttributeName<Entity>
      : Path extends AttributeName<Entity>
        ? Path
        : AttributeName<Entity>;

export type AttributeName<Entity> = Entity extends object
  ? Exclude<keyof Entity & string, `~${string}` | Fact<Entity, 'superclass' | 'subclasses'>> | Fact<Entity, 'lazy'>
  : never;

/** A relation that the ORM cannot hold may have no property, and then nothing is known of its target. */
type Target<Entity, Name> = Entity extends unknown
  ? Name extends keyof Entity
    ? [FarEnd<Entity, Name>] extends [never]
      ? Held<Entity[Name]>
      : Target<Held<Entity[Name]>, FarEnd<Entity, Name>>
    : Name extends Fact<Entity, 'lazy'>
      ? Record<string, unknown>
      : never
  : never;

/** Lets the manager know a hand-written entity again, although its class has no facts. */
export interface Managed {
  readonly '~managed'?: true;
}

/** The type of an entity that comes from the manager. */
export type Result<Entity, Path extends string = never> = Opaque<
  Entity extends unknown ? (HasFacts<Entity> extends true ? Loaded<Entity, Path> : Entity & Managed) : never
>;
