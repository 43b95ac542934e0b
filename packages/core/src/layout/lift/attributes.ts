import {
  type Attribute,
  type BasicAttribute,
  type BasicValue,
  changeRulesOf,
  type ElementCollectionAttribute,
  type EmbeddedAttribute,
  type EmbeddedValue,
  leavesOf,
  tableId,
} from '../../model/index.ts';
import { compact, flag } from '../data.ts';
import type { InverseField, ScalarField, TableClass } from '../layout.ts';
import type { EntityTraits } from '../traits.ts';
import { joinColumns, type Lifting } from './lifting.ts';
import type { Placement } from './placements.ts';
import { collectionOf, liftRelation, secondaryTableOf } from './relations.ts';

/** The attributes of one entity or element, from its fields and from what only its traits hold. */
export function liftAttributes(
  lifting: Lifting,
  subject: string,
  placements: readonly Placement[],
  traits: EntityTraits,
): Attribute[] {
  const byPath = new Map<string, Attribute>();
  const add = (attribute: Attribute | undefined): void => {
    if (attribute === undefined || byPath.has(attribute.name)) return;
    const outer = outerPath(attribute.name);
    if (outer !== '')
      add(flattened(outer) ?? lifting.reportFacts(subject, attribute, `no embeddable is named for ${outer}`));
    byPath.set(attribute.name, attribute);
  };
  const flattened = (path: string): Attribute | undefined => {
    const embeddable = traits.embedded && Object.hasOwn(traits.embedded, path) ? traits.embedded[path] : undefined;
    if (embeddable === undefined) return byPath.get(path);
    return compact<EmbeddedAttribute>({
      kind: 'embedded',
      name: path,
      embeddable,
      attributes: [],
      id: flag(traits.embeddedId === path),
      startsNull: flag(placements.some(({ field }) => field.traits.initialIn === path)),
    });
  };
  for (const placement of placements) {
    const attribute = liftField(lifting, placement);
    const { field, base } = placement;
    const origin = base === undefined ? undefined : { declaredIn: base };
    add(
      attribute &&
        compact({ ...attribute, ...changeRulesOf(field.traits), doc: field.doc, location: field.location, origin }),
    );
  }
  for (const attribute of traits.attributes ?? []) add(attribute);
  for (const path of Object.keys(traits.embedded ?? {})) add(flattened(path));
  for (const path of traits.fresh ?? []) {
    const attribute = byPath.get(path);
    if (attribute?.kind === 'embedded') byPath.set(path, { ...attribute, fresh: true });
  }
  return nest([...byPath.values()], '');
}

function outerPath(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('.'), 0));
}

/** Turns attributes named by their dotted paths into a tree. */
function nest(attributes: readonly Attribute[], outer: string): Attribute[] {
  return attributes
    .filter(({ name }) => outerPath(name) === outer)
    .map((attribute) => {
      const name = attribute.name.slice(attribute.name.lastIndexOf('.') + 1);
      if (attribute.kind !== 'embedded') return { ...attribute, name };
      return asEmbedded({ ...attribute, name, attributes: nest(attributes, attribute.name) });
    });
}

/** An embeddable that holds key fields is an embedded id, and only it carries the flag. */
function asEmbedded(attribute: EmbeddedAttribute): EmbeddedAttribute {
  const leaves = leavesOf(attribute.attributes);
  if (!attribute.id && (leaves.length === 0 || !leaves.every(({ id }) => id))) return attribute;
  const attributes = attribute.attributes.map((inner) =>
    'id' in inner ? compact({ ...inner, id: undefined }) : inner,
  );
  return { ...attribute, id: true, attributes };
}

function liftField(lifting: Lifting, placement: Placement): Attribute | undefined {
  const { field, path: name } = placement;
  switch (field.kind) {
    case 'scalar':
      return liftBasic(placement, field);
    case 'formula':
      return { kind: 'formula', name, type: field.type, sql: field.sql };
    case 'embedded': {
      const embeddable = lifting.index.class(field.target).traits.embeddable ?? field.target;
      return { kind: 'embedded', name, embeddable, attributes: [], startsNull: field.traits.startsNull };
    }
    case 'inverse':
      if (field.traits.holds === 'elements') return liftElementCollection(lifting, placement, field);
      return liftRelation(lifting, placement, field);
    case 'reference':
    case 'pivot':
      return liftRelation(lifting, placement, field);
  }
}

function basicValue({ type, column, traits }: ScalarField): BasicValue {
  return compact({ kind: 'basic', type: traits.type ?? type, column: column.name, converter: traits.converter });
}

function liftBasic(placement: Placement, field: ScalarField): BasicAttribute {
  const { column, traits } = field;
  const { version, initial, startsNull, insertable, updatable } = traits;
  const id = field.primary && traits.id !== false && placement.tableClass.traits.role === undefined;
  const isIdentity = (column.autoIncrement ?? traits.autoIncrement) && !traits.assigned;
  return compact({
    ...basicValue(field),
    name: placement.path,
    table: secondaryTableOf(placement),
    id: flag(id),
    version,
    fetch: traits.lazy ? 'lazy' : 'eager',
    optional: (column.nullable || traits.nullable !== undefined || traits.optional === true) && !traits.required && !id,
    generated: traits.generated ?? (isIdentity ? { kind: 'identity' } : undefined),
    initial,
    storedInitial: traits.storedInitial,
    startsNull,
    insertable,
    updatable,
  });
}

function liftElementCollection(
  lifting: Lifting,
  { entity, path }: Placement,
  field: InverseField,
): ElementCollectionAttribute | undefined {
  const subject = `${entity}.${path}`;
  const rows = lifting.index.tableClass(field.target);
  const owner = lifting.index.opposite(field);
  const element = elementOf(lifting, subject, rows);
  if (owner?.kind !== 'reference' || element === undefined) {
    return lifting.reportFacts(subject, field, `${rows.name} lacks the owner or the value of a collection table`);
  }
  return {
    kind: 'elementCollection',
    name: path,
    table: tableId(rows.table),
    ownerColumns: joinColumns(owner.columns),
    element,
    fetch: field.traits.eager ? 'eager' : 'lazy',
    collection: collectionOf(field.traits),
  };
}

function elementOf(lifting: Lifting, subject: string, rows: TableClass): BasicValue | EmbeddedValue | undefined {
  const { embeddable } = rows.traits;
  if (embeddable !== undefined) {
    const attributes = liftAttributes(lifting, subject, lifting.placements(rows), rows.traits);
    return { kind: 'embedded', embeddable, attributes };
  }
  const value = lifting.index.fields(rows).find(({ traits }) => traits.role === 'value');
  return value?.kind === 'scalar' ? basicValue(value) : undefined;
}
