import { writeSql } from '@jpa-bridge/core';
import { createDatabase, createScratch, loadModel, typecheck } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { listed, start } from './harness.ts';

const COUNT = 200;

/** A ring in which each entity eagerly refers to two others, and one in five is a subclass of the one before. */
function entity(n: number): string {
  const isSubclass = n % 10 === 1 || n % 10 === 2;
  const [next, previous] = [(n + 1) % COUNT, (n + COUNT - 1) % COUNT];
  return `@Entity class E${n} ${isSubclass ? `extends E${n - 1} {` : '{ @Id Long id;'}
    String name${n};
    @ManyToOne E${next} next${n};
    @ManyToOne E${(n * 7 + 3) % COUNT} other${n};
    @OneToMany(mappedBy = "next${previous}") java.util.List<E${previous}> previous${n};
  }`;
}

test('a cyclic graph of 200 entities with inheritance compiles with exact types, and can be selected', async () => {
  const [database, scratch] = await Promise.all([createDatabase(), createScratch('mikro-orm')]);
  const content = `import jakarta.persistence.*;\n${Array.from({ length: COUNT }, (_, n) => entity(n)).join('\n')}`;
  const model = await loadModel(await scratch.write('java', [{ path: 'Model.java', content }]));
  await database.query(writeSql(model).value[0]?.content ?? '');
  const { orm, classes } = await start(scratch, 'large', model, database.url);
  try {
    const use = `import type { E2 } from './large/index.js';
      // @ts-expect-error It is text, however far the path.
      export const name = (start: E2): number | null | undefined => start.next2?.next3?.previous4[0]?.name3;`;
    await scratch.write('.', [{ path: 'use.ts', content: use }]);
    expect(...listed(await typecheck(scratch))).toEqual([]);
    for (const each of classes.entities) expect(await orm.em.fork().findAll(each)).toEqual([]);
  } finally {
    await orm.close();
    await Promise.all([database.drop(), scratch.remove()]);
  }
});
