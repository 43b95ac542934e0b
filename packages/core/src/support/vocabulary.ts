export const FEATURE_GROUPS = ['Values', 'Ids and versions', 'Relations', 'Behaviour', 'Inheritance'] as const;

export type FeatureGroup = (typeof FEATURE_GROUPS)[number];

const define = (group: FeatureGroup, title: string): { group: FeatureGroup; title: string } => ({ group, title });

/** What a JPA model can use, as far as ORMs differ in it. The keys appear in `compare --json`, so they are stable. */
export const FEATURES = {
  basicValue: define('Values', 'Basic values'),
  enum: define('Values', 'Enums in number or text columns'),
  converter: define('Values', 'Attribute converters'),
  largeObject: define('Values', 'PostgreSQL large objects'),
  readOnlyColumn: define('Values', 'Read-only columns'),
  lazyBasic: define('Values', 'Lazy basic attributes'),
  formula: define('Values', 'Formulas'),
  embedded: define('Values', 'Embeddables'),
  elementCollection: define('Values', 'Element collections'),
  elementBag: define('Values', 'Element lists with duplicates'),
  secondaryTable: define('Values', 'Secondary tables'),

  assignedId: define('Ids and versions', 'Assigned ids'),
  identityId: define('Ids and versions', 'Identity ids'),
  sequenceId: define('Ids and versions', 'Sequence ids'),
  tableId: define('Ids and versions', 'Table ids'),
  uuidId: define('Ids and versions', 'UUID ids'),
  customGenerator: define('Ids and versions', 'Custom generators'),
  compositeId: define('Ids and versions', 'Composite ids'),
  derivedId: define('Ids and versions', 'Ids derived from a relation'),
  naturalId: define('Ids and versions', 'Immutable natural ids'),
  version: define('Ids and versions', 'Optimistic locking'),
  versionedCollection: define('Ids and versions', 'Collections that raise a version'),

  toOne: define('Relations', 'To-one relations'),
  mappedBy: define('Relations', 'Inverse sides (mappedBy)'),
  joinColumnCollection: define('Relations', 'One-to-many by join column'),
  joinTable: define('Relations', 'Join tables'),
  orderBy: define('Relations', 'Sorted collections (@OrderBy)'),
  orderColumn: define('Relations', 'Ordered lists (@OrderColumn)'),
  map: define('Relations', 'Maps'),

  eager: define('Behaviour', 'Eager fetching'),
  cascadePersist: define('Behaviour', 'Cascade PERSIST'),
  cascadeMerge: define('Behaviour', 'Cascade MERGE'),
  cascadeRemove: define('Behaviour', 'Cascade REMOVE'),
  cascadeRefresh: define('Behaviour', 'Cascade REFRESH'),
  cascadeDetach: define('Behaviour', 'Cascade DETACH'),
  orphanRemoval: define('Behaviour', 'Orphan removal'),
  softDelete: define('Behaviour', 'Soft deletes'),
  restriction: define('Behaviour', 'Restrictions (@SQLRestriction)'),

  singleTable: define('Inheritance', 'SINGLE_TABLE inheritance'),
  joined: define('Inheritance', 'JOINED inheritance'),
  tablePerClass: define('Inheritance', 'TABLE_PER_CLASS inheritance'),
  tablePerClassTarget: define('Inheritance', 'Relations to a TABLE_PER_CLASS root'),
};

export type Feature = keyof typeof FEATURES;

export const FEATURE_NAMES = Object.keys(FEATURES) as readonly Feature[];
