import type { Feature, Risk } from '@jpa-bridge/core/internal';
import type { Scenario } from './scenario.ts';
import { scenarios } from './scenarios/index.ts';

const EVERY_TYPE = /^values: (read|persist|update|set) every basic type/;

const links = (shapes: string): RegExp[] => [
  new RegExp(`^owning side: (${shapes}), ((un)?link on this side only|replace while not loaded)`),
  new RegExp(`^fetch: a lazy (${shapes}) is read`),
];

const hierarchy = (strategy: string): RegExp[] => [
  new RegExp(`^inheritance: ${strategy}, (find by the wrong|query|persist|update|remove)`),
];

/**
 * The scenarios by which every ORM's support for a feature is judged. They need as little else as possible: an ORM with
 * no identity map should not fail composite ids for that. A feature with none is one that no model of the suite has.
 */
const PATTERNS: Readonly<Record<Feature, readonly RegExp[]>> = {
  basicValue: [EVERY_TYPE, /^values: (zero, false|an update keeps microseconds|a change in the last|ids beyond)/],
  enum: [EVERY_TYPE],
  converter: [],
  largeObject: [/^values: .*large objects/],
  readOnlyColumn: [/^values: a column that is not/],
  lazyBasic: [/^fetch: .*a lazy basic attribute/],
  formula: [],
  embedded: [/^values: (read one|edit inside an|fill an) embeddable/],
  elementCollection: [
    /^values: (add to and remove from a set|remove the owner of|an update keeps element|loading element)/,
  ],
  elementBag: [/^values: .* a bag$/],
  secondaryTable: [/^values: (read|persist into|update|remove from) a secondary table/],

  assignedId: [/^everyday: persist (a company|an id that exists)$/],
  identityId: [/^ids: (IDENTITY|an identity reaches|a new child of a managed parent)/],
  sequenceId: [/^ids: a sequence/],
  tableId: [/^ids: a table/],
  uuidId: [/^ids: UUID/],
  customGenerator: [],
  compositeId: [/^keys: (persist with an|update by an|change a composite|set a composite)/],
  derivedId: [/^keys: (add a child whose id|a shared id is taken|persist a parent with derived)/],
  version: [
    /^versions: (no change|each flush|(update|remove) after an update|update after a remove|a stale write|a null)/,
  ],
  versionedCollection: [/^versions: an (owned|inverse) collection/],

  toOne: links('(one-way|owning) (many|one)-to-one'),
  mappedBy: links('inverse [a-z-]+'),
  joinColumnCollection: links('one-to-many by join column'),
  joinTable: [
    ...links('one-to-many by join table|(one-way|owning) many-to-many'),
    /^owning side: (one-to-many by join table|(one-way|owning) many-to-many), a link that another user adds/,
    /^everyday: remove an article$/,
  ],
  orderBy: [/^order: (OrderBy (with|through|under)|an empty OrderBy)/],
  orderColumn: [/^order: (?!orphan).*OrderColumn/],
  map: [/^order: .*MapKey/],

  eager: [
    /^everyday: find a magazine$/,
    /^values: a relation in an embeddable is eager/,
    /^fetch: an eager (cycle|reference)/,
  ],
  cascadePersist: [
    /^cascade: persist, .*, cascading PERSIST, at flush/,
    /^cascade: persist a(long a chain|round a cycle)/,
  ],
  cascadeMerge: [/^everyday: merge a detached magazine/, /^ids: merge a detached parent/],
  cascadeRemove: [/^cascade: remove, .*, cascading REMOVE, not loaded/],
  cascadeRefresh: [/^cascade: refresh, .*, cascading REFRESH/],
  cascadeDetach: [/^cascade: detach, .*, cascading DETACH/],
  orphanRemoval: [/^orphans: .*, (unlink|replace|empty while not loaded|remove the source)$/],

  singleTable: hierarchy('SINGLE_TABLE'),
  joined: hierarchy('JOINED'),
  tablePerClass: hierarchy('TABLE_PER_CLASS'),
  tablePerClassTarget: [],
};

export function scenariosOf(feature: Feature): Scenario[] {
  return PATTERNS[feature].flatMap((pattern) => {
    const matching = scenarios.filter(({ name }) => pattern.test(name));
    if (matching.length === 0) throw new Error(`No scenario matches ${pattern}`);
    return matching;
  });
}

const UNRAISED_VERSION = /^missing: update .*\): version=\d+$/;

/** What a scenario's differences mean for a user of the feature. Nothing, when they are only about another feature. */
export function riskOf(feature: Feature, differences: readonly string[]): Risk | undefined {
  const lines = differences.filter((line) => !UNRAISED_VERSION.test(line));
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  // Two writers who change the collection then both succeed.
  if (lines.length === 0) return differences.length > 0 && feature === 'versionedCollection' ? 'dataLoss' : undefined;
  if (has(/^\w+ error instead of/)) return 'failure';
  if (has(/^(missing: (insert|update)|unexpected: (delete|update(?!.*=null$))) /)) return 'dataLoss';
  return has(/^(missing|unexpected): (insert|update|delete) /) ? 'leftovers' : 'reading';
}
