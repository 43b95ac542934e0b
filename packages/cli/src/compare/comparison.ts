import type { Diagnostic } from '@jpa-bridge/core';
import type { Feature, FeatureGroup, Support } from '@jpa-bridge/core/internal';
import type { Mode, Orm } from '../conform/orms.ts';
import type { Input } from '../input/load.ts';
import type { LeftToPort } from '../left-to-port.ts';

export interface Comparison {
  /** Those that could be read. */
  readonly services: readonly ServiceComparison[];
  /** The page, once it is written. */
  readonly html?: string;
}

export interface ServiceComparison {
  /** From its folder, and unique in the comparison. */
  readonly name: string;
  readonly input: Input;
  /** Only those that the model uses. */
  readonly features: readonly FeatureRow[];
  /** The best first. */
  readonly ranking: readonly Standing[];
  readonly recommendation: Recommendation;
  /** About the model itself, whatever the ORM. */
  readonly warnings: readonly Diagnostic[];
  readonly portByHand: readonly PortItem[];
  /** For Java: the code beside the mappings. */
  readonly leftToPort?: LeftToPort;
  readonly measured?: Measured;
}

export interface FeatureRow {
  readonly feature: Feature;
  readonly group: FeatureGroup;
  readonly title: string;
  /** Each is `Entity` or `Entity.attribute`. */
  readonly subjects: readonly string[];
  /** An ORM has several verdicts where it treats the subjects differently. The worst comes first. */
  readonly orms: Readonly<Record<Orm, readonly Verdict[]>>;
}

export type Verdict = Support & { readonly subjects: readonly string[] };

export interface Standing {
  readonly orm: Orm;
  /** From 1. ORMs with equal points share one. */
  readonly rank: number;
  /** The sum of the reasons' points. Fewer is better. */
  readonly points: number;
  /** Every verdict that is not `native`, the heaviest first. */
  readonly reasons: readonly Reason[];
}

export type Reason = Exclude<Verdict, { level: 'native' }> & { readonly feature: Feature; readonly points: number };

export interface Recommendation {
  /** Several when they tie. */
  readonly orms: readonly Orm[];
  readonly headline: string;
  readonly explanation: string;
}

export interface PortItem extends Diagnostic {
  /** Absent when it concerns all three. */
  readonly orms?: readonly Orm[];
}

export interface Measured {
  readonly relations: { readonly exercised: number; readonly total: number };
  readonly runs: readonly MeasuredRun[];
  /** How many scenarios every run passed. A run that fails stops early, so statements and time count only these. */
  readonly common: number;
}

export interface MeasuredRun {
  readonly orm: Orm;
  readonly mode: Mode;
  readonly passed: number;
  readonly total: number;
  readonly statements: number;
  readonly milliseconds: number;
}
