import type { Dialect, Model } from '@jpa-bridge/core';
import type { DeclaredRepositories } from '@jpa-bridge/core/internal';

/** What the conformance kit opens a driver on. Adapters may not import the kit's own type. */
export interface Target {
  readonly name: string;
  readonly model: Model;
  readonly repositories?: DeclaredRepositories;
  readonly dialect: Dialect;
  readonly url: string;
  readonly schema?: string;
  readonly onStatement?: (sql: string) => void;
}
