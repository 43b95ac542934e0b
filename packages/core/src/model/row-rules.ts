import type { Literal } from './value-type.ts';

/** Which rows count, and what takes the place of their DELETE. An entity or a collection may have such rules. */
export interface RowRules {
  /**
   * An SQL condition that a row must meet to be read. A hierarchy has its root's. That of a relation is about the
   * target's table, and that of an element collection about the collection table.
   */
  readonly restriction?: string;
  /** A hierarchy has its root's. That of a collection flags the rows of the join or collection table. */
  readonly softDelete?: SoftDelete;
  /** Removes one row. That of an entity is for its own table alone, and subclasses in that table do not inherit it. */
  readonly sqlDelete?: CustomSql;
}

export interface CollectionRules extends RowRules {
  /** An SQL condition on the rows of the join table. */
  readonly joinTableRestriction?: string;
  /** Removes all the rows of one owner. */
  readonly sqlDeleteAll?: CustomSql;
}

export const SOFT_DELETE_STRATEGIES = ['deleted', 'active', 'timestamp'] as const;
export const BOOLEAN_ENCODINGS = ['yesNo', 'trueFalse', 'numeric'] as const;

export type BooleanEncoding = (typeof BOOLEAN_ENCODINGS)[number];

/** A column that no attribute maps, which says whether its row has been removed. */
export interface SoftDelete {
  readonly column: string;
  /** The column is true once the row is deleted, true while it is active, or null until it gets the time of removal. */
  readonly strategy: (typeof SOFT_DELETE_STRATEGIES)[number];
  /** Absent for a boolean column. */
  readonly encoding?: BooleanEncoding;
}

export interface CustomSql {
  /** It has a `?` for each column of the key, and then one for the version. */
  readonly sql: string;
  /** It is an optimistic lock failure if the statement hits no row. */
  readonly counted?: true;
}

/** Hibernate's converter for each encoding, and what it writes for false and for true. */
export const BOOLEAN_CONVERTERS = {
  yesNo: { converter: 'org.hibernate.type.YesNoConverter', values: ['N', 'Y'] },
  trueFalse: { converter: 'org.hibernate.type.TrueFalseConverter', values: ['F', 'T'] },
  numeric: { converter: 'org.hibernate.type.NumericBooleanConverter', values: [0, 1] },
} as const satisfies Record<BooleanEncoding, object>;

/** What the column holds for a row that counts and for a removed one. A timestamp has no such constants. */
export function softDeleteValues({ strategy, encoding }: SoftDelete): { live: Literal; removed: Literal } | undefined {
  if (strategy === 'timestamp') return undefined;
  const [no, yes] = encoding ? BOOLEAN_CONVERTERS[encoding].values : [false, true];
  return strategy === 'active' ? { live: yes, removed: no } : { live: no, removed: yes };
}

export function rowRulesOf({ restriction, softDelete, sqlDelete }: RowRules): RowRules {
  return { restriction, softDelete, sqlDelete };
}

export function collectionRulesOf(rules: CollectionRules): CollectionRules {
  return { ...rowRulesOf(rules), joinTableRestriction: rules.joinTableRestriction, sqlDeleteAll: rules.sqlDeleteAll };
}

/** What a change to an attribute leads to. The attributes inside an embeddable each have their own. */
export interface ChangeRules {
  /** It is part of an immutable natural id, so a flush fails if it has changed. */
  readonly naturalId?: true;
  /** Whether a change raises the version. Absent: it does, unless this is the inverse side of a relation. */
  readonly versioned?: boolean;
}

export function changeRulesOf({ naturalId, versioned }: ChangeRules): ChangeRules {
  return { naturalId, versioned };
}
