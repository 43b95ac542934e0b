// Elements stand in the order that orm_3_2.xsd demands.
import type {
  DeclaredAssociationOverride,
  DeclaredAttributeOverride,
  DeclaredColumn,
  DeclaredGenerator,
  DeclaredJoin,
  DeclaredJoinColumn,
  DeclaredJoinedTable,
} from '@jpa-bridge/core/internal';
import { type Content, element, textElement } from '../xml-tree.ts';

export function columnElement(name: string, column: DeclaredJoinColumn | undefined): Content {
  return column && element(name, columnAttributes(column));
}

export function columnAttributes(
  column: DeclaredColumn & { readonly referencedColumnName?: string },
): Record<string, string | number | boolean | undefined> {
  return {
    name: column.name,
    'referenced-column-name': column.referencedColumnName,
    table: column.table,
    nullable: column.nullable,
    unique: column.unique,
    insertable: column.insertable,
    updatable: column.updatable,
    length: column.length,
    precision: column.precision,
    scale: column.scale,
    'second-precision': column.secondPrecision,
    'column-definition': column.columnDefinition,
  };
}

export function joinElements(join: DeclaredJoin | undefined, prefix = ''): Content {
  const key = join?.foreignKey;
  return [
    join?.columns.map((column) => columnElement(`${prefix}join-column`, column)),
    key &&
      element(`${prefix}foreign-key`, {
        name: key.name,
        'constraint-mode': key.constraint === false ? 'NO_CONSTRAINT' : undefined,
        'foreign-key-definition': key.definition,
      }),
  ];
}

export function tableElement(name: string, table: DeclaredJoinedTable | undefined, joinPrefix = ''): Content {
  return (
    table &&
    element(
      name,
      { name: table.name, schema: table.schema, catalog: table.catalog },
      joinElements(table.join, joinPrefix),
      joinElements(table.inverseJoin, 'inverse-'),
      table.uniqueConstraints?.map(({ name: key, columnNames }) =>
        element(
          'unique-constraint',
          { name: key },
          columnNames.map((column) => textElement('column-name', column)),
        ),
      ),
      table.indexes?.map((index) => element('index', { name: index.name, 'column-list': index.columnList })),
    )
  );
}

export function attributeOverrideElements(
  overrides: readonly DeclaredAttributeOverride[] = [],
  name = 'attribute-override',
): Content {
  return overrides.map((override) => element(name, { name: override.name }, columnElement('column', override.column)));
}

export function associationOverrideElements(overrides: readonly DeclaredAssociationOverride[] = []): Content {
  return overrides.map(({ name, join, joinTable }) =>
    element('association-override', { name }, joinElements(join), tableElement('join-table', joinTable)),
  );
}

export function generatorElement(generator: DeclaredGenerator): Content {
  if (generator.kind === 'generic') return undefined;
  const { name, schema, initialValue, allocationSize } = generator;
  const common = { schema, 'initial-value': initialValue, 'allocation-size': allocationSize };
  if (generator.kind === 'sequence')
    return element('sequence-generator', { name, 'sequence-name': generator.sequenceName, ...common });
  return element('table-generator', {
    name,
    table: generator.table,
    'pk-column-name': generator.pkColumnName,
    'value-column-name': generator.valueColumnName,
    'pk-column-value': generator.pkColumnValue,
    ...common,
  });
}
