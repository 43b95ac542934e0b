// Hibernate's soft deletes, restrictions and custom deletes. A form that the model cannot hold is not taken, so that it
// is reported with the other leftovers.
import {
  BOOLEAN_CONVERTERS,
  BOOLEAN_ENCODINGS,
  type ClassExtensions,
  compact,
  type CustomSql,
  type DeclaredRowRules,
  type MemberMapping,
} from '@jpa-bridge/core/internal';
import { HIBERNATE, JPA } from '../symbols/library-names.ts';
import type { Annotation } from './annotation.ts';
import type { Annotations } from './annotations.ts';

const STRATEGIES = { DELETED: 'deleted', ACTIVE: 'active', TIMESTAMP: 'timestamp' } as const;

export function readClassRules(annotations: Annotations): ClassExtensions {
  const isEntity = annotations.has(JPA, 'Entity');
  if (!isEntity && !annotations.has(JPA, 'MappedSuperclass')) return {};
  // Hibernate looks for the other two on the entity's own class only.
  return {
    restriction: readCondition(annotations, 'SQLRestriction', isEntity ? 'Where' : undefined),
    softDelete: readSoftDelete(annotations),
    sqlDelete: isEntity ? readCustomSql(annotations, 'SQLDelete') : undefined,
  };
}

export function readCollectionRules(annotations: Annotations, mapping: MemberMapping): DeclaredRowRules {
  const relation = mapping.relations?.find(({ kind }) => kind.endsWith('ToMany'));
  if (!relation && !mapping.elementCollection) return {};
  const isOneToMany = relation?.kind === 'oneToMany';
  const hasTable = !isOneToMany || mapping.joinTable !== undefined || (!relation.mappedBy && !mapping.join);
  const writesTable = hasTable && !relation?.mappedBy;
  return {
    restriction: readCondition(annotations, 'SQLRestriction', 'Where'),
    joinTableRestriction:
      relation && hasTable ? readCondition(annotations, 'SQLJoinTableRestriction', 'WhereJoinTable') : undefined,
    softDelete: hasTable ? readSoftDelete(annotations) : undefined,
    sqlDelete: writesTable ? readCustomSql(annotations, 'SQLDelete') : undefined,
    sqlDeleteAll: writesTable ? readCustomSql(annotations, 'SQLDeleteAll') : undefined,
  };
}

function takeIf<Value>(
  annotations: Annotations,
  name: string,
  read: (annotation: Annotation) => Value | undefined,
): Value | undefined {
  const [annotation, repeated] = annotations.all.filter((each) => each.name === `${HIBERNATE}.${name}`);
  const value = annotation && !repeated ? read(annotation) : undefined;
  if (annotation && value !== undefined) annotations.taken.add(annotation);
  return value;
}

function knownText(annotation: Annotation, element: string): string | undefined {
  const value = annotation.peek(element);
  return value?.kind === 'string' ? value.value.trim() : undefined;
}

function readCondition(annotations: Annotations, name: string, formerName: string | undefined): string | undefined {
  const condition =
    takeIf(annotations, name, (annotation) => knownText(annotation, 'value')) ??
    (formerName && takeIf(annotations, formerName, (annotation) => knownText(annotation, 'clause')));
  return condition || undefined;
}

function readCustomSql(annotations: Annotations, name: string): CustomSql | undefined {
  return takeIf(annotations, name, (annotation) => {
    const sql = knownText(annotation, 'sql');
    if (!sql || annotation.boolean('callable') || annotation.string('table') !== undefined) return undefined;
    const [verify] = annotation.classNames('verify');
    const counted = annotation.writtenNames('check').includes('COUNT') || verify?.endsWith('.RowCount');
    return compact({ sql, counted: counted || undefined });
  });
}

function readSoftDelete(annotations: Annotations): DeclaredRowRules['softDelete'] {
  return takeIf(annotations, 'SoftDelete', (annotation) => {
    const [converter] = annotation.classNames('converter');
    const encoding = BOOLEAN_ENCODINGS.find((each) => BOOLEAN_CONVERTERS[each].converter === converter);
    const column = knownText(annotation, 'columnName');
    if ((converter !== undefined && !encoding) || (annotation.has('columnName') && column === undefined))
      return undefined;
    const strategy = annotation.choice('strategy', STRATEGIES) ?? 'deleted';
    return compact({ column: column || undefined, strategy, encoding, comment: annotation.string('comment') });
  });
}
