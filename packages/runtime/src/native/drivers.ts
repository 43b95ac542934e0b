// Results of `pg` and `mysql2`, for the adapters whose ORMs run on them. Both are asked for the database's own text,
// since each ORM sets them up to parse it differently.
import { parseJson } from '@jpa-bridge/core/internal';
import type { NativeColumn, NativeResult, NativeType } from '../port.ts';

export interface PgField {
  readonly name: string;
  readonly dataTypeID: number;
}

/** The object ids of PostgreSQL's built-in types, and of the arrays of them. */
const PG_TYPES: readonly (readonly [NativeType, scalars: readonly number[], arrays: readonly number[]])[] = [
  ['integer', [20, 21, 23, 26], [1005, 1007, 1016, 1028]],
  ['float', [700, 701], [1021, 1022]],
  ['decimal', [1700], [1231]],
  ['boolean', [16], [1000]],
  ['bytes', [17], [1001]],
  ['json', [114, 3802], [199, 3807]],
  ['date', [1082], [1182]],
  ['time', [1083], [1183]],
  ['timestamp', [1114], [1115]],
  ['instant', [1184], [1185]],
  ['text', [], [1003, 1009, 1014, 1015, 2951]],
];

/** `rows` hold each value as text. */
export function pgResult(fields: readonly PgField[], rows: readonly (readonly (string | null)[])[]): NativeResult {
  const columns = fields.map(({ name, dataTypeID: id }) => {
    const [type = 'text', , arrays] = PG_TYPES.find(([, ...ids]) => ids.flat().includes(id)) ?? [];
    const item = (text: string): unknown =>
      type === 'json' ? parseJson(text) : type === 'bytes' ? Buffer.from(text.slice(2), 'hex') : text;
    return { name, type, read: arrays?.includes(id) ? (text: string) => parseArray(text, item) : item };
  });
  return { columns, rows: rows.map((row) => row.map((text, at) => (text === null ? null : columns[at]?.read(text)))) };
}

function parseArray(text: string, item: (text: string) => unknown): unknown {
  const open: unknown[][] = [[]];
  for (const [token, quoted] of text.slice(text.indexOf('{')).matchAll(/[{}]|"((?:[^"\\]|\\.)*)"|[^{},]+/gs)) {
    if (token === '{') open.push([]);
    else {
      const value =
        token === '}' ? open.pop() : token === 'NULL' ? null : item(quoted?.replace(/\\(.)/gs, '$1') ?? token);
      open.at(-1)?.push(value);
    }
  }
  return open[0]?.[0];
}

interface MysqlField {
  readonly name: string;
  readonly type: string;
  /** MariaDB's JSON is text with this mark, which Prisma does not see. So it stays text on every ORM. */
  readonly extendedFormat?: string;
  string(encoding: string): string | null;
  buffer(): Buffer | null;
}

interface MysqlCell extends NativeColumn {
  readonly value: unknown;
}

const MYSQL_TYPES: readonly (readonly [NativeType, RegExp])[] = [
  ['integer', /^(?:TINY|SHORT|INT24|LONG|LONGLONG|YEAR)$/],
  ['float', /^(?:FLOAT|DOUBLE)$/],
  ['decimal', /DECIMAL$/],
  ['date', /DATE$/],
  ['time', /^TIME$/],
  ['timestamp', /^(?:DATETIME|TIMESTAMP)$/],
];

/** Options for a query of `mysql2`, whose rows `mysqlResult` then takes. */
export const MYSQL_OPTIONS = {
  rowsAsArray: true,
  typeCast(field: MysqlField, next: () => unknown): MysqlCell {
    const { name } = field;
    if (field.type === 'GEOMETRY') return { name, type: 'bytes', value: field.buffer() };
    if (field.type === 'JSON') return { name, type: 'json', value: parseJson(field.buffer()?.toString() ?? 'null') };
    if (field.extendedFormat === 'json') return { name, type: 'text', value: field.string('utf8') };
    const type = MYSQL_TYPES.find(([, pattern]) => pattern.test(field.type))?.[0];
    const value = type ? field.string('ascii') : next();
    return { name, type: type ?? (Buffer.isBuffer(value) ? 'bytes' : 'text'), value };
  },
};

export function mysqlResult(result: unknown): NativeResult {
  const all: unknown[] = Array.isArray(result) ? result : [];
  // A procedure gives its result sets, and then a summary.
  const isCall = all.length > 0 && !Array.isArray(all.at(-1));
  const rows = ((isCall ? all.find(Array.isArray) : all) ?? []) as (readonly MysqlCell[])[];
  const columns = (rows[0] ?? []).map((first, at) => rows.find((row) => row[at]?.value !== null)?.[at] ?? first);
  return { columns, rows: rows.map((row) => row.map(({ value }) => value)) };
}
