import { leavesOf } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import type { FieldLocation, ManagedType, MappedColumn, Property, RelationProperty } from '../mapping/types.ts';
import { create } from '../operations/create.ts';
import type { NeutralValue, Session } from '../port.ts';
import { valueFor } from '../state/generated-values.ts';
import { endPlaceholders } from '../state/initial-values.ts';
import type { Instance } from '../state/instance.ts';
import { columnValue, idOf } from '../state/keys.ts';
import { mapKeyLocationOf } from '../state/map-keys.ts';
import { type Member, membersOf, setMembers } from '../state/members.ts';
import { PersistenceContext, type PersistenceUnit } from '../state/persistence-context.ts';

const NOT_LOADED = Symbol.for('jpa-bridge.conformance.notLoaded');

type Fields = Readonly<Record<string, unknown>>;

/** Reads and changes an ORM's objects by the names and in the values of JPA, as the conformance kit asks. It sends no SQL. */
export class NeutralObjects {
  /** It manages nothing, so every object counts for what it says itself. */
  readonly #context: PersistenceContext;
  /** Objects hold only the id of an entity that is a map's key, which stands for it: a list of values if it is composite. */
  readonly #keyEntities = new WeakMap<object, unknown>();

  constructor(unit: PersistenceUnit) {
    this.#context = new PersistenceContext(unit, {} as Session);
  }

  readonly create = (entity: string): object => {
    const { unit, access } = this.#context;
    const instance = create(unit, unit.mapping.type(entity), {});
    // The collections of Java's `new` are really empty, and a merge stores that.
    endPlaceholders(unit, instance);
    const {
      discriminator,
      syntheticFields,
      entity: { discriminatorValue },
    } = instance.type;
    const synthetic = syntheticFields.find(({ column }) => column === discriminator);
    if (synthetic && discriminatorValue !== undefined)
      access.set(instance, synthetic.location, valueFor(this.#context, synthetic.column, discriminatorValue));
    return instance.parts[0] as object;
  };

  readonly entityOf = (object: object): string => this.#context.instanceOf(object).type.name;

  readonly get = (object: object, attribute: string): unknown => {
    const instance = this.#context.instanceOf(object);
    const property = propertyAt(instance, attribute);
    const isInherited = property.location.part < instance.parts.length - 1;
    if (!isInherited || !this.#lacksRoot(instance)) return this.#read(instance, property);
    // Of all that it inherits, the object of a subclass may have the id.
    const { entityTables, syntheticFields } = instance.type;
    const at = property.kind === 'basic' ? (entityTables[0]?.key.indexOf(property.column) ?? -1) : -1;
    const key = syntheticFields.findLast(({ column }) =>
      entityTables.some((entityTable) => entityTable.key[at] === column),
    );
    const value = key && this.#context.access.get(instance, key.location);
    return key && value !== undefined ? this.#neutral(key.column, value) : NOT_LOADED;
  };

  readonly set = (object: object, attribute: string, value: unknown): void => {
    const instance = this.#context.instanceOf(object);
    this.#write(instance, propertyAt(instance, attribute), value);
  };

  /** The object by which the kit knows the entity that this one is a part of. */
  readonly handleOf = (object: object): object => this.#context.instanceOf(object).parts[0] as object;

  /** Plain code may load the object of a JOINED subclass without that of its superclass, which is then made up each time. */
  #lacksRoot({ parts }: Instance): boolean {
    return parts.length > 1 && this.#context.instanceOf(parts.at(-1)).parts[0] !== parts[0];
  }

  #read(holder: Instance<ManagedType>, property: Property): unknown {
    if (property.kind === 'basic') {
      const value = this.#context.access.get(holder, property.location);
      if (value !== undefined) return this.#neutral(property.column, value);
      return property.eager ? null : NOT_LOADED;
    }
    const members = membersOf(this.#context, holder, property);
    if (members === undefined) return NOT_LOADED;
    const elements = members.map((member) => this.#elementOf(member));
    if (property.collection === undefined) return elements[0] ?? null;
    return property.collection.kind === 'map'
      ? members.map((member, at) => [this.#keyOf(property, member), elements[at]])
      : elements;
  }

  #write(holder: Instance<ManagedType>, property: Property, value: unknown): void {
    if (property.kind === 'basic') return this.#put(holder, property, value);
    const isMap = property.collection?.kind === 'map';
    const items = property.collection ? (value as readonly unknown[]) : value === null ? [] : [value];
    const members = items.map((item) => {
      const [key, element] = isMap ? (item as readonly unknown[]) : [undefined, item];
      const member = this.#memberFor(property, element);
      if (isMap) this.#putKey(property, member, key);
      return member;
    });
    setMembers(this.#context, holder, property, members);
  }

  #elementOf({ target, row }: Member): unknown {
    if (target || row === undefined) return target?.parts.at(this.#lacksRoot(target) ? -1 : 0);
    const fields = [...row.type.basics, ...row.type.relations].map(
      (property) => [property.path, this.#read(row, property)] as const,
    );
    return fields[0]?.[0] === '' ? fields[0][1] : Object.fromEntries(fields);
  }

  #memberFor(relation: RelationProperty, element: unknown): Member {
    const context = this.#context;
    const row = relation.kind === 'joinTable' && relation.row ? context.access.create(relation.row) : undefined;
    if (relation.kind !== 'joinTable' || relation.targetSide || row === undefined)
      return { row, target: context.instanceOf(element) };
    for (const property of [...row.type.basics, ...row.type.relations]) {
      this.#write(row, property, property.path === '' ? element : ((element as Fields)[property.path] ?? null));
    }
    return { row };
  }

  #keyOf(relation: RelationProperty, member: Member): unknown {
    const { holder, columns = [] } = mapKeyLocationOf(relation, member) ?? {};
    const key = relation.collection?.key;
    if (holder === undefined) return null;
    const values = columns.map((column) => this.#neutral(column, columnValue(this.#context, holder, column)));
    if (key?.kind === 'entity')
      return this.#keyEntities.get(holder.parts[0] as object) ?? (values.length > 1 ? values : values[0]);
    if (key?.kind !== 'embedded') return values[0];
    return Object.fromEntries(leavesOf(key.attributes).map(({ path }, at) => [path, values[at]]));
  }

  #putKey(relation: RelationProperty, member: Member, given: unknown): void {
    const context = this.#context;
    const key = relation.collection?.key;
    const mapKey = mapKeyLocationOf(relation, member);
    if (mapKey === undefined || key === undefined || key.kind === 'attribute') return;
    const { holder, columns } = mapKey;
    // The key of an entry that was loaded comes back as the id that `get` gave for it.
    const id =
      key.kind === 'entity' && typeof given === 'object' && !Array.isArray(given)
        ? idOf(context, context.instanceOf(given))
        : undefined;
    if (id) this.#keyEntities.set(holder.parts[0] as object, given);
    const values =
      key.kind === 'embedded'
        ? leavesOf(key.attributes).map(({ path }) => (given as Fields)[path] ?? null)
        : [given].flat();
    for (const [at, column] of columns.entries()) {
      const field = [...holder.type.basics, ...holder.type.syntheticFields].find((scalar) => scalar.column === column);
      if (field) this.#put(holder, field, id ? this.#neutral(column, id[at]) : values[at]);
    }
  }

  #put(
    holder: Instance<ManagedType>,
    { location, column }: { readonly location: FieldLocation; readonly column: MappedColumn },
    value: unknown,
  ): void {
    const { access, values } = this.#context;
    // An array has no neutral spelling, and passes as it is.
    access.set(
      holder,
      location,
      value === null || Array.isArray(value) || isHeldAsItIs(column)
        ? value
        : values.toOrm(column, value as NeutralValue),
    );
  }

  #neutral(column: MappedColumn, value: unknown): NeutralValue | null {
    if (value === null || value === undefined) return null;
    return isHeldAsItIs(column) ? (value as NeutralValue) : this.#context.values.fromOrm(column, value);
  }
}

/** The kit gives and takes what a converter makes of a text or a number, which is the same on every ORM. */
function isHeldAsItIs({ source: { field }, sqlType }: MappedColumn): boolean {
  const isPlain =
    field.type.kind === 'string'
      ? /char$|text$/.test(sqlType?.name ?? '')
      : field.type.kind === 'int' && sqlType?.name.startsWith('int') === true;
  return isPlain && field.traits.converter !== undefined;
}

export function propertyAt({ type }: Instance<ManagedType>, path: string): Property {
  const property = [...type.basics, ...type.relations].find((candidate) => candidate.path === path);
  if (property === undefined) throw new IllegalArgumentError(`${type.name} has no attribute ${path}.`);
  return property;
}
