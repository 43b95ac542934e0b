import {
  compact,
  DEFAULT_SETTINGS,
  DIALECTS,
  dialectWithin,
  type Enum,
  FACTS_VERSION,
  flag,
  type Index,
  type Layout,
  mergeFacts,
  nonEmpty,
  type Outcome,
  queriesOf,
  readModelFacts,
  sameData,
  type ScalarField,
  type TableClass,
} from '@jpa-bridge/core/internal';
import { prismaDiagnostics } from '../diagnostics.ts';
import {
  columnTypeOf,
  type Context,
  DEFAULT_SCHEMA,
  defaultMeaning,
  drawsOnSequence,
  enumOf,
  statedTraits,
  valueTypeOf,
} from '../schema/meaning.ts';
import { identityOf } from '../schema/identity.ts';
import { DATABASES } from '../databases.ts';
import type { Schema, SchemaKey, SchemaModel, SchemaScalar } from '../schema/tree.ts';
import { FactReader } from './facts.ts';
import type { SchemaFile } from './outline.ts';
import { addRelations } from './relations.ts';
import { parseSchema } from './schema.ts';

interface Reading extends Context {
  readonly facts: FactReader;
  readonly modelEnums: readonly Enum[];
  readonly isHandWritten: boolean;
}

export interface ReadLayout {
  readonly layout: Layout;
  /** Absent if Prisma rejects the files. */
  readonly schema?: Schema;
}

const EMPTY: ReadLayout = {
  layout: { settings: DEFAULT_SETTINGS, classes: [], enums: [], converters: [], sequences: [] },
};

/** The layout that the files of a schema and their facts describe. It is empty if Prisma rejects them. */
export function readLayout(files: readonly SchemaFile[]): Outcome<ReadLayout> {
  if (files.length === 0) return { value: EMPTY, diagnostics: [] };
  const { value: schema, diagnostics: found } = parseSchema(files);
  if (!schema) return { value: EMPTY, diagnostics: found };
  const { provider, location } = schema;
  if (provider === 'mongodb')
    return { value: EMPTY, diagnostics: [prismaDiagnostics.create('prisma-document-database', { location })] };
  const { value, diagnostics: problems } = layoutOf(schema);
  const isForeign = !/^(postgres(ql)?|mysql)$/.test(provider);
  return {
    value: { layout: value, schema },
    diagnostics: [
      ...(isForeign ? [prismaDiagnostics.create('prisma-other-provider', { location }, { provider })] : []),
      ...(schema.models.length === 0
        ? [prismaDiagnostics.create('prisma-no-schema', { subject: files[0]?.path })]
        : []),
      ...found,
      ...problems,
    ],
  };
}

function layoutOf(schema: Schema): Outcome<Layout> {
  const facts = new FactReader();
  const family = DIALECTS.find((each) => DATABASES[each].name === schema.provider) ?? 'postgresql';
  const dialect = dialectWithin(family, (schema.facts.settings as { dialect?: unknown } | undefined)?.dialect);
  const place = { subject: 'datasource', location: schema.location };
  const settings = { ...DEFAULT_SETTINGS, ...(schema.facts.settings as object), dialect };
  const stated = readModelFacts({ formatVersion: FACTS_VERSION, ...schema.facts, settings }, place);
  const { enums: described = [], converters = [], sequences = [] } = stated.value ?? {};
  const blocks = schema.enums.flatMap((block) => {
    const { order, invented } = facts.own(block.facts, { subject: block.name, location: block.location });
    return invented ? [] : [enumOf(block, order)];
  });
  const enums = [...blocks, ...described.filter(({ name }) => !blocks.some((block) => block.name === name))];
  const reading = {
    dialect,
    enums: new Map(schema.enums.map((block) => [block.name, block])),
    facts,
    modelEnums: enums,
    isHandWritten: schema.facts.formatVersion === undefined,
  };
  const classes = schema.models.flatMap((model) => tableClass(model, reading) ?? []);
  const layout = {
    settings: stated.value?.settings ?? { ...DEFAULT_SETTINGS, dialect },
    classes: addRelations(classes, schema, dialect, facts),
    enums,
    converters,
    sequences,
    ...queriesOf(stated.value),
  };
  return { value: layout, diagnostics: [...stated.diagnostics, ...facts.problems] };
}

/** Without its relations, which need the columns of every class. */
function tableClass(model: SchemaModel, reading: Reading): TableClass | undefined {
  const { name, doc, location, keys, scalars } = model;
  const place = { subject: name, location };
  const id = keys.find(({ kind }) => kind === 'id');
  const identity = identityOf(keys, scalars);
  if (model.view)
    reading.facts.problems.push(prismaDiagnostics.create('prisma-view', place, { kept: identity !== undefined }));
  else if (!identity) reading.facts.problems.push(prismaDiagnostics.create('prisma-no-key', place));
  if (!identity) return undefined;

  const { own, traits } = reading.facts.model(model.facts, place);
  const fields = scalars.map((scalar) => scalarField(scalar, identity.fields.includes(scalar.name), model, reading));
  const columnsOf = (names: readonly string[] = []): string[] =>
    names.map((field) => scalars.find((scalar) => scalar.name === field)?.dbName ?? field);
  const indexOf = ({ dbName, fields: names, descending, kind }: SchemaKey): Index =>
    compact({
      name:
        dbName !== undefined && Object.hasOwn(own.names ?? {}, dbName) ? (own.names?.[dbName] ?? undefined) : dbName,
      columns: columnsOf(names),
      descending: kind === 'index' ? nonEmpty(columnsOf(descending)) : undefined,
    });
  const primaryKey = columnsOf(id?.fields);
  const inFieldOrder = fields.filter(({ primary }) => primary).map(({ column }) => column.name);
  const schema = model.schema === DEFAULT_SCHEMA ? undefined : model.schema;
  return compact<TableClass>({
    kind: 'table',
    name,
    doc,
    location,
    table: own.table ?? compact({ name: model.dbName, schema }),
    fields,
    uniques: keys.filter(({ kind }) => kind === 'unique').map(indexOf),
    indexes: keys.filter(({ kind }) => kind === 'index').map(indexOf),
    traits: compact({
      immutable: flag(model.view),
      primaryKey: sameData(primaryKey, inFieldOrder) ? undefined : primaryKey,
      ...traits,
    }),
  });
}

function scalarField(scalar: SchemaScalar, primary: boolean, model: SchemaModel, reading: Reading): ScalarField {
  const { name, doc, location } = scalar;
  const place = { subject: `${model.name}.${name}`, location };
  const { own, traits: facts } = reading.facts.field(scalar.facts, place);
  const { type: statedType, sqlType = columnTypeOf(scalar, reading), default: sql, autoIncrement, ...traits } = facts;
  const meaning = defaultMeaning(scalar, sqlType, own.defaultIn, reading);
  const type = statedType ?? valueTypeOf(scalar, sqlType, reading, reading.isHandWritten);
  if (scalar.default?.kind === 'function') {
    reading.facts.problems.push(
      prismaDiagnostics.create('prisma-client-function', place, { call: scalar.default.call }),
    );
  }
  const column = compact({
    name: scalar.dbName,
    type: sqlType,
    nullable: scalar.arity !== 'required' && !own.notNull,
    autoIncrement: autoIncrement ?? (drawsOnSequence(sql) ? undefined : meaning.autoIncrement),
    default: sql ?? meaning.default,
  });
  const stated = statedTraits(meaning, { type, traits }, reading.modelEnums, reading.isHandWritten);
  return compact({ kind: 'scalar', name, doc, location, column, type, primary, traits: mergeFacts(stated, traits) });
}
