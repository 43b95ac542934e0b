import type { Scenario } from '../scenario.ts';
import { callbacks } from './callbacks.ts';
import { cascadeMatrix } from './cascade-matrix.ts';
import { elements } from './elements.ts';
import { everyday } from './everyday.ts';
import { fetching } from './fetching.ts';
import { found } from './found.ts';
import { generatedIds } from './generated-ids.ts';
import { inheritance } from './inheritance.ts';
import { keys } from './keys.ts';
import { lifecycle, versions } from './lifecycle.ts';
import { linkMatrix } from './link-matrix.ts';
import { mistakes } from './mistakes.ts';
import { onDelete } from './on-delete.ts';
import { ordering } from './ordering.ts';
import { queries } from './queries/index.ts';
import { softDeletes } from './soft-deletes.ts';
import { repositories } from './repositories.ts';
import { valueRules } from './value-rules.ts';
import { values } from './values.ts';

/** The whole suite. */
export const scenarios: readonly Scenario[] = [
  everyday,
  lifecycle,
  versions,
  cascadeMatrix,
  linkMatrix,
  fetching,
  ordering,
  values,
  elements,
  inheritance,
  keys,
  generatedIds,
  found,
  onDelete,
  softDeletes,
  mistakes,
  queries,
  callbacks,
  repositories,
  valueRules,
].flat();
