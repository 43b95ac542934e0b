// An entity as plain data in the shape of its Java class, whichever objects its ORM holds it in.
import { stringifyJson } from '@jpa-bridge/core/internal';
import type { BasicProperty, ManagedType, Property, RelationProperty } from '../mapping/types.ts';
import type { Instance } from '../state/instance.ts';
import { columnValue } from '../state/keys.ts';
import { mapKeyLocationOf } from '../state/map-keys.ts';
import { type Member, membersOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

/** The data is made as it is read. What is not loaded, or is yet to be generated, is undefined in it. */
export class EntityData {
  readonly #context: PersistenceContext;
  /** In a new entity, what was never set is null. */
  readonly #isNew: boolean;

  constructor(context: PersistenceContext, isNew: boolean) {
    this.#context = context;
    this.#isNew = isNew;
  }

  of(holder: Instance<ManagedType>, prefix = ''): object {
    const data = Object.create(null) as object;
    const properties = [...holder.type.basics, ...holder.type.relations].filter(({ path }) => path.startsWith(prefix));
    for (const name of new Set(properties.map(({ path }) => path.slice(prefix.length).replace(/\..*/, '')))) {
      const get = (): unknown => {
        const own = properties.find(({ path }) => path === prefix + name);
        return own ? this.#valueOf(holder, own) : this.#embeddable(holder, `${prefix}${name}.`, properties);
      };
      Object.defineProperty(data, name, { get });
    }
    return data;
  }

  /** As when it is read back, an embeddable with no value in it is null. */
  #embeddable(holder: Instance<ManagedType>, prefix: string, properties: readonly Property[]): object | null {
    const { access, unit } = this.#context;
    const inside = properties.filter(({ path }) => path.startsWith(prefix));
    const isSet = inside.some(({ path, location }) => {
      const value = access.get(holder, location);
      if (value !== null && value !== undefined && !(Array.isArray(value) && value.length === 0)) return true;
      const isOwnObject = location.route.at(-1)?.kind === 'embedded' && !path.slice(prefix.length).includes('.');
      return isOwnObject && unit.adapter.objects.nullEmbeddables && access.holder(holder, location) !== undefined;
    });
    return isSet ? this.of(holder, prefix) : null;
  }

  #valueOf(holder: Instance<ManagedType>, property: Property): unknown {
    if (property.kind === 'basic') return this.#basic(holder, property);
    const members = membersOf(this.#context, holder, property);
    if (members === undefined) return this.#isNew && property.collection ? [] : undefined;
    if (!property.collection) return members[0] ?? null;
    const elements = members.map((member) => this.#element(member));
    if (property.collection.kind !== 'map') return elements;
    return new Map(members.map((member, at) => [this.#key(property, member) ?? at, elements[at]]));
  }

  #basic(holder: Instance<ManagedType>, { location, column, attribute, eager }: BasicProperty): unknown {
    const { access, values } = this.#context;
    const value = access.get(holder, location);
    const { field } = column.source;
    if (value === undefined || value === null) {
      const isFilled = (attribute.generated ?? attribute.version) !== undefined || field.kind === 'formula';
      const isUnknown =
        value === undefined && ((column.hasDefault && !attribute.startsNull) || !(this.#isNew || eager));
      return isFilled || isUnknown ? undefined : null;
    }
    if (field.traits.converter !== undefined) return value;
    // An ORM may hold the document where Java has its text, and a `Date` for a date or time without a zone.
    if (field.type.kind === 'string' && typeof value !== 'string') return stringifyJson(value);
    return value instanceof Date && field.type.kind !== 'instant' ? values.fromOrm(column, value) : value;
  }

  #element({ target, row }: Member): unknown {
    if (target || !row) return target ?? null;
    const value = row.type.basics.find(({ path }) => path === '');
    return value ? this.#basic(row, value) : this.of(row);
  }

  #key(relation: RelationProperty, member: Member): unknown {
    const { holder, columns: [column, second] = [] } = mapKeyLocationOf(relation, member) ?? {};
    return holder && column && !second ? columnValue(this.#context, holder, column) : undefined;
  }
}
