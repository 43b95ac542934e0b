import {
  compact,
  type DeclaredAttributeNode,
  type DeclaredFetchPlan,
  type DeclaredQuery,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';
import type { MappingFile } from './mapping-file.ts';
import { LOCK_MODE_TYPES } from './vocabulary.ts';

/** The named queries directly inside the file's root or a class's element. */
export function readQueries(holder: Cursor, file: MappingFile): DeclaredQuery[] {
  return holder.all('named-query', 'named-native-query').flatMap((element) => {
    const [name, query] = [element.required('name'), element.childText('query')];
    const resultClass = element.string('result-class');
    const lockMode = element.child('lock-mode')?.textChoice(LOCK_MODE_TYPES);
    // Hints tune how a query runs, and leave its results as they are.
    for (const hint of element.all('hint')) hint.skip();
    if (query === undefined) element.missing('<query>');
    if (name === undefined || query === undefined) return [];
    const native = element.name === 'named-native-query' || undefined;
    const { location } = element;
    return [
      compact({ location, name, query, native, resultClass: resultClass && file.qualify(resultClass), lockMode }),
    ];
  });
}

export function readFetchPlans(entity: Cursor): DeclaredFetchPlan[] {
  return entity.all('named-entity-graph').map((graph) =>
    compact({
      kind: 'graph',
      location: graph.location,
      name: graph.string('name'),
      includeAllAttributes: graph.boolean('include-all-attributes'),
      nodes: readNodes(graph),
      subgraphs: graph.all('subgraph', 'subclass-subgraph').map((subgraph) =>
        compact({
          name: subgraph.string('name') ?? '',
          type: subgraph.string('class'),
          ofRoot: subgraph.name === 'subclass-subgraph' || undefined,
          nodes: readNodes(subgraph),
        }),
      ),
    }),
  );
}

function readNodes(holder: Cursor): DeclaredAttributeNode[] {
  return holder.all('named-attribute-node').flatMap((node) => {
    const [name, subgraph] = [node.required('name'), node.string('subgraph')];
    return name === undefined ? [] : [compact({ name, subgraph })];
  });
}
