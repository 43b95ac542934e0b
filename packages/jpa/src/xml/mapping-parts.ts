import {
  compact,
  type DeclaredAssociationOverride,
  type DeclaredAttributeOverride,
  type DeclaredColumn,
  type DeclaredConvert,
  type DeclaredForeignKey,
  type DeclaredGenerator,
  type DeclaredJoin,
  type DeclaredJoinedTable,
  type DeclaredTable,
  nonEmpty,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';
import { CONSTRAINT_MODES } from './vocabulary.ts';

/** Turns a class name as the file has it into a qualified one. */
export type Qualify = (name: string) => string;

export function readColumn(column: Cursor): DeclaredColumn {
  return compact({
    location: column.location,
    name: column.string('name'),
    table: column.string('table'),
    unique: column.boolean('unique'),
    nullable: column.boolean('nullable'),
    insertable: column.boolean('insertable'),
    updatable: column.boolean('updatable'),
    columnDefinition: column.string('column-definition'),
    length: column.integer('length'),
    precision: column.integer('precision'),
    scale: column.integer('scale'),
    secondPrecision: column.integer('second-precision'),
  });
}

export function optionalColumn(parent: Cursor, name: string): DeclaredColumn | undefined {
  const column = parent.child(name);
  return column && readColumn(column);
}

/** `prefix` is what stands before `join-column` and `foreign-key`: nothing, `inverse-`, `primary-key-` or `map-key-`. */
export function readJoin(parent: Cursor, prefix = '', otherKey?: Cursor): DeclaredJoin | undefined {
  const columns = parent.all(`${prefix}join-column`);
  const keys = [
    parent.child(`${prefix}foreign-key`),
    otherKey,
    ...columns.map((column) => column.child('foreign-key')),
  ];
  const [foreignKey] = keys.flatMap((key) => (key ? readForeignKey(key) : []));
  if (columns.length === 0 && !foreignKey) return undefined;
  return compact({
    location: (columns[0] ?? parent).location,
    columns: columns.map((column) =>
      compact({ ...readColumn(column), referencedColumnName: column.string('referenced-column-name') }),
    ),
    foreignKey,
  });
}

function readForeignKey(key: Cursor): DeclaredForeignKey {
  return compact({
    name: key.string('name'),
    constraint: key.choice('constraint-mode', CONSTRAINT_MODES),
    definition: key.string('foreign-key-definition'),
  });
}

export function readTable(table: Cursor): DeclaredTable {
  const uniqueConstraints = table.all('unique-constraint').map((unique) => {
    const columnNames = unique.all('column-name').map((column) => column.element.text);
    return compact({ location: unique.location, name: unique.string('name'), columnNames });
  });
  const indexes = table.all('index').flatMap((index) => {
    const rest = { location: index.location, name: index.string('name'), unique: index.boolean('unique') };
    const columnList = index.required('column-list');
    return columnList === undefined ? [] : compact({ ...rest, columnList });
  });
  return compact({
    location: table.location,
    name: table.string('name'),
    schema: table.string('schema'),
    catalog: table.string('catalog'),
    uniqueConstraints: nonEmpty(uniqueConstraints),
    indexes: nonEmpty(indexes),
  });
}

export function optionalJoinedTable(parent: Cursor, name: string): DeclaredJoinedTable | undefined {
  const table = parent.child(name);
  return table && compact({ ...readTable(table), join: readJoin(table), inverseJoin: readJoin(table, 'inverse-') });
}

export function readSecondaryTable(table: Cursor): DeclaredJoinedTable {
  return compact({ ...readTable(table), join: readJoin(table, 'primary-key-', table.child('foreign-key')) });
}

export function readAttributeOverrides(parent: Cursor, element = 'attribute-override'): DeclaredAttributeOverride[] {
  return parent.all(element).flatMap((override) => {
    const [name, column] = [override.required('name'), optionalColumn(override, 'column')];
    if (!column) override.missing('<column>');
    return name === undefined || !column ? [] : { location: override.location, name, column };
  });
}

export function readAssociationOverrides(parent: Cursor): DeclaredAssociationOverride[] {
  return parent.all('association-override').flatMap((override) => {
    const rest = { join: readJoin(override), joinTable: optionalJoinedTable(override, 'join-table') };
    const name = override.required('name');
    return name === undefined ? [] : compact({ location: override.location, name, ...rest });
  });
}

export function readConverts(parent: Cursor, qualify: Qualify, element = 'convert'): DeclaredConvert[] {
  return parent.all(element).map((convert) => {
    const converter = convert.string('converter');
    return compact({
      location: convert.location,
      converter: converter && qualify(converter),
      attributeName: convert.string('attribute-name'),
      disableConversion: convert.boolean('disable-conversion'),
    });
  });
}

export function readGenerators(parent: Cursor, defaultSchema: string | undefined): DeclaredGenerator[] {
  return parent.all('sequence-generator', 'table-generator').map((generator): DeclaredGenerator => {
    const common = {
      location: generator.location,
      name: generator.string('name'),
      schema: generator.string('schema') ?? defaultSchema,
      initialValue: generator.integer('initial-value'),
      allocationSize: generator.integer('allocation-size'),
    };
    if (generator.name === 'sequence-generator') {
      return compact({ kind: 'sequence', ...common, sequenceName: generator.string('sequence-name') });
    }
    return compact({
      kind: 'table',
      ...common,
      table: generator.string('table'),
      pkColumnName: generator.string('pk-column-name'),
      valueColumnName: generator.string('value-column-name'),
      pkColumnValue: generator.string('pk-column-value'),
    });
  });
}
