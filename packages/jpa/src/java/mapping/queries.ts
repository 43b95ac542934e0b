import {
  compact,
  type DeclaredAttributeNode,
  type DeclaredFetchPlan,
  type DeclaredQuery,
  type DeclaredSubgraph,
} from '@jpa-bridge/core/internal';
import { LOCK_MODE_TYPES } from '../../xml/vocabulary.ts';
import { HIBERNATE, JPA, OPENJPA } from '../symbols/library-names.ts';
import type { Annotation } from './annotation.ts';
import type { Annotations } from './annotations.ts';

/** Hints, and Hibernate's elements for the same. They tune how a query runs, and leave its results as they are. */
const TUNING = `hints cacheable cacheRegion cacheMode cacheStoreMode cacheRetrieveMode fetchSize timeout comment
  flushMode flush readOnly querySpaces`.split(/\s+/);

export function readQueries(annotations: Annotations): DeclaredQuery[] {
  return [JPA, HIBERNATE].flatMap((library) =>
    (['Named', 'NamedNative'] as const).flatMap((kind) => {
      const single = annotations.takeAll(library, `${kind}Query`);
      const listed = annotations.take(library, `${kind}Queries`)?.annotations() ?? [];
      return [...single, ...listed].flatMap((each) => readQuery(each, kind === 'NamedNative'));
    }),
  );
}

function readQuery(annotation: Annotation, native: boolean): DeclaredQuery[] {
  annotation
    .require('name')
    .require('query')
    .ignore(...TUNING);
  const [name, query] = [annotation.string('name'), annotation.string('query')];
  const rest = {
    resultClass: annotation.classNames('resultClass')[0],
    lockMode: annotation.choice('lockMode', LOCK_MODE_TYPES),
  };
  if (name === undefined || query === undefined) return [];
  return [compact({ ...annotation.located, name, query, native: native || undefined, ...rest })];
}

export function readFetchPlans(annotations: Annotations): DeclaredFetchPlan[] {
  const graphs = annotations.repeated('NamedEntityGraph').map((graph): DeclaredFetchPlan =>
    compact({
      kind: 'graph',
      ...graph.located,
      name: graph.string('name'),
      includeAllAttributes: graph.boolean('includeAllAttributes'),
      nodes: readNodes(graph),
      subgraphs: [
        ...graph.annotations('subgraphs').map(readSubgraph),
        ...graph.annotations('subclassSubgraphs').map((each) => ({ ...readSubgraph(each), ofRoot: true })),
      ],
    }),
  );
  const groups = annotations.repeated('FetchGroup', OPENJPA).flatMap((group): DeclaredFetchPlan[] => {
    const name = group.require('name').string('name');
    const attributes = group.annotations('attributes').flatMap((attribute) => {
      const [field, recursionDepth] = [attribute.require('name').string('name'), attribute.number('recursionDepth')];
      return field === undefined ? [] : [compact({ name: field, recursionDepth })];
    });
    const includes = group.strings('fetchGroups');
    return name === undefined ? [] : [{ kind: 'group', ...group.located, name, attributes, includes }];
  });
  return [...graphs, ...groups];
}

function readSubgraph(subgraph: Annotation): DeclaredSubgraph {
  return compact({
    name: subgraph.string('name') ?? '',
    type: subgraph.classNames('type')[0],
    nodes: readNodes(subgraph),
  });
}

function readNodes(holder: Annotation): DeclaredAttributeNode[] {
  return holder.annotations('attributeNodes').flatMap((node) => {
    const [name, subgraph] = [node.require('value').string(), node.string('subgraph')];
    return name === undefined ? [] : [compact({ name, subgraph })];
  });
}
