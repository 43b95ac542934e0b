import { LayoutIndex, lowerModel, type Model } from '@jpa-bridge/core/internal';
import { sampleGraph, type SampleRow } from '@jpa-bridge/test-support';
import type { DataSource } from 'typeorm';
import { expect } from 'vitest';
import { features } from '../src/features.ts';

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
  const { rows, links, impossible } = sampleGraph(layout);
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
    for (const { field, target } of row.references) entity[field.name] = saved.get(target);
    saved.set(row, await dataSource.manager.save(entity));
  }
  for (const { row, field, target } of links) {
    const entity = await dataSource.manager.findOneOrFail(row.class.name, {
      where: idOf(row),
      loadEagerRelations: false,
    });
    entity[field.name] = field.kind === 'pivot' ? [saved.get(target)] : saved.get(target);
    await dataSource.manager.save(entity);
  }

  for (const row of rows) {
    const related = index.fields(row.class).filter((field) => 'target' in field && field.kind !== 'embedded');
    const relations = Object.fromEntries(related.map(({ name }) => [name, true]));
    const loaded = await dataSource.manager.findOneOrFail(row.class.name, { where: idOf(row), relations });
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
    writes.length = 0;
    await dataSource.manager.save(loaded);
    // TypeORM sets some keys again to what they are, a null one always.
    const keys = layout.classes
      .flatMap(({ fields }) => fields.filter(({ kind }) => kind === 'reference'))
      .flatMap((field) => index.columns(field).map(({ name }) => name));
    const setsOnlyKeys = (sql: string) =>
      /^UPDATE/.test(sql) &&
      [...sql.split(' WHERE ')[0].matchAll(/["`]([^"`]+)["`] = [$?]/g)].every(([, name]) => keys.includes(name));
    expect(
      writes.filter((sql) => !setsOnlyKeys(sql)),
      `saving an unchanged ${row.class.name}`,
    ).toEqual([]);
  }
  return { rows: rows.length, impossible };
}
