import type { XmlElement } from './parse-xml.ts';

const CALLBACKS = [
  'pre-persist',
  'post-persist',
  'pre-remove',
  'post-remove',
  'pre-update',
  'post-update',
  'post-load',
];
const QUERIES = ['named-stored-procedure-query', 'sql-result-set-mapping'];

const FIXES = new Map<string, string | null>([
  ...[...CALLBACKS, 'entity-listeners'].map((name) => [name, "Port its code to your ORM's hooks."] as const),
  ...QUERIES.map((name) => [name, "Write the query with your ORM's API."] as const),
  ...['entity-result', 'constructor-result', 'column-result', 'result-set-mapping'].map(
    (name) => [name, "The query gives its columns' values. Map them in the service."] as const,
  ),
  ['key-subgraph', "Load what the map's keys refer to where you need it."],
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

/** Spring Data's listener only fills the auditing dates, and those are carried over. */
export function isHarmless({ name, children }: XmlElement): boolean {
  const isAuditing = (listener: XmlElement): boolean =>
    /^org\.springframework\..*\.AuditingEntityListener$/.test(listener.attributes.get('class') ?? '');
  return name === 'description' || (name === 'entity-listeners' && children.every(isAuditing));
}

/** `<sql-result-set-mapping> totals`, or `<entity-listeners> app.Audit`. */
export function describe(element: XmlElement): string {
  const named = element.name === 'entity-listeners' ? element.children : [element];
  const names = named.flatMap(
    ({ attributes }) => attributes.get('name') ?? attributes.get('class') ?? attributes.get('method-name') ?? [],
  );
  return [`<${element.name}>`, names.join(', ')].join(' ').trim();
}
