import type { Uncarried } from '@jpa-bridge/conformance/internal';
import type { Diagnostic, Model } from '@jpa-bridge/core';
import { type Callback, type Entity, ModelIndex } from '@jpa-bridge/core/internal';

/** The readers' codes for what changes the rows that are read or written, and has no place in the model. */
const CHANGES_ROWS = /^(sql|filter|annotation|accessor|order|typeorm|mikro-orm)-not-carried$/;

const SETS_A_FLAG = /^[^{]*\{\s*(?:this\.)?(\w+) = (?:true|false);\s*\}\s*$/;

/** What the source does to an entity's rows and generated code does not. `read` is what reading the model reported. */
export function uncarriedIn(model: Model, read: readonly Diagnostic[]): Uncarried[] {
  const reported = read.flatMap(({ code, severity, subject }) =>
    subject !== undefined && severity === 'warning' && CHANGES_ROWS.test(code)
      ? { subject, reason: `${subject} has something that is not carried over (${code})` }
      : [],
  );
  const index = new ModelIndex(model);
  const unported = model.entities.flatMap((entity) =>
    (entity.callbacks ?? [])
      .filter((callback) => mayChangeRows(callback, entity, index))
      .map(({ name }) => ({ subject: entity.name, reason: `the callback ${name} is not carried over` })),
  );
  return [...reported, ...unported];
}

/** One that runs after a write or a load is there for state that is not stored, and so is one like `isNew = false`. */
function mayChangeRows({ on, steps, java = '' }: Callback, entity: Entity, index: ModelIndex): boolean {
  if (steps || !on.some((event) => event.startsWith('pre'))) return false;
  const flag = SETS_A_FLAG.exec(java)?.[1];
  return flag === undefined || entity.access === 'property' || index.leaf(entity, flag) !== undefined;
}
