import type { NativeDialect } from '../native-dialect.ts';

const NOTHING = '(SELECT NULL FROM DUAL WHERE FALSE)';

export const native: NativeDialect = {
  quoted: /`[^`]*`/,
  lineComment: /(?:#|--(?=\s|$))[^\n]*/,
  nestsComments: false,
  // Such a number is sent as its digits.
  casts: { long: 'SIGNED' },
  untyped: undefined,
  arrayFunctions: undefined,
  emptyList: { in: `IN ${NOTHING}`, notIn: `NOT IN ${NOTHING}` },
  takesOffsets: false,
  repeatsColumnNames: false,
};
