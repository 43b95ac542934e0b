import type { Outcome, Place } from '../diagnostics/index.ts';
import { INPUT_LIMITS, nestsTooDeep } from '../input/index.ts';
import { modelSchemas, parseBounded, type Schema } from '../json/index.ts';
import { once } from '../json/zod.ts';
import type { Converter, Enum, Queries, SecondaryTable, Sequence, Settings, Writability } from '../model/index.ts';
import { compact, nonEmpty, withoutSource } from './data.ts';
import { layoutDiagnostics } from './diagnostics.ts';
import type { Layout } from './layout.ts';
import { type ClassTraits, type EntityTraits, FACTS_VERSION, type FieldTraits, type TableTraits } from './traits.ts';

/** What generated code says once about the whole model. */
export interface ModelFacts extends Queries {
  readonly formatVersion: number;
  readonly settings: Settings;
  readonly enums?: readonly Enum[];
  readonly converters?: readonly Converter[];
  readonly sequences?: readonly Sequence[];
}

/** Takes the queries out of a model, a layout or facts, to spread them into another. */
export function queriesOf({ namedQueries, fetchPlans }: Queries = {}): Queries {
  return compact({ namedQueries: nonEmpty(namedQueries), fetchPlans: nonEmpty(fetchPlans) });
}

export function modelFactsOf(layout: Layout): ModelFacts {
  const { settings, enums, converters, sequences } = layout;
  return compact({
    formatVersion: FACTS_VERSION,
    settings,
    enums: nonEmpty(enums.map(({ name, constants }) => ({ name, constants: withoutSource(constants) }))),
    converters: nonEmpty(
      converters.map(({ name, attributeType, databaseType }) => compact({ name, attributeType, databaseType })),
    ),
    sequences: nonEmpty(sequences),
    ...withoutSource(queriesOf(layout)),
  });
}

const schemas = once(() => {
  const { z, exact, ...parts } = modelSchemas();
  const text = z.string().optional();
  const names = z.array(z.string()).optional();
  const yes = z.literal(true).optional();
  const no = z.literal(false).optional();
  // Zod's own record drops the key `__proto__`, which is a legal name for an attribute or a column.
  const record = <Value>(value: Schema<Value>): Schema<Record<string, Value>> =>
    z
      .custom<object>((data) => typeof data === 'object' && data !== null && !Array.isArray(data), 'expected an object')
      .transform((data) => new Map<unknown, unknown>(Object.entries(data)))
      .pipe(z.map(z.string(), value))
      .transform((entries) => Object.fromEntries(entries));
  const writability = { insertable: no, updatable: no };
  const table = {
    primaryKey: names,
    uniques: z.array(parts.uniqueKey).optional(),
    indexes: z.array(parts.index).optional(),
    foreignKeys: z.array(parts.foreignKey).optional(),
  };
  const entity = {
    entity: text,
    entityName: text,
    abstract: yes,
    immutable: yes,
    dynamicInsert: yes,
    constraints: parts.constraints,
    ...parts.rowRules,
    superclass: text,
    inheritance: parts.strategy.optional(),
    discriminator: text,
    discriminatorValue: text,
    callbacks: parts.callbacks,
    superclassJoin: parts.joinColumns.optional(),
    secondaryTables: z.array(exact<SecondaryTable>({ table: z.string(), columns: parts.joinColumns })).optional(),
    embedded: record(z.string()).optional(),
    embeddedId: text,
    fresh: names,
    attributes: z.array(parts.attribute).optional(),
  };
  const field = exact<FieldTraits>({
    ...writability,
    path: text,
    entity: text,
    invented: yes,
    declared: yes,
    role: z.enum(['superclass', 'value']).optional(),
    version: yes,
    lazy: yes,
    required: yes,
    generated: parts.generation.optional(),
    assigned: yes,
    initial: parts.literal.optional(),
    storedInitial: parts.literal.nullable().optional(),
    startsNull: yes,
    initialIn: text,
    converter: text,
    target: text,
    relation: z.enum(['manyToOne', 'oneToOne', 'oneToMany', 'manyToMany']).optional(),
    cascade: parts.cascade.optional(),
    eager: yes,
    orphanRemoval: yes,
    mapsId: text,
    optional: yes,
    id: no,
    writability: record(exact<Writability>(writability)).optional(),
    owning: yes,
    mappedBy: text,
    holds: z.enum(['links', 'inverseLinks', 'elements', 'secondary', 'subclass']).optional(),
    collection: z.literal('set').optional(),
    orderBy: z.array(parts.orderItem).optional(),
    orderColumn: text,
    mapKey: parts.mapKey.optional(),
    ...parts.collectionRules,
    ...parts.changeRules,
    constraint: no,
    constraintName: text,
    onDelete: parts.referentialAction.optional(),
    onUpdate: parts.referentialAction.optional(),
    joinTable: exact<TableTraits>(table).optional(),
    type: parts.valueType.optional(),
    sqlType: parts.sqlType.optional(),
    nullable: names,
    default: text,
    autoIncrement: yes,
  });
  const layoutClass = exact<ClassTraits>({
    ...entity,
    ...table,
    role: z.enum(['joinTable', 'collectionTable', 'secondaryTable', 'table']).optional(),
    embeddable: text,
    merged: z.array(exact<EntityTraits & { entity: string }>({ ...entity, entity: z.string() })).optional(),
  });
  const model = exact<ModelFacts>({
    formatVersion: z.literal(FACTS_VERSION, {
      error: `this release reads version ${FACTS_VERSION}; upgrade jpa-bridge`,
    }),
    settings: parts.settings,
    enums: z.array(parts.enumType).optional(),
    converters: z.array(parts.converter).optional(),
    sequences: z.array(parts.sequence).optional(),
    ...parts.queries,
  });
  return { field, layoutClass, model };
});

function read<Facts>(schema: () => Schema<Facts>, data: unknown, place: Place): Outcome<Facts | undefined> {
  if (data === undefined) return { value: undefined, diagnostics: [] };
  if (nestsTooDeep(data)) {
    const problem = `they nest more than ${INPUT_LIMITS.nesting} deep`;
    return { value: undefined, diagnostics: [layoutDiagnostics.create('facts-invalid', place, { problem })] };
  }
  const result = parseBounded(schema(), data);
  if (result.success) return { value: result.data, diagnostics: [] };
  const diagnostics = result.error.issues.map(({ path, message }) => {
    const problem = path.length > 0 ? `${path.join('.')}: ${message}` : message;
    return layoutDiagnostics.create('facts-invalid', place, { problem });
  });
  return { value: undefined, diagnostics };
}

/** Checks the facts found beside a field, which people may have edited. Malformed ones count as none. */
export function readFieldFacts(data: unknown, place: Place): Outcome<FieldTraits> {
  const { value = {}, diagnostics } = read(() => schemas().field, data, place);
  return { value, diagnostics };
}

export function readClassFacts(data: unknown, place: Place): Outcome<ClassTraits> {
  const { value = {}, diagnostics } = read(() => schemas().layoutClass, data, place);
  return { value, diagnostics };
}

export function readModelFacts(data: unknown, place: Place): Outcome<ModelFacts | undefined> {
  return read(() => schemas().model, data, place);
}
