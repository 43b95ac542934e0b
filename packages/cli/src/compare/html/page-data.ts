import type { Orm } from '../../conform/orms.ts';
import type { ServiceComparison } from '../comparison.ts';
import type { GraphData } from '../graph.ts';

/** What the page's script reads. Its paths are relative to the service. */
export interface PageData {
  readonly services: readonly PageService[];
  readonly version: string;
}

export interface PageService extends ServiceComparison {
  readonly graph: GraphData;
  /** Each once, since several entities may share one. */
  readonly listings: readonly Listing[];
  readonly sources: readonly EntitySources[];
}

export interface Listing {
  readonly file: string;
  readonly firstLine: number;
  readonly text: string;
}

/** By position among the listings. */
export interface EntitySources {
  readonly entity: string;
  readonly source?: { readonly listing: number; readonly line: number };
  readonly translations: Readonly<Record<Orm, readonly number[]>>;
}
