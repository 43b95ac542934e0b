import { writeSql } from '@jpa-bridge/core/internal';
import { createDatabase, createScratch, loadModel } from '@jpa-bridge/test-support';
import { afterAll, describe, expect, test } from 'vitest';

// Joined, a loan would take over 70 tables, where MySQL allows 61, and over 2,000 columns, where PostgreSQL allows 1,664.
const PARTS = 35;
const COLUMNS = 60;
const parts = Array.from({ length: PARTS }, (_, at) => at);
const texts = Array.from({ length: COLUMNS }, (_, at) => `@Column(length = 20) String text${at};`).join(' ');
const java = `package bank;
import jakarta.persistence.*;
@Entity class Loan { @Id Integer id; ${parts.map((at) => `@ManyToOne Part part${at};`).join(' ')} }
@Entity class Part { @Id Integer id; ${texts} @ManyToOne Office office; }
@Entity class Office { @Id Integer id; String name; @ManyToOne Office parent; }`;

const scratch = await createScratch('width');
const folder = await scratch.write('java', [{ path: 'Bank.java', content: java }]);
afterAll(() => scratch.remove());

describe.each(['postgresql', 'mysql'])('on %s', (dialect) => {
  test.each(['typeorm', 'mikro-orm', 'prisma'])('%s loads an eager graph that no single select holds', async (orm) => {
    const model = await loadModel(folder, { dialect, naming: 'jpa' });
    const table = (name) => model.entities.find((entity) => entity.name === name).table;
    const { managedDriver } = await import(`../../${orm}/src/conformance/index.ts`);
    const database = await createDatabase(dialect);
    try {
      await database.query(`${writeSql(model).value[0].content}
        INSERT INTO ${table('Office')} (id, name, parent_id) VALUES (1, 'head', NULL), (2, 'branch', 1);
        INSERT INTO ${table('Part')} (id, text0, office_id) VALUES ${parts.map((at) => `(${at}, 'part ${at}', 2)`).join()};
        INSERT INTO ${table('Loan')} (id, ${parts.map((at) => `part${at}_id`).join()}) VALUES (1, ${parts.join()})`);
      const target = { name: 'bank', model, dialect, url: database.url };
      const backend = await managedDriver({ directory: scratch.path }).open(target);
      try {
        let loan;
        await backend.transaction(async (em) => void (loan = await em.find('Loan', 1, [])));
        const follow = (...path) => path.reduce(async (holder, name) => backend.get(await holder, name), loan);
        for (const at of parts) {
          expect(await follow(`part${at}`, 'text0')).toBe(`part ${at}`);
          expect(await follow(`part${at}`, 'office', 'parent', 'name')).toBe('head');
        }
      } finally {
        await backend.close();
      }
    } finally {
      await database.drop();
    }
  });
});
