import type { Dialect, ScalarField, TableClass } from '@jpa-bridge/core/internal';
import { checkStorable, type ColumnMapping, nullMeetsConverter } from '@jpa-bridge/runtime/internal';
import type { Row } from './client.ts';
import { type Codec, type Converter, converterCodec, storageCodec } from './codecs.ts';
import { toClientJson } from './json.ts';
import type { ClientField, ModelData } from './model.ts';
import { valueForm } from './value-forms.ts';

/** A scalar field with all that is needed to pass its values to and from the client. Null passes as null. */
export interface BoundField extends Codec {
  readonly name: string;
  readonly field: ScalarField;
  readonly client: ClientField;
  readonly converter: Codec;
  /** The user's object behind `converter`. */
  readonly ported: Converter | undefined;
  readonly storage: Codec;
  readonly isLargeObject: boolean;
}

/** Finds the field of the client for each column that the runtime names. */
export class Fields {
  readonly #byClass = new Map<string, Map<string, BoundField>>();
  readonly #byColumn = new WeakMap<ColumnMapping, BoundField>();
  readonly #data: ModelData;
  readonly #converters: ReadonlyMap<string, Converter | undefined>;

  constructor(data: ModelData, converters: Readonly<Record<string, Converter | undefined>>) {
    this.#data = data;
    this.#converters = new Map(Object.entries(converters));
  }

  get dialect(): Dialect {
    return this.#data.layout.settings.dialect;
  }

  /** For a column of an implicit many-to-many, the id field that it points at. It refuses what the column cannot hold. */
  of(column: ColumnMapping): BoundField {
    const known = this.#byColumn.get(column);
    if (known) return known;
    const { table, name, source } = column;
    const { tableClass, field } = source;
    const bound = field.kind === 'scalar' ? this.all(tableClass).get(field.column.name) : undefined;
    if (!bound) throw new Error(`No field maps the column ${table.name}.${name}`);
    const made = { ...bound, encode: (value: unknown) => this.#encode(column, bound, value) };
    this.#byColumn.set(column, made);
    return made;
  }

  #encode(column: ColumnMapping, { converter, ported, storage, client }: BoundField, value: unknown = null): unknown {
    const isConverted = value !== null || (ported?.convertsNull && nullMeetsConverter(column));
    const stored = isConverted ? converter.encode(value) : null;
    if (stored === null || stored === undefined) return null;
    if (client.type === 'Json')
      return client.list
        ? (stored as unknown[]).map((each) => toClientJson(column, each))
        : toClientJson(column, stored);
    checkStorable(column, stored, this.dialect);
    return storage.encode(stored);
  }

  /** The key of a row that the client gave, with its values as entities hold them. */
  keyOf(row: Row, owner: TableClass): Row {
    const key: Row = {};
    for (const bound of this.all(owner).values())
      if (bound.field.primary) key[bound.name] = bound.decode(row[bound.name]);
    return key;
  }

  /** By column name. */
  all(owner: TableClass): ReadonlyMap<string, BoundField> {
    const known = this.#byClass.get(owner.name);
    if (known) return known;
    const scalars = owner.fields.filter((field) => field.kind === 'scalar');
    const bound = new Map(scalars.map((field) => [field.column.name, this.#bind(owner, field)]));
    this.#byClass.set(owner.name, bound);
    return bound;
  }

  #bind(owner: TableClass, field: ScalarField): BoundField {
    const client = this.#data.fields[owner.name]?.[field.name];
    if (!client) throw new Error(`The generated model has no field ${owner.name}.${field.name}`);
    const storage = storageCodec(field, client, this.#data.layout);
    const ported = this.#converters.get(field.traits.converter ?? '');
    const converter = converterCodec(ported, client);
    return {
      name: field.name,
      field,
      client,
      converter,
      ported,
      storage,
      isLargeObject: valueForm(field, client).startsWith('large'),
      encode(value) {
        const stored = value === null || value === undefined ? null : converter.encode(value);
        return stored === null || stored === undefined ? null : storage.encode(stored);
      },
      decode: (stored) => (stored === null || stored === undefined ? stored : converter.decode(storage.decode(stored))),
    };
  }
}
