// The page's script uses these too, so nothing here may load Node's modules.
import type { Risk, Support, SupportLevel } from '@jpa-bridge/core/internal';
import type { Orm } from '../conform/orms.ts';
import { FORMAT_TITLES } from '../formats.ts';
import type { FeatureRow } from './comparison.ts';

export { count } from '../count.ts';

export const ORM_ORDER: readonly Orm[] = ['typeorm', 'mikro-orm', 'prisma'];

export const LEVEL_TITLES: Readonly<Record<SupportLevel, string>> = {
  native: 'native',
  mapped: 'mapped, with a cost',
  runtime: 'needs the runtime',
  unsupported: 'unsupported',
};

/** What the plain ORM does where the runtime is needed. */
export const RISK_TITLES: Readonly<Record<Risk, string>> = {
  dataLoss: 'can lose data',
  leftovers: 'leaves rows behind',
  failure: 'fails',
  reading: 'reads differently',
};

/** The levels, with the runtime's worst case apart. */
export const GRADES = ['native', 'mapped', 'runtime', 'dataLoss', 'unsupported'] as const;

export type Grade = (typeof GRADES)[number];

export const GRADE_TITLES: Readonly<Record<Grade, string>> = {
  ...LEVEL_TITLES,
  dataLoss: 'needs the runtime, or can lose data',
};

export function gradeOf(support: Support): Grade {
  return support.level === 'runtime' && support.risk === 'dataLoss' ? 'dataLoss' : support.level;
}

/** Each feature counts once, by its worst verdict. */
export function countGrades(features: readonly FeatureRow[], orm: Orm): Record<Grade, number> {
  const counts = { native: 0, mapped: 0, runtime: 0, dataLoss: 0, unsupported: 0 };
  for (const { orms } of features) for (const worst of orms[orm].slice(0, 1)) counts[gradeOf(worst)]++;
  return counts;
}

export function ormTitle(orm: Orm): string {
  return FORMAT_TITLES[orm];
}

export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');
}

export function some(items: readonly string[], shown: number): string {
  return listed(items.length > shown + 1 ? [...items.slice(0, shown), `${items.length - shown} more`] : items);
}
