import type { DeclaredRepository, Entity, RepositoryMethod, RepositoryParameter } from '@jpa-bridge/core/internal';
import type { Project } from './project.ts';

export interface MethodParameter extends RepositoryParameter {
  /** Its name in TypeScript. */
  readonly variable: string;
}

/** The method that is being translated. */
export interface MethodSource {
  readonly project: Project;
  readonly repository: DeclaredRepository;
  readonly entity: Entity;
  readonly method: RepositoryMethod;
  readonly parameters: readonly MethodParameter[];
  /** Those that a query can refer to, which are all but `Pageable`, `Sort` and `Limit`. */
  readonly bindable: readonly MethodParameter[];
}

/** Gives one parameter of the query its value. */
export interface Binding {
  readonly name: string;
  /** A TypeScript expression. */
  readonly code: string;
  /** The method's parameter, if the value is that itself or the property at `path` inside it. */
  readonly parameter?: MethodParameter;
  readonly path?: readonly string[];
  /** The argument is made into a pattern, so it is text whatever it is compared with. */
  readonly isText?: true;
  /** The query has a meaning for null here. */
  readonly takesNull?: boolean;
}

/** A method's query, with named parameters only. */
export interface Statement {
  /** The method of `Repository` that takes the text. */
  readonly language: 'jpql' | 'derived' | 'sql';
  readonly text: string;
  readonly count?: string;
  readonly bindings: readonly Binding[];
  /** What the name of a derived method asks for. */
  readonly action?: 'exists' | 'delete';
  /** From `First` or `Top`. */
  readonly first?: number;
  /** Of a named query. */
  readonly lock?: string;
}
