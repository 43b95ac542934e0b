/** What a parameter of a native query holds. A `text` may stand for a value of any type, such as a UUID or a date. */
export type NativeParameterType = 'int' | 'long' | 'decimal' | 'boolean' | 'text' | 'bytes';

/** What differs between databases in reading the application's own SQL, and in binding its parameters. */
export interface NativeDialect {
  /** Matches a quoted name, or a string that `QuotingDialect.stringPattern` does not. */
  readonly quoted: RegExp;
  readonly lineComment: RegExp;
  readonly nestsComments: boolean;
  /** The type to cast a parameter to, where the database would not take the value for what it is. */
  readonly casts: Readonly<Partial<Record<NativeParameterType, string>>>;
  /** For a database that must know a parameter's type: the cast for text, and the functions that do not tell it. */
  readonly untyped: { readonly cast: string; readonly functions: RegExp } | undefined;
  /** The functions in which a list is one array. */
  readonly arrayFunctions: RegExp | undefined;
  /** What stands for `IN ()` and `NOT IN ()`. */
  readonly emptyList: { readonly in: string; readonly notIn: string };
  /** Whether a timestamp parameter may name its offset from UTC. */
  readonly takesOffsets: boolean;
  /** Whether a subquery in FROM may give two columns of one name. */
  readonly repeatsColumnNames: boolean;
}
