// What the adapters' conformance drivers build on. It is no public API and may change in any release.
import { unitFor } from '../manager.ts';
import type { RuntimeOptions } from '../options.ts';
import type { OrmAdapter } from '../port.ts';
import { type BackendHooks, backendFor, type ManagedBackend } from './managed-backend.ts';
import { NeutralObjects } from './neutral-objects.ts';

export { kindOfError, type ManagedContext } from './managed-backend.ts';
export { withShortLockWaits } from './lock-waits.ts';
export * from './plain-queries.ts';
export type { Target } from './target.ts';
export type { BackendHooks, ManagedBackend, NeutralObjects };

export function managedBackend<Orm>(
  adapter: OrmAdapter<Orm>,
  hooks: BackendHooks<Orm>,
  options: RuntimeOptions = {},
): ManagedBackend {
  // The scenarios make on purpose the mistakes that the entity manager warns of.
  return backendFor(unitFor(adapter, { onWarning: () => {}, currentUser: () => 'auditor', ...options }), hooks);
}

/** The `create`, `entityOf`, `get` and `set` of a backend, for a plain driver. */
export function neutralObjects(adapter: OrmAdapter): NeutralObjects {
  return new NeutralObjects(unitFor(adapter, { onWarning: () => {} }));
}
