import { randomUUID } from 'node:crypto';
import type { UuidGeneration } from '@jpa-bridge/core/internal';
import type { BasicProperty } from '../mapping/types.ts';
import type { Context } from '../state/context.ts';
import { groupBy } from '../state/groups.ts';
import type { Instance } from '../state/instance.ts';
import { nextVersion, timeFor, valueFor } from '../state/made-values.ts';

/** Gives new entities the values that JPA makes before the insert: ids, versions, timestamps and initial values. */
export async function generateValues(context: Context, instances: readonly Instance[]): Promise<void> {
  const { access } = context;
  const now = Date.now();
  const drawn: { instance: Instance; basic: BasicProperty }[] = [];
  for (const instance of instances) {
    for (const basic of instance.type.basics) {
      const { slot, column, attribute } = basic;
      const { generated, version, initial } = attribute;
      if (generated === undefined && version === undefined && initial === undefined) continue;
      const given = access.get(instance, slot);
      if (generated?.kind === 'timestamp') access.set(instance, slot, timeFor(context, column, now));
      else if (given !== undefined && given !== null) continue;
      else if (version) access.set(instance, slot, nextVersion(context, column, undefined));
      else if (generated?.kind === 'uuid') access.set(instance, slot, valueFor(context, column, newUuid(generated)));
      else if (generated?.kind === 'sequence' || generated?.kind === 'table') drawn.push({ instance, basic });
      else if (given === undefined && initial !== undefined)
        access.set(instance, slot, valueFor(context, column, initial));
    }
  }
  for (const group of groupBy(drawn, ({ basic }) => JSON.stringify(basic.attribute.generated)).values()) {
    const { generated } = group[0].basic.attribute;
    if (generated?.kind !== 'sequence' && generated?.kind !== 'table') continue;
    const ids = await context.unit.ids.take(context, generated, group.length);
    group.forEach(({ instance, basic }, at) =>
      access.set(instance, basic.slot, valueFor(context, basic.column, ids[at] as bigint)),
    );
  }
}

function newUuid({ format }: UuidGeneration): string {
  const uuid = randomUUID();
  if (format === 'standard') return uuid;
  const hex = uuid.replaceAll('-', '');
  // A text column cannot hold the character zero, so the 256 byte values start at one.
  return format === 'hex' ? hex : String.fromCharCode(...Array.from(Buffer.from(hex, 'hex'), (byte) => byte + 1));
}
