import type * as M from '../model/index.ts';
import { BOOLEAN_ENCODINGS, SOFT_DELETE_STRATEGIES } from '../model/index.ts';
import { exact, loadZod, once } from './zod.ts';

/** Properties to spread into the schemas of entities, collections and attributes. */
export const rowRuleShapes = once(() => {
  const z = loadZod();
  const text = z.string().min(1, { abort: true });
  const flag = z.literal(true).optional();
  const indicator = { strategy: z.enum(SOFT_DELETE_STRATEGIES), encoding: z.enum(BOOLEAN_ENCODINGS).optional() };
  const softDelete = exact<M.SoftDelete>({ column: text, ...indicator }).meta({ id: 'SoftDelete' });
  const customSql = exact<M.CustomSql>({ sql: text, counted: flag }).meta({ id: 'CustomSql' }).optional();
  const rowRules = { restriction: text.optional(), softDelete: softDelete.optional(), sqlDelete: customSql };
  return {
    indicator,
    rowRules,
    collectionRules: { ...rowRules, joinTableRestriction: text.optional(), sqlDeleteAll: customSql },
    changeRules: { naturalId: flag, versioned: z.boolean().optional() },
  };
});
