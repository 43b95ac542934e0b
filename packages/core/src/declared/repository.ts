import type { SourceLocation } from '../diagnostics/index.ts';
import type { TypeRef } from './type-ref.ts';

/** A project's Spring Data repositories, as their Java says it. Nothing here has been checked against the model. */
export interface DeclaredRepositories {
  readonly repositories: readonly DeclaredRepository[];
  /** The project's own types that their methods mention, by qualified name. */
  readonly types: Readonly<Record<string, MentionedType>>;
  /** How many methods the repository interfaces declare. One of a base interface counts once. */
  readonly methods: number;
}

export interface DeclaredRepository {
  readonly name: string;
  readonly doc?: string;
  readonly location: SourceLocation;
  /** The qualified name of the entity's class, then those of its superclasses and interfaces. */
  readonly domain: readonly string[];
  readonly id: TypeRef;
  /** Whether it inherits Spring's CRUD or paging methods. */
  readonly crud: boolean;
  /** What it inherits or implements that has no source here, or whose code is not read. */
  readonly notCarried: readonly string[];
  /** Its own, and those that it inherits from the project's interfaces, with their type variables filled in. */
  readonly methods: readonly RepositoryMethod[];
}

export interface RepositoryMethod {
  readonly name: string;
  readonly doc?: string;
  readonly location: SourceLocation;
  /** Its Java, with annotations and body. */
  readonly source: string;
  /** Identifies each declaration in a repository interface that it is or overrides. A fragment's method has none. */
  readonly declarations: readonly string[];
  readonly parameters: readonly RepositoryParameter[];
  /** Absent for `void`. */
  readonly returns?: TypeRef;
  /** Why no query can stand for it, as a clause: it has a body, say. */
  readonly obstacle?: string;
  readonly query?: RepositoryQuery;
  readonly modifying?: { readonly clear: boolean };
  readonly entityGraph?: { readonly name?: string; readonly paths: readonly string[] };
  /** A constant of `LockModeType`. */
  readonly lock?: string;
  readonly hints?: Readonly<Record<string, string>>;
  /** What `@Transactional` says, in its own constants. The timeout is in seconds. */
  readonly transaction?: { readonly propagation?: string; readonly isolation?: string; readonly timeout?: number };
  /** The simple names of its annotations that have an effect, and are not read. */
  readonly ignored?: readonly string[];
}

export interface RepositoryParameter {
  readonly name: string;
  /** The name that `@Param` gives it. */
  readonly binding?: string;
  readonly type: TypeRef;
  readonly nullable?: true;
}

/** `@Query` or `@NativeQuery`. */
export interface RepositoryQuery {
  readonly text?: string;
  readonly native?: true;
  readonly count?: string;
  /** Of named queries that stand for the texts. */
  readonly name?: string;
  readonly countName?: string;
  /** The Java constants that the texts name, each as a JPQL literal. */
  readonly constants?: Readonly<Record<string, string>>;
  /** The qualified name of each class after `new`, by the name as written. */
  readonly classes?: Readonly<Record<string, string>>;
}

export interface MentionedProperty {
  readonly name: string;
  readonly type: TypeRef;
}

export type MentionedType =
  | { readonly kind: 'enum'; readonly constants: readonly string[] }
  | {
      readonly kind: 'interface';
      readonly doc?: string;
      readonly properties: readonly MentionedProperty[];
      /** Its getters with `@Value`, which make it an open projection. */
      readonly computed: readonly string[];
      readonly defaultMethods: readonly string[];
    }
  | {
      readonly kind: 'class';
      readonly doc?: string;
      readonly properties: readonly MentionedProperty[];
      readonly constructors: readonly MentionedConstructor[];
    };

export interface MentionedConstructor {
  /** Each is named after the field that it is assigned to, if there is one. */
  readonly parameters: readonly MentionedProperty[];
  /** Whether it does more than assign its parameters. */
  readonly hasLogic?: true;
}
