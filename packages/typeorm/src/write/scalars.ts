import {
  type Code,
  code,
  type Column,
  type EmbeddedField,
  factsOf,
  type FieldTraits,
  type FormulaField,
  initialValue,
  type LayoutClass,
  mayBeNullEmbeddable,
  plainInitial,
  printValue,
  sameData,
  type ScalarField,
  scriptType,
  type SqlType,
  tableId,
  type ValueType,
  zoneShiftOf,
  zonesOf,
} from '@jpa-bridge/core/internal';
import { defaultOption, initialOf, sqlTypeOf, typeOptions } from '../column-type.ts';
import { DATABASES, parsedTypeSupport } from '../databases.ts';
import { deleteDateOf } from '../delete-date.ts';
import { statedType, type ValueMapping, valueMapping } from '../value-mapping.ts';
import type { Writing } from './writing.ts';
import type { SourceFile } from './source-file.ts';

/** One class as it is being printed. */
export interface Scope {
  readonly writing: Writing;
  readonly file: SourceFile;
  readonly owner: LayoutClass;
}

const FORMULA_COLUMNS: Partial<Record<ValueType['kind'], string>> = {
  ...{ boolean: 'boolean', byte: 'bigint', short: 'bigint', int: 'bigint', long: 'bigint', year: 'bigint' },
  ...{ float: 'numeric', double: 'numeric', bigDecimal: 'numeric', bigInteger: 'numeric' },
  ...{ localDate: 'date', localTime: 'time', localDateTime: 'timestamp', instant: 'timestamp', json: 'json' },
};

const GENERATED_KEY_OPTIONS = new Set(['name', 'type', 'unsigned', 'comment', 'primaryKeyConstraintName']);

export function scalarProperty(scope: Scope, field: ScalarField): string {
  const { writing, file } = scope;
  const { column, traits } = field;
  // A converter gets the type that its scaffold names, which in a JSON column is text.
  const converter = writing.index.layout.converters.find(({ name }) => name === traits.converter);
  const sqlType = statedType(field.type, column.type, writing.dialect);
  const mapping = valueMapping(
    field.type.kind === 'json' && converter ? converter.databaseType : field.type,
    sqlType,
    writing,
  );
  const writes = statedWritability(scope, field);
  const initial = statedInitial(writing, field, mapping);
  const isVersion = traits.version === true && /int/.test(column.type.name) && !field.primary;
  const stated: FieldTraits = { ...writes, version: isVersion || undefined, initial: initial && traits.initial };
  const isExact = sqlType === column.type && isStatable(sqlType, writing);
  const facts = { ...factsOf(field, stated), sqlType: isExact ? undefined : column.type };
  const rest = {
    nullable: column.nullable || (mayBeTakenForNullable(scope) ? false : undefined),
    default: printedDefault(column, writing),
    insert: column.computed ? false : writes.insertable,
    update: column.computed ? false : writes.updatable,
    ...detailOptions(scope, field),
  };
  const options = { ...typedOptions(scope, field, sqlType, mapping), ...rest };
  const type =
    propertyType(scope, mapping.type, traits.converter) + (column.nullable && !traits.required ? ' | null' : '');
  const declaration = initial === undefined ? `${field.name}!: ${type};` : `${field.name}: ${type} = ${initial};`;
  const decorator =
    column.type.name === 'oid'
      ? largeObjectDecorator(scope, field, rest)
      : parsedTypeSupport(sqlType, writing.dialect) === 'geometryHex'
        ? file.decorator(
            'Column',
            file.support('geometryHex', { ...options, name: column.name, primary: field.primary || undefined }),
          )
        : isVersion
          ? file.decorator('VersionColumn', options)
          : columnDecorator(scope, field, options);
  return `${decorator}${file.facts(facts)}${declaration}`;
}

/** What changes no value, but would be lost if a migration restated the column without it. */
function detailOptions({ writing, owner }: Scope, { column, primary }: ScalarField): object {
  const { computed, onUpdate, charset, collation, comment } = column;
  const isStated = computed !== undefined && (computed.stored || DATABASES[writing.dialect].hasVirtualColumns);
  return {
    ...(isStated && { asExpression: computed.sql, generatedType: computed.stored ? 'STORED' : 'VIRTUAL' }),
    ...{ onUpdate, charset, collation, comment },
    primaryKeyConstraintName: primary ? primaryKeyName(writing, owner) : undefined,
  };
}

/** TypeORM wants the name on every column of the key, and a base class's columns are those of several tables. */
function primaryKeyName({ index, model }: Writing, owner: LayoutClass): string | undefined {
  if (owner.kind !== 'table') return undefined;
  const { name, primaryKeyName: given } = model.table(tableId(owner.table));
  const own = owner.fields.filter((field) => field.kind === 'scalar' && field.primary);
  const isUsual = given === `${name}_pkey` || given === 'PRIMARY';
  return isUsual || own.length < index.keyColumns(owner).length ? undefined : given;
}

/** In a hierarchy, TypeORM makes the columns of subclasses and embeddables nullable unless told otherwise. */
function mayBeTakenForNullable({ writing: { index }, owner }: Scope): boolean {
  if (owner.kind !== 'embeddable') return index.parent(owner) !== undefined;
  return index.tableClasses.some(({ discriminator }) => discriminator !== undefined);
}

/** Whether TypeORM's options give back exactly this type. */
export function isStatable(type: SqlType, { dialect }: Writing): boolean {
  return sameData(sqlTypeOf(typeOptions(type, dialect), dialect), type);
}

function converterOf({ writing, file }: Scope, { traits: { converter } }: ScalarField): Code[] {
  return converter === undefined
    ? []
    : [file.support('converted', code(file.value(writing.typeName(converter), 'converters/')))];
}

function largeObjectDecorator(scope: Scope, field: ScalarField, rest: object): string {
  const options = {
    name: field.column.name,
    ...rest,
    primary: field.primary || undefined,
    transformer: converterOf(scope, field)[0],
  };
  return scope.file.decorator(
    'Column',
    scope.file.support('largeObject', field.type.kind === 'string' ? 'text' : 'bytes', options),
  );
}

function typedOptions(scope: Scope, field: ScalarField, type: SqlType, mapping: ValueMapping): Record<string, unknown> {
  const { writing } = scope;
  const { name } = field.column;
  const transformers = [...converterOf(scope, field), ...transformersOf(scope, mapping, type)];
  return {
    // A naming strategy leaves a given name alone, and changes none that is all in lower case.
    name: name === field.name && !/\p{Lu}/u.test(name) ? undefined : name,
    ...typeOptions(type, writing.dialect),
    transformer: oneOrAll(transformers),
  };
}

function oneOrAll(transformers: readonly Code[]): unknown {
  return transformers.length > 1 ? transformers : transformers[0];
}

/** A formula has no column. */
function transformersOf(scope: Scope, mapping: ValueMapping, column?: SqlType): Code[] {
  const { writing, file } = scope;
  const shift = zoneShiftOf(writing.index.layout.settings, mapping.type, column);
  const transformers =
    shift && mapping.transformer === 'utcInstant'
      ? [file.support('instantIn', shift.column)]
      : [...(shift ? [file.support('shifted', shift.value, shift.column)] : []), ...transformerOf(scope, mapping)];
  return mapping.type.kind === 'array' ? transformers.map((each) => file.support('each', each)) : transformers;
}

function transformerOf({ writing, file }: Scope, { type, transformer }: ValueMapping): Code[] {
  if (transformer === undefined) return [];
  const { stored, jvm } = zonesOf(writing.index.layout.settings);
  if (transformer === 'dayIn') return [file.support(transformer, jvm)];
  if (transformer === 'instantOnDay') return [file.support(transformer, stored)];
  if (transformer === 'booleanText')
    return [file.support(transformer, ...((type.kind === 'boolean' && type.texts) || ['1', '0']))];
  const ofEnum = (name: string, storage: string): Code =>
    storage === 'value'
      ? file.support('byValue', code(`${file.support('enumValues').text}.${name}`))
      : file.support(storage === 'ordinal' ? 'ordinal' : 'byName', code(file.value(name)));
  const single =
    typeof transformer === 'string'
      ? file.support(transformer)
      : ofEnum(writing.typeName(transformer.name), transformer.storage);
  return [single];
}

function columnDecorator(
  { writing, file, owner }: Scope,
  field: ScalarField,
  options: Record<string, unknown>,
): string {
  // Without a precision of its own, TypeORM would give such a column that of its default type.
  if (owner.kind === 'table' && deleteDateOf(writing.index, owner) === field)
    return file.decorator('DeleteDateColumn', {
      ...options,
      precision: options.precision ?? field.column.type.precision ?? 0,
    });
  if (!field.column.autoIncrement) return file.decorator(field.primary ? 'PrimaryColumn' : 'Column', options);
  const [strategy, identity] = numbering(writing, field);
  const isSimple = Object.keys(options).every((key) => options[key] === undefined || GENERATED_KEY_OPTIONS.has(key));
  if (field.primary && isSimple) return file.decorator('PrimaryGeneratedColumn', strategy, { ...options, ...identity });
  return file.decorator('Column', {
    ...options,
    primary: field.primary || undefined,
    generated: strategy,
    ...identity,
  });
}

/** The strategy and the options of a column that the database numbers. */
function numbering({ dialect }: Writing, { column, primary, traits }: ScalarField): [string, object] {
  // On PostgreSQL, TypeORM never inserts a value into an `increment` column. Its schema tools do not tell the two apart.
  const isSerial = column.identity === 'serial' && primary && !traits.assigned && traits.generated === undefined;
  if (isSerial || !DATABASES[dialect].hasIdentityColumns) return ['increment', {}];
  return ['identity', { generatedIdentity: column.identity === 'always' ? 'ALWAYS' : 'BY DEFAULT' }];
}

/** A reference on the same column shares TypeORM's one flag, which must stay on if either writes. */
function statedWritability({ writing, owner }: Scope, field: ScalarField): FieldTraits {
  // TypeORM writes a discriminator by itself, unless it is told not to.
  const { index } = writing;
  const relatives = index.relatives(owner);
  if (relatives.some((root) => root.discriminator === field.column.name && index.lineage(root).includes(owner)))
    return {};
  const sharers = relatives
    .flatMap((other) => other.fields)
    .filter(
      (other) => other.kind === 'reference' && other.columns.some(({ column }) => column.name === field.column.name),
    );
  const stated = (key: 'insertable' | 'updatable'): false | undefined =>
    [field, ...sharers].every(({ traits }) => (traits.writability?.[field.column.name] ?? traits)[key] === false)
      ? false
      : undefined;
  // TypeORM leaves a key that it may not insert out of the statement, even where nothing else can supply it.
  return {
    insertable: field.primary && !field.column.autoIncrement ? undefined : stated('insertable'),
    updatable: stated('updatable'),
  };
}

function statedInitial(writing: Writing, field: ScalarField, mapping: ValueMapping): string | undefined {
  const { traits, type } = field;
  // In a copy made through the constructor, an initializer would stand in for a lazy value that was never loaded.
  const initial = traits.lazy ? undefined : plainInitial(field);
  if (initial === undefined || !sameData(type, mapping.type)) return undefined;
  const printed = initialValue(initial, type, { long: writing.long, enumName: String });
  return printed !== undefined && initialOf(JSON.parse(printed), type) === traits.initial ? printed : undefined;
}

function printedDefault(column: Column, { dialect }: Writing): unknown {
  const option = defaultOption(column, dialect);
  if (option === undefined) return undefined;
  return 'literal' in option ? option.literal : code(`() => ${printValue(option.sql)}`);
}

function propertyType({ writing, file }: Scope, type: ValueType, converter?: string): string {
  if (converter !== undefined) return file.type(writing.typeName(converter), 'converters/');
  return scriptType(type, { long: writing.long, enumName: (name) => file.type(writing.typeName(name)) });
}

export function formulaProperty(scope: Scope, field: FormulaField): string {
  const { writing, file } = scope;
  const type = FORMULA_COLUMNS[field.type.kind] ?? 'text';
  const mapping = valueMapping(field.type, sqlTypeOf({ type }, writing.dialect), writing);
  const query = code(`(row) => ${formulaTemplate(scope, field.sql)}`);
  const options = { type, query: query.text.includes('${row}') ? query : code(query.text.replace('(row)', '()')) };
  const decorator = file.decorator('VirtualColumn', {
    ...options,
    transformer: oneOrAll(transformersOf(scope, mapping)),
  });
  return `${decorator}${file.facts(factsOf(field, {}))}readonly ${field.name}!: ${propertyType(scope, mapping.type)} | null;`;
}

/** Hibernate takes a bare column name in a formula for one of the entity's own row, which a join would make ambiguous. */
function formulaTemplate({ writing, owner }: Scope, sql: string): string {
  const own = new Set(
    writing.index.fields(owner).flatMap((field) => writing.index.columns(field).map(({ name }) => name.toLowerCase())),
  );
  const escape = (text: string): string => text.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r');
  const tokens = sql.match(/'(?:[^']|'')*'|(?:[\p{L}\p{N}_$.]|"[^"]*"|`[^`]*`)+\(?|[^]/gu) ?? [];
  const words = tokens.map((token) => token.toLowerCase().replace(/^["`](.*)["`]$/, '$1'));
  const isOwn = (at: number): boolean =>
    own.has(words[at] ?? '') &&
    !/^(from|join|as)$/.test(words.slice(0, at).findLast((word) => word.trim() !== '') ?? '');
  return `\`${tokens.map((token, at) => (isOwn(at) ? '${row}.' : '') + escape(token)).join('')}\``;
}

export function embeddedProperty({ writing, file, owner }: Scope, field: EmbeddedField): string {
  const decorator = file.decorator('Column', code(`() => ${file.value(field.target)}`), { prefix: false });
  const type = mayBeNullEmbeddable(writing.index, owner, field) ? `${field.target} | null` : field.target;
  return `${decorator}${file.facts(factsOf(field, {}))}${field.name}!: ${type};`;
}
