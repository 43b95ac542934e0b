import type { Diagnostic } from '@jpa-bridge/core';
import { type Orm, ORMS } from '../conform/orms.ts';
import type { PortItem } from './comparison.ts';

/** The readers' codes for something that the source has and the model does not. */
const LEFT_BEHIND =
  /-not-(carried|ported|read)$|-left-out$|^custom-|^serialized-value$|^unknown-(type|converter|target)$|^superclass-unknown$|^prisma-(ignored|special-index|view|no-key|client-function|emulated-action)$/;

/** What no generated code does: what reading left behind, and what a writer warns of. */
export function portList(
  read: readonly Diagnostic[],
  written: Readonly<Record<Orm, readonly Diagnostic[]>>,
): PortItem[] {
  const items = new Map<string, Diagnostic & { orms: Orm[] }>();
  for (const orm of ORMS) {
    for (const diagnostic of written[orm].filter(({ severity }) => severity !== 'note')) {
      const key = JSON.stringify(diagnostic);
      const item = items.get(key) ?? { ...diagnostic, orms: [] };
      if (!item.orms.includes(orm)) item.orms.push(orm);
      items.set(key, item);
    }
  }
  return [...read.filter(({ code }) => LEFT_BEHIND.test(code)), ...items.values()];
}
