/** SQL in which `{0}`, `{1}` and so on stand for operands, each as often as need be. */
export type Template = string;

export type CastTarget =
  | 'int'
  | 'long'
  | 'float'
  | 'double'
  | 'bigInteger'
  | 'bigDecimal'
  | 'string'
  | 'localDate'
  | 'localTime'
  | 'localDateTime'
  | 'instant';

/** What differs between databases in the SQL for JPQL. It follows Hibernate's, so that results agree to the digit. */
export interface QueryDialect {
  /**
   * By name, by `name/number of operands`, or by `name/floating` for a floating-point number and a literal. A function
   * that is not listed is spelled as in JPQL.
   */
  readonly functions: Readonly<Record<string, Template>>;
  /** The fields of `extract` that SQL's own EXTRACT lacks, or counts differently. */
  readonly fields: Readonly<Record<string, Template>>;
  readonly casts: Readonly<Record<CastTarget, Template>>;
  /** Gives a parameter its type, where the database would guess another. */
  readonly typed: Readonly<Partial<Record<CastTarget, Template>>>;
  /** Makes a UUID of a text, in a database that has the type. */
  readonly uuid: Template | undefined;
  /** One value that is equal only where all the operands are, for COUNT(DISTINCT …). */
  oneValue(operands: readonly string[]): string;
  /** A LIKE in which no character escapes, as in JPQL. */
  readonly like: Template;
  /** The operator, for a database that has one. */
  readonly ilike: string | undefined;
  readonly isNotDistinct: Template;
  /** Adds `{1}` of the unit to `{0}`. */
  readonly plus: (unit: string) => Template;
  /** The clock that a value with a zone shows in this one. Undefined for a database whose values have no zone. */
  readonly inZone: ((zone: string) => Template) | undefined;
  readonly sortsNulls: boolean;
  readonly filtersAggregates: boolean;
  readonly hasFullJoin: boolean;
  /** Whether a subquery may read the table that its statement changes. */
  readonly readsTarget: boolean;
  /** Whether a subquery after IN, ALL or ANY may have a limit. */
  readonly limitsInSubquery: boolean;
}
