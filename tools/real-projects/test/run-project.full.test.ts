import path from 'node:path';
import { createScratch } from '@jpa-bridge/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { ORMS, runProject } from '../src/run-project.ts';

const entity = (name: string) => ({
  path: `${name}.java`,
  content: `import jakarta.persistence.*; @Entity public class ${name} { @Id Long id; String title; }`,
});

test("the runner fails the steps that a project's own schema and count contradict, and passes the others", async () => {
  const scratch = await createScratch();
  onTestFinished(() => scratch.remove());
  const sql = 'use production;\ncreate table book (id bigint, title text); create table film (id bigint);';
  const folder = await scratch.write('app', [entity('Book'), entity('Film'), { path: 'own.sql', content: sql }]);
  const options = {
    input: { paths: [folder] },
    orms: ORMS,
    schema: [path.join(folder, 'own.sql')],
    entities: 3,
    roundTrip: true,
  };
  const failed: Record<string, readonly string[]> = {};
  for await (const { name, problems } of runProject(options)) if (problems.length > 0) failed[name] = problems;
  const film = [expect.stringMatching(/^Film: .*title/s)];
  expect(failed).toEqual({
    read: ['found 2 entities, not 3'],
    'typeorm: select': film,
    'mikro-orm: select': film,
    'prisma: select': film,
  });
});
