import { randomUUID } from 'node:crypto';
import type { CallbackOperand, CallbackStep, CallbackValue } from '@jpa-bridge/core/internal';
import { EntityNotFoundError } from '../errors.ts';
import { loadAttributes } from '../load/attributes.ts';
import type { BasicProperty, MappedColumn } from '../mapping/types.ts';
import { findAll, idFrom } from '../operations/find.ts';
import { clockFor, timeFor, valueFor } from '../state/generated-values.ts';
import type { Instance } from '../state/instance.ts';
import { setMembers, targetTypeOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

export function runSteps(
  context: PersistenceContext,
  instance: Instance,
  steps: readonly CallbackStep[],
): Promise<void> {
  return new Run(context, instance).steps(steps);
}

/** One call of a translated callback. */
class Run {
  readonly #context: PersistenceContext;
  readonly #instance: Instance;
  readonly #now = Date.now();
  #user: Promise<unknown> | undefined;

  constructor(context: PersistenceContext, instance: Instance) {
    this.#context = context;
    this.#instance = instance;
  }

  async steps(steps: readonly CallbackStep[] = []): Promise<void> {
    for (const step of steps) {
      if ('ifNull' in step) await this.steps((await this.#read(step.ifNull)) === null ? step.steps : step.otherwise);
      else if ('audit' in step) await this.#audit(step.audit);
      else {
        const { location, column } = this.#basic(step.set);
        this.#context.access.set(this.#instance, location, await this.#value(step.to, column));
      }
    }
  }

  #basic(path: string): BasicProperty {
    return this.#instance.type.basics.find((basic) => basic.path === path) as BasicProperty;
  }

  /** As in Java, a lazy attribute is loaded, and one that was never set is null. */
  async #read(path: string): Promise<unknown> {
    const [context, property] = [this.#context, this.#basic(path)];
    const entry = context.entryOf(this.#instance);
    if (entry?.isStored && context.access.get(entry, property.location) === undefined)
      await loadAttributes(context, [{ entry, property }]);
    return context.access.get(this.#instance, property.location) ?? null;
  }

  async #value(value: CallbackValue, column: MappedColumn): Promise<unknown> {
    const context = this.#context;
    if (value === null) return null;
    if (typeof value !== 'object') return valueFor(context, column, value);
    if ('fresh' in value) {
      if (value.fresh === 'uuid') return valueFor(context, column, randomUUID());
      return (value.fresh === 'now' ? timeFor : clockFor)(context, column, this.#now);
    }
    if ('attribute' in value) {
      const held = await this.#read(value.attribute);
      // An ORM may hold one kind of value in another form in each column.
      const source = this.#basic(value.attribute).column;
      return held === null ? null : context.values.toOrm(column, context.values.fromOrm(source, held));
    }
    let text = '';
    for (const operand of value.concat) text += await this.#text(operand);
    return valueFor(context, column, text);
  }

  async #text(operand: CallbackOperand): Promise<string> {
    if (typeof operand !== 'object' || operand === null) return String(operand);
    if ('fresh' in operand) return operand.fresh === 'uuid' ? randomUUID() : String(this.#now);
    const [held, { column }] = [await this.#read(operand.attribute), this.#basic(operand.attribute)];
    const text = String(held === null ? null : this.#context.values.fromOrm(column, held));
    return column.source.field.type.kind === 'uuid' ? text.toLowerCase() : text;
  }

  /** Like Spring Data, it leaves the attribute alone if there is no user. */
  async #audit(path: string): Promise<void> {
    const [context, instance] = [this.#context, this.#instance];
    const user = await (this.#user ??= Promise.resolve(context.unit.options.currentUser?.()));
    if (user === undefined || user === null) return;
    const relation = instance.type.relations.find((each) => each.path === path);
    const type = relation && targetTypeOf(relation);
    if (relation === undefined || type === undefined) {
      const { location, column } = this.#basic(path);
      const isHeldAsGiven = typeof user === 'object' || column.source.field.traits.converter !== undefined;
      return context.access.set(instance, location, isHeldAsGiven ? user : valueFor(context, column, user as string));
    }
    const managed = context.entryHolding(user);
    const [target] = managed
      ? [managed]
      : await findAll(context, type, [idFrom(context, type, idOfUser(context, user))], []);
    if (target === undefined)
      throw new EntityNotFoundError(
        `${relation.subject} cannot be set, because the current user is no stored ${type.name}.`,
      );
    setMembers(context, instance, relation, [{ target }]);
  }
}

/** `idFrom` reads an id from a plain object, so one of an entity's class is copied. */
function idOfUser({ unit }: PersistenceContext, user: unknown): unknown {
  const isEntity = typeof user === 'object' && user !== null && unit.adapter.objects.classOf(user) !== undefined;
  return isEntity ? { ...user } : user;
}
