import { BOOLEAN_CONVERTERS, type CustomSql, type MemberExtensions, type Provider } from '@jpa-bridge/core/internal';
import { type Annotation, type Annotations, hibernate, memberOf } from './syntax.ts';

type Rules = Pick<
  MemberExtensions,
  'restriction' | 'joinTableRestriction' | 'softDelete' | 'sqlDelete' | 'sqlDeleteAll' | 'naturalId' | 'versioned'
>;

export function ruleAnnotations(rules: Rules, provider: Provider): Annotations {
  const { restriction, joinTableRestriction, softDelete, sqlDelete, sqlDeleteAll, naturalId, versioned } = rules;
  const legacy = provider === 'hibernate5';
  const condition = (sql: string | undefined, name: string, formerName: string): Annotation | false =>
    sql !== undefined && (legacy ? hibernate(formerName, { clause: sql }) : hibernate(name, { value: sql }));
  return [
    softDelete &&
      hibernate('SoftDelete', {
        columnName: softDelete.column,
        strategy:
          softDelete.strategy === 'deleted'
            ? undefined
            : memberOf('org.hibernate.annotations.SoftDeleteType', softDelete.strategy.toUpperCase()),
        converter: softDelete.encoding && memberOf(BOOLEAN_CONVERTERS[softDelete.encoding].converter, 'class'),
      }),
    sqlDelete && customSql('SQLDelete', sqlDelete, legacy),
    sqlDeleteAll && customSql('SQLDeleteAll', sqlDeleteAll, legacy),
    condition(restriction, 'SQLRestriction', 'Where'),
    condition(joinTableRestriction, 'SQLJoinTableRestriction', 'WhereJoinTable'),
    naturalId && hibernate('NaturalId', { mutable: naturalId === 'mutable' || undefined }),
    versioned !== undefined && hibernate('OptimisticLock', { excluded: !versioned }),
  ];
}

function customSql(name: string, { sql, counted }: CustomSql, legacy: boolean): Annotation {
  const check = legacy
    ? { check: memberOf('org.hibernate.annotations.ResultCheckStyle', 'COUNT') }
    : { verify: memberOf('org.hibernate.jdbc.Expectation', 'RowCount.class') };
  return hibernate(name, { sql, ...(counted && check) });
}
