import type * as M from '../model/index.ts';
import { DIALECTS, isTimeZone, LOCK_MODES, NAMINGS, PROVIDERS, TIME_ZONE_FORMS } from '../model/index.ts';
import { attributeSchemas, elementShape } from './attribute-schemas.ts';
import { callbackSchemas } from './callback-schemas.ts';
import { rowRuleShapes } from './row-rule-schemas.ts';
import { constraintSchemas } from './constraint-schemas.ts';
import { converterLogicSchema } from './converter-schemas.ts';
import { tableSchemas } from './table-schemas.ts';
import { valueSchemas } from './value-schemas.ts';
import { exact, loadZod, once, type ZodModule } from './zod.ts';

/** Rises with each change that an older release could not read. */
export const FORMAT_VERSION = 1;

export interface ModelDocument extends M.Model {
  readonly $schema?: string;
  readonly formatVersion: typeof FORMAT_VERSION;
}

/** zod itself, as `z`, and a schema for each part of the model. The first call loads zod. */
export const modelSchemas = once(() => {
  const z = loadZod();
  const parts = {
    ...tableSchemas(),
    ...rowRuleShapes(),
    ...valueSchemas(),
    ...attributeSchemas(),
    ...callbackSchemas(),
    ...constraintSchemas(),
  };
  const name = z.string().min(1, { abort: true });
  const flag = z.literal(true).optional();
  const javaType = { ...elementShape(), className: name.optional() };
  const strategy = z.enum(['singleTable', 'joined', 'tablePerClass']);
  const timeZone = z.string().refine(isTimeZone, `Expected ${TIME_ZONE_FORMS}`);

  const settings = exact<M.Settings>({
    provider: z.enum(PROVIDERS),
    naming: z.enum(NAMINGS),
    dialect: z.enum(DIALECTS),
    timeZone: timeZone.optional(),
    jvmTimeZone: timeZone.optional(),
  });
  const entity = exact<M.Entity>({
    ...javaType,
    entityName: name.optional(),
    superclass: name.optional(),
    mappedSuperclass: name.optional(),
    access: parts.access.optional(),
    abstract: flag,
    immutable: flag,
    dynamicInsert: flag,
    ...parts.rowRules,
    table: name.optional(),
    inheritance: exact<M.Inheritance>({ strategy, discriminator: name.optional() }).optional(),
    discriminatorValue: z.string().optional(),
    superclassJoin: parts.joinColumns.optional(),
    secondaryTables: z.array(exact<M.SecondaryTable>({ table: name, columns: parts.joinColumns })).optional(),
    idClass: name.optional(),
    callbacks: parts.callbacks,
    constraints: parts.constraints,
    attributes: z.array(parts.attribute),
  });
  const constant = exact<M.EnumConstant>({
    name,
    doc: z.string().optional(),
    value: z.union([z.string(), z.number()]).optional(),
  });
  const enumType = exact<M.Enum>({ ...javaType, constants: z.array(constant) });
  const converter = exact<M.Converter>({
    ...javaType,
    attributeType: name.optional(),
    databaseType: parts.valueType,
    logic: converterLogicSchema().optional(),
  });
  const namedQuery = exact<M.NamedQuery>({
    ...elementShape(),
    query: z.string(),
    native: flag,
    resultEntity: name.optional(),
    lockMode: z.enum(LOCK_MODES).optional(),
  });
  const fetchPlan = exact<M.FetchPlan>({ ...elementShape(), entity: name, paths: z.array(name) });
  const queries = { namedQueries: z.array(namedQuery).optional(), fetchPlans: z.array(fetchPlan).optional() };
  const document = exact<ModelDocument>({
    $schema: z.string().optional(),
    formatVersion: z.literal(FORMAT_VERSION),
    settings,
    entities: z.array(entity),
    embeddables: z.array(exact<M.JavaType>(javaType)),
    mappedSuperclasses: z.array(exact<M.MappedSuperclass>({ ...javaType, mappedSuperclass: name.optional() })),
    enums: z.array(enumType),
    converters: z.array(converter),
    tables: z.array(parts.table),
    sequences: z.array(parts.sequence),
    ...queries,
    unmapped: parts.unmapped.optional(),
  }).meta({ title: 'jpa-bridge model', description: 'A JPA model with every default applied, and its tables.' });
  // Asserted, so that the declaration file can name its type.
  return { z: z as ZodModule, exact, ...parts, strategy, settings, entity, enumType, converter, queries, document };
});

/** The JSON Schema of model.json, as the package publishes it. */
export function modelJsonSchema(): object {
  const { z, document } = modelSchemas();
  return z.toJSONSchema(document, {
    // The bounds of a safe integer, on every number, would only be noise.
    override({ jsonSchema }) {
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
    },
  });
}
