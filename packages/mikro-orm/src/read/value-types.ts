import {
  type Column,
  constantsFor,
  type EnumConstant,
  type EnumValueType,
  isIdentifierName,
  pascalCase,
  sameData,
  type ValueType,
} from '@jpa-bridge/core/internal';
import { nativeValueType } from '../native-type.ts';
import { isGenerated, type Meta, type Prop, typeFacts } from './metadata.ts';
import type { Reading } from './reading.ts';

const OWN_TYPES =
  /^(BigInt|Blob|Boolean|Character|Date|DateTime|Decimal|Double|Enum|EnumArray|Array|Float|Integer|Interval|Json|MediumInt|SmallInt|String|Text|Time|TinyInt|Uint8Array|Unknown|Uuid)Type$/;

/** Later releases mark each class of their own with its key in `types`. Unlike its name, that outlives a minifier. */
const OWN_TYPE = Symbol.for('@mikro-orm/type');

/** The name that MikroORM gives a type of its own. There is none for a type of the user's. */
function ownTypeName({ constructor }: object): string | undefined {
  const key: unknown = Object.getOwnPropertyDescriptor(constructor, OWN_TYPE)?.value;
  return typeof key === 'string' ? key : OWN_TYPES.exec(constructor.name)?.[1];
}

/** Whether a converter or a custom type of the user's own stands between the property and its column. */
export function isConvertedByUser(prop: Prop): boolean {
  const facts = typeFacts(prop);
  if (facts) return facts.converter !== undefined;
  return prop.customType !== undefined && ownTypeName(prop.customType) === undefined;
}

/** What a property's type says about its values. Enums and converters met on the way are added to the reading. */
export function valueTypeOf(reading: Reading, meta: Meta, prop: Prop, column: Column): ValueType {
  const facts = typeFacts(prop);
  if (facts) {
    const { valueType, constants, converter } = facts;
    const element = valueType.kind === 'array' ? valueType.element : valueType;
    if (element.kind === 'enum' && constants) addConstants(reading, element, constants);
    if (converter !== undefined && !reading.converters.has(converter)) {
      reading.converters.set(converter, { name: converter, databaseType: valueType });
    }
    return valueType;
  }
  const ownType = prop.customType && ownTypeName(prop.customType);
  if (prop.customType && ownType === undefined) {
    reading.notCarried(
      reading.place(meta, prop),
      `The conversion in the custom type ${prop.customType.constructor.name}`,
    );
  } else if (/^(enum)?array$/i.test(ownType ?? '') && !column.type.array) {
    reading.notCarried(reading.place(meta, prop), 'The splitting of this text at its commas');
  }
  if (column.type.name === 'bit' && prop.runtimeType === 'boolean') return { kind: 'boolean' };
  const isTimestamp = ['timestamp', 'timestamptz', 'datetime'].includes(column.type.name) && !column.type.array;
  return (
    declaredEnum(reading, meta, prop, column) ??
    nativeValueType(column.type, isTimestamp && prop.runtimeType === 'Date', reading.settings.dialect)
  );
}

/** The enum object is the truth about names and order. Values that no column holds stand in the model's facts. */
function addConstants({ enums }: Reading, { name, storage }: EnumValueType, constants: readonly EnumConstant[]): void {
  const known = enums.get(name)?.constants ?? [];
  const withValue = (constant: EnumConstant): EnumConstant =>
    known.find((other) => other.name === constant.name) ?? constant;
  enums.set(name, { name, constants: storage === 'value' ? constants : constants.map(withValue) });
}

function declaredEnum(reading: Reading, meta: Meta, prop: Prop, column: Column): ValueType | undefined {
  const { items } = prop;
  const holdsText = isGenerated(meta) && prop.nativeEnumName !== undefined;
  if (!items?.length || holdsText || prop.name === meta.root.discriminatorColumn) return undefined;
  if (!(prop.enum || prop.array) || (prop.array && !column.type.array)) return undefined;
  if (!items.every((item) => typeof item === 'string')) {
    return reading.notCarried(reading.place(meta, prop), "The list of this numeric enum's values");
  }
  const byName = items.every((item) => isIdentifierName(item) && !JAVA_KEYWORDS.has(item));
  const constants = byName ? items.map((name) => ({ name })) : constantsFor(items);
  const wanted = pascalCase(prop.nativeEnumName ?? `${meta.className} ${prop.name}`);
  const same = [...reading.enums.values()].find(
    (other) => sameData(other.constants, constants) && (other.name === wanted || !prop.nativeEnumName),
  );
  const name = same?.name ?? reading.names.claim(wanted);
  reading.enums.set(name, { name, constants });
  const element = { kind: 'enum', name, storage: byName ? 'string' : 'value' } as const;
  return prop.array ? { kind: 'array', element } : element;
}

const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
);
