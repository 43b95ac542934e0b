import type { DeclaredColumn } from '../../declared/index.ts';
import type { Place } from '../../diagnostics/index.ts';
import { sqlDialect } from '../../dialect/index.ts';
import type { Column, SqlType, Writability } from '../../model/index.ts';
import { type ColumnDefinition, formatSqlType, normalizeDefault } from '../../sql/index.ts';
import type { NullCause } from '../profiles/profile.ts';
import type { BasicProperty, PropertyBase, Scalar } from '../properties/property.ts';
import { compact, flag } from '../support.ts';
import { addDeclaredChecks } from './checks.ts';
import { definitionOf, implicitType } from './column-types.ts';
import { addUniqueKey } from './key-names.ts';
import type { KeyColumn, MappedTable, Mapper } from './mapper.ts';
import type { Identifier } from './names.ts';
import type { Claim } from './schema-draft.ts';

/** A column whose name and type are known, and which no table has yet. */
export interface PlannedColumn {
  readonly name: string;
  readonly logical: Identifier;
  readonly type: SqlType;
  readonly declared?: DeclaredColumn;
  readonly definition?: ColumnDefinition;
}

export interface ColumnOptions {
  readonly claim: Claim;
  readonly required?: boolean;
  readonly identity?: boolean;
  readonly default?: string;
  readonly comment?: string;
}

export function planValue(
  scalar: Scalar,
  implicitName: Identifier,
  mappedTable: MappedTable,
  holder: Pick<PropertyBase, 'place'> & Partial<Pick<PropertyBase, 'extensions'>>,
  mapper: Mapper,
): PlannedColumn {
  const declared = scalar.column;
  const logical = mapper.names.written(declared?.name) ?? implicitName;
  const definition = definitionOf(declared, holder.place, mapper, scalar);
  const type = definition?.type ?? implicitType(scalar, holder.extensions?.validation, holder.place, mapper);
  if (scalar.storage === 'unknown' && !definition?.type)
    mapper.report('column-type-guessed', holder.place, { type: formatSqlType(type, mapper.settings.dialect) });
  return { name: mapper.names.column(mappedTable.scope, logical), logical, type, declared, definition };
}

export function planBasic(
  property: BasicProperty,
  mappedTable: MappedTable,
  mapper: Mapper,
): PlannedColumn & KeyColumn {
  return {
    ...planValue(property, mapper.names.implicit(property.implicitName), mappedTable, property, mapper),
    path: property.path,
  };
}

/** An order or discriminator column. */
export function planFixed(
  declared: DeclaredColumn | undefined,
  implicit: { readonly name: Identifier; readonly type: SqlType },
  mappedTable: MappedTable,
  place: Place,
  mapper: Mapper,
): PlannedColumn {
  const logical = mapper.names.written(declared?.name) ?? implicit.name;
  const definition = definitionOf(declared, place, mapper);
  return {
    name: mapper.names.column(mappedTable.scope, logical),
    logical,
    type: definition?.type ?? implicit.type,
    declared,
    definition,
  };
}

export function addColumn(
  planned: PlannedColumn,
  mappedTable: MappedTable,
  options: ColumnOptions,
  mapper: Mapper,
): Column {
  const { name, type, definition } = planned;
  const { dialect } = mapper.settings;
  const declared = definition && !mapper.profile.nulls.besideDefinition ? undefined : planned.declared;
  const implied = type.name === 'boolean' && !definition ? mapper.profile.types.booleanDefault : undefined;
  const written = definition?.default ?? options.default ?? implied;
  const isSerial =
    options.identity && mapper.profile.constraints.serial && sqlDialect(dialect).ddl.identity.serials[type.name];
  const column = compact({
    name,
    type,
    nullable: !(options.required || declared?.nullable === false || definition?.nullable === false),
    autoIncrement: flag(options.identity || definition?.autoIncrement),
    identity: definition?.autoIncrement ? definition.identity : isSerial ? ('serial' as const) : undefined,
    default: written === undefined ? undefined : normalizeDefault(written, dialect, type),
    comment: options.comment,
  });
  for (const table of mappedTable.tables) {
    mapper.schema.addColumn(table, column, options.claim);
    if (definition?.unique) mapper.schema.addUnique(table, { columns: [name] });
    if (definition?.check) mapper.schema.addCheck(table, { column: name, sql: definition.check, separate: true });
  }
  if (declared?.unique) addUniqueKey(mappedTable, { columns: [name] }, 'mapping', mapper);
  addDeclaredChecks(planned.declared?.checks, mappedTable, name, mapper);
  return column;
}

/** Whether any of the things that are true of an attribute makes this provider write NOT NULL. */
export function isRequired(
  causes: { readonly [Cause in NullCause]?: unknown },
  { profile }: Mapper,
  shared = false,
): boolean {
  return profile.nulls[shared ? 'requiredInSubclasses' : 'required'].some((cause) => Boolean(causes[cause]));
}

export function writabilityOf(column: Pick<DeclaredColumn, 'insertable' | 'updatable'> | undefined): Writability {
  return {
    ...(column?.insertable === false && { insertable: false }),
    ...(column?.updatable === false && { updatable: false }),
  };
}
