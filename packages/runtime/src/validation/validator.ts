import {
  type Clock,
  clockIn,
  faultOfConstraint,
  ModelIndex,
  type Occasion,
  type Rule,
  rulesOf,
  violationsOf,
  zonesOf,
} from '@jpa-bridge/core/internal';
import { BeanValidationError, PersistenceError } from '../errors.ts';
import { ActionQueue } from '../flush/action-queue.ts';
import { needsUpdate, scheduleCollections } from '../flush/entity-writes.ts';
import type { Mapping } from '../mapping/mapping.ts';
import type { EntityType } from '../mapping/types.ts';
import type { EntityEntry } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { EntityData } from './entity-data.ts';

type Statement = Exclude<Occasion, 'request'>;

interface Constraints {
  readonly rules: ReadonlyMap<EntityType, Readonly<Record<Statement, readonly Rule[]>>>;
  readonly clock: Clock;
}

const known = new WeakMap<Mapping, Constraints>();

/** Throws a `PersistenceError` for a constraint that an edit to the entities has left without a meaning. */
export function prepareValidation(mapping: Mapping): void {
  const index = new ModelIndex(mapping.model);
  const rules = new Map<EntityType, Record<Statement, Rule[]>>();
  for (const entity of mapping.model.entities.filter((each) =>
    index.lineage(each).some(({ constraints }) => constraints),
  )) {
    const fault = entity.constraints?.map((each) => faultOfConstraint(each, index.attributes(entity))).find(Boolean);
    if (fault)
      throw new PersistenceError(`The entities cannot be managed.\n${entity.name}: ${fault} Correct or remove it.`);
    // What is undefined in an entity's data is not loaded, and JPA does not validate that.
    const on = (statement: Statement): Rule[] =>
      rulesOf(index, entity, statement).map((rule) => ({ ...rule, optional: true }));
    rules.set(mapping.type(entity.name), { insert: on('insert'), update: on('update'), delete: on('delete') });
  }
  const zone = zonesOf(mapping.model.settings).jvm;
  if (rules.size > 0) known.set(mapping, { rules, clock: (now) => clockIn(zone, now) });
}

/** Checks each entity that the flush is about to write, and throws for the first that is not valid. */
export function validate(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  deleted: readonly EntityEntry[],
): void {
  const constraints = known.get(context.unit.mapping);
  if (!constraints) return;
  for (const entry of [...entries, ...deleted]) {
    const statement = entry.isRemoved ? 'delete' : entry.isStored ? 'update' : 'insert';
    const rules = constraints.rules.get(entry.type)?.[statement] ?? [];
    if (rules.length === 0 || (statement === 'update' && !isUpdated(context, entry))) continue;
    const violations = violationsOf(rules, new EntityData(context, !entry.isStored).of(entry), constraints.clock);
    if (violations.length === 0) continue;
    const lines = violations.map(({ path, message }) => `\n  ${pathText(path)}: ${message}`);
    throw new BeanValidationError(`${describe(context, entry)} is not valid:${lines.join('')}`, {
      entity: entry.type.name,
      violations,
    });
  }
}

function isUpdated(context: PersistenceContext, entry: EntityEntry): boolean {
  if (entry.type.lineage.some(({ entity }) => entity.immutable)) return false;
  if (needsUpdate(context, entry)) return true;
  // Since version 7, Hibernate also validates the owner of a collection that has changed.
  return (
    context.unit.mapping.model.settings.provider === 'hibernate' &&
    scheduleCollections(context, new ActionQueue(), entry)
  );
}

function pathText(path: readonly (string | number)[]): string {
  return path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at > 0 ? `.${step}` : step)).join('');
}
