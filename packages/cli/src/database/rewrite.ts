import type { Model } from '@jpa-bridge/core';
import {
  type Attribute,
  type BasicAttribute,
  type BasicValue,
  type Collection,
  compact,
  type EmbeddedValue,
  type Entity,
  type Generation,
  type JoinColumn,
  type Link,
  ModelIndex,
  type QualifiedName,
  type RelationAttribute,
  type RowRules,
  rowTables,
  type TableId,
  tablesOf,
  type ToOneAttribute,
} from '@jpa-bridge/core/internal';

/** Where a value or a relation stands in the model. */
export interface Site {
  readonly entity: Entity;
  /** `Entity.attribute`, dotted through embeddables. */
  readonly subject: string;
  /** The table that has its columns. */
  readonly table: TableId;
  /** The innermost embeddable round it. */
  readonly within?: EmbeddedValue;
  readonly inId?: boolean;
  readonly inCollection?: boolean;
}

/** The site's table and, under TABLE_PER_CLASS, those of the subclasses, which repeat its columns. */
export function copiesOf({ entity, table, inCollection }: Site, index: ModelIndex): Set<TableId> {
  const copies = index.strategy(entity) === 'tablePerClass' && !inCollection ? index.descendants(entity) : [];
  return new Set([table, ...copies.flatMap((copy) => copy.table ?? [])]);
}

/** Each function sees the names as they were. One that is absent changes nothing. */
export interface Rewrite {
  table?(id: TableId): TableId;
  column?(table: TableId, name: string): string;
  sequence?(name: QualifiedName): QualifiedName;
  /** Of attributes, and of the elements and keys of collections. */
  value?<Value extends BasicValue>(value: Value, site: Site): Value;
  toOne?(attribute: ToOneAttribute, site: Site): ToOneAttribute;
}

export function isAttribute<Value extends BasicValue>(value: Value): value is Value & BasicAttribute {
  return 'name' in value;
}

/** Visits every name of a table, a column or a sequence in the entities, and every basic value. */
export function rewriteEntities(model: Model, rewrite: Rewrite): Entity[] {
  const rewriter = new Rewriter(new ModelIndex(model), rewrite);
  return model.entities.map((entity) => rewriter.entity(entity));
}

export function valuesOf(model: Model): { readonly value: BasicValue; readonly site: Site }[] {
  const found: { value: BasicValue; site: Site }[] = [];
  rewriteEntities(model, {
    value(value, site) {
      found.push({ value, site });
      return value;
    },
  });
  return found;
}

class Rewriter {
  readonly #index: ModelIndex;
  readonly #rewrite: Rewrite;

  constructor(index: ModelIndex, rewrite: Rewrite) {
    this.#index = index;
    this.#rewrite = rewrite;
  }

  entity(entity: Entity): Entity {
    const { inheritance, superclass, superclassJoin, secondaryTables } = entity;
    const tables = tablesOf(this.#index, entity);
    // An abstract entity with no table has its columns in those of its subclasses.
    const table = entity.table ?? this.#index.descendants(entity).find((below) => below.table)?.table;
    if (table === undefined) return entity;
    const above = superclass === undefined ? [] : tablesOf(this.#index, this.#index.entity(superclass));
    const { discriminator } = inheritance ?? {};
    return compact({
      ...entity,
      table: entity.table && this.#table(entity.table),
      inheritance:
        inheritance &&
        compact({ ...inheritance, discriminator: discriminator && this.#column([table], discriminator) }),
      ...this.#softDelete(entity, [table]),
      superclassJoin: superclassJoin && this.#joins(superclassJoin, [table], above),
      secondaryTables: secondaryTables?.map((secondary) => ({
        table: this.#table(secondary.table),
        columns: this.#joins(secondary.columns, [secondary.table], tables),
      })),
      attributes: this.#attributes(entity.attributes, { entity, subject: entity.name, table }),
    });
  }

  #attributes(attributes: readonly Attribute[], outer: Site): Attribute[] {
    return attributes.map((attribute): Attribute => {
      const inId = outer.inId === true || ('id' in attribute && attribute.id === true);
      const site = { ...outer, subject: `${outer.subject}.${attribute.name}`, inId };
      switch (attribute.kind) {
        case 'formula':
          return attribute;
        case 'basic': {
          const value = this.#basic(attribute, { ...site, table: attribute.table ?? site.table });
          const { table, generated } = value;
          return compact({ ...value, table: table && this.#table(table), generated: this.#generation(generated) });
        }
        case 'embedded':
          return this.#embedded(attribute, site);
        case 'elementCollection': {
          const { table, ownerColumns, element, collection } = attribute;
          const rows = { ...site, table, inCollection: true };
          return {
            ...attribute,
            table: this.#table(table),
            ownerColumns: this.#joins(ownerColumns, [table], tablesOf(this.#index, site.entity)),
            element: element.kind === 'basic' ? this.#basic(element, rows) : this.#embedded(element, rows),
            collection: this.#collection(collection, [table], site),
          };
        }
        case 'manyToOne':
        case 'oneToOne': {
          const { link } = attribute;
          const own = { ...site, table: (link.kind === 'foreignKey' ? link.table : undefined) ?? site.table };
          return { ...(this.#rewrite.toOne?.(attribute, own) ?? attribute), link: this.#link(link, attribute, own) };
        }
        case 'oneToMany':
        case 'manyToMany':
          return {
            ...attribute,
            link: this.#link(attribute.link, attribute, site),
            collection: this.#collection(attribute.collection, rowTables(this.#index, attribute), site),
          };
      }
    });
  }

  #basic<Value extends BasicValue>(value: Value, site: Site): Value {
    return { ...(this.#rewrite.value?.(value, site) ?? value), column: this.#column([site.table], value.column) };
  }

  #embedded<Value extends EmbeddedValue>(value: Value, site: Site): Value {
    return { ...value, attributes: this.#attributes(value.attributes, { ...site, within: value }) };
  }

  #link<Kind extends Link>(link: Kind, { target }: RelationAttribute, { entity, table }: Site): Kind {
    const owners = tablesOf(this.#index, entity);
    const targets = tablesOf(this.#index, this.#index.entity(target));
    switch (link.kind) {
      case 'foreignKey': {
        const columns = this.#joins(link.columns, [table], targets);
        return compact({ ...link, table: link.table && this.#table(link.table), columns });
      }
      case 'targetForeignKey':
        return { ...link, columns: this.#joins(link.columns, targets, owners) };
      case 'joinTable':
        return {
          ...link,
          table: this.#table(link.table),
          ownerColumns: this.#joins(link.ownerColumns, [link.table], owners),
          targetColumns: this.#joins(link.targetColumns, [link.table], targets),
        };
      case 'mappedBy':
        return link;
    }
  }

  #collection(collection: Collection, tables: readonly TableId[], outer: Site): Collection {
    const { key, orderColumn } = collection;
    const site = (table: TableId | undefined): Site => ({ ...outer, table: table ?? outer.table, inCollection: true });
    const rewritten = (): Collection['key'] => {
      if (key?.kind === 'basic') return this.#basic(key, site(this.#holder(tables, key.column)));
      if (key?.kind === 'embedded') return this.#embedded(key, site(tables[0]));
      if (key?.kind !== 'entity') return key;
      const targets = tablesOf(this.#index, this.#index.entity(key.target));
      return { ...key, columns: this.#joins(key.columns, tables, targets) };
    };
    return compact({
      ...collection,
      orderColumn: orderColumn && this.#column(tables, orderColumn),
      key: rewritten(),
      ...this.#softDelete(collection, tables),
    });
  }

  #softDelete({ softDelete }: RowRules, tables: readonly TableId[]): RowRules {
    return { softDelete: softDelete && { ...softDelete, column: this.#column(tables, softDelete.column) } };
  }

  #generation(generated: Generation | undefined): Generation | undefined {
    if (generated?.kind === 'sequence') {
      const before = compact({ name: generated.sequence, schema: generated.schema });
      const { name, schema } = this.#rewrite.sequence?.(before) ?? before;
      return compact({ ...generated, sequence: name, schema });
    }
    if (generated?.kind !== 'table') return generated;
    const { table, key, valueColumn } = generated;
    return compact({
      ...generated,
      table: this.#table(table),
      key: key && { ...key, column: this.#column([table], key.column) },
      valueColumn: this.#column([table], valueColumn),
    });
  }

  #joins<Join extends JoinColumn>(joins: readonly Join[], own: readonly TableId[], other: readonly TableId[]): Join[] {
    return joins.map((join) => ({
      ...join,
      name: this.#column(own, join.name),
      references: this.#column(other, join.references),
    }));
  }

  #table(id: TableId): TableId {
    return this.#rewrite.table?.(id) ?? id;
  }

  #column(tables: readonly TableId[], name: string): string {
    const table = this.#holder(tables, name);
    return table === undefined ? name : (this.#rewrite.column?.(table, name) ?? name);
  }

  #holder(tables: readonly TableId[], column: string): TableId | undefined {
    return tables.find((id) => this.#index.table(id).columns.some(({ name }) => name === column));
  }
}
