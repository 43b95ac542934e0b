import { registerManager } from '@jpa-bridge/runtime/internal';
import type { Provider } from '@nestjs/common';

/**
 * A provider for a unit test that has no database. Until its module closes, `@Transactional` methods that ask for this
 * name, or for none, simply run, as in a Spring test without a context.
 */
export function withoutTransactions(name?: string): Provider {
  return {
    provide: Symbol('without transactions'),
    useFactory: () => ({ onApplicationShutdown: registerManager({ transaction: async (work) => work() }, name) }),
  };
}
