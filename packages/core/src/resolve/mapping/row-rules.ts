// Hibernate's soft deletes, restrictions and custom deletes, and what it does when an attribute changes.
import type { DeclaredClass, DeclaredRowRules } from '../../declared/index.ts';
import {
  type Attribute,
  BOOLEAN_CONVERTERS,
  type ChangeRules,
  type CollectionRules,
  collectionRulesOf,
  isRelation,
  isToOne,
  leavesOf,
  type RowRules,
  type SoftDelete,
} from '../../model/index.ts';
import type { Place } from '../../diagnostics/index.ts';
import { quoteIdentifier } from '../../sql/index.ts';
import type { EntityNode } from '../hierarchy.ts';
import type { ElementsProperty, Property, RelationProperty, Scalar } from '../properties/property.ts';
import { compact } from '../support.ts';
import { addIndicatorCheck } from './checks.ts';
import { addColumn, planValue } from './columns.ts';
import { primaryTableOf } from './mapped-tables.ts';
import type { MappedTable, Mapper, PropertyHolder } from './mapper.ts';

export function mapEntityRules(entity: EntityNode, mapper: Mapper): RowRules {
  const { declared, place, superclass } = entity;
  const classes = [declared, ...entity.mappedSuperclasses];
  const restriction = classes.find(({ extensions }) => extensions?.restriction)?.extensions?.restriction;
  const softDelete = classes.find(({ extensions }) => extensions?.softDelete)?.extensions?.softDelete;
  const sqlDelete = declared.extensions?.sqlDelete;
  if (superclass === undefined) {
    const indicator = softDelete && addIndicator(softDelete, primaryTableOf(entity, mapper), place, mapper);
    return { restriction: withQuotes(restriction, mapper), softDelete: indicator, sqlDelete };
  }
  const root = mapper.hierarchy.root(entity).name;
  if (restriction !== undefined) mapper.report('row-rule-on-subclass', place, { rule: 'A restriction', root });
  if (softDelete) mapper.report('row-rule-on-subclass', place, { rule: '@SoftDelete', root });
  return { sqlDelete };
}

/** `holder` has the table that the collection's rows lie in. */
export function mapCollectionRules(
  property: RelationProperty | ElementsProperty,
  holder: PropertyHolder,
  mapper: Mapper,
): CollectionRules {
  const { extensions, place } = property;
  const hasOwnTable = property.kind === 'elements' || usesJoinTable(property);
  // The annotation on a class reaches the collections that this very class declares, inverse ones too.
  const declared = hasOwnTable
    ? (extensions.softDelete ?? declarerOf(property, holder)?.extensions?.softDelete)
    : undefined;
  const softDelete = declared && addIndicator(declared, holder.mappedTable, place, mapper);
  const restriction = withQuotes(extensions.restriction, mapper);
  const joinTableRestriction = withQuotes(extensions.joinTableRestriction, mapper);
  return collectionRulesOf({ ...extensions, restriction, joinTableRestriction, softDelete });
}

/** In a condition, though not in a statement, Hibernate takes backticks for the database's own quotes. */
function withQuotes(sql: string | undefined, { settings }: Mapper): string | undefined {
  return sql?.replace(/'[^']*'|`([^`]*)`/g, (text, name: string | undefined) =>
    name ? quoteIdentifier(name, settings.dialect) : text,
  );
}

function usesJoinTable({ relation, mapping, mappedBy }: RelationProperty): boolean {
  return relation.kind === 'manyToMany' || mapping.joinTable !== undefined || (!mapping.join && mappedBy === undefined);
}

function declarerOf({ member }: Property, { entity }: PropertyHolder): DeclaredClass | undefined {
  return [entity.declared, ...entity.mappedSuperclasses].find(({ members }) => members.includes(member));
}

function addIndicator(
  { column, strategy, encoding, comment = 'Soft-delete indicator' }: NonNullable<DeclaredRowRules['softDelete']>,
  mappedTable: MappedTable,
  place: Place,
  mapper: Mapper,
): SoftDelete {
  const isTime = strategy === 'timestamp';
  const kind = isTime ? 'instant' : encoding === undefined ? 'boolean' : encoding === 'numeric' ? 'int' : 'char';
  const scalar: Scalar = {
    kind: 'basic',
    type: { kind },
    javaKind: kind,
    converter: encoding && BOOLEAN_CONVERTERS[encoding].converter,
  };
  const name = mapper.names.parse(column ?? (strategy === 'active' ? 'active' : 'deleted'));
  const planned = planValue(scalar, name, mappedTable, { place }, mapper);
  addColumn(planned, mappedTable, { claim: 'implied', required: !isTime, comment }, mapper);
  addIndicatorCheck(scalar, planned.name, strategy === 'active', mappedTable, mapper);
  return compact({ column: planned.name, strategy, encoding });
}

/** Marks the attributes of one entity, which stand in the order of their properties. */
export function withChangeRules(attributes: readonly Attribute[], properties: readonly Property[]): Attribute[] {
  const natural = attributes.filter((_, at) => properties[at]?.extensions.naturalId === 'mutable');
  // Hibernate guards a natural id only if no part of it may be updated. Otherwise it just never writes the fixed parts.
  const isGuarded = leavesOf(natural).every(({ attribute }) => !isUpdatable(attribute));
  return attributes.map((attribute, at) => {
    const { naturalId, versioned } = properties[at]?.extensions ?? {};
    const fixed = naturalId === 'immutable' && !isGuarded ? mapLeaves(attribute, withoutUpdates) : attribute;
    return mapLeaves(fixed, (leaf) => {
      const isInverse = isRelation(leaf) && leaf.link.kind === 'mappedBy';
      const isStated = isInverse ? versioned === true && 'collection' in leaf : versioned === false;
      const rules: ChangeRules = {
        naturalId: (naturalId && isGuarded && !('collection' in leaf)) || undefined,
        versioned: isStated ? versioned : undefined,
      };
      return leaf.kind === 'formula' ? leaf : { ...leaf, ...compact(rules) };
    });
  });
}

function mapLeaves(attribute: Attribute, change: (leaf: Attribute) => Attribute): Attribute {
  if (attribute.kind !== 'embedded') return change(attribute);
  return { ...attribute, attributes: attribute.attributes.map((inner) => mapLeaves(inner, change)) };
}

function isUpdatable(attribute: Attribute): boolean {
  if (attribute.kind === 'basic') return attribute.updatable !== false;
  const link = isToOne(attribute) ? attribute.link : undefined;
  return link?.kind === 'foreignKey' && link.columns.some(({ updatable }) => updatable !== false);
}

function withoutUpdates(attribute: Attribute): Attribute {
  if (attribute.kind === 'basic') return { ...attribute, updatable: false };
  if (!isToOne(attribute) || attribute.link.kind !== 'foreignKey') return attribute;
  const columns = attribute.link.columns.map((column) => ({ ...column, updatable: false as const }));
  return { ...attribute, link: { ...attribute.link, columns } };
}
