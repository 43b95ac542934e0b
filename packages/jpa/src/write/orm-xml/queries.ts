import type { DeclaredAttributeNode, DeclaredFetchPlan, DeclaredQuery } from '@jpa-bridge/core/internal';
import { constantName } from '../../xml/vocabulary.ts';
import { type Content, element, textElement } from '../xml-tree.ts';

/** The schema wants the native ones last. */
export function queryElements(queries: readonly DeclaredQuery[] = []): Content {
  return [...queries.filter(({ native }) => !native), ...queries.filter(({ native }) => native)].map(
    ({ name, query, native, resultClass, lockMode }) =>
      element(
        native ? 'named-native-query' : 'named-query',
        { name, 'result-class': resultClass },
        textElement('query', query),
        textElement('lock-mode', lockMode && constantName(lockMode)),
      ),
  );
}

export function graphElements(plans: readonly DeclaredFetchPlan[] = []): Content {
  return plans.map(
    (plan) =>
      plan.kind === 'graph' &&
      element(
        'named-entity-graph',
        { name: plan.name },
        nodeElements(plan.nodes),
        ['subgraph', 'subclass-subgraph'].map((kind) =>
          plan.subgraphs
            .filter(({ ofRoot }) => kind === (ofRoot ? 'subclass-subgraph' : 'subgraph'))
            .map(({ name, type, nodes }) => element(kind, { name, class: type }, nodeElements(nodes))),
        ),
      ),
  );
}

function nodeElements(nodes: readonly DeclaredAttributeNode[]): Content {
  return nodes.map(({ name, subgraph }) => element('named-attribute-node', { name, subgraph }));
}
