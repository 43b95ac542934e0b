import type { Conversion, Converter, ConverterLogic } from '../model/index.ts';
import type { GeneratedFile } from '../output.ts';
import { ConversionPrinter, operandOf } from './conversion-source.ts';
import { CONVERTER_HELPERS } from './converter-helpers.ts';
import { docComment, printValue } from './literal.ts';
import type { ScriptTypeOptions } from './value-types.ts';

export interface ConverterTarget extends ScriptTypeOptions {
  /** The TypeScript type of the column's values. */
  readonly storedType: string;
  /** What the converter's file imports the module `exact-json` by. */
  readonly exactJson: string;
  /** More properties for a translated converter's object. */
  readonly members?: string;
}

const HEADER = '// This file is yours: it is written once and never replaced.\n';
const JSON_IMPORTS = ['JsonNumber', 'parseJson', 'sealJson', 'stringifyJson'];

/**
 * The user's place for the logic of one converter, filled in if the model has that logic. The file exports a type and
 * an object, both called `name`. Each converter has its own, so that one added later gets its scaffold too.
 */
export function converterScaffold(converter: Converter, name: string, target: ConverterTarget): GeneratedFile {
  const { logic } = converter;
  const content = logic ? translated(converter, logic, name, target) : passingThrough(converter, name, target);
  return { path: `converters/${name}.ts`, content, scaffold: true, ports: converter.name };
}

/** Whether the converter gives or takes a value in place of null. */
export function replacesNull({ logic }: Converter): boolean {
  const replaces = ({ cases }: Conversion): boolean =>
    cases.some(({ when, gives }) => when.kind === 'null' && gives.kind === 'constant' && gives.value !== null);
  return logic !== undefined && (replaces(logic.toDatabase) || replaces(logic.fromDatabase));
}

function typeSource({ attributeType }: Converter, name: string, type: string): string {
  const javaType = attributeType === undefined ? '' : ` In Java it is ${attributeType}.`;
  return `${docComment(`The value as entities hold it.${javaType}`)}export type ${name} = ${type};\n`;
}

function objectSource(name: string, storedType: string, bodies: readonly [string, string], members = ''): string {
  return `export const ${name} = {
  /** As in Hibernate, both methods are called for null too. */
  convertsNull: true,${members}
  toDatabase(value: ${name} | null): ${storedType} | null {
    ${bodies[0]}
  },
  fromDatabase(stored: ${storedType} | null): ${name} | null {
    ${bodies[1]}
  },
};
`;
}

function passingThrough(converter: Converter, name: string, { storedType }: ConverterTarget): string {
  const doc = docComment(
    `Port ${converter.className ?? converter.name} here. Until then, the stored value passes through.`,
  );
  const object = objectSource(name, storedType, ['return value;', 'return stored;']);
  return [HEADER, typeSource(converter, name, storedType), doc + object].join('\n');
}

function translated(converter: Converter, logic: ConverterLogic, name: string, target: ConverterTarget): string {
  const { databaseType } = converter;
  const kind = databaseType.kind === 'enum' || databaseType.kind === 'array' ? 'string' : databaseType.kind;
  const held = operandOf(logic.held, target);
  const stored = { ...operandOf({ kind: 'basic', type: kind }, target), script: target.storedType };
  const printer = new ConversionPrinter(target);
  const bodies = [
    (kind === 'string' ? printer.guard(logic.held, 'value') : '') +
      printer.statements(logic.toDatabase, 'value', held, stored),
    printer.statements(logic.fromDatabase, 'stored', stored, held),
  ] as const;
  const helpers = helpersFor(printer.called, name);
  const imported = JSON_IMPORTS.filter((each) => printer.called.has(each));
  return [
    HEADER + (imported.length > 0 ? `import { ${imported.join(', ')} } from ${printValue(target.exactJson)};\n` : ''),
    typeSource(converter, name, held.script),
    docComment(`Translated from ${converter.className ?? converter.name}.`) +
      objectSource(name, target.storedType, bodies, target.members),
    ...helpers,
  ].join('\n');
}

/** Adds to `called` what the helpers call in turn. */
function helpersFor(called: Set<string>, name: string): string[] {
  const refuse = `function refuse(value: unknown): never {
  const shown = typeof value === 'bigint' ? String(value) : JSON.stringify(value, (_, each: unknown) => (typeof each === 'bigint' ? String(each) : each));
  throw new RangeError(${printValue(`${name} cannot convert `)} + shown + '.');
}`;
  const sources = new Map(Object.entries({ ...CONVERTER_HELPERS, refuse }));
  for (const helper of called)
    for (const [used] of sources.get(helper)?.matchAll(/\b(?:refuse|asText|JsonNumber)\b/g) ?? []) called.add(used);
  return [...sources].flatMap(([helper, source]) => (called.has(helper) ? `${source}\n` : []));
}
