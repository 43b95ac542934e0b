import type { Scenario } from '../../scenario.ts';
import { bulk } from './bulk.ts';
import { calls } from './calls.ts';
import { clauses } from './clauses.ts';
import { context } from './context.ts';
import { expressions } from './expressions.ts';
import { hql } from './hql.ts';
import { mappings } from './mappings.ts';
import { refusals } from './refusals.ts';
import { restated } from './restated.ts';

/** Those that write come last, since each of them has the tables filled again. */
export const queries: readonly Scenario[] = [
  clauses,
  expressions,
  mappings,
  calls,
  hql,
  refusals,
  restated,
  context,
  bulk,
].flat();
