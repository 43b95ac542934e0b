export { type ColumnDefinition, parseColumnDefinition } from './column-definition.ts';
export { type Comparison, comparisonsIn, constantOf } from './comparisons.ts';
export { type DefaultLiteral, defaultLiteral, formatDefault, normalizeDefault } from './defaults.ts';
export { enumTypeName, formatSqlType, portSqlType } from './format-type.ts';
export { parseSqlType } from './parse-type.ts';
export { quoteIdentifier, quoteLiteral, quoteQualifiedName } from './quote.ts';
export { is, type Token, tokenize } from './tokens.ts';
export { writeSql } from './write-sql.ts';
