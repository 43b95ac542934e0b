import {
  CALLBACK_EVENTS,
  type CallbackEvent,
  compact,
  type DeclaredCallbackMethod,
  type DeclaredLifecycle,
  type DeclaredListener,
  nonEmpty,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';

type Qualify = (name: string) => string;

/** `prePersist` is `pre-persist`. */
export function eventElement(event: CallbackEvent): string {
  return event.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
}

function readMethods(holder: Cursor): DeclaredCallbackMethod[] {
  return CALLBACK_EVENTS.flatMap((event) => {
    const element = holder.child(eventElement(event));
    const name = element?.required('method-name');
    return element && name !== undefined ? [{ event, name, location: element.location }] : [];
  });
}

export function readListeners(holder: Cursor | undefined, qualify: Qualify): DeclaredListener[] | undefined {
  return holder
    ?.child('entity-listeners')
    ?.all('entity-listener')
    .flatMap((element) => {
      const [name, methods] = [element.required('class'), nonEmpty(readMethods(element))];
      return name === undefined ? [] : [compact({ name: qualify(name), location: element.location, methods })];
    });
}

/** A method replaces the annotated one for its event, and a list of listeners the annotated list. */
export function mergeLifecycle(
  element: Cursor,
  base: DeclaredLifecycle = {},
  qualify: Qualify,
): DeclaredLifecycle | undefined {
  const methods = readMethods(element);
  const kept = (base.methods ?? []).filter(({ event }) => !methods.some((method) => method.event === event));
  const lifecycle = compact<DeclaredLifecycle>({
    methods: nonEmpty([...kept, ...methods]),
    listeners: readListeners(element, qualify) ?? base.listeners,
    excludesDefaultListeners: element.child('exclude-default-listeners') ? true : base.excludesDefaultListeners,
    excludesSuperclassListeners: element.child('exclude-superclass-listeners')
      ? true
      : base.excludesSuperclassListeners,
  });
  return Object.keys(lifecycle).length > 0 ? lifecycle : undefined;
}
