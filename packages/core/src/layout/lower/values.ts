import {
  type Attribute,
  type BasicAttribute,
  changeRulesOf,
  type EmbeddedAttribute,
  type FormulaAttribute,
  hasInitialValue,
  hasInitialValues,
  isToOne,
  leavesOf,
} from '../../model/index.ts';
import { compact, flag, sameData } from '../data.ts';
import type { Field, ScalarField } from '../layout.ts';
import { NameScope, pascalCase } from '../names.ts';
import type { FieldTraits } from '../traits.ts';
import { addAttributeField, elementOf, keepAsFact, type PendingAttribute } from './attribute-fields.ts';
import { type AttributeHolder, type ClassDraft, type Lowering, mayBeNull, scalarOn } from './draft.ts';

/** Places basic, computed and embedded attributes, and returns the others, which need every class to exist. */
export function placeValues(
  lowering: Lowering,
  holder: AttributeHolder,
  attributes: readonly Attribute[],
): PendingAttribute[] {
  const remaining: PendingAttribute[] = [];
  let position = lowering.holders.indexOf(holder) * 1e6;
  const visit = (attribute: Attribute, outer?: PendingAttribute<EmbeddedAttribute>): void => {
    const pending = {
      holder,
      path: outer ? `${outer.path}.${attribute.name}` : attribute.name,
      id: outer?.id === true || ('id' in attribute && attribute.id === true),
      position: ++position,
      declaredIn: outer ? outer.declaredIn : attribute.origin?.declaredIn,
      initialIn: outer?.attribute.startsNull ? outer.path : outer?.initialIn,
    };
    if (attribute.kind === 'basic') placeBasic(lowering, { ...pending, attribute });
    else if (attribute.kind === 'formula') placeFormula(lowering, { ...pending, attribute });
    else if (attribute.kind !== 'embedded') remaining.push({ ...pending, attribute });
    else if (isNativelyEmbeddable(lowering, { ...pending, attribute }))
      placeEmbedded(lowering, { ...pending, attribute });
    else {
      holder.traits.embedded = { ...holder.traits.embedded, [pending.path]: attribute.embeddable };
      if (attribute.id) holder.traits.embeddedId = pending.path;
      for (const inner of attribute.attributes) visit(inner, { ...pending, attribute });
    }
  };
  for (const attribute of attributes) visit(attribute);
  return remaining;
}

/** The class that has the attribute's table. */
export function classWith(holder: AttributeHolder, table: string | undefined): ClassDraft | undefined {
  return table === undefined ? holder.draft : holder.secondary.get(table);
}

function placeBasic(lowering: Lowering, pending: PendingAttribute<BasicAttribute>): void {
  const { attribute, holder, id } = pending;
  const owner = classWith(holder, attribute.table);
  if (owner === undefined) return keepAsFact(lowering, pending, 'its secondary table has no class');
  if (id && (holder.sharesClass || !owner.key.includes(attribute.column))) {
    return keepAsFact(lowering, pending, `the key of ${owner.name} is the id of another entity`);
  }
  if (!lowering.features.sharedColumns && (scalarOn(owner, attribute.column) || yieldsColumn(lowering, pending))) {
    return keepAsFact(lowering, pending, `another field maps the column ${attribute.column}`);
  }
  const field = scalarField(lowering, owner, attribute);
  const traits = { ...field.traits, initialIn: hasInitialValue(attribute) ? pending.initialIn : undefined };
  addAttributeField(pending, { ...field, ...elementOf(pending), primary: id, traits }, owner);
}

/**
 * Whether the attribute must leave its column to another. Of two on one column, the one that writes it gets the field.
 */
function yieldsColumn(lowering: Lowering, { attribute, holder, id }: PendingAttribute<BasicAttribute>): boolean {
  if (id || attribute.insertable !== false || holder.entity === undefined) return false;
  return leavesOf(lowering.index.attributes(holder.entity)).some(
    ({ attribute: other, id: otherIsId }) =>
      other.kind === 'basic' &&
      other.column === attribute.column &&
      other.table === attribute.table &&
      (otherIsId || other.insertable !== false),
  );
}

function scalarField(lowering: Lowering, owner: ClassDraft, attribute: BasicAttribute): ScalarField {
  const column = lowering.column(owner, attribute.column);
  const { name, doc, location, type, generated, version, initial, converter, insertable, updatable } = attribute;
  const traits: FieldTraits = {
    version,
    lazy: flag(attribute.fetch === 'lazy'),
    required: flag(!attribute.optional && mayBeNull(owner, column.name)),
    optional: flag(attribute.optional && !mayBeNull(owner, column.name)),
    generated: column.autoIncrement && generated?.kind === 'identity' ? undefined : generated,
    assigned: flag(column.autoIncrement && generated === undefined),
    initial,
    storedInitial: attribute.storedInitial,
    startsNull: attribute.startsNull,
    converter,
    insertable,
    updatable,
    ...changeRulesOf(attribute),
  };
  return compact({ kind: 'scalar', name, doc, location, column, type, primary: false, traits: compact(traits) });
}

function placeFormula(lowering: Lowering, pending: PendingAttribute<FormulaAttribute>): void {
  if (!lowering.features.formulas) return keepAsFact(lowering, pending, 'it is computed by SQL on each select');
  const { sql, type } = pending.attribute;
  addAttributeField(pending, { kind: 'formula', ...elementOf(pending), sql, type, traits: {} });
}

function isNativelyEmbeddable(
  lowering: Lowering,
  { holder, attribute, id }: PendingAttribute<EmbeddedAttribute>,
): boolean {
  if (!lowering.features.embeddables || id || holder.entity === undefined) return false;
  const uses = leavesOf(lowering.index.attributes(holder.entity)).flatMap(({ attribute: leaf }) => {
    if (leaf.kind === 'basic') return [leaf.column];
    return isToOne(leaf) && leaf.link.kind === 'foreignKey' ? leaf.link.columns.map(({ name }) => name) : [];
  });
  const isPlain = (inner: Attribute): boolean => {
    if (inner.kind === 'embedded') return inner.attributes.length > 0 && inner.attributes.every(isPlain);
    if (inner.kind !== 'basic' || inner.table !== undefined || inner.version) return false;
    return uses.indexOf(inner.column) === uses.lastIndexOf(inner.column) && !holder.draft.key.includes(inner.column);
  };
  return isPlain(attribute);
}

function placeEmbedded(lowering: Lowering, pending: PendingAttribute<EmbeddedAttribute>): void {
  const target = embeddableClass(
    lowering,
    pending.holder.draft,
    pending.attribute,
    `${pending.holder.subject} ${pending.path}`,
  );
  const { startsNull, attributes } = pending.attribute;
  const initialIn = !startsNull && hasInitialValues(attributes) ? pending.initialIn : undefined;
  addAttributeField(pending, { kind: 'embedded', ...elementOf(pending), target, traits: { startsNull, initialIn } });
}

/** Neither ORM can rename an embeddable's columns at its use, so each way of mapping it gets a class. */
function embeddableClass(lowering: Lowering, owner: ClassDraft, embedded: EmbeddedAttribute, use: string): string {
  const names = new NameScope({ ignoreCase: false });
  const fields = embedded.attributes.map((attribute): Field => {
    const name = names.claim(lowering.features.fieldName(attribute.name));
    const renamed = name === attribute.name ? {} : { path: attribute.name };
    if (attribute.kind === 'basic') {
      const field = scalarField(lowering, owner, attribute);
      return { ...field, name, traits: { ...renamed, ...field.traits } };
    }
    const inner = attribute as EmbeddedAttribute;
    const target = embeddableClass(lowering, owner, inner, `${use} ${attribute.name}`);
    const traits = compact({ ...renamed, startsNull: inner.startsNull });
    return compact({ kind: 'embedded', name, doc: attribute.doc, target, traits });
  });
  const { embeddable } = embedded;
  const variants = lowering.embeddables.filter(({ name, traits }) => (traits.embeddable ?? name) === embeddable);
  const same = variants.find((variant) => sameData(variant.fields, fields));
  if (same) return same.name;
  const name = lowering.className(variants.length === 0 ? embeddable : pascalCase(use));
  const { doc, location } = lowering.index.model.embeddables.find((type) => type.name === embeddable) ?? {};
  const traits = name === embeddable ? {} : { embeddable };
  lowering.embeddables.push(compact({ kind: 'embeddable', name, doc, location, fields, traits }));
  return name;
}
