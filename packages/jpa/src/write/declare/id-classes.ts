import {
  type Attribute,
  type DeclaredClass,
  type Entity,
  isToOne,
  sameData,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import { memberOf } from './basics.ts';
import { type Context, javaClass } from './context.ts';
import { isIdentifier } from './java-names.ts';
import { boxed, javaTypesOf, usualType } from './java-types.ts';
import { classShell } from './shells.ts';

/** The classes that JPA demands for an identity of several attributes. A model has no need of them. */
export class IdClasses {
  readonly classes: DeclaredClass[] = [];
  readonly #context: Context;
  readonly #taken: Set<string>;
  readonly #byEntity = new Map<Entity, TypeRef | undefined>();

  constructor(context: Context) {
    const { entities, embeddables, mappedSuperclasses, enums, converters } = context.index.model;
    this.#context = context;
    this.#taken = new Set(
      [...entities, ...embeddables, ...mappedSuperclasses, ...enums, ...converters].map(({ name }) => name),
    );
  }

  /** What the entity's `@IdClass` names, if it needs one. */
  idClassOf(entity: Entity): TypeRef | undefined {
    if (!this.#byEntity.has(entity)) {
      // An identity that derives from itself is invalid, but must not hang the writer.
      this.#byEntity.set(entity, undefined);
      this.#byEntity.set(entity, this.#make(entity));
    }
    return this.#byEntity.get(entity);
  }

  /** The type by which the entity is found. */
  typeOf(entity: Entity, seen: readonly Entity[] = []): TypeRef {
    const root = this.#context.index.root(entity);
    const [id] = idsOf(root);
    const own =
      id && !seen.includes(root) ? (this.idClassOf(root) ?? this.#typeOfPart(id, [...seen, root])) : undefined;
    return boxed(own ?? javaClass('java.lang.Object'));
  }

  #make(entity: Entity): TypeRef | undefined {
    const { index } = this.#context;
    const ids = idsOf(entity);
    if (ids.length < 2)
      return ids[0] && isToOne(ids[0]) ? this.idClassOf(index.root(index.entity(ids[0].target))) : undefined;
    const members = ids.map((id) => memberOf({ name: id.name }, this.#typeOfPart(id, [entity]), {}));
    const wanted = entity.idClass !== undefined && isIdentifier(entity.idClass) ? entity.idClass : `${entity.name}Id`;
    const shared = this.classes.find((type) => type.simpleName === wanted && sameData(type.members, members));
    if (shared) return javaClass(shared.name);
    let name = wanted;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = `${wanted}${suffix}`;
    this.#taken.add(name);
    const qualified = this.#context.classOf(entity.name).name.replace(/[^.]+$/, () => name);
    this.classes.push({ ...classShell('unmapped', qualified), serializable: true, members });
    return javaClass(qualified);
  }

  #typeOfPart(id: Attribute, seen: readonly Entity[]): TypeRef {
    const context = this.#context;
    if (id.kind === 'embedded') return context.classOf(id.embeddable);
    if (isToOne(id)) return this.typeOf(context.index.entity(id.target), seen);
    if (id.kind !== 'basic') return javaClass('java.lang.Object');
    return (
      javaTypesOf(id.type, id.converter === undefined ? id.origin?.javaType : undefined, context)[0] ??
      usualType(id.type, context)
    );
  }
}

function idsOf(entity: Entity): Attribute[] {
  return entity.attributes.filter((attribute) => 'id' in attribute && attribute.id);
}
