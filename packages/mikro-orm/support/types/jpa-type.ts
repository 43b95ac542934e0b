import { type Platform, Type } from '@mikro-orm/core';

interface Mapping<Value> {
  /** What the value means in JPA's terms. */
  readonly valueType: { readonly kind: string; readonly [detail: string]: unknown };
  readonly constants?: readonly { readonly name: string; readonly value?: string | number }[];
  readonly converter?: string;
  /** Reads the value that the converter is given. */
  readonly readUnconverted?: (stored: unknown, platform: Platform) => unknown;
  /** For a converter that is called for null. MikroORM calls no type for that, but the entity manager does. */
  readonly readNull?: (() => unknown) | undefined;
  read(stored: unknown, platform: Platform): Value;
  write(value: Value): unknown;
  readonly select?: (column: string) => string;
  readonly insert?: (parameter: string) => string;
  /** For a value that is less exact than its column. MikroORM then remembers what it read, not what it would write. */
  readonly same?: (a: unknown, b: unknown) => boolean;
}

/** A column that none of MikroORM's own types reads and writes as JPA does. */
export class JpaType<Value> extends Type<Value, unknown> {
  readonly jpa: Mapping<Value>;

  constructor(mapping: Mapping<Value>) {
    super();
    this.jpa = mapping;
    if (mapping.select) this.convertToJSValueSQL = mapping.select;
    if (mapping.insert) this.convertToDatabaseValueSQL = mapping.insert;
    if (mapping.same) this.compareValues = mapping.same;
  }

  override convertToJSValue(stored: unknown, platform: Platform): Value {
    return stored == null ? (stored as Value) : this.jpa.read(stored, platform);
  }

  override convertToDatabaseValue(value: Value): unknown {
    return value == null ? value : this.jpa.write(value);
  }

  override ensureComparable(): boolean {
    return !this.jpa.same;
  }

  override toJSON(value: Value): unknown {
    return JSON.parse(JSON.stringify(value ?? null, (_, part) => (typeof part === 'bigint' ? String(part) : part)));
  }
}

export function simple<Value>(
  kind: string,
  read: (stored: unknown) => Value,
  write: (value: Value) => unknown = String,
): JpaType<Value> {
  return new JpaType({ valueType: { kind }, read, write });
}
