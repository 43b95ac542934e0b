import type { NativeDialect } from '../native-dialect.ts';

export const native: NativeDialect = {
  quoted: /"[^"]*"|\$(?<tag>(?:[\p{L}_][\p{L}\p{N}_]*)?)\$[^]*?\$\k<tag>\$/u,
  lineComment: /--[^\n\r]*/,
  nestsComments: true,
  casts: { int: 'integer', long: 'bigint', decimal: 'numeric', boolean: 'boolean', bytes: 'bytea' },
  untyped: {
    cast: 'text',
    functions: /^(?:concat|concat_ws|format|to_jsonb?|jsonb?_build_\w+|num_n\w+|pg_typeof|count|uuid)$/,
  },
  arrayFunctions: /^(?:any|some|all|unnest|cast|cardinality|array_\w+)$/,
  emptyList: { in: "= ANY('{}')", notIn: "<> ALL('{}')" },
  takesOffsets: true,
  repeatsColumnNames: true,
};
