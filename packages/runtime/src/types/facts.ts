// Reads the member `'~jpa'` that generated classes declare. An entity without one has no facts, and fewer checks.
import type { EntityId } from '../entity-manager.ts';
import type { Loaded } from './loaded.ts';

export type Basic = string | number | bigint | boolean | Date | Uint8Array;

export type HasFacts<Entity> = string extends keyof Entity ? false : '~jpa' extends keyof Entity ? true : false;

/** The names that an entity lists under one fact. */
export type Fact<Entity, Name extends string> = Entity extends unknown
  ? HasFacts<Entity> extends true
    ? Entity['~jpa' & keyof Entity] extends ((types: infer Facts) => unknown) | undefined
      ? Facts[Name & keyof Facts] & string
      : never
    : never
  : never;

/** What a property holds, without null and without a collection or a reference around it. */
export type Held<Value> = Value extends Basic | null | undefined
  ? never
  : Value extends Iterable<infer Item>
    ? Item
    : Value extends PromiseLike<infer Target> | { unwrap(): infer Target }
      ? Held<Target>
      : Value;

/** While its argument is generic, this keeps the compiler from exploring a recursive type, which would never end. */
export type Opaque<Type> = [Type] extends [infer Same] ? Same : never;

type Linked<Entity, Link extends string> = Entity extends unknown
  ? HasFacts<Entity> extends true
    ? Held<Entity[Fact<Entity, Link> & keyof Entity]>
    : never
  : never;

/** The entity, and all the objects of its superclasses or of its subclasses where the ORM keeps those apart. */
export type Along<Entity, Link extends 'superclass' | 'subclasses'> = Opaque<
  Entity extends unknown ? Entity | Along<Linked<Entity, Link>, Link> : never
>;

export type Parts<Entity> = Along<Entity, 'superclass'> | Along<Entity, 'subclasses'>;

/** For a property that holds link objects: their property for the other end. */
export type FarEnd<Entity, Name, Link = Fact<Entity, 'links'>> = Link extends `${Name & string}.${infer End}`
  ? End
  : never;

type IsUnion<Member, All = Member> = Member extends unknown ? ([All] extends [Member] ? false : true) : never;

/** An entity's id as `find` takes it: its value, or an object with each of its fields. */
export type IdOf<Entity> = Opaque<OwnOrInheritedId<Entity>>;

type OwnOrInheritedId<Entity> = Entity extends unknown
  ? [Fact<Entity, 'superclass'>] extends [never]
    ? IdFrom<Entity, Fact<Entity, 'id'> & keyof Entity>
    : IdOf<Linked<Entity, 'superclass'>>
  : never;

type IdFrom<Entity, Name extends keyof Entity> = [Name] extends [never]
  ? EntityId
  : IsUnion<Name> extends true
    ? IdObject<Entity, Name>
    : HasFacts<Entity[Name]> extends true
      ? Extract<IdOf<Entity[Name]>, Basic> | IdObject<Entity, Name>
      : Entity[Name];

type IdObject<Entity, Name extends keyof Entity> = {
  readonly [Key in Name]: HasFacts<Entity[Key]> extends true ? IdOf<Entity[Key]> | Loaded<Entity[Key]> : Entity[Key];
};
