import { LayoutIndex, lowerModel, type Model } from '@jpa-bridge/core/internal';
import { sampleGraph, type SampleRow } from '@jpa-bridge/test-support';
import { wrap } from '@mikro-orm/core';
import { expect } from 'vitest';
import { featuresFor } from '../src/features.ts';

function asProperty(value, type, column) {
  if (type.kind === 'array') return value.map((each) => asProperty(each, type.element, column));
  if (type.kind === 'localDateTime') return value.toISOString().replace(/\.?0*Z$/, '');
  if (type.kind === 'bigInteger') return BigInt(value);
  if (type.kind === 'duration') return column.name === 'interval' ? `00:00:0${value / 10n ** 9n}` : String(value);
  return value instanceof Uint8Array ? Buffer.from(value) : value;
}

const idOf = (entity) => wrap(entity, true).getSerializedPrimaryKey();

/** Inserts sample rows of every class in one flush, reads them back with all their relations, and flushes again. */
export async function writeAndReadBack({ orm, classes, writes }, model: Model, { rowByRow = false } = {}) {
  const { value: layout } = lowerModel(model, featuresFor(model));
  const index = new LayoutIndex(layout);
  const { rows, links, impossible } = sampleGraph(layout);
  const saved = new Map<SampleRow, any>();
  const writer = orm.em.fork();
  for (const row of rows) {
    const data = Object.fromEntries(row.references.map(({ field, target }) => [field.name, saved.get(target)]));
    for (const { path, field, value } of row.values) {
      const holder = path.slice(0, -1).reduce((object, name) => (object[name] ??= {}), data);
      holder[field.name] = asProperty(value, field.type, field.column.type);
    }
    saved.set(row, writer.create(classes[row.class.name], data));
    // MikroORM cannot order inserts by a foreign key that no relation maps.
    if (rowByRow || layout.classes.some(({ traits }) => traits.foreignKeys)) await writer.flush();
  }
  await writer.flush();
  for (const { row, field, target } of links) {
    if (field.kind === 'pivot') saved.get(row)[field.name].add(saved.get(target));
    else saved.get(row)[field.name] = saved.get(target);
  }
  await writer.flush();

  for (const row of rows) {
    const em = orm.em.fork();
    const populate = index
      .fields(row.class)
      .filter((field) => field.traits.lazy || ('target' in field && field.kind !== 'embedded'))
      .map(({ name }) => name);
    const found = await em.find(classes[row.class.name], {}, { populate });
    const loaded = found.find((entity) => idOf(entity) === idOf(saved.get(row)));
    expect(loaded?.constructor.name).toBe(row.class.name);
    for (const { path, field, value } of row.values) {
      const actual = path.reduce((object, name) => object[name], loaded);
      expect(actual, `${row.class.name}.${path.join('.')}`).toEqual(asProperty(value, field.type, field.column.type));
    }
    for (const { field, target } of [...row.references, ...links.filter((link) => link.row === row)]) {
      const targets = field.kind === 'pivot' ? loaded[field.name].getItems() : [loaded[field.name]];
      expect(
        targets.map((each) => each && idOf(each)),
        `${row.class.name}.${field.name}`,
      ).toEqual([idOf(saved.get(target))]);
      if (field.opposite === undefined) continue;
      const [other] = await orm.em
        .fork()
        .find(classes[target.class.name], wrap(targets[0], true).getPrimaryKey(), { populate: [field.opposite] });
      const back = other[field.opposite]?.getItems?.() ?? [other[field.opposite]];
      expect(
        back.map((each) => each && idOf(each)),
        `${field.target}.${field.opposite}`,
      ).toContain(idOf(loaded));
    }
    writes.length = 0;
    await em.flush();
    expect(writes, `flushing an unchanged ${row.class.name}: ${writes}`).toEqual([]);
  }
  return { rows: rows.length, impossible };
}
