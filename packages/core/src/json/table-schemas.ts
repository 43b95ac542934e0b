import {
  type Column,
  type ForeignKey,
  type Index,
  type Sequence,
  SQL_TYPE_NAMES,
  type SqlType,
  type Table,
  type UniqueKey,
} from '../model/index.ts';
import { exact, loadZod, once } from './zod.ts';

export const tableSchemas = once(() => {
  const z = loadZod();
  const name = z.string().min(1, { abort: true });
  const flag = z.literal(true).optional();
  const columns = z.array(name).min(1);
  const referentialAction = z.enum(['cascade', 'setNull', 'setDefault', 'restrict']);

  const sqlType = exact<SqlType>({
    name: z.enum(SQL_TYPE_NAMES),
    length: z.int().nonnegative().optional(),
    precision: z.int().nonnegative().optional(),
    scale: z.int().optional(),
    unsigned: flag,
    array: flag,
    values: z.array(z.string()).optional(),
    sql: name.optional(),
  });
  const column = exact<Column>({
    name,
    type: sqlType,
    nullable: z.boolean(),
    autoIncrement: flag,
    default: z.string().optional(),
  });
  const uniqueKey = exact<UniqueKey>({ name: name.optional(), columns });
  const index = exact<Index>({ name: name.optional(), columns, descending: z.array(name).optional() });
  const foreignKey = exact<ForeignKey>({
    name: name.optional(),
    columns,
    referencedTable: name,
    referencedColumns: columns,
    onDelete: referentialAction.optional(),
    onUpdate: referentialAction.optional(),
  });
  const table = exact<Table>({
    name,
    schema: name.optional(),
    columns: z.array(column),
    primaryKey: z.array(name),
    uniques: z.array(uniqueKey),
    indexes: z.array(index),
    foreignKeys: z.array(foreignKey),
  });
  const sequence = exact<Sequence>({ name, schema: name.optional(), start: z.int(), increment: z.int() });
  return { referentialAction, sqlType, column, uniqueKey, index, foreignKey, table, sequence };
});
