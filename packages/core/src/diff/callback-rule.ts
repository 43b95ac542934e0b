import { type Callback, CALLBACK_EVENTS, type CallbackEvent } from '../model/index.ts';
import { type Rule, whole } from './compare.ts';

/** All that happens at the event, however it is split into methods. What must be ported is known only by its name. */
function effectsAt(event: CallbackEvent, callbacks: readonly Callback[] = []): unknown[] {
  return callbacks.flatMap(({ name, on, steps, java: _java, location: _location, ...unknown }): unknown[] =>
    on.includes(event) ? [...(steps ?? [name]), ...Object.entries(unknown)] : [],
  );
}

export const callbacks: Rule<readonly Callback[]> = (a, b, scope) => {
  for (const event of CALLBACK_EVENTS)
    whole('behaviour')(effectsAt(event, a), effectsAt(event, b), { ...scope, property: `callbacks.${event}` });
};
