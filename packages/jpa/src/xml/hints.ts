// XML has no field types and none of the providers' annotations. A mapping file that we write carries them in
// `<?jpa-bridge {…}?>` instructions, which providers and validators skip. They count only for a class with no source.
import {
  type Callback,
  type ClassExtensions,
  type ConstraintAnnotation,
  type DeclaredEnumConstant,
  type DeclaredGenericGenerator,
  type DeclaredRowRules,
  type EnumStorageName,
  FRESH_VALUES,
  type FreshValue,
  type GenerationStrategy,
  type Literal,
  type MemberExtensions,
  modelSchemas,
  nestsTooDeep,
  parseBounded,
  type Schema,
  type Settings,
  type TypeRef,
  type UnitDefaults,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';
import { xmlDiagnostics } from './diagnostics.ts';
import { ENUM_TYPES, GENERATION_TYPES } from './vocabulary.ts';

export const HINT_TARGET = 'jpa-bridge';
export const HINTS_VERSION = 1;

/** The hints of each kind of element. A type is written as in Java, with qualified names. */
export interface Hints {
  readonly file: SettingsHint | EnumHint;
  readonly class: {
    readonly abstract?: true;
    readonly extends?: string;
    readonly extensions?: ClassExtensions;
    readonly callbacks?: readonly Callback[];
  };
  readonly idClass: { readonly fields: readonly { readonly name: string; readonly type: string }[] };
  readonly converter: { readonly attributeType: string; readonly databaseType: string };
  readonly member: MemberHint;
}

/** Those that the writers use. The others only spell what these and JPA can say too. */
export type HintedExtensions = Pick<
  MemberExtensions,
  | 'dependent'
  | 'onDelete'
  | 'foreignKey'
  | 'uuidGenerator'
  | 'jdbcType'
  | 'columnDefault'
  | 'formula'
  | 'generated'
  | 'generatedOn'
  | 'unwritten'
  | 'timestamp'
  | 'auditing'
  | 'naturalId'
  | 'versioned'
  | keyof DeclaredRowRules
>;

interface SettingsHint {
  readonly version: typeof HINTS_VERSION;
  readonly settings: Settings;
  readonly defaults?: Pick<UnitDefaults, 'beanValidation' | 'mysqlServer' | 'properties'>;
}

interface EnumHint {
  readonly enum: string;
  readonly constants: readonly (string | DeclaredEnumConstant)[];
}

export interface MemberHint {
  readonly type: string;
  readonly initial?: Literal;
  readonly fresh?: FreshValue;
  readonly startsNull?: true;
  readonly constraints?: readonly (
    ConstraintAnnotation | { readonly kind: 'Valid'; readonly on?: ConstraintAnnotation['on'] }
  )[];
  readonly extensions?: HintedExtensions;
  // The rest is JPA's own, for the elements in which the schema has no room for it.
  readonly lob?: true;
  readonly enumerated?: EnumStorageName;
  readonly converter?: string;
  readonly generatedValue?: { readonly strategy?: GenerationStrategy; readonly generator?: string };
  readonly genericGenerator?: Pick<DeclaredGenericGenerator, 'name' | 'strategy' | 'parameters'>;
}

let schemas: { readonly [Kind in keyof Hints]: Schema<Hints[Kind]> } | undefined;

function hintSchemas(): NonNullable<typeof schemas> {
  const { z, exact, settings, literal, referentialAction, indicator, rowRules, collectionRules } = modelSchemas();
  const type = z.string().regex(/^[\p{L}\p{N}_$.<>,[\] ]+$/u, 'Expected a Java type');
  const [text, flag, yes] = [z.string().optional(), z.boolean().optional(), z.literal(true).optional()];
  const onDelete = referentialAction.optional();
  const constant = z.strictObject({ name: z.string(), value: z.union([z.string(), z.number()]).optional() });
  const softDelete = z.strictObject({ column: text, ...indicator }).optional();
  const extensions = exact<HintedExtensions>({
    ...collectionRules,
    softDelete,
    naturalId: z.enum(['immutable', 'mutable']).optional(),
    versioned: flag,
    dependent: flag,
    onDelete,
    foreignKey: z.strictObject({ name: text, constraint: z.boolean() }).optional(),
    uuidGenerator: z.strictObject({ version: z.int().optional() }).optional(),
    jdbcType: text,
    columnDefault: text,
    formula: text,
    generated: yes,
    generatedOn: z.enum(['update', 'write']).optional(),
    unwritten: yes,
    timestamp: z.enum(['insert', 'write']).optional(),
    auditing: yes,
  });
  const valid = z.strictObject({ kind: z.literal('Valid'), on: z.enum(['elements', 'keys']).optional() });
  const defaults = z.strictObject({
    beanValidation: flag,
    mysqlServer: z.enum(['mysql', 'mariadb']).optional(),
    properties: z.record(z.string(), z.string()).optional(),
  });
  const parameters = z.array(z.strictObject({ name: z.string(), value: z.string() }));
  return {
    file: z.union([
      z.strictObject({ version: z.literal(HINTS_VERSION), settings, defaults: defaults.optional() }),
      z.strictObject({ enum: type, constants: z.array(z.union([z.string(), constant])) }),
    ]),
    class: z.strictObject({
      abstract: yes,
      extends: type.optional(),
      callbacks: modelSchemas().callbacks,
      extensions: exact<Omit<ClassExtensions, 'checks'>>({
        immutable: flag,
        dynamicInsert: flag,
        ...rowRules,
        softDelete,
        onDelete,
      }).optional(),
    }),
    idClass: z.strictObject({ fields: z.array(z.strictObject({ name: z.string(), type })) }),
    converter: z.strictObject({ attributeType: type, databaseType: type }),
    member: exact<MemberHint>({
      type,
      initial: literal.optional(),
      fresh: z.enum(FRESH_VALUES).optional(),
      startsNull: yes,
      constraints: z.array(z.union([valid, exact<ConstraintAnnotation>(modelSchemas().constraintShape)])).optional(),
      extensions: extensions.optional(),
      lob: yes,
      enumerated: z.enum(Object.values(ENUM_TYPES)).optional(),
      converter: type.optional(),
      generatedValue: z
        .strictObject({ strategy: z.enum(Object.values(GENERATION_TYPES)).optional(), generator: text })
        .optional(),
      genericGenerator: z.strictObject({ name: text, strategy: z.string(), parameters }).optional(),
    }),
  };
}

/** The valid hints that stand directly inside the element. */
export function readHints<Kind extends keyof Hints>(element: Cursor, kind: Kind): Hints[Kind][] {
  return element.element.instructions.flatMap(({ name, content, location }) => {
    if (name !== HINT_TARGET) return [];
    const hint = parseHint(content, kind);
    if (typeof hint !== 'string') return [hint];
    element.diagnostics.push(
      xmlDiagnostics.create('xml-invalid-hint', { ...element.place, location }, { reason: hint }),
    );
    return [];
  });
}

/** The hint, or why it is none. */
function parseHint<Kind extends keyof Hints>(content: string, kind: Kind): Hints[Kind] | string {
  let data: { version?: unknown } | null;
  try {
    data = JSON.parse(content) as typeof data;
  } catch {
    return 'it is not valid JSON';
  }
  if (nestsTooDeep(data)) return 'it nests too deeply';
  if (typeof data?.version === 'number' && data.version > HINTS_VERSION)
    return 'a later release of jpa-bridge wrote it';
  const result = parseBounded((schemas ??= hintSchemas())[kind], data);
  if (result.success) return result.data;
  return result.error.issues.map(({ path, message }) => [...path, message].join(': ')).join('; ');
}

export function typeText(type: TypeRef): string {
  if (type.kind === 'array') return `${typeText(type.element)}[]`;
  return type.kind === 'class' && type.arguments.length > 0
    ? `${type.name}<${type.arguments.map(typeText).join(', ')}>`
    : type.name;
}

/** The reverse of `typeText`. `load` gives the type of a single name. */
export function parseTypeText(text: string, load: (name: string) => TypeRef): TypeRef {
  const tokens = text.match(/[<>,]|\[\]|[^<>,[\]\s]+/g) ?? [];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const next = (): TypeRef => {
    let type = load(tokens.shift() ?? 'Object');
    const args: TypeRef[] = [];
    while (take(args.length === 0 ? '<' : ',')) args.push(next());
    if (args.length > 0 && take('>') && type.kind === 'class') type = { ...type, arguments: args };
    while (take('[]')) type = { kind: 'array', element: type };
    return type;
  };
  return next();
}
