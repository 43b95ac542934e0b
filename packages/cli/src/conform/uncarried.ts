import type { Uncarried } from '@jpa-bridge/conformance/internal';
import type { Diagnostic, Model } from '@jpa-bridge/core';

/** The readers' codes for what changes the rows that are read or written, and has no place in the model. */
const CHANGES_ROWS = /^(sql|filter|annotation|accessor|order|typeorm|mikro-orm)-not-carried$/;

/** What the source does to an entity's rows and generated code does not. `read` is what reading the model reported. */
export function uncarriedIn({ entities }: Model, read: readonly Diagnostic[]): Uncarried[] {
  const reported = read.flatMap(({ code, severity, subject }) =>
    subject !== undefined && severity === 'warning' && CHANGES_ROWS.test(code)
      ? { subject, reason: `${subject} has something that is not carried over (${code})` }
      : [],
  );
  // One that runs after a write or a load is there for state that is not stored.
  const unported = entities.flatMap(({ name: subject, callbacks = [] }) =>
    callbacks.flatMap(({ name, on, steps }) =>
      steps || !on.some((event) => event.startsWith('pre'))
        ? []
        : { subject, reason: `the callback ${name} is not carried over` },
    ),
  );
  return [...reported, ...unported];
}
