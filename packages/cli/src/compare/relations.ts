import {
  type Entity,
  isRelation,
  leavesOf,
  type ModelIndex,
  type ReferentialAction,
  type RelationAttribute,
  sameMembers,
} from '@jpa-bridge/core/internal';
import type { GraphData, GraphEdge, GraphNode } from './graph.ts';

export interface Relation {
  readonly entity: Entity;
  readonly path: string;
  readonly attribute: RelationAttribute;
  /** Set where one of the two has `mappedBy`. */
  opposite?: Relation;
}

export function relationsOf(index: ModelIndex): Relation[] {
  const relations = index.model.entities.flatMap((entity) =>
    leavesOf(entity.attributes).flatMap(({ path, attribute }): Relation[] =>
      isRelation(attribute) ? [{ entity, path, attribute }] : [],
    ),
  );
  const byAttribute = new Map<unknown, Relation>(relations.map((relation) => [relation.attribute, relation]));
  for (const inverse of relations) {
    const { link, target } = inverse.attribute;
    if (link.kind !== 'mappedBy') continue;
    inverse.opposite = byAttribute.get(index.leaf(index.entity(target), link.attribute)?.attribute);
    if (inverse.opposite) inverse.opposite.opposite ??= inverse;
  }
  return relations;
}

export function graphOf(index: ModelIndex, relations: readonly Relation[]): GraphData {
  const positions = new Map(relations.map((relation, position) => [relation, position]));
  const edges = relations.map((relation): GraphEdge => {
    const { kind, target, link, fetch, cascade, orphanRemoval } = relation.attribute;
    return {
      from: relation.entity.name,
      path: relation.path,
      to: target,
      kind,
      link: link.kind,
      opposite: relation.opposite && positions.get(relation.opposite),
      eager: fetch === 'eager',
      cascade,
      orphanRemoval,
      joinTable: link.kind === 'joinTable' ? link.table : undefined,
      onDelete: deleteRule(index, relation),
    };
  });
  return { nodes: index.model.entities.map(nodeOf), edges };
}

function nodeOf({ name, table, superclass, abstract, doc, attributes }: Entity): GraphNode {
  const leaves = leavesOf(attributes);
  const elements = leaves.flatMap(({ path, attribute }) =>
    attribute.kind === 'elementCollection'
      ? [{ path, table: attribute.table, eager: attribute.fetch === 'eager' }]
      : [],
  );
  return { name, table, superclass, abstract, doc, attributes: leaves.map(({ path }) => path), elements };
}

function deleteRule(index: ModelIndex, { entity, attribute: { link } }: Relation): ReferentialAction | undefined {
  if (link.kind !== 'foreignKey' && link.kind !== 'joinTable') return undefined;
  const table = link.table ?? entity.table;
  const columns = (link.kind === 'joinTable' ? link.targetColumns : link.columns).map(({ name }) => name);
  const keys = table === undefined ? [] : index.table(table).foreignKeys;
  const key = keys.find((each) => sameMembers(each.columns, columns));
  return key && (key.onDelete ?? 'restrict');
}
