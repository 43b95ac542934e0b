import { type Attribute, type Collection, type Entity, type TableId, tableId } from '../model/index.ts';
import type { Mapped } from './mapping/map-entities.ts';

type IsRequired = (table: TableId | undefined, column: string) => boolean;

/** An attribute is not optional if its columns are NOT NULL, which only the finished tables tell. */
export function settleOptionality(mapped: Mapped): Mapped {
  const required = new Map(
    mapped.tables.map((table) => [
      tableId(table),
      new Set(table.columns.filter((column) => !column.nullable).map(({ name }) => name)),
    ]),
  );
  const isRequired: IsRequired = (table, column) => required.get(table ?? '')?.has(column) ?? false;
  const tables = tablesOf(mapped.entities);
  const entities = mapped.entities.map((entity) => ({
    ...entity,
    attributes: settle(entity.attributes, tables.get(entity.name), isRequired),
  }));
  return { ...mapped, entities };
}

/** An abstract entity with no table has its columns in those of its subclasses, which follow it in the list. */
function tablesOf(entities: readonly Entity[]): Map<string, TableId | undefined> {
  const tables = new Map(entities.map((entity) => [entity.name, entity.table]));
  for (const { name, superclass } of entities.toReversed()) {
    if (superclass !== undefined) tables.set(superclass, tables.get(superclass) ?? tables.get(name));
  }
  return tables;
}

function settle(attributes: readonly Attribute[], table: TableId | undefined, isRequired: IsRequired): Attribute[] {
  const withKey = (collection: Collection, home: TableId): Collection => {
    const { key } = collection;
    return key?.kind === 'embedded'
      ? { ...collection, key: { ...key, attributes: settle(key.attributes, home, isRequired) } }
      : collection;
  };
  return attributes.map((attribute): Attribute => {
    switch (attribute.kind) {
      case 'formula':
        return attribute;
      case 'basic':
        return isRequired(attribute.table ?? table, attribute.column) ? { ...attribute, optional: false } : attribute;
      case 'embedded':
        return { ...attribute, attributes: settle(attribute.attributes, table, isRequired) };
      case 'manyToOne':
      case 'oneToOne': {
        const { link } = attribute;
        const needed =
          link.kind === 'foreignKey' && link.columns.every(({ name }) => isRequired(link.table ?? table, name));
        return needed ? { ...attribute, optional: false } : attribute;
      }
      case 'oneToMany':
      case 'manyToMany':
        return attribute.link.kind === 'joinTable'
          ? { ...attribute, collection: withKey(attribute.collection, attribute.link.table) }
          : attribute;
      case 'elementCollection': {
        const { element: value, table: home } = attribute;
        const element =
          value.kind === 'embedded' ? { ...value, attributes: settle(value.attributes, home, isRequired) } : value;
        return { ...attribute, element, collection: withKey(attribute.collection, home) };
      }
    }
  });
}
