import {
  allSteps,
  type Callback,
  CALLBACK_EVENTS,
  type CallbackEvent,
  compact,
  type DeclaredClass,
  type Diagnostic,
  distinctCallbacks,
  type Entity,
  type Model,
  nonEmpty,
  sameData,
} from '@jpa-bridge/core/internal';
import { writeDiagnostics } from '../diagnostics.ts';
import { type Context, here, type Use } from './context.ts';

export function isAuditing({ steps }: Callback): boolean {
  return allSteps(steps).some((step) => 'audit' in step);
}

/** Only Spring's listener can audit, so what a subclass of it added cannot be written. */
function isLeftOut(callback: Callback): boolean {
  return callback.steps === undefined || (isAuditing(callback) && !callback.steps.every((step) => 'audit' in step));
}

/** Those that the entity's own method for the event stands for. Spring Data's listener does the auditing. */
export function callbacksAt(event: CallbackEvent, callbacks: readonly Callback[] = []): Callback[] {
  return callbacks
    .filter((callback) => callback.on.includes(event) && callback.steps?.length !== 0 && !isAuditing(callback))
    .map(({ name, steps }) => compact({ name, on: [event], steps }));
}

/** A class has one method for each event, which does all that the entity needs and overrides that of its superclass. */
export function lifecycleOf(entity: Entity, { index }: Context): Pick<DeclaredClass, 'lifecycle' | 'callbacks'> {
  const inherited = entity.superclass === undefined ? undefined : index.entity(entity.superclass).callbacks;
  const methods = nonEmpty(
    CALLBACK_EVENTS.filter(
      (event) => !sameData(callbacksAt(event, entity.callbacks), callbacksAt(event, inherited)),
    ).map((event) => ({ ...here, event, name: `onP${event.slice(1)}` })),
  );
  const callbacks = entity.callbacks?.map((callback) => compact({ ...callback, location: undefined }));
  return { lifecycle: methods && { methods }, callbacks: callbacks ?? (inherited && []) };
}

/** Marks the members that Spring Data sets to the current user. */
export function withAuditors(uses: readonly Use[], entity: Entity, context: Context, prefix = ''): readonly Use[] {
  const auditing = [entity, ...context.index.descendants(entity)]
    .flatMap(({ callbacks = [] }) => callbacks)
    .filter(isAuditing);
  if (auditing.length === 0 || context.format !== 'java') return uses;
  return uses.map((use) => {
    const path = prefix + use.member.name;
    const events = auditing
      .filter(({ steps }) => allSteps(steps).some((step) => 'audit' in step && step.audit === path))
      .flatMap(({ on }) => on);
    const auditor = events.includes('preUpdate') ? 'write' : 'insert';
    return compact<Use>({
      ...use,
      member: events.length > 0 ? { ...use.member, extensions: { ...use.member.extensions, auditor } } : use.member,
      embeddings: use.embeddings?.map((each) => ({
        ...each,
        uses: withAuditors(each.uses, entity, context, `${path}.`),
      })),
    });
  });
}

export function unportedCallbacks({ entities }: Model): Diagnostic[] {
  const unported = entities.flatMap(({ callbacks = [] }) => callbacks).filter(isLeftOut);
  return distinctCallbacks(unported).map(({ name, location }) =>
    writeDiagnostics.create('jpa-callback-left-out', { subject: name, location }),
  );
}
