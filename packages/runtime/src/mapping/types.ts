import type {
  BasicAttribute,
  CascadeType,
  ChangeRules,
  Collection,
  Entity,
  Field,
  OrderItem,
  ReferentialAction,
  SoftDelete,
  TableClass,
} from '@jpa-bridge/core/internal';
import type { ColumnMapping, TableMapping } from '../port.ts';

export interface MappedColumn extends ColumnMapping {
  subject?: string;
  readonly table: MappedTable;
  readonly nullable: boolean;
  readonly hasDefault: boolean;
  readonly autoIncrement?: true;
}

export interface MappedTable extends TableMapping {
  readonly columns: Map<string, MappedColumn>;
  /** The table's foreign keys, whether or not the database has a constraint for them. */
  readonly keys: TableKey[];
  /** The columns of each of its unique keys. */
  readonly uniques: (readonly MappedColumn[])[];
}

export interface TableKey {
  readonly columns: readonly MappedColumn[];
  readonly referenced: readonly MappedColumn[];
  readonly isConstraint: boolean;
  readonly onDelete?: ReferentialAction;
}

/** Where an attribute's field is: in which of the instance's objects, and through which embeddables. */
export interface FieldLocation {
  readonly part: number;
  readonly route: readonly Field[];
  readonly field: Field;
  /** The ORM has no field for this attribute, so it is an ordinary property. */
  readonly unknownToOrm?: true;
}

/**
 * A scalar field that only the ORM needs, such as the foreign key beside a Prisma relation. It is no JPA attribute, and
 * is kept in step with its column.
 */
export interface SyntheticField {
  readonly location: FieldLocation;
  readonly column: MappedColumn;
}

/** Join columns. They point at the entity's id, in the id's order, unless `referencedColumns` names other columns. */
export interface Join {
  readonly columns: readonly MappedColumn[];
  readonly referencedColumns?: readonly string[];
}

interface PropertyBase {
  /** `Entity.attribute`, for messages. */
  readonly subject: string;
  readonly path: string;
  readonly location: FieldLocation;
  readonly eager: boolean;
}

export interface BasicProperty extends PropertyBase {
  readonly kind: 'basic';
  readonly column: MappedColumn;
  readonly id: boolean;
  /** The path of an enclosing embeddable that starts as null. The initial value applies only once that exists. */
  readonly initialIn?: string;
  readonly attribute: Pick<
    BasicAttribute,
    | 'optional'
    | 'version'
    | 'generated'
    | 'initial'
    | 'storedInitial'
    | 'startsNull'
    | 'insertable'
    | 'updatable'
    | keyof ChangeRules
  >;
}

interface RelationBase extends PropertyBase, ChangeRules {
  readonly cascade: ReadonlySet<CascadeType>;
  readonly orphanRemoval: boolean;
  readonly optional: boolean;
  /** A to-one has no collection. */
  readonly collection?: Collection;
  /** The path of the attribute that owns the relation, on the side that does not. */
  readonly mappedBy?: string;
}

/** A many-to-one, or the owning side of a one-to-one: the join columns are in the instance's own row. */
export interface ForeignKeyProperty extends RelationBase {
  readonly kind: 'foreignKey';
  readonly target: EntityType;
  readonly join: Join;
  /** The instance takes its id, or a part of it, from this relation. */
  readonly id: boolean;
  /** The join columns are never null, so the relation is null when the target's row is missing. */
  readonly mayDangle?: boolean;
  readonly insertable: readonly boolean[];
  readonly updatable: readonly boolean[];
}

/** A one-to-many, or the inverse side of a one-to-one: the join columns are in the rows of the targets. */
export interface TargetForeignKeyProperty extends RelationBase {
  readonly kind: 'targetForeignKey';
  readonly target: EntityType;
  /** The join columns are given by name, since under TABLE_PER_CLASS each target has them in a table of its own. */
  readonly join: { readonly names: readonly string[]; readonly referencedColumns?: readonly string[] };
  readonly insertable: boolean;
  readonly updatable: boolean;
}

/** Either side of a relation through a join table, or an element collection, whose collection table works alike. */
export interface JoinTableProperty extends RelationBase {
  readonly kind: 'joinTable';
  readonly table: MappedTable;
  readonly join: Join;
  readonly orderColumn?: MappedColumn;
  /** The columns of the element, or of the target's key, and those of the map key. */
  readonly payload: readonly MappedColumn[];
  /**
   * The columns that tell one owner's rows apart. If there are none, a change deletes all its rows and inserts them
   * again.
   */
  readonly identity: readonly MappedColumn[];
  /** The target of the relation and the join table's columns that point at it. An element collection has none. */
  readonly targetSide?: { readonly target: EntityType; readonly join: Join };
  /** The type of the rows, where the field holds an object for each row and not the targets themselves. */
  readonly row?: ManagedType;
  readonly orderBy: readonly OrderItem[];
}

/** The kinds are those of the model's `Link`. A `mappedBy` side has the kind that says where its join columns are. */
export type RelationProperty = ForeignKeyProperty | TargetForeignKeyProperty | JoinTableProperty;
export type Property = BasicProperty | RelationProperty;

/**
 * How the objects of an entity, or of a row in a collection, map to columns. It is `ManagedType` in JPA's metamodel.
 */
export interface ManagedType {
  readonly name: string;
  /** The class of each object. An entity has several where the ORM lacks JOINED inheritance. */
  readonly parts: readonly TableClass[];
  readonly basics: BasicProperty[];
  readonly relations: RelationProperty[];
  readonly syntheticFields: SyntheticField[];
  /** Those of an entity's `syntheticFields` whose columns nothing else maps. They hold values of their own. */
  readonly plainFields: BasicProperty[];
}

/** One of an entity's tables: the primary one, that of a JOINED superclass, or a secondary one. */
export interface EntityTable {
  readonly table: MappedTable;
  /** The table's primary key, in the order of the id. */
  readonly key: readonly MappedColumn[];
  /** A secondary table has no row while all its values are null. */
  readonly optional: boolean;
}

export interface EntityType extends ManagedType {
  readonly entity: Entity;
  /** The types from the root of the hierarchy down to this one. */
  readonly lineage: readonly EntityType[];
  /** This type and all its subtypes, each before its own subtypes. */
  readonly family: EntityType[];
  /** The table with the id comes first. An abstract entity under TABLE_PER_CLASS has no tables. */
  readonly entityTables: readonly EntityTable[];
  readonly discriminator?: MappedColumn;
  readonly tablePerClass: boolean;
  /** On a root: a soft delete that only the ORM's own metadata has, and that the manager honours. */
  ormSoftDelete?: SoftDelete;
}
