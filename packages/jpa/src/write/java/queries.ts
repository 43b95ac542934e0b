import type { DeclaredAttributeNode, DeclaredClass, DeclaredSubgraph } from '@jpa-bridge/core/internal';
import { type Annotations, jpa, jpaConstant, list, memberOf, type Value } from './syntax.ts';

export function queryAnnotations({ queries = [], fetchPlans = [] }: DeclaredClass): Annotations {
  return [
    queries.map(({ name, query, native, resultClass, lockMode }) =>
      jpa(native ? 'NamedNativeQuery' : 'NamedQuery', {
        name,
        query,
        resultClass: classLiteral(resultClass),
        lockMode: jpaConstant('LockModeType', lockMode),
      }),
    ),
    fetchPlans.map(
      (plan) =>
        plan.kind === 'graph' &&
        jpa('NamedEntityGraph', {
          name: plan.name,
          attributeNodes: nodeList(plan.nodes),
          subgraphs: subgraphList(plan.subgraphs.filter(({ ofRoot }) => !ofRoot)),
          subclassSubgraphs: subgraphList(plan.subgraphs.filter(({ ofRoot }) => ofRoot)),
        }),
    ),
  ];
}

function subgraphList(subgraphs: readonly DeclaredSubgraph[]): Value | undefined {
  return list(
    subgraphs.map(({ name, type, nodes }) =>
      jpa('NamedSubgraph', {
        name,
        type: classLiteral(type),
        attributeNodes: nodeList(nodes),
      }),
    ),
  );
}

function nodeList(nodes: readonly DeclaredAttributeNode[]): Value | undefined {
  return list(nodes.map(({ name, subgraph }) => jpa('NamedAttributeNode', { value: name, subgraph })));
}

function classLiteral(name: string | undefined): Value | undefined {
  return name === undefined ? undefined : memberOf(name, 'class');
}
