// Names here are as the user wrote them, quotes included. An absent property was not written.
import type { SourceLocation } from '../diagnostics/index.ts';
import type { CollectionRules, ReferentialAction, SoftDelete } from '../model/index.ts';

export interface Located {
  readonly location: SourceLocation;
}

export interface DeclaredCheck {
  readonly name?: string;
  readonly sql: string;
}

export interface DeclaredColumn extends Located {
  readonly name?: string;
  readonly table?: string;
  readonly unique?: boolean;
  readonly nullable?: boolean;
  readonly insertable?: boolean;
  readonly updatable?: boolean;
  readonly columnDefinition?: string;
  readonly length?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly secondPrecision?: number;
  readonly checks?: readonly DeclaredCheck[];
}

export interface DeclaredJoinColumn extends DeclaredColumn {
  readonly referencedColumnName?: string;
}

export interface DeclaredForeignKey {
  readonly name?: string;
  /** False for `NO_CONSTRAINT`. */
  readonly constraint?: boolean;
  readonly definition?: string;
  readonly onDelete?: ReferentialAction;
}

/** One `@JoinColumn` or `@PrimaryKeyJoinColumn`, or several, with the foreign key that they form. */
export interface DeclaredJoin extends Located {
  readonly columns: readonly DeclaredJoinColumn[];
  readonly foreignKey?: DeclaredForeignKey;
}

export interface DeclaredUniqueConstraint extends Located {
  readonly name?: string;
  readonly columnNames: readonly string[];
}

export interface DeclaredIndex extends Located {
  readonly name?: string;
  /** Unparsed: `name DESC, city`. */
  readonly columnList: string;
  readonly unique?: boolean;
}

export interface DeclaredTable extends Located {
  readonly name?: string;
  readonly schema?: string;
  readonly catalog?: string;
  readonly uniqueConstraints?: readonly DeclaredUniqueConstraint[];
  readonly indexes?: readonly DeclaredIndex[];
  readonly checks?: readonly DeclaredCheck[];
}

/** A join table, a collection table or a secondary table. */
export interface DeclaredJoinedTable extends DeclaredTable {
  readonly join?: DeclaredJoin;
  /** Join tables only. */
  readonly inverseJoin?: DeclaredJoin;
}

export interface DeclaredAttributeOverride extends Located {
  /** Dotted, with a `key.` or `value.` prefix where one was written. */
  readonly name: string;
  readonly column: DeclaredColumn;
}

export interface DeclaredAssociationOverride extends Located {
  readonly name: string;
  readonly join?: DeclaredJoin;
  readonly joinTable?: DeclaredJoinedTable;
}

export interface DeclaredConvert extends Located {
  /** Qualified class name. */
  readonly converter?: string;
  readonly attributeName?: string;
  readonly disableConversion?: boolean;
}

/** What both a class and a member can declare about the attributes below them. */
export interface DeclaredOverrides {
  readonly attributeOverrides?: readonly DeclaredAttributeOverride[];
  readonly associationOverrides?: readonly DeclaredAssociationOverride[];
  readonly converts?: readonly DeclaredConvert[];
  readonly generators?: readonly DeclaredGenerator[];
}

export type DeclaredGenerator = DeclaredSequenceGenerator | DeclaredTableGenerator | DeclaredGenericGenerator;

export interface DeclaredSequenceGenerator extends Located {
  readonly kind: 'sequence';
  readonly name?: string;
  readonly sequenceName?: string;
  readonly schema?: string;
  readonly initialValue?: number;
  readonly allocationSize?: number;
}

export interface DeclaredTableGenerator extends Located {
  readonly kind: 'table';
  readonly name?: string;
  readonly table?: string;
  readonly schema?: string;
  readonly pkColumnName?: string;
  readonly valueColumnName?: string;
  readonly pkColumnValue?: string;
  readonly initialValue?: number;
  readonly allocationSize?: number;
}

/** Hibernate's `@GenericGenerator`. */
export interface DeclaredGenericGenerator extends Located {
  readonly kind: 'generic';
  readonly name?: string;
  /** A short name such as `uuid2`, or a qualified class name. */
  readonly strategy: string;
  readonly parameters: readonly { readonly name: string; readonly value: string }[];
}

/** Hibernate's soft deletes, restrictions and custom deletes, on a class or on a collection. */
export interface DeclaredRowRules extends Omit<CollectionRules, 'softDelete'> {
  readonly softDelete?: Omit<SoftDelete, 'column'> & { readonly column?: string; readonly comment?: string };
}
