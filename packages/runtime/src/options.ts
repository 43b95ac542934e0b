export interface RuntimeOptions {
  /**
   * What a flush does when one side of a bidirectional relation was changed and the other was not.
   * `ignore`, the default, is JPA: only the owning side is written. `manage` makes the same change to the other side
   * first; `warn` tells `onWarning`; `fail` throws an `IllegalStateError`.
   */
  readonly inverses?: 'ignore' | 'manage' | 'warn' | 'fail';
  /** Default: `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}
