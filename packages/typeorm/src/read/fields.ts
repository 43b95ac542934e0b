import { compact, type EmbeddableClass, type Field, pascalCase, sameData } from '@jpa-bridge/core/internal';
import type { EntityMetadata } from 'typeorm';
import { columnField } from './columns.ts';
import { classChain, type EmbeddedMetadata, type Member, nameOfTarget, type Reading } from './reading.ts';
import { flatName, relationField } from './relations.ts';

export interface OwnFields {
  /** Each with the class that declares it. */
  readonly fields: readonly { readonly field: Field; readonly declaredBy: unknown }[];
  /** The embeddables that were flattened, by path. */
  readonly embedded: Readonly<Record<string, string>>;
}

/** Reads the fields of entities, and collects the embeddable classes that they use. */
export class FieldReader {
  readonly embeddables: EmbeddableClass[] = [];
  /** What makes an instance of each of those. */
  readonly embeddeds = new Map<string, EmbeddedMetadata>();
  /** The fields that are no plain property of their name: those of flattened embeddables, and lazy relations. */
  readonly indirect = new Map<Field, Member>();
  readonly #reading: Reading;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** In a hierarchy, TypeORM gives each entity the members of its superclasses and its subclasses too. */
  own(entity: EntityMetadata, parent: EntityMetadata | undefined): OwnFields {
    const inherited = parent ? classChain(parent.target) : [];
    const chain = classChain(entity.target).filter((target) => !inherited.includes(target));
    const declarer = ({ propertyName, target }: { propertyName: string; target?: unknown }): unknown => {
      if (inherited.some((above) => this.#reading.declares(above, propertyName))) return undefined;
      return chain.find((each) => each === target || this.#reading.declares(each, propertyName));
    };
    const blank = newInstance(entity);
    const embedded: Record<string, string> = {};
    const members = [...entity.ownColumns.filter(isProperty), ...entity.ownRelations].flatMap((member) => {
      const field = declarer(member) === undefined ? undefined : this.#field(member, blank);
      if (field && 'isLazy' in member && member.isLazy) this.indirect.set(field, member);
      return field ? [{ field, declaredBy: declarer(member) }] : [];
    });
    const embeddeds = entity.embeddeds.flatMap((each) => {
      const declaredBy = entity.inheritancePattern === 'STI' ? declarer(each) : (declarer(each) ?? entity.target);
      return declaredBy === undefined
        ? []
        : this.#embedded(each, declaredBy, embedded).map((field) => ({ field, declaredBy }));
    });
    return { fields: [...members, ...embeddeds], embedded };
  }

  #field(member: Member, blank: object): Field | undefined {
    return 'relationType' in member ? relationField(this.#reading, member) : columnField(this.#reading, member, blank);
  }

  #embedded(embedded: EmbeddedMetadata, holder: unknown, flattened: Record<string, string>): Field[] {
    if (embedded.embeddedMetadataTree[0]?.relationsFromTree.length === 0)
      return [this.#embeddedField(embedded, holder)];
    flattened[embedded.propertyPath] = embeddableName(embedded);
    const members = [...embedded.columns.filter(isProperty), ...embedded.relations].flatMap((member) => {
      const field = this.#field(member, {});
      const path = member.propertyPath;
      if (field === undefined) return [];
      const flat = { ...field, name: flatName(path), traits: { ...field.traits, path } };
      this.indirect.set(flat, member);
      return [flat];
    });
    return [...members, ...embedded.embeddeds.flatMap((inner) => this.#embedded(inner, embedded.type, flattened))];
  }

  #embeddedField(embedded: EmbeddedMetadata, holder: unknown): Field {
    const { propertyName: name } = embedded;
    const { location } = this.#reading.place(holder, name);
    return compact({
      kind: 'embedded',
      name,
      location,
      target: this.#embeddable(embedded),
      traits: this.#reading.fieldFacts(holder, name),
    });
  }

  /** Each prefix gives the columns other names, and so needs a class of its own. */
  #embeddable(embedded: EmbeddedMetadata): string {
    const fields = [
      ...embedded.columns.map((column) => columnField(this.#reading, column, {})),
      ...embedded.embeddeds.map((inner) => this.#embeddedField(inner, embedded.type)),
    ];
    const wanted = embeddableName(embedded);
    const embeddable = this.#reading.classFacts(embedded.type).embeddable ?? wanted;
    const same = this.embeddables.find(
      (each) => each.traits.embeddable === embeddable && sameData(each.fields, fields),
    );
    if (same) return same.name;
    const { location } = this.#reading.place(embedded.type);
    const name = this.#reading.names.claim(wanted);
    this.embeddeds.set(name, embedded);
    this.embeddables.push(compact({ kind: 'embeddable', name, location, fields, traits: { embeddable } }));
    return name;
  }
}

function embeddableName({ type, propertyName }: EmbeddedMetadata): string {
  return nameOfTarget(type) || pascalCase(propertyName);
}

/** A join column that no property maps belongs to its relation. */
function isProperty(column: EntityMetadata['columns'][number]): boolean {
  return !(column.isVirtual && column.referencedColumn);
}

function newInstance(entity: EntityMetadata): object {
  try {
    return entity.create() as object;
  } catch {
    // A constructor that needs arguments, under `entitySkipConstructor`.
    return {};
  }
}
