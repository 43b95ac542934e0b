import type { Model } from '@jpa-bridge/core';
import {
  type BasicAttribute,
  type BasicValue,
  type Column,
  compact,
  type Entity,
  flag,
  type Generation,
  ModelIndex,
  rawType,
  type Settings,
  sqlDialect,
  type SqlType,
  takesDefault,
  type ToOneAttribute,
  type ValueType,
  zoneShiftOf,
} from '@jpa-bridge/core/internal';
import { type DatabaseCatalogue, findColumn, findTable, type LiveColumn, type LiveTable, lookUp } from './catalogue.ts';
import { storedConstants } from './comparison.ts';
import { isAttribute, rewriteEntities, type Site } from './rewrite.ts';
import { isNumber, isSameKind, isText, typeFit } from './type-fit.ts';

interface Columns {
  readonly before: Column;
  readonly found: LiveColumn;
  readonly live: LiveTable;
}

/** Fits each attribute to its real column. It still means, and does, what it did in Java. */
export function mergeAttributes(model: Model, catalogue: DatabaseCatalogue): Entity[] {
  const index = new ModelIndex(model);
  const columnsOf = ({ table }: Site, name: string): Columns | undefined => {
    const live = findTable(catalogue, index.table(table));
    const before = index.table(table).columns.find((column) => column.name === name);
    const found = findColumn(live, name);
    return live && before && found && { before, found, live };
  };
  return rewriteEntities(model, {
    value(value, site) {
      const columns = columnsOf(site, value.column);
      if (!columns) return value;
      const typed = withType(value, columns, model);
      if (!isAttribute(typed) || columns.live.view) return typed;
      return compact({ ...typed, ...writing(typed, columns, site, catalogue) });
    },
    toOne: (attribute, site) => withOptionality(attribute, (name) => columnsOf(site, name)),
  });
}

function withType<Value extends BasicValue>(value: Value, { before, found }: Columns, model: Model): Value {
  const { settings } = model;
  const storage = value.origin?.storage;
  const type =
    storage === undefined
      ? declaredType(value, before.type, found.type, settings)
      : likelyType(storage === 'custom' ? value.type : undefined, before.type, found.type, model);
  if (type) return { ...value, type };
  const raw = { ...value, type: rawType(found.type, settings.dialect), converter: undefined };
  return compact(isAttribute(value) ? { ...raw, initial: undefined, storedInitial: undefined } : raw);
}

const UTC_TYPES = /^java\.time\.(Instant|OffsetDateTime|ZonedDateTime)$/;

/** Undefined if the column cannot hold the value. */
function declaredType(value: BasicValue, before: SqlType, real: SqlType, settings: Settings): ValueType | undefined {
  const { type } = value;
  if (typeFit(before, real, settings.dialect, type) === 'incompatible') return undefined;
  if (isSameKind(before, real)) return type;
  if (type.kind === 'boolean') {
    // The database casts a boolean that is bound to a character column, and PostgreSQL does so to a word.
    const isSpelt = isText(real) && sqlDialect(settings.dialect).types.hasBoolean && (real.length ?? 5) >= 5;
    return compact<ValueType>({ kind: 'boolean', texts: isSpelt ? (['true', 'false'] as const) : undefined });
  }
  if (type.kind !== 'instant') return type;
  // Since version 6, Hibernate keeps the instants of `java.time` in UTC, whichever zone it writes a `Date` in.
  const isUtc = settings.provider === 'hibernate' && isAttribute(value) && UTC_TYPES.test(value.origin?.javaType ?? '');
  return compact<ValueType>({
    kind: 'instant',
    utc: flag(isUtc && zoneShiftOf(settings, { kind: 'instant' }, real) !== undefined),
  });
}

/** The type that was guessed for what Java code stores, if the column bears it out. */
function likelyType(guess: ValueType | undefined, before: SqlType, real: SqlType, model: Model): ValueType | undefined {
  if (guess?.kind === 'enum' && !real.array) {
    const named = guess.storage === 'ordinal' ? ({ ...guess, storage: 'string' } as const) : guess;
    // Labels other than the constants show that the Java code spells them its own way.
    if (real.values)
      return real.values.every((label) => storedConstants(named, model)?.includes(label)) ? named : undefined;
    if (isText(real)) return named;
    return isNumber(real) && guess.storage !== 'string' ? guess : undefined;
  }
  if (guess?.kind === 'json') return ['json', 'jsonb'].includes(real.name) || isText(real) ? guess : undefined;
  return ['fits', 'narrower'].includes(typeFit(before, real, model.settings.dialect, guess)) && isSameKind(before, real)
    ? guess
    : undefined;
}

function writing(
  attribute: BasicAttribute,
  { before, found, live }: Columns,
  { entity, within, inId, inCollection }: Site,
  catalogue: DatabaseCatalogue,
): Partial<BasicAttribute> {
  // A trigger may replace the null that Java sends, so only the database can say whether it is refused.
  const optional = attribute.optional && (found.nullable || live.hasInsertTrigger);
  if (found.computed) {
    const generated = inId || inCollection ? attribute.generated : ({ kind: 'database', on: 'write' } as const);
    return {
      optional,
      generated,
      insertable: false,
      updatable: false,
      initial: undefined,
      storedInitial: undefined,
      startsNull: undefined,
    };
  }
  // The database refuses any value there. An id that Java makes is a conflict, which is reported.
  if (found.identity === 'always' && !inId && !inCollection && !attribute.version) {
    const unwritten = {
      insertable: false,
      updatable: false,
      initial: undefined,
      storedInitial: undefined,
      startsNull: undefined,
    } as const;
    return { optional, generated: { kind: 'database' }, ...unwritten };
  }
  // Java writes the null of an attribute that is not set, so a default that it did not know of does not apply.
  const omitsNulls = inId || inCollection || (entity.dynamicInsert && !within);
  const isNew = before.default === undefined && !omitsNulls && takesDefault(attribute, found);
  const startsNull = flag(found.default !== undefined && (attribute.startsNull ?? (isNew && !attribute.generated)));
  return { optional, startsNull, generated: generationFor(attribute.generated, found, catalogue) };
}

function generationFor(
  generated: Generation | undefined,
  found: LiveColumn,
  catalogue: DatabaseCatalogue,
): Generation | undefined {
  if (generated?.kind === 'identity') return !found.autoIncrement && found.filled ? { kind: 'database' } : generated;
  if (generated?.kind !== 'sequence') return generated;
  const live = lookUp(catalogue, catalogue.sequences, { name: generated.sequence, schema: generated.schema });
  const allocationSize = Math.max(1, Math.min(generated.allocationSize, live?.increment ?? Infinity));
  return { ...generated, allocationSize };
}

function withOptionality(attribute: ToOneAttribute, columnsOf: (name: string) => Columns | undefined): ToOneAttribute {
  if (attribute.link.kind !== 'foreignKey') return attribute;
  const becomesRequired = attribute.link.columns.every(({ name }) => {
    const { before, found, live } = columnsOf(name) ?? {};
    return before?.nullable && found?.nullable === false && !live?.view && !live?.hasInsertTrigger;
  });
  return becomesRequired ? { ...attribute, optional: false } : attribute;
}
