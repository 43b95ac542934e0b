import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { diffModels, formatDifference, type Model, writeSql } from '@jpa-bridge/core/internal';
import { emptyDatabase, readCatalogue } from '@jpa-bridge/jpa-oracle';
import { loadGenerated } from '@jpa-bridge/loader';
import { createDatabase, createScratch, loadModel, repositoryRoot } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { readMikroOrm } from '../src/read/index.ts';
import { writeMikroOrm } from '../src/write/index.ts';

// From a scratch folder, version 6 also sees the workspace's packages of version 7.
process.env.MIKRO_ORM_ALLOW_VERSION_MISMATCH = '1';

const [database, scratch] = await Promise.all([createDatabase(), createScratch('mikro-orm')]);
afterAll(() => Promise.all([database.drop(), scratch.remove()]));

const asFiles = (files: Record<string, string>) =>
  Object.entries(files).map(([file, content]) => ({ path: file, content }));
const attribute = (model: Model, entity: string, name: string) =>
  model.entities.find((each) => each.name === entity)?.attributes.find((each) => each.name === name);

async function schemaOf(sql: string) {
  await emptyDatabase(database);
  await database.query(sql);
  const unnamed = (keys) => keys.map((key) => JSON.stringify({ ...key, name: undefined })).sort();
  return (await readCatalogue(database)).tables.map(
    ({ name, columns, primaryKey, uniqueKeys, foreignKeys, indexes }) => ({
      name,
      // A serial and an identity column behave alike, and a timestamp has six digits unless it says otherwise.
      columns: columns.map(({ identity, ...column }) => ({
        ...column,
        type: column.type.replace('timestamp(6)', 'timestamp'),
        default: identity || column.default?.includes('nextval') ? 'counter' : column.default,
      })),
      primaryKey,
      keys: [uniqueKeys, foreignKeys, indexes].map(unnamed),
    }),
  );
}

/** Reads a project, and compares the model's schema with the one that the project's own MikroORM creates. */
async function readAndCompare(folder: string, files: Record<string, string>) {
  const outcome = await readMikroOrm([folder]);
  const script = {
    path: 'create.ts',
    content: `import { MikroORM } from '@mikro-orm/postgresql'; import config from './mikro-orm.config';
      export const sql = MikroORM.init({ ...config, connect: false }).then((orm) => orm.schema.getCreateSchemaSQL());`,
  };
  const { sql } = await loadGenerated([...asFiles(files), script], path.join(folder, 'dist'), 'create');
  expect(await schemaOf(writeSql(outcome.value).value[0]?.content ?? '')).toEqual(
    await schemaOf((await sql) as string),
  );
  return outcome;
}

test('shows edits to generated code, and nothing else', async () => {
  const model = await loadModel(path.join(repositoryRoot, 'docs/examples/magazine'));
  const edits = {
    'Magazine.ts': (text) =>
      text.replace('.length(120)', '.length(200)').replace('Cascade.PERSIST, Cascade.REMOVE', 'Cascade.REMOVE'),
    'Frequency.ts': (text) => text.replace("QUARTERLY: 'QUARTERLY',", "QUARTERLY: 'QUARTERLY', YEARLY: 'YEARLY',"),
  };
  const files = (await writeMikroOrm(model)).value.map((file) => ({
    ...file,
    content: edits[file.path]?.(file.content) ?? file.content,
  }));
  const { value, diagnostics } = await readMikroOrm([await scratch.write('edited', files)]);
  expect(diagnostics).toEqual([]);
  expect(diffModels(model, value).map(formatDifference).sort()).toEqual([
    expect.stringMatching(/^Frequency.*YEARLY/),
    expect.stringMatching(/^Magazine\.coverArticle: cascade: persist, remove -> remove/),
    expect.stringMatching(/^Magazine\.title.*varchar\(120\) -> varchar\(200\)/),
  ]);
});

test('reads hand-written definitions of version 7', async () => {
  const files = {
    'mikro-orm.config.ts': `import { defineConfig, EntityCaseNamingStrategy } from '@mikro-orm/postgresql';
      import * as shop from './shop';
      export default defineConfig({ dbName: 'shop', namingStrategy: EntityCaseNamingStrategy, entities: Object.values(shop) });`,
    'shop.ts': `import { Cascade, defineEntity, EntitySchema, p } from '@mikro-orm/core';
      export const Place = defineEntity({ name: 'Place', embeddable: true, properties: { town: p.string(), zip: p.string().nullable() } });
      export const Tag = new EntitySchema({ name: 'Tag', properties: { label: { type: 'string', primary: true } } });
      export const Order = defineEntity({
        name: 'Order',
        filters: { open: { name: 'open', cond: { state: 'open' } } },
        indexes: [{ properties: ['state', 'placed'] }],
        properties: {
          id: p.uuid().primary().defaultRaw('gen_random_uuid()'),
          state: p.enum(['open', 'on hold']).nativeEnumName('order_state').default('open'),
          size: p.enum(['S', 'M']),
          placed: p.datetime().onCreate(() => new Date()),
          notes: p.array().nullable(),
          extra: p.json().nullable(),
          from: () => p.embedded(Place),
          to: () => p.embedded(Place).nullable(),
          tags: () => p.manyToMany(Tag),
          steps: () => p.manyToMany(Tag).fixedOrder(),
          lines: () => p.oneToMany(Line).mappedBy('order').orphanRemoval().orderBy({ price: 'desc' }),
        },
      });
      export const Line = defineEntity({
        name: 'Line',
        inheritance: 'tpt',
        properties: {
          id: p.bigint().primary(),
          price: p.decimal().precision(8).scale(2),
          order: () => p.manyToOne(Order).nullable().cascade(Cascade.ALL),
        },
      });
      export const Gift = defineEntity({ name: 'Gift', extends: Line, properties: { card: p.text().unique() } });`,
  };
  const { value, diagnostics } = await readAndCompare(await scratch.write('seven', asFiles(files)), files);
  expect(diagnostics.map(({ subject, message }) => `${subject}: ${message}`).sort()).toEqual([
    'Order.steps: Keeping this collection in the order of insertion is not carried over.',
    'Order: The filter open is not carried over.',
  ]);
  expect(attribute(value, 'Order', 'id')).toMatchObject({ generated: { kind: 'database' } });
  expect(attribute(value, 'Order', 'placed')).toMatchObject({ generated: { kind: 'timestamp', on: 'insert' } });
  expect(attribute(value, 'Order', 'state')).toMatchObject({ type: { name: 'OrderState', storage: 'value' } });
  expect(attribute(value, 'Order', 'to')).toMatchObject({ embeddable: 'Place', location: { line: 16 } });
  expect(attribute(value, 'Order', 'lines')).toMatchObject({
    cascade: ['persist', 'remove'],
    collection: { orderBy: [{ attribute: 'price', direction: 'desc' }] },
  });
  expect(attribute(value, 'Line', 'order')).toMatchObject({ cascade: ['persist', 'merge', 'remove'], fetch: 'lazy' });
  expect(value.entities.find(({ name }) => name === 'Line')?.inheritance).toEqual({ strategy: 'joined' });
});

test('reads the decorators of version 6', async () => {
  const files = {
    'mikro-orm.config.ts': `import { defineConfig } from '@mikro-orm/postgresql';
      import { Dog, Keeper, Pet } from './zoo';
      export default defineConfig({ dbName: 'zoo', entities: [Dog, Keeper, Pet] });`,
    'zoo.ts': `import { randomUUID } from 'node:crypto';
      import { Cascade, Collection, Entity, Enum, Formula, ManyToMany, ManyToOne, OneToMany, OneToOne, PrimaryKey, Property } from '@mikro-orm/core';
      abstract class Base {
        @PrimaryKey({ type: 'uuid' }) id = randomUUID();
        @Property({ type: 'Date', onUpdate: () => new Date() }) changedAt = new Date();
      }
      @Entity() export class Keeper extends Base {
        @Property({ type: 'string', unique: true, length: 40 }) fullName!: string;
        @Property({ type: 'number', version: true }) version!: number;
        @Formula((alias) => \`length(\${alias}.full_name)\`, { type: 'integer' }) nameLength?: number;
        @Property({ type: 'string', persist: false }) greeting?: string;
        @OneToMany(() => Pet, 'keeper') pets = new Collection(this);
        @ManyToMany(() => Keeper) friends = new Collection(this);
        @OneToOne(() => Keeper, { nullable: true }) deputy?: Keeper;
      }
      @Entity({ discriminatorColumn: 'kind', abstract: true }) export abstract class Pet {
        @PrimaryKey({ type: 'number' }) id!: number;
        @ManyToOne(() => Keeper) keeper!: Keeper;
        @ManyToOne(() => Keeper, { nullable: true, cascade: [Cascade.REMOVE] }) vet?: Keeper;
      }
      @Entity() export class Dog extends Pet {
        @Enum({ items: ['SMALL', 'LARGE'] }) size!: string;
      }`,
  };
  const folder = await scratch.write('six', asFiles(files));
  await symlink(path.join(repositoryRoot, 'tools/mikro-orm-6/node_modules'), path.join(folder, 'node_modules'));
  const { value, diagnostics } = await readAndCompare(folder, files);
  expect(diagnostics).toEqual([]);
  expect(attribute(value, 'Keeper', 'id')).toMatchObject({ generated: { kind: 'uuid' } });
  expect(attribute(value, 'Keeper', 'changedAt')).toMatchObject({ generated: { kind: 'timestamp', on: 'write' } });
  expect(attribute(value, 'Keeper', 'nameLength')).toMatchObject({ kind: 'formula', sql: 'length(full_name)' });
  expect(attribute(value, 'Keeper', 'greeting')).toBeUndefined();
  expect(attribute(value, 'Dog', 'size')).toMatchObject({ optional: false, type: { kind: 'enum', storage: 'string' } });
  expect(value.entities.find(({ name }) => name === 'Dog')).toMatchObject({
    superclass: 'Pet',
    discriminatorValue: 'dog',
  });
});

const NO_KEY = `import { defineEntity, p } from '@mikro-orm/core';
  export const Book = defineEntity({ name: 'Book', properties: { title: p.string() } });`;

test('names the file when MikroORM refuses an entity', async () => {
  const folder = await scratch.write('refused', asFiles({ 'book.ts': NO_KEY }));
  expect((await readMikroOrm([folder])).diagnostics).toMatchObject([
    {
      code: 'mikro-orm-discovery-failed',
      message: expect.stringMatching(/book\.ts: Book entity is missing @PrimaryKey/),
      location: { line: 2 },
    },
  ]);
});

test('says so when there is no entity', async () => {
  const folder = await scratch.write('empty', asFiles({ 'main.ts': 'throw new Error("never run");' }));
  expect((await readMikroOrm([folder])).diagnostics).toMatchObject([{ code: 'mikro-orm-no-entities' }]);
});

test('names the file when MikroORM is not installed', async () => {
  const folder = await mkdtemp(path.join(tmpdir(), 'mikro-orm-'));
  await writeFile(path.join(folder, 'book.ts'), NO_KEY);
  const { diagnostics } = await readMikroOrm([folder]).finally(() => rm(folder, { recursive: true }));
  expect(diagnostics).toMatchObject([
    { message: expect.stringMatching(/book\.ts needs the package @mikro-orm\/core/) },
  ]);
});
