import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { typeOrmAdapter } from '../../typeorm/src/runtime/adapter.ts';
import type { LifecycleEvent } from '../src/events/listeners.ts';
import { Manager, unitFor } from '../src/manager.ts';
import { openModel } from './support/orms.ts';

const { sql, start } = await openModel(`import jakarta.persistence.*;
@Entity class Shelf { @Id Integer id; @Column(nullable = false) String label; @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true) @JoinColumn java.util.List<Jar> jars; }
@Entity class Jar { @Id Integer id; Integer fills; }`);
const { orm, entities } = await start('typeorm');
const { Shelf, Jar } = entities;

/** A manager whose listeners take a turn of the event loop. Each key is an entity's name and an event. */
function managerWith(listeners: Record<`${string} ${LifecycleEvent}`, (entity: any) => unknown>): any {
  const unit = unitFor(typeOrmAdapter(orm), {});
  for (const [key, listener] of Object.entries(listeners)) {
    const [name, event] = key.split(' ') as [string, LifecycleEvent];
    unit.listeners.add(unit.mapping.type(name), event, async (_, { parts }) => listener(await setImmediate(parts[0])));
  }
  return new Manager(unit);
}

test('what an asynchronous listener changes is written, and cascaded to', async () => {
  const em: any = managerWith({
    'Shelf prePersist': (shelf) => shelf.jars.push(em.create(Jar, { id: shelf.id })),
    'Shelf preInsert': (shelf) => (shelf.label = 'new'),
    'Shelf preUpdate': (shelf) => (shelf.label ??= 'blank'),
    'Jar postPersist': (jar) => (jar.fills = 1),
  });
  await em.transaction(() => em.persist(em.create(Shelf, { id: 1 })));
  expect(await sql('SELECT label, fills FROM shelf JOIN jar USING (id) WHERE id = 1')).toEqual([
    { label: 'new', fills: 1 },
  ]);
  await em.transaction(async () => ((await em.find(Shelf, 1)).label = null));
  expect(await sql('SELECT label FROM shelf WHERE id = 1')).toEqual([{ label: 'blank' }]);
});

test('a postUpdate listener that changes its entity is not set off by that change', async () => {
  await sql('INSERT INTO jar (id, fills) VALUES (2, 0)');
  const em = managerWith({ 'Jar postUpdate': (jar) => jar.fills++ });
  await em.transaction(async () => ((await em.find(Jar, 2)).fills = 10));
  expect(await sql('SELECT fills FROM jar WHERE id = 2')).toEqual([{ fills: 11 }]);
});

test('a listener that throws rolls the transaction back, even if the error is caught', async () => {
  const em = managerWith({ 'Shelf prePersist': () => Promise.reject(new Error('No room')) });
  const work = async () => {
    await em.persist(em.create(Jar, { id: 3 }));
    await em.persist(em.create(Shelf, { id: 3, label: 'x' })).catch(() => undefined);
  };
  await expect(em.transaction(work)).rejects.toThrow('No room');
  expect(await sql('SELECT * FROM jar WHERE id = 3')).toEqual([]);
});

test('an orphan that moves hears preRemove once, although another listener makes the flush start over', async () => {
  await sql(
    `INSERT INTO shelf (id, label) VALUES (4, 'a'), (5, 'b'); INSERT INTO jar (id, fills, jars_id) VALUES (4, 0, 4)`,
  );
  const em = managerWith({ 'Jar preRemove': (jar) => jar.fills++, 'Jar preUpdate': () => {} });
  await em.transaction(async () => {
    const [from, to] = [await em.find(Shelf, 4, { fetch: ['jars'] }), await em.find(Shelf, 5, { fetch: ['jars'] })];
    to.jars.push(from.jars.pop());
  });
  expect(await sql('SELECT fills, jars_id FROM jar WHERE id = 4')).toEqual([{ fills: 1, jars_id: 5 }]);
});
