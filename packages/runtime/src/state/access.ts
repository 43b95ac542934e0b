import type { Field, TableClass } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import { isA } from '../mapping/joins.ts';
import type { Mapping } from '../mapping/mapping.ts';
import type { SuperclassLink } from '../mapping/superclass-links.ts';
import type { EntityType, FieldLocation, ManagedType, MappedColumn } from '../mapping/types.ts';
import type { ObjectAccess, OrmAdapter, ValueCodec } from '../port.ts';
import type { Instance } from './instance.ts';
import { plainProperties } from './plain-properties.ts';
import { createTags } from './tags.ts';

export function checked(instance: Instance, expected: EntityType | undefined): Instance {
  if (expected && !isA(instance.type, expected))
    throw new IllegalArgumentError(`Expected ${expected.name}, but got ${instance.type.name}.`);
  return instance;
}

/** Reads and writes instances through the ORM's objects, wherever in them a value lies. */
export class Access {
  readonly #mapping: Mapping;
  readonly #objects: ObjectAccess;
  readonly #values: ValueCodec;
  /** Plain objects have no class, so the type of each that the runtime made or managed is kept here. */
  readonly #knownTypes = createTags<EntityType>();
  /**
   * The object's position among the entity's parts. Its fields cannot tell, since a link to a subclass may have the
   * name of a link to a superclass.
   */
  readonly #knownDepths = createTags<number>();

  constructor(mapping: Mapping, { objects, values }: OrmAdapter) {
    this.#mapping = mapping;
    this.#objects = objects;
    this.#values = values;
  }

  get({ parts }: Instance<ManagedType>, location: FieldLocation): unknown {
    let holder: unknown = parts[location.part];
    for (const step of location.route) {
      holder = this.#objects.get(holder as object, step);
      if (holder === null || holder === undefined) return holder;
    }
    return this.#accessTo(location).get(holder as object, location.field);
  }

  set(instance: Instance<ManagedType>, location: FieldLocation, value: unknown): void {
    const holder = this.#holderOf(instance, location, value === null);
    if (holder) this.#accessTo(location).set(holder, location.field, value);
  }

  /** Sets a value of a new instance. Any embeddable that this creates has its other fields left unset. */
  fill(instance: Instance<ManagedType>, location: FieldLocation, value: unknown): void {
    const holder = this.#holderOf(instance, location, value === null, (name) =>
      this.#objects.create(this.#mapping.layout.class(name)),
    );
    if (holder) this.#accessTo(location).set(holder, location.field, value);
  }

  /** Returns the object that has the field, if that object exists. */
  holder({ parts }: Instance<ManagedType>, { part, route }: FieldLocation): object | undefined {
    let holder: object | undefined = parts[part];
    for (const step of route) holder = holder && ((this.#objects.get(holder, step) as object | null) ?? undefined);
    return holder;
  }

  /** Whether the runtime made or managed its objects, as opposed to the application or a query of the ORM. */
  isKnown({ parts }: Instance<ManagedType>): boolean {
    return parts.every((part) => this.#knownTypes.get(part) !== undefined);
  }

  /** Whether the object is of an entity's class, or a plain one that the runtime made or managed. */
  isEntity(object: object): boolean {
    const className = this.#objects.classOf(object);
    if (className === undefined) return this.#knownTypes.get(object) !== undefined;
    return this.#mapping.findType(className)?.parts.some(({ name }) => name === className) === true;
  }

  /** Whether the object is one of several that together are an entity. */
  isPart(object: object): boolean {
    return this.#knownDepths.get(object) !== undefined;
  }

  unload(instance: Instance<ManagedType>, location: FieldLocation, briefly?: boolean): void {
    const holder = this.#holderOf(instance, location, false);
    if (holder) this.#accessTo(location).unload(holder, location.field, briefly);
  }

  create<Kind extends ManagedType>(type: Kind): Instance<Kind> {
    return { type, parts: type.parts.map((tableClass) => this.#objects.create(tableClass)) };
  }

  /**
   * Links the parts of an entity to each other, and remembers their type, so that it is known after they are detached.
   */
  adopt({ type, parts }: Instance): void {
    for (const part of parts) this.#knownTypes.set(part, type);
    if (parts.length === 1) return;
    for (const [at, part] of parts.entries()) {
      this.#knownDepths.set(part, at);
      const [above, link] = [parts[at - 1], this.#linkOf(type, at)];
      if (above === undefined || link === undefined) continue;
      this.#objects.set(part, link.up, above);
      if (link.down) this.#objects.set(above, link.down, part);
    }
  }

  /** Returns the part of the instance that belongs in a field of the type `tableClass`. */
  partFor({ type, parts }: Instance<ManagedType>, tableClass: string | undefined): object {
    if (parts.length === 1) return parts[0] as object;
    return (parts[type.parts.findIndex(({ name }) => name === tableClass)] ?? parts.at(-1)) as object;
  }

  /** Works out which entity an object is a part of. `expected` is all there is to go by for a new plain object. */
  instanceOf(object: unknown, expected?: EntityType): Instance {
    if (typeof object !== 'object' || object === null)
      throw new IllegalArgumentError(`${String(object)} is not an entity.`);
    const known = this.#knownTypes.get(object);
    const className = this.#objects.classOf(object);
    const stated = className === undefined ? (known ?? expected) : this.#mapping.findType(className);
    if (stated === undefined || stated.parts.length === 0) {
      throw new IllegalArgumentError(
        'The object is of no known entity. If it is a copy or plain data, pass create(Entity, object) in its place: ' +
          'a merge leaves alone the collections and lazy attributes that the object lacks.',
      );
    }
    const depth = (className === undefined ? this.#knownDepths.get(object) : undefined) ?? stated.parts.length - 1;
    let type = known ?? stated;
    if (type.family.length === 1 && type.parts.length === 1) return checked({ type, parts: [object] }, expected);
    const parts = this.#partsAround(object, type, depth);
    for (let below = this.#partBelow(type, parts); below; below = this.#partBelow(type, parts)) {
      type = below.type;
      parts.push(below.part);
    }
    type = known ?? this.#byDiscriminatorField({ type, parts }) ?? type;
    return checked({ type, parts }, expected);
  }

  /** Finds the type or subtype that has this discriminator value. */
  byDiscriminator(type: EntityType, column: MappedColumn, value: unknown): EntityType | undefined {
    const text = value === null || value === undefined ? 'null' : String(this.#values.fromOrm(column, value)).trimEnd();
    const withValue = (wanted: string): EntityType | undefined =>
      type.family.find(({ entity }) => entity.discriminatorValue === wanted);
    return withValue(text) ?? (text === 'null' ? undefined : withValue('not null'));
  }

  #byDiscriminatorField(instance: Instance): EntityType | undefined {
    const { type } = instance;
    const field = [...type.basics, ...type.syntheticFields].find(({ column }) => column === type.discriminator);
    const value = field && this.get(instance, field.location);
    const found = field && value !== undefined ? this.byDiscriminator(type, field.column, value) : undefined;
    return found?.parts.at(-1) === type.parts.at(-1) ? found : undefined;
  }

  #linkOf({ parts }: EntityType, depth: number): SuperclassLink | undefined {
    const tableClass = parts[depth];
    return depth > 0 && tableClass ? this.#mapping.superclassLinks.get(tableClass) : undefined;
  }

  #partsAround(object: object, type: EntityType, depth: number): object[] {
    const parts = [object];
    const follow = (from: object | undefined, field: Field | undefined, at: number): object =>
      (from && field && (this.#objects.get(from, field) as object | undefined)) ??
      this.#objects.create(type.parts[at] as TableClass);
    for (let at = depth; at > 0; at--) parts.unshift(follow(parts[0], this.#linkOf(type, at)?.up, at - 1));
    for (let at = depth + 1; at < type.parts.length; at++)
      parts.push(follow(parts.at(-1), this.#linkOf(type, at)?.down, at));
    return parts;
  }

  #partBelow(type: EntityType, parts: readonly object[]): { type: EntityType; part: object } | undefined {
    for (const below of type.family.filter((other) => other.parts.length === parts.length + 1)) {
      const down = this.#linkOf(below, parts.length)?.down;
      const part = down && this.#objects.get(parts.at(-1) as object, down);
      if (part) return { type: below, part: part as object };
    }
    return undefined;
  }

  #accessTo({ unknownToOrm }: FieldLocation): Pick<ObjectAccess, 'get' | 'set' | 'unload'> {
    return unknownToOrm ? plainProperties : this.#objects;
  }

  /**
   * Returns the object that has the field. Missing embeddables and secondary rows are created, unless the value to set
   * is null.
   */
  #holderOf(
    { parts }: Instance<ManagedType>,
    { part, route }: FieldLocation,
    isNull: boolean,
    make = this.#blank,
  ): object | undefined {
    let holder = parts[part] as object;
    for (const step of route) {
      let next = this.#objects.get(holder, step) as object | null | undefined;
      if (!next && 'target' in step) {
        const staysNull = isNull && (step.kind !== 'embedded' || this.#objects.nullEmbeddables);
        next = staysNull ? null : make(step.target);
        this.#objects.set(holder, step, next);
      }
      if (!next) return undefined;
      holder = next;
    }
    return holder;
  }

  /** Creates an embeddable or a secondary row whose fields are all null, as its columns were while it did not exist. */
  readonly #blank = (className: string): object => {
    const layoutClass = this.#mapping.layout.class(className);
    const object = this.#objects.create(layoutClass);
    for (const field of this.#mapping.layout.fields(layoutClass)) {
      const isValue = field.kind === 'scalar' || (field.kind === 'embedded' && this.#objects.nullEmbeddables);
      if (isValue) this.#objects.set(object, field, null);
    }
    return object;
  };
}
