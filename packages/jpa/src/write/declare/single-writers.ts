import {
  type Attribute,
  type BasicAttribute,
  type Diagnostic,
  type Entity,
  type ForeignKeyLink,
  impliedType,
  isToOne,
  leavesOf,
  type Model,
  ModelIndex,
  type Outcome,
  type Writability,
} from '@jpa-bridge/core/internal';
import { writeDiagnostics } from '../diagnostics.ts';

const writes = ({ insertable, updatable }: Writability): boolean => insertable !== false || updatable !== false;

/**
 * Node's ORMs let a relation share a column, such as a tenant's, with the id or another relation. JPA lets only one
 * attribute write a column, and Hibernate wants all of a relation's columns written or none. So such a relation
 * becomes read-only, and new attributes write the columns that were its own.
 */
export function withSingleWriters(model: Model): Outcome<Model> {
  const index = new ModelIndex(model);
  const diagnostics: Diagnostic[] = [];
  const entities = model.entities.map((entity): Entity => {
    const written = new Set(
      leavesOf(entity.attributes).flatMap(({ attribute, id }) => {
        if (attribute.kind === 'basic')
          return attribute.table === undefined && writes(attribute) ? attribute.column : [];
        return id ? (ownKey(attribute)?.columns.map(({ name }) => name) ?? []) : [];
      }),
    );
    const attributes = entity.attributes.flatMap((attribute): Attribute[] => {
      const link = ownKey(attribute);
      // What came from Java is as its provider took it.
      if (
        !link ||
        !isToOne(attribute) ||
        attribute.id ||
        attribute.mapsId ||
        attribute.origin ||
        entity.table === undefined
      )
        return [attribute];
      const own = link.columns.filter((column) => writes(column) && !written.has(column.name));
      for (const { name } of own) written.add(name);
      if (own.length === link.columns.length || !link.columns.some(writes)) return [attribute];
      const scalars = own.map(({ name }) => scalarFor(attribute.name, name, entity, index));
      const place = { subject: `${entity.name}.${attribute.name}`, location: attribute.location };
      diagnostics.push(
        writeDiagnostics.create('jpa-shared-column', place, { writers: scalars.map(({ name }) => name) }),
      );
      const columns = link.columns.map((column) => ({ ...column, insertable: false, updatable: false }) as const);
      return [...scalars, { ...attribute, link: { ...link, columns } }];
    });
    return { ...entity, attributes };
  });
  return { value: { ...model, entities }, diagnostics };
}

function ownKey(attribute: Attribute): ForeignKeyLink | undefined {
  return isToOne(attribute) && attribute.link.kind === 'foreignKey' && attribute.link.table === undefined
    ? attribute.link
    : undefined;
}

function scalarFor(relation: string, column: string, entity: Entity, index: ModelIndex): BasicAttribute {
  const { type, nullable } = index.column(entity.table ?? '', column);
  const camel = column.replace(/[^\p{L}\p{N}]+(.?)/gu, (_, letter: string) => letter.toUpperCase());
  let name = camel.toLowerCase().startsWith(relation.toLowerCase())
    ? camel
    : relation + camel.charAt(0).toUpperCase() + camel.slice(1);
  while (index.attributes(entity).some((other) => other.name === name)) name += '_';
  return { kind: 'basic', name, type: impliedType(type), column, fetch: 'eager', optional: nullable };
}
