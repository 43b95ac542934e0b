import {
  converterScaffold,
  docComment,
  type EnumValueType,
  type GeneratedFile,
  type Layout,
  NameScope,
  pascalCase,
  printValue,
  propertyKey,
  type ScalarField,
  scriptClassName,
  scriptType,
} from '@jpa-bridge/core/internal';
import { clockShiftOf } from '../schema/clock-shift.ts';
import { storedConstants } from '../schema/enum-storage.ts';
import type { BuiltInType, Schema, SchemaScalar } from '../schema/tree.ts';
import { isFilledByExtension } from './default-value.ts';
import { stampsOf } from './stamps.ts';
import { exactJsonFile, extensionFile, wallClockFile } from './support-files.ts';

interface Pair {
  readonly field: ScalarField;
  readonly scalar: SchemaScalar;
}

const STORED_TYPES: Record<BuiltInType, string> = {
  String: 'string',
  Boolean: 'boolean',
  Int: 'number',
  BigInt: 'bigint',
  Float: 'number',
  Decimal: 'string',
  DateTime: 'Date',
  Json: 'unknown',
  Bytes: 'Uint8Array',
};

const TAKES_TEXT = '\n/** The entity manager passes a Json field as text, as Java does. */\ntakesText: true,';

/** The TypeScript files that go with a schema. */
export function companionFiles(layout: Layout, schema: Schema, validation: readonly GeneratedFile[]): GeneratedFile[] {
  const models = new Map(schema.models.map((model) => [model.name, model]));
  const pairs = layout.classes.flatMap(({ name, fields }) =>
    fields.flatMap((field): Pair[] => {
      const scalar = models.get(name)?.scalars.find((candidate) => candidate.name === field.name);
      return scalar && field.kind === 'scalar' ? [{ field, scalar }] : [];
    }),
  );
  const stamps = stampsOf(layout);
  const isExtended = pairs.some(needsExtension) || pairs.some(needsFilling) || Object.keys(stamps).length > 0;
  const isShifted =
    pairs.some(({ field }) => clockShiftOf(layout.settings, field)) ||
    validation.some(({ content }) => content.includes('./wall-clock.js'));
  return [
    ...(isExtended ? [extensionFile(layout.settings.dialect, stamps, pairs.some(isLargeObject))] : []),
    ...(isShifted ? [wallClockFile()] : []),
    ...enumFile(layout, pairs),
    ...converterFiles(layout, pairs),
    ...validation,
  ];
}

function isLargeObject({ field }: Pair): boolean {
  return field.column.type.name === 'oid';
}

function needsExtension({ field: { traits, column }, scalar }: Pair): boolean {
  const kind = traits.generated?.kind;
  const isDrawn = kind === 'sequence' || kind === 'table' || (kind === 'uuid' && scalar.default?.kind !== 'uuid');
  return isDrawn || column.type.name === 'oid' || (traits.version === true && !scalar.updatedAt);
}

/** Names for the numbers and strings that stand for enum constants in columns of no enum type. */
function enumFile(layout: Layout, pairs: readonly Pair[]): GeneratedFile[] {
  const used = new Map<string, EnumValueType>();
  for (const { field, scalar } of pairs) {
    const type = field.type.kind === 'array' ? field.type.element : field.type;
    if (type.kind === 'enum' && scalar.type.kind !== 'enum') used.set(`${type.storage} ${type.name}`, type);
  }
  const names = new NameScope({ ignoreCase: false });
  const sources = layout.enums.flatMap(({ name, doc, constants }) => {
    const types = [...used.values()].filter((type) => type.name === name);
    return types.map((type) => {
      const constant = names.claim(scriptClassName(types.length > 1 ? name + pascalCase(type.storage) : name));
      const stored = storedConstants(type, layout.enums);
      const members = constants.map(
        (each) => `${docComment(each.doc)}${propertyKey(each.name)}: ${printValue(stored.get(each.name))},\n`,
      );
      return `${docComment(doc)}export const ${constant} = {\n${members.join('')}} as const;\n`;
    });
  });
  const header = '// What the columns hold for each enum constant, for use in queries.\n';
  return sources.length > 0 ? [{ path: 'enums.ts', content: [header, ...sources].join('\n') }] : [];
}

/** The name of each converter's file, and of what that exports. */
export function converterNames({ converters }: Layout): Map<string, string> {
  const names = new NameScope({ ignoreCase: true });
  return new Map(converters.map(({ name }) => [name, names.claim(scriptClassName(name))]));
}

function converterFiles(layout: Layout, pairs: readonly Pair[]): GeneratedFile[] {
  const names = converterNames(layout);
  const types = { long: 'bigint', enumName: () => 'string' } as const;
  const files = layout.converters.map((converter) => {
    const columnTypes = pairs.flatMap(({ field, scalar }) =>
      field.traits.converter === converter.name && scalar.type.kind === 'builtIn'
        ? STORED_TYPES[scalar.type.name] + (scalar.arity === 'list' ? '[]' : '')
        : [],
    );
    // A translation works on Java's type, of which only the size of a number may differ from the column's.
    const [storedType = scriptType(converter.databaseType, types)] = columnTypes.filter(
      (type) =>
        !converter.logic ||
        (/^(?:short|int|long)$/.test(converter.databaseType.kind) && /^(?:number|bigint)$/.test(type)),
    );
    const members = columnTypes.includes(STORED_TYPES.Json) && storedType === 'string' ? TAKES_TEXT : undefined;
    const target = { ...types, storedType, exactJson: '../exact-json.js', members };
    return converterScaffold(converter, names.get(converter.name) ?? converter.name, target);
  });
  return files.some(({ content }) => content.includes('exact-json.js')) ? [...files, exactJsonFile()] : files;
}

/** Whether the bare client would give a new row another value than Java does. */
function needsFilling({ field, scalar }: Pair): boolean {
  const { traits, primary } = field;
  const isUnwritten = traits.generated?.kind === 'database' && (traits.insertable ?? traits.updatable) === false;
  if (isFilledByExtension(field, scalar)) return true;
  return (
    !primary &&
    (isUnwritten ||
      traits.startsNull === true ||
      (scalar.facts['initial'] ?? scalar.facts['storedInitial']) !== undefined)
  );
}
