import type { Attribute, Entity } from '@jpa-bridge/core/internal';
import type { Row } from './data-set/rows.ts';
import { isRelationMapping, type AttributeMapping, type Metamodel } from './metamodel.ts';
import { hasRules } from './rules/row-rules.ts';
import type { Plan } from './scenario.ts';

/** Something that changes what Java reads or writes, and that the model does not hold. */
export interface Uncarried {
  /** An entity, a mapped superclass or an embeddable, or one of their attributes: `Order` or `Order.total`. Or a package. */
  readonly subject: string;
  /** Why a scenario that touches it says nothing. */
  readonly reason: string;
}

/** Why Java might leave other rows than the plan expects, so that passing it would prove nothing. */
export function whyLeftOut(
  metamodel: Metamodel,
  subject: string,
  plan: Plan,
  uncarried: readonly Uncarried[],
): string | undefined {
  const rows = [...plan.before, ...plan.after];
  const entities = [...new Set(rows.map(({ node }) => node.entity))];
  const collections = entities
    .flatMap((entity) => metamodel.of(entity))
    .filter(({ attribute }) => 'collection' in attribute);
  const isUsed = (mapping: AttributeMapping): boolean =>
    mapping.name === subject || mayHaveRows(metamodel, mapping, rows);
  const ruled = collections.find(
    (each) => 'collection' in each.attribute && hasRules(each.attribute.collection) && isUsed(each),
  );
  if (ruled) return `no scenario follows the restriction or soft delete of ${ruled.name}`;
  if (uncarried.length === 0) return undefined;
  const types = new Set(entities.flatMap((entity) => typeNames(metamodel, entity)));
  return uncarried.find((each) => {
    if (entities.some(({ className }) => className?.replace(/\.[^.]*$/, '') === each.subject)) return true;
    const [type = '', ...path] = each.subject.split('.');
    const collection = collections.find((mapping) => mapping.path === path.join('.'));
    return types.has(type) && (collection === undefined || isUsed(collection));
  })?.reason;
}

function mayHaveRows(metamodel: Metamodel, mapping: AttributeMapping, rows: readonly Row[]): boolean {
  const owner = isRelationMapping(mapping) ? metamodel.owner(mapping) : mapping;
  const link = 'link' in owner.attribute ? owner.attribute.link : undefined;
  if (!isRelationMapping(mapping) || !link || !('columns' in link)) return rows.some((row) => row.mapping === owner);
  return rows.some(
    ({ node, columnValues }) =>
      metamodel.isA(node.entity, metamodel.target(mapping)) && link.columns.every(({ name }) => columnValues.has(name)),
  );
}

/** The names of all the classes that an entity's state is declared in. */
function typeNames(metamodel: Metamodel, entity: Entity): string[] {
  const above = (name: string | undefined): string[] =>
    name === undefined
      ? []
      : [name, ...above(metamodel.model.mappedSuperclasses.find((type) => type.name === name)?.mappedSuperclass)];
  const embeddables = (attributes: readonly Attribute[]): string[] =>
    attributes.flatMap((attribute) => {
      const value = attribute.kind === 'elementCollection' ? attribute.element : attribute;
      return value.kind === 'embedded' ? [value.embeddable, ...embeddables(value.attributes)] : [];
    });
  return metamodel
    .lineage(entity)
    .flatMap(({ name, mappedSuperclass, attributes }) => [
      name,
      ...above(mappedSuperclass),
      ...embeddables(attributes),
    ]);
}
