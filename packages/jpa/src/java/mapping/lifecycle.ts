import {
  CALLBACK_EVENTS,
  type CallbackEvent,
  type DeclaredCallbackMethod,
  type DeclaredLifecycle,
} from '@jpa-bridge/core/internal';
import { JPA } from '../symbols/library-names.ts';
import { bodyScope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import type { JavaType } from '../syntax/tree.ts';
import type { Annotation } from './annotation.ts';
import { Annotations } from './annotations.ts';
import { DeclarationContext, nonEmpty, unlessEmpty } from './declaration-context.ts';

export function eventOf({ name }: Annotation): CallbackEvent | undefined {
  return CALLBACK_EVENTS.find((event) => name === `${JPA}.P${event.slice(1)}`);
}

/** The methods that the class itself declares with the annotation of an event. */
export function readCallbackMethods(type: JavaType, symbols: Symbols): DeclaredCallbackMethod[] {
  const context = new DeclarationContext(symbols, bodyScope(type), type.name, []);
  return type.methods.flatMap(({ name, annotations }) =>
    new Annotations(annotations, context).all.flatMap((annotation) => {
      const event = eventOf(annotation);
      return event ? [{ event, name, location: annotation.location }] : [];
    }),
  );
}

export function readLifecycle(type: JavaType, annotations: Annotations): DeclaredLifecycle | undefined {
  const listeners = annotations.jpa('EntityListeners');
  return unlessEmpty<DeclaredLifecycle>({
    methods: nonEmpty(readCallbackMethods(type, annotations.context.symbols)),
    listeners: listeners?.classNames().map((name) => ({ name, location: listeners.location })),
    excludesDefaultListeners: annotations.jpa('ExcludeDefaultListeners') && true,
    excludesSuperclassListeners: annotations.jpa('ExcludeSuperclassListeners') && true,
  });
}
