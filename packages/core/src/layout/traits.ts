// Traits are the parts of a JPA mapping that classes, fields and columns do not show. Facts are the traits that an ORM
// has no option for. They are printed into users' code, so the names and meanings here are a stored format. An absent
// trait means what an ORM does when told nothing: no cascade, lazy relations, every column written.
import type {
  Attribute,
  Callback,
  CascadeType,
  Constraint,
  ChangeRules,
  CollectionRules,
  ForeignKey,
  Generation,
  Index,
  InheritanceStrategy,
  JoinColumn,
  Literal,
  MapKey,
  OrderItem,
  ReferentialAction,
  RelationKind,
  RowRules,
  SecondaryTable,
  SqlType,
  UniqueKey,
  ValueType,
  Writability,
} from '../model/index.ts';

export const FACTS_VERSION = 1;

export interface FieldTraits
  extends FieldIdentity, ChangeRules, ValueTraits, RelationTraits, KeyTraits, ColumnTraits, Writability {}

/** What the field stands for, where that is not simply the attribute of the same name. */
export interface FieldIdentity {
  /** The attribute's dotted path, for a field that was renamed or taken out of an embeddable. */
  readonly path?: string;
  /** The entity that declares the attribute, when the class holds those of several. */
  readonly entity?: string;
  /** The ORM needs the field, but it is no attribute. */
  readonly invented?: true;
  /** The scalar is a JPA attribute, although the ORM would need it anyway for a reference or a discriminator. */
  readonly declared?: true;
  /** `superclass` points at the row that a JOINED subclass extends; `value` is the element of a collection table. */
  readonly role?: 'superclass' | 'value';
}

export interface ValueTraits {
  readonly version?: true;
  readonly lazy?: true;
  /** The attribute is never null, although its column is nullable. */
  readonly required?: true;
  /** How the value is generated. An auto-increment column implies `identity`, so that is left out. */
  readonly generated?: Generation;
  /** The application assigns the value, although the column is auto-increment. */
  readonly assigned?: true;
  readonly initial?: Literal;
  readonly storedInitial?: Literal | null;
  /** A new instance has null here: on a scalar in spite of the column's default, on an embeddable in spite of its initial values. */
  readonly startsNull?: true;
  /** The path of a flattened embeddable that is null in a new instance. The initial value waits until that is set. */
  readonly initialIn?: string;
  readonly converter?: string;
}

export interface RelationTraits extends CollectionRules {
  /** The entity it points at, when the target class holds several or is that of a superclass. */
  readonly target?: string;
  /** The JPA kind of the relation, where it is not the one that `impliedRelation` gives for the field. */
  readonly relation?: RelationKind;
  readonly cascade?: readonly CascadeType[];
  readonly eager?: true;
  readonly orphanRemoval?: true;
  readonly mapsId?: string;
  /**
   * It may be null although its columns are not. A trigger may fill them, or the relation joins on the primary key and
   * the target's row may be missing.
   */
  readonly optional?: true;
  /** The relation is not part of the id, although its columns are in the primary key. */
  readonly id?: false;
  /** Whether each join column is insertable and updatable, where they differ from each other. */
  readonly writability?: Readonly<Record<string, Writability>>;
  /** Marks an inverse field that is the owning side in JPA, such as a one-to-many with a `@JoinColumn`. */
  readonly owning?: true;
  /** The attribute that owns the relation in JPA, where it is not the `opposite` of this inverse field. */
  readonly mappedBy?: string;
  /**
   * Marks an inverse field that holds plain rows: those of a join table (from the owning or the inverse side), a
   * collection table, a secondary table or a JOINED subclass. The other traits then describe the JPA attribute behind
   * the rows, so a writer must not turn them into ORM options. It states `rowBehaviour` instead.
   */
  readonly holds?: 'links' | 'inverseLinks' | 'elements' | 'secondary' | 'subclass';
  /** Without this trait the collection is a list, or a map if it has a `mapKey`. */
  readonly collection?: 'set';
  readonly orderBy?: readonly OrderItem[];
  readonly orderColumn?: string;
  /** The key's columns, like the order column, have scalar fields in the target class. */
  readonly mapKey?: MapKey;
}

/** The database's constraint under a reference, or the keys of a pivot's table. */
export interface KeyTraits {
  readonly constraint?: false;
  readonly constraintName?: string;
  readonly onDelete?: ReferentialAction;
  readonly onUpdate?: ReferentialAction;
  /** How the join table differs from the usual one, which has a primary key over all columns and two foreign keys. */
  readonly joinTable?: TableTraits;
}

/**
 * What the column really is, where the ORM is told something else. Lowering sets `nullable`, and writers set the rest.
 */
export interface ColumnTraits {
  readonly type?: ValueType;
  readonly sqlType?: SqlType;
  /** Columns that may be null in the database, although the ORM must take them for NOT NULL. */
  readonly nullable?: readonly string[];
  readonly default?: string;
  readonly autoIncrement?: true;
}

export interface TableTraits {
  /** The table's real primary key, where the ORM was given another. It is empty if the table has none. */
  readonly primaryKey?: readonly string[];
  /** On a class, these three add to what its structure states; on a pivot they replace it. */
  readonly uniques?: readonly UniqueKey[];
  readonly indexes?: readonly Index[];
  readonly foreignKeys?: readonly ForeignKey[];
}

export interface EntityTraits extends RowRules {
  /** The entity's name, where it differs from the class's. */
  readonly entity?: string;
  /** What queries call the entity, where `@Entity(name)` gave it another name. */
  readonly entityName?: string;
  readonly abstract?: true;
  readonly immutable?: true;
  readonly dynamicInsert?: true;
  /** Of Bean Validation. Each names its attribute as JPA does. */
  readonly constraints?: readonly Constraint[];
  /** The entity that this one extends, where the class does not extend that entity's class. */
  readonly superclass?: string;
  /** The strategy, set on the root of a hierarchy that the ORM does not map itself. */
  readonly inheritance?: InheritanceStrategy;
  /** The discriminator column of a hierarchy that the ORM does not map itself. */
  readonly discriminator?: string;
  readonly discriminatorValue?: string;
  /** All that the entity manager runs for exactly this entity, inherited ones too. */
  readonly callbacks?: readonly Callback[];
  /** The joins to the superclass's table and to secondary tables are listed only where no field maps them. */
  readonly superclassJoin?: readonly JoinColumn[];
  readonly secondaryTables?: readonly SecondaryTable[];
  /** The embeddable at each dotted path whose attributes were flattened into fields. */
  readonly embedded?: Readonly<Record<string, string>>;
  readonly embeddedId?: string;
  /** The dotted paths of the embeddables that a new instance has, although nothing in them has an initial value. */
  readonly fresh?: readonly string[];
  /** Attributes that the ORM cannot hold at all, each under its dotted path. Their columns still have fields. */
  readonly attributes?: readonly Attribute[];
}

export interface ClassTraits extends EntityTraits, TableTraits {
  /** Set on a class that is no entity. `table` is one that nothing else covers, such as a generator's. */
  readonly role?: 'joinTable' | 'collectionTable' | 'secondaryTable' | 'table';
  /** The embeddable that the class, or each row of a collection table, stands for, where the name does not say. */
  readonly embeddable?: string;
  /** Further entities whose attributes lie in this class because they have none of their own. */
  readonly merged?: readonly (EntityTraits & { readonly entity: string })[];
}
