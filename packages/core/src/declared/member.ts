import type { AccessType, CascadeType, FetchType, Literal, ReferentialAction, RelationKind } from '../model/index.ts';
import type { DeclaredConstraint } from './constraints.ts';
import type {
  DeclaredCheck,
  DeclaredColumn,
  DeclaredJoin,
  DeclaredJoinedTable,
  DeclaredOverrides,
  DeclaredRowRules,
  Located,
} from './mapping.ts';
import type { TypeRef } from './type-ref.ts';

/** A field or a getter, annotated or not. Which of them are persistent is for the resolver to say. */
export interface DeclaredMember extends Located {
  readonly kind: 'field' | 'getter';
  /** For a getter, the JavaBeans property name. */
  readonly name: string;
  readonly type: TypeRef;
  readonly doc?: string;
  readonly modifiers: readonly ('static' | 'transient' | 'final')[];
  /** Getters only: whether a setter of the same type exists, written or made by Lombok. */
  readonly hasSetter?: boolean;
  /** A constant that the field starts with; for an enum, the constant's name. */
  readonly initial?: Literal;
  /** What its initializer makes anew for each instance: the time, a random UUID or an embeddable. */
  readonly fresh?: FreshValue;
  /** It is known to start as null: it is of no primitive type, and nothing gives it a value. */
  readonly startsNull?: true;
  /** It starts as a collection or a map with nothing in it. */
  readonly startsEmpty?: true;
  /** The reader could not read its mapping and has said so. It gives no attribute, and no further report. */
  readonly leftOut?: true;
  /** With `leftOut`: the columns that its mapping names lie in the holder's table all the same. */
  readonly keepsColumns?: true;
  /** Empty when the member carries no mapping. */
  readonly mapping: MemberMapping;
  readonly extensions?: MemberExtensions;
  readonly constraints?: readonly DeclaredConstraint[];
}

/** It is empty where the value is not known. */
export type StartingValue = Pick<DeclaredMember, 'initial' | 'fresh' | 'startsNull' | 'startsEmpty'>;

export const FRESH_VALUES = ['now', 'nowInUtc', 'uuid', 'embeddable'] as const;

export type FreshValue = (typeof FRESH_VALUES)[number];
export type EnumStorageName = 'ordinal' | 'string';
export type TemporalType = 'date' | 'time' | 'timestamp';
export type GenerationStrategy = 'auto' | 'identity' | 'sequence' | 'table' | 'uuid';

/** One property for each JPA annotation or XML element. */
export interface MemberMapping extends DeclaredOverrides {
  readonly access?: Located & { readonly type: AccessType };
  readonly transient?: Located;
  readonly id?: Located;
  readonly embeddedId?: Located;
  readonly version?: Located;
  readonly basic?: Located & { readonly fetch?: FetchType; readonly optional?: boolean };
  readonly embedded?: Located;
  /** More than one is an error, which the resolver reports. */
  readonly relations?: readonly DeclaredRelation[];
  readonly elementCollection?: Located & { readonly targetClass?: TypeRef; readonly fetch?: FetchType };
  readonly generatedValue?: Located & { readonly strategy?: GenerationStrategy; readonly generator?: string };
  readonly column?: DeclaredColumn;
  readonly lob?: Located;
  readonly enumerated?: Located & { readonly storage?: EnumStorageName };
  readonly temporal?: Located & { readonly type: TemporalType };
  readonly join?: DeclaredJoin;
  readonly primaryKeyJoin?: DeclaredJoin;
  readonly joinTable?: DeclaredJoinedTable;
  readonly collectionTable?: DeclaredJoinedTable;
  readonly mapsId?: Located & { readonly attribute?: string };
  readonly orderBy?: Located & { readonly value: string };
  readonly orderColumn?: DeclaredColumn;
  readonly mapKey?: Located & { readonly name?: string };
  readonly mapKeyClass?: Located & { readonly type: TypeRef };
  readonly mapKeyColumn?: DeclaredColumn;
  readonly mapKeyJoin?: DeclaredJoin;
  readonly mapKeyEnumerated?: Located & { readonly storage?: EnumStorageName };
  readonly mapKeyTemporal?: Located & { readonly type: TemporalType };
}

export interface DeclaredRelation extends Located {
  readonly kind: RelationKind;
  readonly targetEntity?: TypeRef;
  readonly cascade?: readonly (CascadeType | 'all')[];
  readonly fetch?: FetchType;
  readonly optional?: boolean;
  readonly mappedBy?: string;
  readonly orphanRemoval?: boolean;
}

/** What annotations of providers and frameworks add, by meaning rather than by spelling. */
export interface MemberExtensions extends DeclaredRowRules {
  /** Hibernate's `@Cascade`. */
  readonly cascade?: readonly (CascadeType | 'all')[];
  /** OpenJPA's `@Dependent` and `@ElementDependent`, EclipseLink's `@PrivateOwned`, Hibernate's `DELETE_ORPHAN`. */
  readonly dependent?: boolean;
  readonly onDelete?: ReferentialAction;
  /** A foreign key asked for outside JPA, as with OpenJPA's `@ForeignKey`. */
  readonly foreignKey?: { readonly name?: string; readonly constraint: boolean };
  readonly uuidGenerator?: { readonly version?: number };
  /** The name of the `SqlTypes` constant in `@JdbcTypeCode`, such as `JSON`; also set for known custom types. */
  readonly jdbcType?: string;
  /** A custom type (`@Type`, `@JdbcType`) whose meaning is not known. */
  readonly customType?: string;
  /** The JDBC type that the source of the custom type states or suggests. */
  readonly customJdbcType?: string;
  /** Hibernate's `@Columns`. */
  readonly columns?: readonly DeclaredColumn[];
  readonly columnDefault?: string;
  /** Hibernate's `@Check`. */
  readonly checks?: readonly DeclaredCheck[];
  /** Hibernate's `@Generated`: the database makes the value, and it is read back. */
  readonly generated?: true;
  /** With `generated`, where that is not on insert alone. */
  readonly generatedOn?: 'update' | 'write';
  /** With `generated`: the statements on which the database makes the value leave its column out. */
  readonly unwritten?: true;
  readonly formula?: string;
  readonly immutable?: boolean;
  readonly naturalId?: 'immutable' | 'mutable';
  /** The opposite of `excluded` in Hibernate's `@OptimisticLock`. */
  readonly versioned?: boolean;
  /** Hibernate's timestamps and Spring Data's auditing dates. */
  readonly timestamp?: 'insert' | 'write';
  /** The timestamp is Spring Data's, of which the provider knows nothing. */
  readonly auditing?: true;
  /** Spring Data's `@CreatedBy` and `@LastModifiedBy`. */
  readonly auditor?: 'insert' | 'write';
  readonly validation?: ValidationConstraints;
}

/** The Bean Validation constraints that a provider may turn into DDL. */
export interface ValidationConstraints {
  readonly notNull?: boolean;
  /** `@NotEmpty` or `@NotBlank`. */
  readonly notEmpty?: boolean;
  readonly maxSize?: number;
  /** `@Min` and `@Max`, in digits. */
  readonly min?: string;
  readonly max?: string;
  /** `@Valid`: the constraints inside an embeddable count too. */
  readonly valid?: boolean;
  readonly digits?: { readonly integer: number; readonly fraction: number };
}
