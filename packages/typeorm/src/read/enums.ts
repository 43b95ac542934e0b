import { constantsFor, type EnumConstant, type EnumValueType, pascalCase, sameData } from '@jpa-bridge/core/internal';
import { type ColumnMetadata, nameOfTarget, type Reading } from './reading.ts';

/** The enum of a hand-written column. Columns with the same values share one. */
export function enumTypeOf(reading: Reading, column: ColumnMetadata): EnumValueType {
  const values = column.enum ?? [];
  const areNames = values.every((value) => typeof value === 'string' && /^[A-Za-z_]\w*$/.test(value));
  const constants = areNames ? values.map((value) => ({ name: String(value) })) : namedValues(values, column);
  let found = reading.enums.find((known) => sameData(known.constants, constants));
  if (found === undefined) {
    const fallback = pascalCase(column.enumName ?? `${nameOfTarget(column.target)} ${column.propertyName}`);
    found = { name: reading.names.claim(reading.source.nameEnum?.(values) ?? fallback), constants };
    reading.enums.push(found);
  }
  return { kind: 'enum', name: found.name, storage: areNames ? 'string' : 'value' };
}

function namedValues(values: readonly (string | number)[], column: ColumnMetadata): EnumConstant[] {
  // The labels of an SQL enum are text, also when they are digits.
  const isLabel = column.type === 'enum' || column.type === 'simple-enum';
  return constantsFor(isLabel ? values.map(String) : values);
}
