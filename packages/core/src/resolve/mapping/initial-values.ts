// What the attributes of a new instance start with.
import {
  type Attribute,
  type BasicAttribute,
  type Column,
  type Generation,
  hasInitialValues,
  isToOne,
  isZero,
  leavesOf,
  type Literal,
  zonesOf,
} from '../../model/index.ts';
import { convertConstant, isSameConstant } from '../converted-constants.ts';
import { type BasicProperty, isConverted } from '../properties/property.ts';
import { compact, flag } from '../support.ts';
import type { Mapper, PropertyHolder } from './mapper.ts';

type Mapped = Pick<BasicAttribute, 'generated' | 'insertable'> & { readonly column: Column };

const TIMES = ['instant', 'localDateTime', 'localDate', 'localTime', 'long'];

export function initialValuesOf(
  property: BasicProperty,
  mapped: Mapped,
  holder: PropertyHolder,
  mapper: Mapper,
): Pick<BasicAttribute, 'initial' | 'storedInitial' | 'startsNull'> {
  const { member, mapping, type } = property;
  const { generated, insertable, column } = mapped;
  const constant = isConverted(property) ? undefined : constantOf(property);
  // Zero would pass for a value that was given: to an id or a version, or to a column that something else writes.
  const isFilledLater = generated || mapping.version || (insertable === false && column.default === undefined);
  // Only Hibernate stores an id of zero. To the others it means that there is none yet.
  const isNoId = holder.inId && !mapper.settings.provider.startsWith('hibernate');
  const isUnset = (isFilledLater || isNoId) && isZero(member.initial, { kind: 'int' });
  const isStored = isConverted(property) && (member.initial ?? member.startsEmpty) !== undefined && !isUnset;
  const storedInitial = isStored ? storedInitialOf(property, mapper) : undefined;
  // An empty collection in a JSON or array column has no constant that could stand for it.
  const isLost = member.fresh ? !generated : isStored ? storedInitial === undefined : member.startsEmpty && !generated;
  if (isLost && !mapping.version) mapper.report('initial-value-converted', property.place, {});
  const isWritten = insertable !== false && (generated === undefined || generated.kind === 'database');
  const hasDefault = column.default !== undefined && !holder.inId && !holder.inCollection && !mapping.version;
  return {
    initial: (isFilledLater || isNoId) && isZero(constant, type) ? undefined : constant,
    storedInitial,
    startsNull: flag(member.startsNull && hasDefault && isWritten && !omitsNulls(holder, mapper)),
  };
}

/** A value of the column from which the converter reads just what the field starts with. */
function storedInitialOf(property: BasicProperty, { types }: Mapper): Literal | null | undefined {
  const { member, type, converter = '' } = property;
  const logic = types.converters.get(converter)?.logic;
  if (typeof logic !== 'object') return undefined;
  const isMap = logic.held.kind === 'json' && logic.held.root === 'object';
  const held = member.initial ?? (isMap ? {} : []);
  const stored = [convertConstant(logic.toDatabase, held), null].find(
    (each) => each !== undefined && isSameConstant(convertConstant(logic.fromDatabase, each), held),
  );
  if (stored === null || stored === undefined) return stored;
  if (typeof stored === 'object') return undefined;
  return type.kind === 'json' ? stored : constantOf({ ...property, member: { ...member, initial: stored } });
}

/** Hibernate's dynamic insert still writes the nulls inside an embeddable. */
function omitsNulls({ entity, embedded }: PropertyHolder, { hierarchy }: Mapper): boolean {
  return !embedded && hierarchy.family(entity).every(({ declared }) => declared.extensions?.dynamicInsert);
}

/** The generation that an initializer such as `Instant.now()` amounts to. */
export function freshGeneration(property: BasicProperty, { settings }: Mapper): Generation | undefined {
  const {
    member: { fresh },
    mapping,
    type,
  } = property;
  if (fresh === undefined || fresh === 'embeddable' || mapping.version || isConverted(property)) return undefined;
  if (fresh === 'uuid') return { kind: 'uuid', format: 'standard', overridable: true };
  // A generated time without a zone shows the clock of the JVM.
  if (fresh === 'nowInUtc' && zonesOf(settings).jvm !== 'UTC') return undefined;
  return TIMES.includes(type.kind) ? { kind: 'timestamp', on: 'insert', overridable: true } : undefined;
}

/** Only a constant that is of the attribute's own type. */
function constantOf({ member: { initial }, type, enum: declared }: BasicProperty): Literal | undefined {
  const isNumber = typeof initial !== 'boolean' && Number.isFinite(Number(initial));
  switch (type.kind) {
    case 'enum':
      return declared?.constants.find((constant) => constant.name === initial)?.name;
    case 'boolean':
      return typeof initial === 'boolean' ? initial : undefined;
    case 'string':
    case 'char':
      return typeof initial === 'string' ? initial : undefined;
    case 'byte':
    case 'short':
    case 'int':
    case 'float':
    case 'double':
      // JSON has no negative zero.
      return isNumber ? Number(initial) + 0 : undefined;
    case 'long':
    case 'bigInteger':
    case 'bigDecimal':
      return isNumber ? String(initial) : undefined;
    default:
      return undefined;
  }
}

/** An id that a relation fills has no value until then, though its Java type may be a primitive. */
export function withoutDerivedZeros(attributes: readonly Attribute[]): readonly Attribute[] {
  const derived = leavesOf(attributes).flatMap(({ attribute }) =>
    isToOne(attribute) && attribute.link.kind === 'foreignKey'
      ? attribute.link.columns.filter(({ insertable }) => attribute.mapsId !== undefined || insertable !== false)
      : [],
  );
  const visit = (attribute: Attribute): Attribute => {
    if (attribute.kind === 'embedded') {
      const inner = attribute.attributes.map(visit);
      return compact({
        ...attribute,
        attributes: inner,
        startsNull: flag(attribute.startsNull && hasInitialValues(inner)),
      });
    }
    const isDerived = attribute.kind === 'basic' && derived.some(({ name }) => name === attribute.column);
    return isDerived && isZero(attribute.initial, attribute.type)
      ? compact({ ...attribute, initial: undefined })
      : attribute;
  };
  return derived.length > 0 ? attributes.map(visit) : attributes;
}
