import type {
  DeclaredColumn,
  DeclaredForeignKey,
  DeclaredGenerator,
  DeclaredJoin,
  DeclaredJoinColumn,
  DeclaredJoinedTable,
  DeclaredOverrides,
  DeclaredTable,
  ReferentialAction,
} from '@jpa-bridge/core/internal';
import { constantName } from '../../xml/vocabulary.ts';
import {
  type Annotation,
  type Annotations,
  hibernate,
  jpa,
  jpaConstant,
  list,
  memberOf,
  type Value,
} from './syntax.ts';

type Elements = Annotation['elements'];

export function columnElements(column: DeclaredJoinColumn): Elements {
  const { name, referencedColumnName, table, nullable, unique, insertable, updatable } = column;
  const { length, precision, scale, secondPrecision, columnDefinition } = column;
  return {
    name,
    referencedColumnName,
    table,
    nullable,
    unique,
    insertable,
    updatable,
    length,
    precision,
    scale,
    secondPrecision,
    columnDefinition,
  };
}

export function columnAnnotation(type: string, column: DeclaredColumn | undefined): Annotation | undefined {
  return column && jpa(type, columnElements(column));
}

function foreignKeyOf(key: DeclaredForeignKey | undefined): Annotation | undefined {
  const value = key?.constraint === false ? jpaConstant('ConstraintMode', 'noConstraint') : undefined;
  return key && jpa('ForeignKey', { name: key.name, value, foreignKeyDefinition: key.definition });
}

/** `type` is `JoinColumn`, `MapKeyJoinColumn` or `PrimaryKeyJoinColumn`. */
export function joinAnnotations(type: string, join: DeclaredJoin | undefined): Annotations {
  if (!join) return undefined;
  const foreignKey = foreignKeyOf(join.foreignKey);
  const [first] = join.columns;
  if (join.columns.length <= 1) return jpa(type, { ...(first && columnElements(first)), foreignKey });
  const columns = join.columns.map((column) => columnAnnotation(type, column));
  return foreignKey ? jpa(`${type}s`, { value: list(columns), foreignKey }) : columns;
}

/** Hibernate reads the definition of a key with no name only from the first join column. */
function standsInColumn(join: DeclaredJoin | undefined): boolean {
  return join?.foreignKey?.definition !== undefined && join.foreignKey.name === undefined && join.columns.length > 0;
}

function keyBesideList(join: DeclaredJoin | undefined): Annotation | undefined {
  return standsInColumn(join) ? undefined : foreignKeyOf(join?.foreignKey);
}

function joinList(join: DeclaredJoin | undefined, type = 'JoinColumn'): Value | undefined {
  const foreignKey = standsInColumn(join) ? foreignKeyOf(join?.foreignKey) : undefined;
  return list(
    join?.columns.map((column, position) =>
      jpa(type, { ...columnElements(column), ...(position === 0 && { foreignKey }) }),
    ),
  );
}

function tableElements({ name, schema, catalog }: DeclaredTable): Elements {
  return { name, schema, catalog };
}

function keyElements({ uniqueConstraints, indexes }: DeclaredTable): Elements {
  return {
    uniqueConstraints: list(
      uniqueConstraints?.map(({ name, columnNames }) =>
        jpa('UniqueConstraint', { name, columnNames: list(columnNames) }),
      ),
    ),
    indexes: list(indexes?.map(({ name, columnList }) => jpa('Index', { name, columnList }))),
  };
}

export function tableAnnotation(
  type: 'Table' | 'SecondaryTable' | 'JoinTable' | 'CollectionTable',
  table: DeclaredJoinedTable | undefined,
): Annotation | undefined {
  if (!table) return undefined;
  const { join, inverseJoin } = table;
  return jpa(type, {
    ...tableElements(table),
    ...(type === 'SecondaryTable'
      ? { pkJoinColumns: joinList(join, 'PrimaryKeyJoinColumn') }
      : { joinColumns: joinList(join) }),
    inverseJoinColumns: joinList(inverseJoin),
    foreignKey: keyBesideList(join),
    inverseForeignKey: keyBesideList(inverseJoin),
    ...keyElements(table),
  });
}

export function overrideAnnotations({
  attributeOverrides,
  associationOverrides,
  converts,
}: DeclaredOverrides): Annotations {
  return [
    attributeOverrides?.map(({ name, column }) =>
      jpa('AttributeOverride', { name, column: columnAnnotation('Column', column) }),
    ),
    associationOverrides?.map(({ name, join, joinTable }) =>
      jpa('AssociationOverride', {
        name,
        joinColumns: joinList(join),
        foreignKey: keyBesideList(join),
        joinTable: tableAnnotation('JoinTable', joinTable),
      }),
    ),
    converts?.map(({ converter, attributeName }) =>
      jpa('Convert', { converter: converter && memberOf(converter, 'class'), attributeName }),
    ),
  ];
}

export function generatorAnnotation(generator: DeclaredGenerator): Annotation {
  const { name } = generator;
  if (generator.kind === 'generic') {
    const parameters = list(generator.parameters.map((parameter) => hibernate('Parameter', { ...parameter })));
    return hibernate('GenericGenerator', { name, strategy: generator.strategy, parameters });
  }
  const { schema, initialValue, allocationSize } = generator;
  const common = { schema, initialValue, allocationSize };
  if (generator.kind === 'sequence')
    return jpa('SequenceGenerator', { name, sequenceName: generator.sequenceName, ...common });
  const { table, pkColumnName, valueColumnName, pkColumnValue } = generator;
  return jpa('TableGenerator', { name, table, pkColumnName, valueColumnName, pkColumnValue, ...common });
}

export function onDeleteAnnotation(action: ReferentialAction | undefined): Annotation | undefined {
  return (
    action &&
    hibernate('OnDelete', { action: memberOf('org.hibernate.annotations.OnDeleteAction', constantName(action)) })
  );
}
