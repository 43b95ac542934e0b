import { type Feature, FEATURES, type Support } from '@jpa-bridge/core/internal';
import { type Orm, ORMS } from '../conform/orms.ts';
import type { FeatureRow, Reason, Recommendation, Standing, Verdict } from './comparison.ts';
import { count, countGrades, gradeOf, listed, ormTitle } from './words.ts';

/** A judgement, not a measurement: what nobody notices weighs more than what fails in the first test. */
const WEIGHTS = { dataLoss: 20, unsupported: 10, leftovers: 6, failure: 3, reading: 2, mapped: 1, native: 0 };

/** `CascadeType.ALL` brings these to most models, and they act only where code calls those operations. */
const SHARES: Readonly<Partial<Record<Feature, number>>> = {
  cascadeMerge: 0.25,
  cascadeRefresh: 0.25,
  cascadeDetach: 0.25,
};

export function weightOf(support: Support): number {
  return support.level === 'runtime' ? WEIGHTS[support.risk] / (support.narrow ? 2 : 1) : WEIGHTS[support.level];
}

export function rankOrms(features: readonly FeatureRow[]): Standing[] {
  const scored = ORMS.map((orm) => {
    const reasons = reasonsAgainst(orm, features);
    return { orm, points: reasons.reduce((sum, { points }) => sum + points, 0), reasons };
  });
  return scored
    .map((each) => ({ rank: 1 + scored.filter(({ points }) => points < each.points).length, ...each }))
    .sort((a, b) => a.rank - b.rank);
}

function reasonsAgainst(orm: Orm, features: readonly FeatureRow[]): Reason[] {
  const counted = new Set<string>();
  const isFirst = (subject: string): boolean => counted.size < counted.add(subject).size;
  const reasonFor = (feature: Feature, verdict: Verdict): Reason[] => {
    // An attribute with no field is unsupported under each of its features, and is one problem.
    const subjects = verdict.level === 'unsupported' ? verdict.subjects.filter(isFirst) : verdict.subjects;
    // A team learns a feature's cost once, so ten uses count twice as much as one.
    const points = Math.round(weightOf(verdict) * (SHARES[feature] ?? 1) * (1 + Math.log10(subjects.length)));
    return verdict.level === 'native' || subjects.length === 0 ? [] : [{ feature, ...verdict, subjects, points }];
  };
  return features
    .toSorted((a, b) => Number(b.group === 'Relations') - Number(a.group === 'Relations'))
    .flatMap(({ feature, orms }) => orms[orm].flatMap((verdict) => reasonFor(feature, verdict)))
    .sort((a, b) => b.points - a.points);
}

export function recommend(ranking: readonly Standing[], features: readonly FeatureRow[]): Recommendation {
  const best = ranking.filter(({ rank }) => rank === 1);
  const orms = best.map(({ orm }) => orm);
  const close = closeRival(ranking);
  const verdict = `${listed(orms.map(ormTitle))} ${orms.length > 1 ? 'fit equally well' : 'fits best'}`;
  const headline = close ? `${verdict}, just ahead of ${ormTitle(close)}` : verdict;
  const reasons = best.flatMap((standing) => standing.reasons);
  const amount = (matches: (reason: Reason) => boolean): number =>
    new Set(reasons.filter(matches).map(({ feature }) => feature)).size;
  const [needing, losing] = [
    amount(({ level }) => level === 'runtime'),
    amount((reason) => gradeOf(reason) === 'dataLoss'),
  ];
  const lacking = new Set(reasons.filter(({ level }) => level === 'unsupported').map(gapOf));
  const used = `Of the ${count(features.length, 'JPA feature')} that this model uses`;
  const sentences = [
    `${used}, ${needing || 'none'} ${needing > 1 ? 'need' : 'needs'} jpa-bridge's runtime to behave as in JPA.`,
    losing > 0 && `Use the runtime: without it, ${needing > 1 ? `${losing} of them` : 'that one'} can lose data.`,
    needing > 0 && losing === 0 && 'None is known to lose data without it.',
    lacking.size > 0 && `Unsupported: ${[...lacking].join('; ')}.`,
    moreNativeRival(orms, features),
    close && "The margin is small enough for your team's preference to decide.",
  ];
  return { orms, headline, explanation: sentences.filter(Boolean).join(' ') };
}

function gapOf({ feature, subjects }: Reason): string {
  return `${FEATURES[feature].title} (${subjects.length > 2 ? count(subjects.length, 'use') : listed(subjects)})`;
}

/** The winner need not be the one that does most by itself, which a reader would take for a mistake. */
function moreNativeRival(best: readonly Orm[], features: readonly FeatureRow[]): string | undefined {
  const natives = (orm: Orm): number => countGrades(features, orm).native;
  const rival = ORMS.reduce((a, b) => (natives(b) > natives(a) ? b : a));
  if (best.some((orm) => natives(orm) === natives(rival))) return undefined;
  return `${ormTitle(rival)} does more by itself, but more is at stake where it differs.`;
}

function closeRival(ranking: readonly Standing[]): Orm | undefined {
  const [best, rival] = [ranking[0], ranking.find(({ rank }) => rank > 1)];
  if (!best || !rival || rival.points - best.points > Math.max(2, best.points / 10)) return undefined;
  return rival.orm;
}
