import type { AccessType, ConverterLogic, InheritanceStrategy, ReferentialAction } from '../model/index.ts';
import type { DeclaredConstraint, ValidationGroups } from './constraints.ts';
import type { DeclaredCallback, DeclaredLifecycle, DeclaredListener } from './lifecycle.ts';
import type {
  DeclaredCheck,
  DeclaredColumn,
  DeclaredGenerator,
  DeclaredJoin,
  DeclaredJoinedTable,
  DeclaredOverrides,
  DeclaredRowRules,
  DeclaredTable,
  Located,
} from './mapping.ts';
import type { DeclaredMember, StartingValue } from './member.ts';
import type { DeclaredFetchPlan, DeclaredQuery } from './queries.ts';
import type { ClassTypeRef, TypeRef } from './type-ref.ts';

/** What annotations and XML say, merged, before any default is applied or any rule is checked. */
export interface Declarations {
  /** Managed classes, their unmapped superclasses and their id classes. */
  readonly classes: readonly DeclaredClass[];
  readonly enums: readonly DeclaredEnum[];
  readonly converters: readonly DeclaredConverter[];
  /** Generators declared on a package or at the top of a mapping file. */
  readonly generators: readonly DeclaredGenerator[];
  /** Named queries declared on a package or in a file. Each replaces those of its name on classes, and earlier ones here. */
  readonly queries?: readonly DeclaredQuery[];
  readonly defaults: UnitDefaults;
}

export interface UnitDefaults {
  readonly schema?: string;
  readonly catalog?: string;
  readonly access?: AccessType;
  readonly cascadePersist?: boolean;
  readonly listeners?: readonly DeclaredListener[];
  readonly delimitedIdentifiers?: boolean;
  /** Whether a Bean Validation provider is on the class path. Default: true. */
  readonly beanValidation?: boolean;
  /** Default: `USUAL_GROUPS`. */
  readonly validationGroups?: ValidationGroups;
  /**
   * Which server the `mysql` dialect stands for: only MariaDB has sequences and a UUID type. Default: `mariadb`.
   * Other dialects ignore it.
   */
  readonly mysqlServer?: 'mysql' | 'mariadb';
  /** The provider's own settings, such as `hibernate.id.new_generator_mappings`. */
  readonly properties?: Readonly<Record<string, string>>;
}

export interface DeclaredClass extends Located, DeclaredOverrides {
  readonly kind: 'entity' | 'mappedSuperclass' | 'embeddable' | 'unmapped';
  /** Qualified. */
  readonly name: string;
  readonly simpleName: string;
  /** For a nested class, its name within the package: `Outer$Inner`. */
  readonly nestedName?: string;
  readonly doc?: string;
  readonly abstract: boolean;
  /** A record's components are final and persistent all the same. */
  readonly record?: boolean;
  readonly serializable: boolean;
  readonly typeParameters: readonly { readonly name: string; readonly bound?: TypeRef }[];
  readonly superclass?: ClassTypeRef;
  readonly members: readonly DeclaredMember[];
  /** The inherited fields that start with another value in this class than in its superclass. */
  readonly inheritedStarts?: readonly (StartingValue & Located & { readonly name: string })[];
  readonly lifecycle?: DeclaredLifecycle;
  /** Of an entity: all that run for it, in their order, which follows from each class's `lifecycle` and the defaults. */
  readonly callbacks?: readonly DeclaredCallback[];
  readonly entityName?: string;
  readonly access?: Located & { readonly type: AccessType };
  readonly table?: DeclaredTable;
  readonly secondaryTables?: readonly DeclaredJoinedTable[];
  readonly idClass?: Located & { readonly name: string };
  readonly inheritance?: Located & { readonly strategy?: InheritanceStrategy };
  readonly discriminatorColumn?: DeclaredColumn & { readonly type?: 'string' | 'char' | 'integer' };
  readonly discriminatorValue?: string;
  readonly primaryKeyJoin?: DeclaredJoin;
  readonly queries?: readonly DeclaredQuery[];
  readonly fetchPlans?: readonly DeclaredFetchPlan[];
  readonly extensions?: ClassExtensions;
  /** Those on the class itself. */
  readonly constraints?: readonly DeclaredConstraint[];
}

export interface ClassExtensions extends Pick<DeclaredRowRules, 'restriction' | 'softDelete' | 'sqlDelete'> {
  readonly immutable?: boolean;
  readonly dynamicInsert?: boolean;
  /** Hibernate's `@Check`. */
  readonly checks?: readonly DeclaredCheck[];
  /** On a JOINED subclass, the rule of the key to its superclass. */
  readonly onDelete?: ReferentialAction;
}

export interface DeclaredEnum extends Located {
  /** Qualified. */
  readonly name: string;
  readonly simpleName: string;
  readonly doc?: string;
  readonly constants: readonly DeclaredEnumConstant[];
  /** The type of the field marked `@EnumeratedValue`. */
  readonly valueType?: TypeRef;
}

export interface DeclaredEnumConstant {
  readonly name: string;
  readonly doc?: string;
  /** What the field marked `@EnumeratedValue` holds for this constant. */
  readonly value?: string | number;
}

export interface DeclaredConverter extends Located {
  /** Qualified. */
  readonly name: string;
  readonly simpleName: string;
  readonly autoApply: boolean;
  readonly attributeType: TypeRef;
  readonly databaseType: TypeRef;
  /** What its code does, or as a clause why that is not known. Absent if there is no source. */
  readonly logic?: ConverterLogic | string;
}
