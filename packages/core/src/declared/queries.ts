import type { LockMode } from '../model/index.ts';
import type { Located } from './mapping.ts';

export interface DeclaredQuery extends Located {
  readonly name: string;
  readonly query: string;
  readonly native?: boolean;
  /** Qualified. */
  readonly resultClass?: string;
  readonly lockMode?: LockMode;
}

export type DeclaredFetchPlan = DeclaredEntityGraph | DeclaredFetchGroup;

export interface DeclaredEntityGraph extends Located {
  readonly kind: 'graph';
  /** Default: the entity's name. */
  readonly name?: string;
  readonly includeAllAttributes?: boolean;
  readonly nodes: readonly DeclaredAttributeNode[];
  /** Several may have one name, each for another subclass. */
  readonly subgraphs: readonly DeclaredSubgraph[];
}

export interface DeclaredAttributeNode {
  readonly name: string;
  readonly subgraph?: string;
}

export interface DeclaredSubgraph {
  readonly name: string;
  /** The qualified name of the subclass that has the attributes. */
  readonly type?: string;
  /** Whether it lists attributes of a subclass of the graph's own entity. */
  readonly ofRoot?: boolean;
  readonly nodes: readonly DeclaredAttributeNode[];
}

/** OpenJPA's `@FetchGroup`. Its name holds for all classes, so a group goes on in each entity that it reaches. */
export interface DeclaredFetchGroup extends Located {
  readonly kind: 'group';
  readonly name: string;
  /** `recursionDepth` says how often one path may pass the attribute. Default: once. Below zero there is no limit. */
  readonly attributes: readonly { readonly name: string; readonly recursionDepth?: number }[];
  /** The names of other groups. */
  readonly includes: readonly string[];
}
