const CALLBACKS = [
  'pre-persist',
  'post-persist',
  'pre-remove',
  'post-remove',
  'pre-update',
  'post-update',
  'post-load',
];
const QUERIES = ['named-query', 'named-native-query', 'named-stored-procedure-query', 'sql-result-set-mapping'];

const FIXES = new Map<string, string | null>([
  ...[...CALLBACKS, 'entity-listeners'].map((name) => [name, "Port its code to your ORM's hooks."] as const),
  ...QUERIES.map((name) => [name, "Write the query with your ORM's API."] as const),
  ['named-entity-graph', 'Name the relations to load where you query.'],
  ['check-constraint', 'The database keeps enforcing it. Add it by hand to a schema that you create anew.'],
  ['catalog', 'Name a schema instead: a generator has no catalogue here.'],
  ['options', 'Add this SQL by hand to a schema that you create anew.'],
  // These change neither stored data nor behaviour, or only switch off what is not carried over anyway.
  ...['comment', 'cacheable', 'exclude-default-listeners', 'exclude-superclass-listeners'].map(
    (name) => [name, null] as const,
  ),
]);

/** What to do about a part of JPA that the model has no place for: null if nothing, undefined if it is not JPA's. */
export function notCarried(name: string): string | null | undefined {
  return FIXES.get(name);
}
