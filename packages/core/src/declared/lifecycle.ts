import type { Callback, CallbackEvent } from '../model/index.ts';
import type { Located } from './mapping.ts';

/** What one class says of callbacks. */
export interface DeclaredLifecycle {
  readonly methods?: readonly DeclaredCallbackMethod[];
  readonly listeners?: readonly DeclaredListener[];
  readonly excludesDefaultListeners?: boolean;
  readonly excludesSuperclassListeners?: boolean;
}

export interface DeclaredCallbackMethod extends Located {
  readonly event: CallbackEvent;
  readonly name: string;
}

export interface DeclaredListener extends Located {
  /** Qualified. */
  readonly name: string;
  /** Those that a mapping file names. Each replaces the annotated method for its event. */
  readonly methods?: readonly DeclaredCallbackMethod[];
}

/** Its steps name Java's fields, and hold only if those turn out to be attributes of fitting types. */
export interface DeclaredCallback extends Callback {
  /** It stands for a whole listener whose source is missing. */
  readonly isUnknownListener?: true;
}
