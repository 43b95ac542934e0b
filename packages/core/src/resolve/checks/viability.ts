import type { Context } from '../context.ts';
import { type EntityNode, Hierarchy } from '../hierarchy.ts';
import { layersOf } from '../properties/layers.ts';
import { flatten, isId, leafProperties, type Property, rewrite } from '../properties/property.ts';

/** Leaves out the entities whose key cannot be known, and the relations that point at them. */
export function dropUnidentified(hierarchy: Hierarchy, context: Context): Hierarchy {
  const verdicts = new Map<EntityNode, boolean | 'pending'>();
  const isViable = (entity: EntityNode): boolean => {
    if (verdicts.get(entity) === 'pending') {
      context.report('cyclic-identity', entity.place, {});
      return false;
    }
    if (!verdicts.has(entity)) {
      verdicts.set(entity, 'pending');
      verdicts.set(
        entity,
        hasKey(entity, (name) => isViable(hierarchy.entity(name)), context),
      );
    }
    return verdicts.get(entity) === true;
  };
  const viable = new Hierarchy(hierarchy.entities.filter(isViable));
  return viable.map((entity) =>
    rewrite(entity.properties, (property) => {
      const target = targetsOf(property).find((name) => !viable.has(name));
      if (target !== undefined) context.report('target-left-out', property.place, { target });
      return target === undefined ? property : undefined;
    }),
  );
}

function targetsOf(property: Property): string[] {
  const key = 'collection' in property ? property.collection?.key : undefined;
  return [...(property.kind === 'relation' ? [property.target] : []), ...(key?.kind === 'entity' ? [key.target] : [])];
}

function hasKey(entity: EntityNode, isViable: (name: string) => boolean, context: Context): boolean {
  const leftOut = (cause: string): false => {
    context.report('entity-left-out', entity.place, { cause });
    return false;
  };
  if (entity.superclass !== undefined) {
    return isViable(entity.superclass) || leftOut(`its superclass ${entity.superclass} is`);
  }
  const ids = entity.properties.filter(isId);
  if (lostId(entity)) return leftOut('its id, or a part of it, is');
  if (ids.length === 0) {
    const outside = layersOf(entity.declared, [], context.types)[0]?.declared.superclass?.name;
    if (outside !== undefined)
      return leftOut(`it has no id of its own, and the source of its superclass ${outside} is`);
    context.report('missing-id', entity.place, {
      candidate: entity.properties.find(({ name }) => /^id$/i.test(name))?.name,
    });
    return false;
  }
  if (!leafProperties(ids).every(holdsColumns)) return leftOut('a part of its id has no column, and so its id is');
  const fillers = entity.properties.filter((property) => property.kind === 'relation' && property.mapsId !== undefined);
  const source = flatten([...ids, ...fillers])
    .flatMap(targetsOf)
    .find((name) => !isViable(name));
  return source === undefined || leftOut(`its id derives from ${source}, which is`);
}

function holdsColumns(property: Property): boolean {
  if (property.kind !== 'relation') return property.kind === 'basic';
  return !property.collection && property.mappedBy === undefined && !property.mapping.joinTable;
}

/** With only some of its id attributes, an entity would take different rows for one. */
function lostId(entity: EntityNode): boolean {
  const kept = new Set(entity.properties.map((property) => property.name));
  return [entity.declared, ...entity.mappedSuperclasses]
    .flatMap((type) => type.members)
    .some(({ name, mapping }) => (mapping.id ?? mapping.embeddedId) && !kept.has(name));
}
