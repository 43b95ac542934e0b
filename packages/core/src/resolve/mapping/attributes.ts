import {
  type Attribute,
  type BasicAttribute,
  type Column,
  type EmbeddedAttribute,
  type Generation,
  hasInitialValues,
  type Writability,
} from '../../model/index.ts';
import { parseSqlType } from '../../sql/index.ts';
import { type BasicProperty, type EmbeddedProperty, isId, type Property } from '../properties/property.ts';
import { compact, flag, given } from '../support.ts';
import { addValueChecks } from './checks.ts';
import { mapElements, type MapNested } from './collections.ts';
import { valueTypeIn } from './column-types.ts';
import { addColumn, isRequired, planBasic, type PlannedColumn, writabilityOf } from './columns.ts';
import { elementOf } from './element.ts';
import { generationOf } from './generators.ts';
import { initialValuesOf } from './initial-values.ts';
import { keyOf } from './keys.ts';
import { tableOfColumn } from './mapped-tables.ts';
import type { Mapper, PropertyHolder } from './mapper.ts';
import { mapRelation } from './relations.ts';

export function mapProperties(properties: readonly Property[], holder: PropertyHolder, mapper: Mapper): Attribute[] {
  const nested: MapNested = (inner, innerHolder) => mapProperties(inner, innerHolder, mapper);
  return properties.map((property): Attribute => {
    switch (property.kind) {
      case 'basic':
        return mapBasic(property, holder, mapper);
      case 'formula':
        return {
          kind: 'formula',
          ...elementOf(property),
          type: valueTypeIn(property.value, undefined, mapper),
          sql: property.sql,
        };
      case 'embedded':
        return mapEmbedded(property, holder, mapper);
      case 'relation':
        return mapRelation(property, holder, nested, mapper);
      case 'elements':
        return mapElements(property, holder, nested, mapper);
    }
  });
}

function mapEmbedded(property: EmbeddedProperty, holder: PropertyHolder, mapper: Mapper): EmbeddedAttribute {
  const id = isId(property);

  const attributes = mapProperties(property.properties, { ...holder, embedded: true, inId: holder.inId || id }, mapper);
  const embeddable = mapper.types.nameOf({ name: property.embeddable });
  const startsNull = flag(property.member.startsNull && hasInitialValues(attributes));
  const fresh = flag(property.member.fresh === 'embeddable' && !holder.inCollection && !hasInitialValues(attributes));
  return compact({ kind: 'embedded', ...elementOf(property), id: flag(id), embeddable, startsNull, fresh, attributes });
}

function mapBasic(property: BasicProperty, outer: PropertyHolder, mapper: Mapper): BasicAttribute {
  const { mapping } = property;
  const id = isId(property);
  const holder = { ...outer, inId: outer.inId || id };
  const { mappedTable, table } = tableOfColumn(property.column?.table, holder, property.place, mapper);
  const generated = generationOf(property, holder, mapper);
  const column = addBasicColumn(property, generated, { ...holder, mappedTable }, mapper);
  const { strategy = 'auto', generator } = mapping.generatedValue ?? {};
  const origin = compact({
    ...property.origin,
    ...(mapping.generatedValue && { strategy, generator: given(generator) }),
  });
  const writability = { ...writabilityOf(property.column), ...(!holder.inId && unwrittenBy(property)) };
  return compact({
    kind: 'basic',
    ...elementOf({ ...property, origin }),
    type: valueTypeIn(property, column.type, mapper),
    column: column.name,
    converter: property.converter && mapper.types.nameOf({ name: property.converter }),
    table,
    id: flag(id),
    version: flag(mapping.version !== undefined),
    fetch: (holder.inId || mapping.version ? undefined : mapping.basic?.fetch) ?? 'eager',
    optional: !(holder.inId || property.primitive || mapping.basic?.optional === false),
    generated,
    ...initialValuesOf(property, { generated, column, ...writability }, holder, mapper),
    ...writability,
  });
}

/** The statements that an extension keeps the column out of. */
function unwrittenBy({ extensions, mapping }: BasicProperty): Writability {
  const { immutable, timestamp, unwritten, generatedOn } = extensions;
  const isMade = unwritten && !mapping.version;
  return writabilityOf({
    insertable: !(isMade && generatedOn !== 'update'),
    updatable: !(immutable || (timestamp === 'insert' && !mapping.version) || (isMade && generatedOn)),
  });
}

function addBasicColumn(
  property: BasicProperty,
  generated: Generation | undefined,
  holder: PropertyHolder,
  mapper: Mapper,
): Column {
  const { mapping, extensions } = property;
  const identity = generated?.kind === 'identity';
  const planned = plannedColumn(property, identity, holder, mapper);
  // With a `@Column`, its `nullable` decides, even for a primitive.
  const primitive = property.primitive && !property.column;
  const causes = {
    primitive: primitive && !holder.embedded,
    embeddedPrimitive: primitive && holder.embedded,
    requiredValue: mapping.basic?.optional === false,
    version: mapping.version,
    timestamp: extensions.timestamp && !extensions.auditing,
    ...extensions.validation,
  };
  const claim = holder.inId ? 'key' : 'value';
  const required = identity || isRequired(causes, mapper, holder.shared);
  const options = { claim, required, identity, default: extensions.columnDefault } as const;
  const column = addColumn(planned, holder.mappedTable, options, mapper);
  addValueChecks(property, column, holder.mappedTable, mapper);
  return column;
}

function plannedColumn(
  property: BasicProperty,
  identity: boolean,
  holder: PropertyHolder,
  mapper: Mapper,
): PlannedColumn {
  const own = planBasic(property, holder.mappedTable, mapper);
  const key = holder.inId ? keyOf(holder.entity, mapper).find((column) => column.path === property.path) : undefined;
  const identityType = identity && !own.definition?.type ? mapper.profile.types.identity : undefined;
  const type = identityType === undefined ? (key ?? own).type : parseSqlType(identityType, mapper.settings.dialect);
  return { ...own, name: (key ?? own).name, type };
}
