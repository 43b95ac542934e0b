import {
  type BasicAttribute,
  type DeclaredColumn,
  type DeclaredMember,
  type FormulaAttribute,
  isToOne,
  type MemberMapping,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import type { HintedExtensions } from '../../xml/hints.ts';
import { initialFromDefault } from './column-defaults.ts';
import { type ColumnPlace, constraintsOf, needsName } from './columns.ts';
import { type AttributeScope, type Context, here, twinOf, unlessBare, type Use } from './context.ts';
import { generatingOf } from './generation.ts';
import { isKeyword } from './java-names.ts';
import { javaTypesOf, primitiveOf, usualType } from './java-types.ts';
import { PHASES } from './plan.ts';
import { enumeratedOf, type Typing, typingOf } from './values.ts';

/** A field, or a getter where Java keeps the name for itself. */
export function memberOf(
  { name, doc }: { readonly name: string; readonly doc?: string },
  type: TypeRef,
  mapping: MemberMapping,
  more: { readonly extensions?: HintedExtensions } & Pick<DeclaredMember, 'initial' | 'fresh' | 'startsNull'> = {},
): DeclaredMember {
  const member = {
    ...here,
    name,
    type,
    doc,
    modifiers: [],
    ...more,
    extensions: more.extensions && unlessBare(more.extensions),
  };
  if (!isKeyword(name)) return { ...member, kind: 'field', mapping };
  return { ...member, kind: 'getter', hasSetter: true, mapping: { access: { ...here, type: 'property' }, ...mapping } };
}

export function valueMapping({ lob, enumerated, temporal }: Omit<Typing, 'type'>): MemberMapping {
  return {
    lob: lob ? here : undefined,
    enumerated: enumerated && { ...here, storage: enumerated },
    temporal: temporal && { ...here, type: temporal },
  };
}

export function declareBasic(attribute: BasicAttribute, scope: AttributeScope, context: Context): Use {
  const place = { key: [...scope.path, attribute.name], table: attribute.table ?? scope.table, name: attribute.column };
  const generating = generatingOf(attribute, scope, context);
  const typing = typingOf(
    {
      value: attribute,
      place,
      role: 'attribute',
      twin: (trial) => twinOf(attribute, scope, trial),
      javaType: attribute.origin?.javaType,
      identity: generating.mapping?.generatedValue?.strategy === 'identity',
    },
    context,
  );
  const column = columnOf(attribute, typing, place, scope, context);
  const required = requiredBy(attribute, place, scope, context);
  const basic = {
    ...here,
    fetch: attribute.fetch === 'lazy' ? attribute.fetch : undefined,
    optional: required === 'annotation' ? false : undefined,
  };
  const mapping: MemberMapping = {
    id: attribute.id && here,
    ...generating.mapping,
    version: attribute.version && here,
    basic: attribute.id || attribute.version ? undefined : unlessBare(basic),
    ...valueMapping(typing),
    converts:
      attribute.converter === undefined
        ? undefined
        : [{ ...here, converter: context.classOf(attribute.converter).name }],
    column: unlessBare(column),
  };
  const type = (required === 'primitive' && primitiveOf(attribute.type)) || typing.type;
  const stored = context.index.column(place.table, place.name);
  const initial =
    attribute.initial ?? attribute.storedInitial ?? initialFromDefault(attribute, stored, context.settings.dialect);
  // Without a default it means nothing, but uses that share the field in Java must agree on it.
  const isBare =
    context.format === 'java' && stored.default === undefined && initial === undefined && !generating.fresh;
  const startsNull = attribute.startsNull ?? (isBare || undefined);
  const extensions = { jdbcType: typing.jdbcType, columnDefault: typing.columnDefault, ...generating.extensions };
  return {
    member: memberOf(attribute, type, mapping, { extensions, initial, fresh: generating.fresh, startsNull }),
    override: { column: { ...column, name: context.spell(attribute.column) } },
  };
}

function columnOf(
  attribute: BasicAttribute,
  typing: Typing,
  place: ColumnPlace,
  scope: AttributeScope,
  context: Context,
): DeclaredColumn {
  const { table, insertable, updatable } = attribute;
  // Under `@MapsId` the join column names it, so that goes first.
  const derived =
    (attribute.id ?? scope.inId) && scope.entity.attributes.some((other) => isToOne(other) && other.mapsId);
  const named = needsName(
    place,
    {
      phase: derived ? PHASES.joinNames : PHASES.names,
      attribute: attribute.name,
      fits: (trial) => twinOf(attribute, scope, trial)?.column === attribute.column,
    },
    context,
  );
  const constraints = constraintsOf(place, context);
  // In XML, Hibernate 7 makes a primitive NOT NULL even inside an embeddable.
  const open =
    context.format === 'xml' &&
    typing.type.kind === 'primitive' &&
    context.index.column(place.table, place.name).nullable;
  return {
    ...here,
    name: named ? context.spell(attribute.column) : undefined,
    table: table && context.spell(context.index.table(table).name),
    ...constraints,
    ...(open && { nullable: true }),
    insertable,
    updatable,
    ...typing.column,
  };
}

/** What says that the attribute is never null, when its column does not. */
function requiredBy(
  attribute: BasicAttribute,
  place: ColumnPlace,
  scope: AttributeScope,
  context: Context,
): 'annotation' | 'primitive' | undefined {
  const { nullable } = context.index.column(place.table, place.name);
  return context.plan.choose<'annotation' | 'primitive' | undefined>({
    key: [...place.key, 'optional'],
    phase: PHASES.keys,
    options: attribute.optional || !nullable ? [undefined] : [undefined, 'annotation', 'primitive'],
    fits: (trial) =>
      twinOf(attribute, scope, trial)?.optional === attribute.optional &&
      trial.findColumn(place.table, place.name)?.nullable === nullable,
    otherwise: undefined,
  });
}

export function declareFormula(attribute: FormulaAttribute, context: Context): Use {
  const { type, sql, origin } = attribute;
  const legacyDate = /^java\.util\.(Date|\w*Calendar)$/.test(origin?.javaType ?? '');
  const javaType = javaTypesOf(type, legacyDate ? undefined : origin?.javaType, context)[0] ?? usualType(type, context);
  const extensions = { formula: sql, jdbcType: type.kind === 'json' ? 'JSON' : undefined };
  return {
    member: memberOf(attribute, javaType, valueMapping({ enumerated: enumeratedOf(type, context) }), { extensions }),
  };
}
