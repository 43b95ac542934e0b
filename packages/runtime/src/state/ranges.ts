import type { SqlType, ValueType } from '@jpa-bridge/core/internal';

const JAVA_BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, int: 32, long: 64 };
const COLUMN_BITS: Readonly<Record<string, number>> = {
  tinyint: 8,
  smallint: 16,
  mediumint: 24,
  integer: 32,
  bigint: 64,
};

/** Undefined where the column is of no integer type. */
export function fitsColumn(value: bigint, type: SqlType | undefined): boolean | undefined {
  const bits = COLUMN_BITS[type?.name ?? ''];
  if (bits === undefined) return undefined;
  return (type?.unsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value)) === value;
}

export function fitsJavaType(value: bigint, { kind }: ValueType): boolean {
  const bits = JAVA_BITS[kind];
  return bits === undefined || BigInt.asIntN(bits, value) === value;
}
