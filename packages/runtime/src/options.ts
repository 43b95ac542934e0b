/** What a ported callback is given beside its entity. It may not call the entity manager's operations. */
export interface CallbackContext {
  readonly event: 'prePersist' | 'postPersist' | 'preUpdate' | 'postUpdate' | 'preRemove' | 'postRemove' | 'postLoad';
  /** Loads a lazy attribute and gives its value. */
  load<Entity extends object, Name extends keyof Entity & string>(entity: Entity, name: Name): Promise<Entity[Name]>;
  /** What the option `currentUser` gives. */
  currentUser(): Promise<unknown>;
}

export interface RuntimeOptions {
  /**
   * Makes a `transaction` inside another join it, as in Spring, and gives the errors of `em.orm` that end a transaction
   * the manager's classes. Runs the ORM's own hooks, and honours its soft deletes and default filters.
   * Gives the manager types that know ids, required attributes and what is loaded. Default: false.
   */
  readonly strict?: boolean;
  /**
   * How many connections the ORM's pool has. Default: what the ORM was configured with. Give it where that cannot be
   * read: with Prisma on MySQL, or a pool that was made outside the ORM. Without it, an exhausted pool is noticed later.
   */
  readonly poolSize?: number;
  /**
   * What a flush does when one side of a bidirectional relation was changed and the other was not.
   * `ignore`, the default, is JPA: only the owning side is written. `manage` makes the same change to the other side
   * first; `warn` tells `onWarning`; `fail` throws an `IllegalStateError`.
   */
  readonly inverses?: 'ignore' | 'manage' | 'warn' | 'fail';
  /**
   * The ports of the Java callbacks that were not translated, by name, as the generated `callbacks/index.ts` exports
   * them. One that is neither a function nor `'waived'` gives a warning at the start. A function also replaces a
   * translated callback.
   */
  readonly callbacks?: Readonly<
    Record<string, ((entity: never, context: CallbackContext) => unknown) | 'waived' | undefined>
  >;
  /**
   * Gives the value for `@CreatedBy` and `@LastModifiedBy`, like Spring Data's `AuditorAware`. For a relation, that is
   * the user's entity or its id. It may be asynchronous. With null or undefined, the attributes stay as they are.
   */
  readonly currentUser?: () => unknown;
  /** Whether a flush checks the entities' constraints of Bean Validation, where the Java service did. Default: true. */
  readonly validation?: boolean;
  /** Default: `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
}
