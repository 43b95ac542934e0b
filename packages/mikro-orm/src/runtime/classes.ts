import type { Field, LayoutClass } from '@jpa-bridge/core/internal';
import type { ValueSource } from '@jpa-bridge/runtime/internal';
import type { MikroORM } from '@mikro-orm/core';
import { allMetadata, type Meta, type Prop } from '../read/metadata.ts';

/** Finds MikroORM's metadata for the parts of a layout that was read from it. */
export class Classes {
  readonly #byName: ReadonlyMap<string, Meta>;
  readonly #byClass: ReadonlyMap<unknown, Meta>;

  constructor(orm: MikroORM) {
    const metas = allMetadata(orm);
    this.#byName = new Map(metas.map((meta) => [meta.className, meta]));
    this.#byClass = new Map(metas.map((meta) => [meta.class, meta]));
  }

  /** One embeddable stands in the layout once for each prefix that it is used with. */
  meta({ name, traits }: Pick<LayoutClass, 'name' | 'traits'>): Meta {
    const meta = this.#byName.get(name) ?? this.#byName.get(traits.embeddable ?? name);
    if (meta === undefined) throw new Error(`MikroORM has no class ${name}`);
    return meta;
  }

  /** Takes a class or its schema. */
  ofToken(token: unknown): Meta | undefined {
    return this.#byClass.get(token) ?? this.#byClass.get((token as { meta?: Meta } | null | undefined)?.meta?.class);
  }

  ofObject(object: object): Meta | undefined {
    return this.#byClass.get(object.constructor);
  }

  prop(object: object, { name }: Field): Prop | undefined {
    return this.ofObject(object)?.properties[name];
  }

  source({ tableClass, route, field }: ValueSource): Prop {
    const [first, ...rest] = [...route, field];
    const start: Prop | undefined = this.meta(tableClass).properties[first.name];
    const prop = rest.reduce((outer, { name }) => outer?.embeddedProps[name], start);
    if (prop === undefined) throw new Error(`MikroORM has no property ${tableClass.name}.${field.name}`);
    return prop;
  }
}
