import type { Declarations, DeclaredQuery } from '../../declared/index.ts';
import type { Model, NamedQuery } from '../../model/index.ts';
import type { Context } from '../context.ts';
import { compact, flag } from '../support.ts';

/** The result classes that stand for a row's own values. */
const PLAIN_RESULT = /^(?:java|jakarta\.persistence|javax\.persistence)\./;

export function resolveNamedQueries(declarations: Declarations, model: Model, { report }: Context): NamedQuery[] {
  const byName = new Map<string, DeclaredQuery>();
  for (const query of declarations.classes.flatMap(({ kind, queries = [] }) => (kind === 'unmapped' ? [] : queries))) {
    const { name, location } = query;
    const other = byName.get(name);
    if (other === undefined) byName.set(name, query);
    else report('query-name-taken', { subject: name, location }, { what: 'named query', other: other.location });
  }
  for (const query of declarations.queries ?? []) {
    const other = byName.get(query.name);
    // Replacing an annotation is what files are for, but two texts in files are a mistake.
    if (other && other.query !== query.query && declarations.queries?.includes(other)) {
      const place = { subject: other.name, location: other.location };
      report('query-name-taken', place, { what: 'named query', other: query.location });
    }
    byName.set(query.name, query);
  }
  const entities = new Map(model.entities.map(({ className, name }) => [className, name]));
  return [...byName.values()].map(({ name, location, query, native, resultClass, lockMode }) => {
    // JPQL says by itself what it gives.
    const result = native ? resultClass : undefined;
    const resultEntity = result === undefined ? undefined : entities.get(result);
    if (result !== undefined && resultEntity === undefined && !PLAIN_RESULT.test(result))
      report('query-result-class', { subject: name, location }, { name: result });
    return compact({ name, location, query: unindented(query), native: flag(native), resultEntity, lockMode });
  });
}

/** Takes out the indentation of the source file, except where a line ends inside quotes. */
function unindented(text: string): string {
  return text
    .replace(/('[^']*'|"[^"]*"|\$(\w*)\$[^]*?\$\2\$)|[ \t]*\n\s*/g, (_, quoted?: string) => quoted ?? '\n')
    .trim();
}
