import {
  type Attribute,
  changeRulesOf,
  type Collection,
  collectionRulesOf,
  type Element,
  type Leaf,
  type RelationAttribute,
} from '../../model/index.ts';
import { flag, nonEmpty, withoutSource } from '../data.ts';
import { layoutDiagnostics } from '../diagnostics.ts';
import { impliedRelation } from '../implied.ts';
import type { Field, RelationField } from '../layout.ts';
import { camelCase } from '../names.ts';
import type { FieldTraits } from '../traits.ts';
import {
  addField,
  addTraits,
  type AttributeHolder,
  type ClassDraft,
  type FieldDraft,
  type Lowering,
  mayBeNull,
} from './draft.ts';

/** An attribute that is still to be given its field, with the place where it was found. */
export interface PendingAttribute<Kind extends Attribute = Leaf['attribute']> {
  readonly holder: AttributeHolder;
  readonly attribute: Kind;
  readonly path: string;
  readonly id: boolean;
  readonly position: number;
  readonly declaredIn?: string;
  /** The path of the innermost enclosing embeddable that is flattened, and is null in a new instance. */
  readonly initialIn?: string;
}

/** The name and the source of the field for an attribute. */
export function elementOf({ attribute, path }: PendingAttribute<Attribute>): Element {
  return { name: path.includes('.') ? camelCase(path) : path, doc: attribute.doc, location: attribute.location };
}

export function addAttributeField<Kind extends Field>(
  pending: PendingAttribute<Attribute>,
  field: Kind,
  owner: ClassDraft = pending.holder.draft,
): FieldDraft<Kind> {
  const { entity, draft } = pending.holder;
  const traits = { entity: entity === draft.entity || owner !== draft ? undefined : entity?.name, ...field.traits };
  const { path, position, declaredIn } = pending;
  return addField({ field: { ...field, traits }, owner, path, position, declaredIn });
}

export function collectionTraits(collection: Collection): FieldTraits {
  const { kind, orderBy, orderColumn, key } = collection;
  const mapKey = key && withoutSource(key);
  return {
    collection: kind === 'set' ? kind : undefined,
    orderBy,
    orderColumn,
    mapKey,
    ...collectionRulesOf(collection),
  };
}

/** Adds what JPA says of a relation to the field that stands for it. `reached` is the class at its far end. */
export function addRelationTraits(
  draft: FieldDraft<RelationField>,
  attribute: RelationAttribute,
  reached: ClassDraft,
): void {
  const { field } = draft;
  const nullable =
    field.kind !== 'reference' || field.columns.some(({ column }) => mayBeNull(draft.owner, column.name));
  const implied = impliedRelation(field, draft.opposite?.field.kind === 'pivot');
  addTraits(draft, {
    target: reached.entity?.name === attribute.target ? undefined : attribute.target,
    relation: attribute.kind === implied ? undefined : attribute.kind,
    cascade: nonEmpty(attribute.cascade),
    eager: flag(attribute.fetch === 'eager'),
    orphanRemoval: flag(attribute.orphanRemoval),
    ...changeRulesOf(attribute),
    ...('collection' in attribute
      ? collectionTraits(attribute.collection)
      : {
          required: flag(!attribute.optional && nullable),
          optional: flag(attribute.optional && !nullable),
          mapsId: attribute.mapsId,
        }),
  });
}

/** Keeps an attribute that the ORM cannot hold as a fact, so that nothing is lost. */
export function keepAsFact(lowering: Lowering, { holder, attribute, path }: PendingAttribute, reason: string): void {
  holder.traits.attributes = [...(holder.traits.attributes ?? []), { ...withoutSource(attribute), name: path }];
  if (holder.repeated) return;
  const place = { subject: `${holder.subject}.${path}`, location: attribute.location };
  if (lowering.diagnostics.some(({ code, subject }) => subject === place.subject && code === KEPT_AS_FACT)) return;
  lowering.diagnostics.push(layoutDiagnostics.create(KEPT_AS_FACT, place, { orm: lowering.features.name, reason }));
}

const KEPT_AS_FACT = 'attribute-without-field';
