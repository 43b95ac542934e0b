import type { Enum, EnumValueType } from '@jpa-bridge/core/internal';

/** What the column holds for each constant of an enum. */
export function storedConstants(
  { name, storage }: EnumValueType,
  enums: readonly Enum[],
): Map<string, string | number> {
  const constants = enums.find((candidate) => candidate.name === name)?.constants ?? [];
  return new Map(
    constants.map(({ name: string, value = string }, ordinal) => [string, { ordinal, string, value }[storage]]),
  );
}
