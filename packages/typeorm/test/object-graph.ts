import { entityName, LayoutIndex, lowerModel, type Model, tableId } from '@jpa-bridge/core/internal';
import { sampleGraph, type SampleRow } from '@jpa-bridge/test-support';
import type { DataSource } from 'typeorm';
import { expect } from 'vitest';
import { features } from '../src/features.ts';
import { writeTypeOrm } from '../src/write/index.ts';

function asProperty(value, type, column) {
  if (type.kind === 'array') return value.map((each) => asProperty(each, type.element, column));
  if (type.kind === 'localDateTime') return value.toISOString().replace(/\.?0*Z$/, '');
  if (type.kind === 'duration' && column.name === 'interval') return `${value / 1_000_000_000n} seconds`;
  if (value instanceof Uint8Array) return Buffer.from(value);
  return typeof value === 'bigint' ? String(value) : value;
}

/** Saves sample rows of every class, reads them back with all their relations, and saves those again unchanged. */
export async function writeAndReadBack(dataSource: DataSource, model: Model, writes: string[]) {
  const { value: layout } = lowerModel(model, features);
  const index = new LayoutIndex(layout);
  const { diagnostics } = await writeTypeOrm(model);
  const warnedRoots = diagnostics
    .filter(({ code }) => code === 'typeorm-key-name')
    .map(({ subject }) => subject.replace(/\.\w+$/, ''));
  const warned = index.tableClasses
    .filter((each) => index.lineage(each).some((above) => warnedRoots.includes(entityName(above))))
    .map(({ name }) => name);
  const graph = sampleGraph(layout);
  // Hibernate may make a subclass's column NOT NULL, and then cannot store the other classes either.
  const canBeStored = (row: SampleRow) => {
    const mapped = index.fields(row.class).flatMap((field) => index.columns(field).map(({ name }) => name));
    const { columns } = model.tables.find((table) => tableId(table) === tableId(row.class.table));
    return columns.every(({ name, nullable }) => nullable || mapped.includes(name));
  };
  const rows = graph.rows.filter(canBeStored);
  const links = graph.links.filter(({ row, target }) => canBeStored(row) && canBeStored(target));
  const point = (entity, row: SampleRow, field, target: SampleRow) => {
    entity[field.name] = field.kind === 'pivot' ? [saved.get(target)] : saved.get(target);
    // As in JPA, the key of a read-only relation is written through the attribute on its column.
    for (const { column, references } of field.traits.insertable === false ? field.columns : []) {
      const value = dataSource
        .getMetadata(target.class.name)
        .findColumnWithDatabaseName(references)
        .getEntityValue(saved.get(target));
      const own = dataSource.getMetadata(row.class.name).findColumnWithDatabaseName(column.name);
      if (!own.isVirtual) own.setEntityValue(entity, value);
    }
  };
  const saved = new Map<SampleRow, object>();
  const idOf = (row: SampleRow, entity = saved.get(row)) => {
    const { primaryColumns } = dataSource.getMetadata(row.class.name);
    return Object.fromEntries(primaryColumns.map((column) => [column.propertyName, entity[column.propertyName]]));
  };

  for (const row of rows) {
    const entity = dataSource.getMetadata(row.class.name).create();
    for (const { path, field, value } of row.values) {
      const holder = path.slice(0, -1).reduce((object, name) => (object[name] ??= {}), entity);
      holder[field.name] = asProperty(value, field.type, field.column.type);
    }
    for (const { field, target } of row.references) point(entity, row, field, target);
    saved.set(row, await dataSource.manager.save(entity));
  }
  for (const { row, field, target } of links) {
    const entity = await dataSource.manager.findOneOrFail(row.class.name, {
      where: idOf(row),
      loadEagerRelations: false,
    });
    point(entity, row, field, target);
    await dataSource.manager.save(entity);
  }

  for (const row of rows) {
    const related = index.fields(row.class).filter((field) => 'target' in field && field.kind !== 'embedded');
    const relations = Object.fromEntries(related.map(({ name }) => [name, true]));
    const options = { where: idOf(row), relations };
    const canPage = !diagnostics.some(
      ({ code, subject }) => code === 'typeorm-composite-key-name' && subject === row.class.name,
    );
    const [loaded] = await dataSource.manager.find(row.class.name, canPage ? { ...options, take: 1 } : options);
    expect(loaded.constructor.name).toBe(row.class.name);
    for (const { path, field, value } of row.values) {
      const read = path.reduce((object, name) => object[name], loaded);
      // MySQL pads the fraction of a second.
      const actual = field.column.type.name === 'time' ? read.replace(/\.0+$/, '') : read;
      expect(actual, `${row.class.name}.${path.join('.')}`).toEqual(asProperty(value, field.type, field.column.type));
    }
    for (const { field, target } of [...row.references, ...links.filter((link) => link.row === row)]) {
      const ids = [loaded[field.name] ?? []].flat().map((each) => idOf(target, each));
      expect(ids, `${row.class.name}.${field.name}`).toEqual([idOf(target)]);
    }
    if (warned.includes(row.class.name)) {
      await expect(dataSource.manager.save(loaded)).rejects.toThrow('parameter keys may only contain');
      continue;
    }
    writes.length = 0;
    await dataSource.manager.save(loaded);
    // TypeORM sets some keys again to what they are, a null one always.
    const keys = layout.classes
      .flatMap(({ fields }) => fields.filter(({ kind }) => kind === 'reference'))
      .flatMap((field) => index.columns(field).map(({ name }) => name));
    const setsOnlyKeys = (sql: string) =>
      sql.startsWith('UPDATE') &&
      [...sql.split(' WHERE ')[0].matchAll(/["`]([^"`]+)["`] = [$?]/g)].every(([, name]) => keys.includes(name));
    expect(
      writes.filter((sql) => !setsOnlyKeys(sql)),
      `saving an unchanged ${row.class.name}`,
    ).toEqual([]);
  }
  return { rows: rows.length, impossible: graph.impossible };
}
