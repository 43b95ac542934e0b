import {
  type Diagnostic,
  type Dialect,
  type Element,
  type Field,
  type Layout,
  type LayoutClass,
  LayoutIndex,
  type Model,
  withProviderName,
  type QualifiedName,
  ScriptImports,
  type ScriptTypeOptions,
  printValue,
  type Table,
  type TableId,
  tableId,
  TypeFacts,
  typeNamer,
  withKeys,
  type WriteOptions,
} from '@jpa-bridge/core/internal';
import { features } from '../features.ts';
import type { ColumnOptions } from './column-options.ts';
import { affordableEagerFields } from './eager.ts';
import type { SupportType } from './support-types.ts';

/** What the files of one run share. */
export class Writing {
  readonly index: LayoutIndex;
  readonly typeFacts: TypeFacts;
  readonly dialect: Dialect;
  readonly script: ScriptTypeOptions;
  /** The TypeScript name of an enum or a converter. */
  readonly typeName: (name: string) => string;
  readonly eager: ReadonlySet<Field>;
  /** Of all classes, enums and converters. */
  readonly names: ReadonlySet<string>;
  /** Whether any table names a schema. MikroORM looks for the others in that of whichever entity led to them. */
  readonly hasSchemas: boolean;
  /** The entities and collections whose hidden rows MikroORM has been told of. */
  readonly filtered = new Set<string>();
  readonly diagnostics: Diagnostic[] = [];
  readonly usedTypes = new Set<SupportType>();
  /** Enums whose constants, and their stored values, a reader will find in a property's type. */
  readonly statedEnums = new Set<string>();
  /** The PostgreSQL enum types that a property states. */
  readonly statedEnumTypes = new Set<string>();
  /** What each property tells MikroORM about the columns that it defines. */
  readonly statedColumns = new Map<Field, ColumnOptions>();
  /** The model's tables, which hold details that a layout lacks. */
  readonly tables: ReadonlyMap<TableId, Table>;
  /** Whether the tables were read from a database, so that their SQL is in the catalogue's spelling. */
  readonly isMerged: boolean;
  readonly unmappedTables: readonly Table[];

  constructor(model: Model, layout: Layout, { long = 'bigint' }: WriteOptions) {
    this.tables = new Map(model.tables.map((table) => [tableId(table), withKeys(table, withProviderName)]));
    this.isMerged = model.unmapped !== undefined;
    this.unmappedTables = model.unmapped?.tables ?? [];
    this.index = new LayoutIndex(layout);
    this.typeFacts = new TypeFacts(this.index, features);
    this.dialect = layout.settings.dialect;
    this.typeName = typeNamer(layout, features);
    this.script = { long, enumName: this.typeName };
    const types = [...layout.enums, ...layout.converters].map(({ name }) => this.typeName(name));
    this.names = new Set([...layout.classes.map(({ name }) => name), ...types]);
    this.hasSchemas = this.index.tableClasses.some(({ table }) => table.schema !== undefined);
    this.eager = affordableEagerFields(this.index);
  }

  table(name: QualifiedName): Table {
    const table = this.tables.get(tableId(name));
    if (table === undefined) throw new Error(`The model has no table ${tableId(name)}`);
    return table;
  }
}

/** One class as it is being printed. */
export interface ClassWriting {
  readonly writing: Writing;
  readonly owner: LayoutClass;
  readonly imports: Imports;
}

export function placeOf({ owner }: ClassWriting, field?: Element): Pick<Diagnostic, 'subject' | 'location'> {
  return { subject: field ? `${owner.name}.${field.name}` : owner.name, location: field?.location ?? owner.location };
}

export const CORE = '@mikro-orm/core';

export class Imports extends ScriptImports {
  /** The classes that it needs. Their files are not known until all classes are printed. */
  readonly classes = new Set<string>();

  constructor() {
    super(CORE);
  }

  addClass(name: string): string {
    this.classes.add(name);
    return name;
  }

  override merge(other: Imports): void {
    for (const name of other.classes) this.classes.add(name);
    super.merge(other);
  }
}

/** A chain of builder calls. */
export class Chain {
  #text: string;

  constructor(start: string) {
    this.#text = start;
  }

  call(method: string, ...values: readonly unknown[]): this {
    this.#text += `.${method}(${values.map(printValue).join(', ')})`;
    return this;
  }

  callIf(condition: unknown, method: string, ...values: readonly unknown[]): this {
    return condition ? this.call(method, ...values) : this;
  }

  /** For options such as `joinColumn` and `joinColumns`. */
  callEach(method: string, values: readonly string[]): this {
    return this.call(values.length === 1 ? method : `${method}s`, ...values);
  }

  toString(): string {
    return this.#text;
  }
}
