import { randomUUID } from 'node:crypto';
import { isOverridable, type UuidGeneration } from '@jpa-bridge/core/internal';
import type { BasicProperty } from '../mapping/types.ts';
import { nextVersion, timeFor, valueFor } from '../state/generated-values.ts';
import { groupBy } from '../state/groups.ts';
import { giveInitialValues, hasEmbeddable, markValue, startCollection } from '../state/initial-values.ts';
import type { Instance } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

/** Gives new entities the values that JPA makes before the insert: ids, versions and timestamps. */
export async function generateValues(
  context: PersistenceContext,
  instances: readonly Instance[],
  isWanted: (basic: BasicProperty) => boolean = () => true,
): Promise<void> {
  const { access } = context;
  const now = Date.now();
  const awaitingIds: { instance: Instance; basic: BasicProperty }[] = [];
  for (const instance of instances) {
    for (const basic of instance.type.basics) {
      const { location, column, attribute } = basic;
      const { generated, version, optional } = attribute;
      if ((generated === undefined && version === undefined) || !isWanted(basic)) continue;
      const given = access.get(instance, location);
      if (isOverridable(generated) && (given === null ? optional : given !== undefined)) continue;
      // An initializer has not run in an embeddable that is null.
      if (isOverridable(generated) && !hasEmbeddable(context.unit, instance, basic)) continue;
      if (generated?.kind === 'timestamp') access.fill(instance, location, timeFor(context, column, now));
      else if (given !== undefined && given !== null) continue;
      else if (version) access.fill(instance, location, nextVersion(context, column, undefined));
      else if (generated?.kind === 'uuid')
        access.fill(instance, location, valueFor(context, column, newUuid(generated)));
      else if (generated?.kind === 'sequence' || generated?.kind === 'table') awaitingIds.push({ instance, basic });
    }
  }
  for (const group of groupBy(awaitingIds, ({ basic }) => JSON.stringify(basic.attribute.generated)).values()) {
    const { generated } = group[0].basic.attribute;
    if (generated?.kind !== 'sequence' && generated?.kind !== 'table') continue;
    const ids = await context.unit.ids.take(context, generated, group.length);
    group.forEach(({ instance, basic }, at) =>
      access.set(instance, basic.location, valueFor(context, basic.column, ids[at] as bigint)),
    );
  }
}

/**
 * Gives unset attributes their initial values. They are placeholders, since the insert may fail and the application go
 * on to merge the same objects.
 */
export function fillGaps(context: PersistenceContext, instance: Instance): void {
  const { unit, access } = context;
  giveDefaultKeys(context, instance);
  for (const basic of giveInitialValues(unit, instance)) if (!basic.eager) markValue(unit, instance, basic, false);
  for (const relation of instance.type.relations) {
    if (relation.collection && access.get(instance, relation.location) === undefined)
      startCollection(unit, instance, relation, false);
  }
}

/** The scalar beside a relation may have a default in the ORM, which applies if neither of the two is set. */
function giveDefaultKeys(context: PersistenceContext, instance: Instance): void {
  const { access } = context;
  const { syntheticFields, relations } = instance.type;
  for (const { location, column } of syntheticFields) {
    const { initial } = location.field.traits;
    if (initial === undefined || access.get(instance, location) !== undefined) continue;
    const references = relations.filter((each) => each.kind === 'foreignKey' && each.join.columns.includes(column));
    if (
      references.length > 0 &&
      references.every((reference) => access.get(instance, reference.location) === undefined)
    )
      access.fill(instance, location, valueFor(context, column, initial));
  }
}

function newUuid({ format }: UuidGeneration): string {
  const uuid = randomUUID();
  if (format === 'standard') return uuid;
  const hex = uuid.replaceAll('-', '');
  // A text column cannot hold the character zero, so the 256 byte values start at one.
  return format === 'hex' ? hex : String.fromCharCode(...Array.from(Buffer.from(hex, 'hex'), (byte) => byte + 1));
}
