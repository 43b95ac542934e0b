import type { Diagnostic, Model } from '@jpa-bridge/core';
import {
  type Capability,
  capabilityOn,
  FEATURES,
  type Support,
  usedFeatures,
  WITHOUT_FIELD,
} from '@jpa-bridge/core/internal';
import type { Orm } from '../conform/orms.ts';
import { byOrm, CAPABILITIES } from './adapters.ts';
import type { FeatureRow, Verdict } from './comparison.ts';
import { weightOf } from './ranking.ts';

/** `written` is what each ORM's writer said of this model, which settles the capabilities' exceptions. */
export function featureMatrix(model: Model, written: Readonly<Record<Orm, readonly Diagnostic[]>>): FeatureRow[] {
  const reported = byOrm((orm) => new Set(written[orm].map(({ code, subject }) => `${code} ${subject}`)));
  return [...usedFeatures(model)].map(([feature, subjects]) => ({
    feature,
    ...FEATURES[feature],
    subjects,
    orms: byOrm((orm) =>
      verdictsOf(capabilityOn(model.settings.dialect, CAPABILITIES[orm].features[feature]), subjects, reported[orm]),
    ),
  }));
}

function verdictsOf(capability: Capability, subjects: readonly string[], reported: ReadonlySet<string>): Verdict[] {
  const exceptions = capability.level === 'unsupported' ? [] : [WITHOUT_FIELD, ...(capability.except ?? [])];
  const supportOf = (subject: string): Support =>
    exceptions.find(({ diagnostic }) => reported.has(`${diagnostic} ${subject}`)) ?? capability;
  return [...exceptions, capability]
    .map((support) =>
      verdict(
        support,
        subjects.filter((subject) => supportOf(subject) === support),
      ),
    )
    .filter((each) => each.subjects.length > 0)
    .sort((a, b) => weightOf(b) - weightOf(a));
}

/** Leaves out what only ties a claim to its evidence. */
function verdict(support: Support, subjects: readonly string[]): Verdict {
  switch (support.level) {
    case 'native':
      return { level: support.level, subjects };
    case 'mapped':
    case 'unsupported':
      return { level: support.level, note: support.note, subjects };
    case 'runtime':
      return { level: support.level, risk: support.risk, narrow: support.narrow, note: support.note, subjects };
  }
}
