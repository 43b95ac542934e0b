import type { DeclaredClass, TypeRef } from '../../declared/index.ts';
import type { AccessType } from '../../model/index.ts';
import type { Context } from '../context.ts';
import type { Overrides } from './overrides.ts';
import type { Composite, PropertyBase } from './property.ts';

/** Where in an entity a member is being classified. */
export interface Scope {
  readonly context: Context;
  /** The path so far, with its final dot. */
  readonly prefix: string;
  /** The same as implicit names spell it, where they do. */
  readonly namePrefix: string;
  readonly overrides: Overrides;
  /** The embeddables that enclose it, outermost first. */
  readonly within: readonly DeclaredClass[];
  /** Which Bean Validation constraints reach the schema: inside an embeddable, that is up to its holder. */
  readonly validated: 'all' | 'sizes' | 'none';
  /** How many more attributes the entity may have. Nested embeddables can multiply them without end. */
  readonly budget: { remaining: number };
}

/** A member that is being classified, with the overrides that concern it. */
export interface Candidate {
  readonly base: PropertyBase;
  readonly type: TypeRef;
  readonly access: AccessType;
  readonly overrides: Overrides;
  readonly context: Context;
  /** Classifies the members of an embeddable that it holds. */
  embed(embeddable: DeclaredClass, type: TypeRef, overrides: Overrides, role?: 'key' | 'value'): Composite | undefined;
}
