import type { DeclaredClass, DeclaredOverrides } from '../declared/index.ts';
import type { AccessType } from '../model/index.ts';
import type { Context } from './context.ts';
import { type EntityNode, Hierarchy } from './hierarchy.ts';
import { classify, MOST_ATTRIBUTES } from './properties/classify.ts';
import { type Layer, layersOf } from './properties/layers.ts';
import { classAccess, isMapped, type Member, membersOf, placementOf } from './properties/members.ts';
import { checkOverrides, overridableNames, overridesOf } from './properties/overrides.ts';
import { cached, given } from './support.ts';

/** Finds each entity's place in its hierarchy, and the properties that it declares or takes from mapped superclasses. */
export function findEntities(context: Context): Hierarchy {
  const found = new Map<DeclaredClass, Found>();
  const find = (type: DeclaredClass): Found => cached(found, type, () => findEntity(type, find, context));
  const entities = [...context.types.classes.values()].filter((type) => type.kind === 'entity');
  return new Hierarchy(entities.map((type) => find(type).entity));
}

interface Found {
  readonly entity: EntityNode;
  /** The access type of the classes in this hierarchy that do not state one. */
  readonly defaultAccess: AccessType;
  /** The names of all its persistent members, inherited ones too. */
  readonly taken: ReadonlySet<string>;
}

function findEntity(declared: DeclaredClass, find: (type: DeclaredClass) => Found, context: Context): Found {
  const layers = layersOf(declared, [], context.types);
  const above = layers.findLastIndex((layer) => layer.declared.kind === 'entity' && layer.declared !== declared);
  const parent = layers[above] && find(layers[above].declared);
  const own = layers.slice(above + 1).filter((layer) => isManaged(layer, declared, context));
  const classes = own.map((layer) => layer.declared);
  const defaultAccess = parent?.defaultAccess ?? placementOf(classes) ?? context.defaults.access ?? 'field';
  const members = membersOf(own, defaultAccess, context).filter((member) => isNew(member, parent, context));
  const name = context.types.nameOf(declared);
  for (const { name: field, location } of classes.flatMap(({ inheritedStarts = [] }) => inheritedStarts))
    if (parent?.taken.has(field))
      context.report('inherited-initial-value', { subject: `${name}.${field}`, location }, {});
  const place = { subject: name, location: declared.location };
  const budget = { remaining: MOST_ATTRIBUTES };
  const overrides = overridesOf([...classes.toReversed(), idClassColumns(classes, members, context)]);
  const validated = context.profile.attributes.validation && context.defaults.beanValidation !== false ? 'all' : 'none';
  const properties = classify(members, {
    context,
    prefix: '',
    namePrefix: '',
    overrides,
    within: [],
    validated,
    budget,
  });
  if (budget.remaining < 0) context.report('too-many-attributes', place, { limit: MOST_ATTRIBUTES });
  checkOverrides(declared, name, () => overridableNames(properties), context);
  const entity: EntityNode = {
    name,
    entityName: given(declared.entityName) ?? declared.nestedName ?? declared.simpleName,
    place,
    declared,
    mappedSuperclasses: classes.slice(0, -1).reverse(),
    superclass: parent?.entity.name,
    access: classAccess(declared, defaultAccess),
    inheritance: (context.profile.attributes.inheritsStrategy ? classes.findLast((type) => type.inheritance) : declared)
      ?.inheritance,
    properties,
  };
  const taken = new Set([...(parent?.taken ?? []), ...members.map((member) => member.declared.name)]);
  return { entity, defaultAccess, taken };
}

/** The state of an unmapped superclass is not persistent, whatever annotations it carries. */
function isManaged({ declared }: Layer, entity: DeclaredClass, { report }: Context): boolean {
  if (declared === entity || declared.kind === 'mappedSuperclass') return true;
  const mapped = declared.members.find(isMapped);
  if (mapped) report('unmapped-superclass', { subject: declared.simpleName, location: declared.location }, mapped);
  return false;
}

/** An attribute of an entity superclass stays as that entity maps it. */
function isNew({ declared, owner }: Member, parent: Found | undefined, { report }: Context): boolean {
  if (!parent?.taken.has(declared.name)) return true;
  if (isMapped(declared) || declared.kind === 'field') {
    const place = { subject: `${owner.simpleName}.${declared.name}`, location: declared.location };
    report('attribute-redeclared', place, { superclass: parent.entity.name });
  }
  return false;
}

/** The columns that an id class gives the ids that name none themselves. */
function idClassColumns(
  classes: readonly DeclaredClass[],
  members: readonly Member[],
  { types, profile }: Context,
): DeclaredOverrides {
  const idClass = types.classes.get(classes.findLast((type) => type.idClass)?.idClass?.name ?? '');
  if (!idClass || !profile.attributes.idClassColumns) return {};
  const bare = new Set(
    members
      .filter(({ declared }) => declared.mapping.id && !declared.mapping.column)
      .map(({ declared }) => declared.name),
  );
  const attributeOverrides = idClass.members.flatMap(({ name, location, mapping: { column } }) =>
    column && bare.has(name) ? [{ name, location, column }] : [],
  );
  return { attributeOverrides };
}
