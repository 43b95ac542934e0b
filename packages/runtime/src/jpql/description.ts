import type { ValueType } from '@jpa-bridge/core/internal';

/** The attribute whose conversion a value goes through. For an element of a collection, `path` goes on inside it. */
export interface AttributeName {
  readonly entity: string;
  readonly path: string;
}

/** What a result or a parameter is. */
export type QueryType =
  | { readonly kind: 'entity'; readonly entity: string }
  /** With an `attribute`, it is as the entity holds it. Without, the query computes it. */
  | { readonly kind: 'basic'; readonly type: ValueType; readonly attribute?: AttributeName }
  /** An embeddable, a composite id or the result of `new`: a plain object. */
  | { readonly kind: 'object'; readonly className?: string; readonly fields: readonly ResultDescription[] }
  /** The result of `type(…)`: an entity's name. */
  | { readonly kind: 'entityName' }
  | { readonly kind: 'unknown' };

export interface ResultDescription {
  /** Its alias, or else the last name of its path, or else its position from zero. */
  readonly name: string;
  readonly type: QueryType;
}

export interface ParameterDescription {
  readonly name: string | number;
  readonly type: QueryType;
  /** Whether it stands after `in`, and so takes a list. */
  readonly many: boolean;
}

export interface QueryDescription {
  readonly kind: 'select' | 'update' | 'delete';
  readonly parameters: readonly ParameterDescription[];
  readonly results: readonly ResultDescription[];
}
