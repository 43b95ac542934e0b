import type { XmlElement } from './parse-xml.ts';

const QUERIES = ['named-stored-procedure-query', 'sql-result-set-mapping'];

const FIXES = new Map<string, string | null>([
  ...QUERIES.map((name) => [name, "Write the query with your ORM's API."] as const),
  ...['entity-result', 'constructor-result', 'column-result', 'result-set-mapping'].map(
    (name) => [name, "The query gives its columns' values. Map them in the service."] as const,
  ),
  ['key-subgraph', "Load what the map's keys refer to where you need it."],
  ['check-constraint', 'The database keeps enforcing it. Add it by hand to a schema that you create anew.'],
  ['catalog', 'Name a schema instead: a generator has no catalogue here.'],
  ['options', 'Add this SQL by hand to a schema that you create anew.'],
  // These change neither stored data nor behaviour.
  ...['comment', 'cacheable'].map((name) => [name, null] as const),
]);

/** What to do about a part of JPA that the model has no place for: null if nothing, undefined if it is not JPA's. */
export function notCarried(name: string): string | null | undefined {
  return FIXES.get(name);
}

/** `<sql-result-set-mapping> totals`. */
export function describe({ name, attributes }: XmlElement): string {
  return `<${name}> ${attributes.get('name') ?? attributes.get('class') ?? ''}`.trim();
}
