import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createScratch } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { convert, diff } from '../src/index.ts';
import { entity } from './support.ts';

const scratch = await createScratch('named-queries');
afterAll(() => scratch.remove());

const ANNOTATIONS = String.raw`
@NamedQuery(name = "Note.locked", query = "select n from Note n", lockMode = LockModeType.PESSIMISTIC_WRITE)
@NamedNativeQuery(name = "it's */ odd", resultClass = Note.class,
  query = "select * /* ${'`${x}`'} */\nfrom note where a = '\\\"\u2028' <![CDATA[ ]]>")
@NamedEntityGraph(name = "Note.parent", attributeNodes = @NamedAttributeNode("parent"))`;
const source = await scratch.write('java', [
  { path: 'Note.java', content: entity('Note', '@ManyToOne Note parent;', `(name = "Memo")${ANNOTATIONS}`) },
]);

test.each(['typeorm', 'mikro-orm', 'prisma', 'json'] as const)(
  'queries and plans come back from %s',
  async (format) => {
    const [out, back] = [path.join(scratch.path, format), path.join(scratch.path, `${format}-back`)];
    await convert({ paths: [source], to: [format], out });
    const { value, diagnostics } = await diff({ a: { paths: [source] }, b: { paths: [out] } });
    expect([value.differences, diagnostics.filter(({ severity }) => severity === 'error')]).toEqual([[], []]);
    await convert({ paths: [out], to: ['json'], out: back });
    expect(JSON.parse(readFileSync(path.join(back, 'model.json'), 'utf8'))).toMatchObject({
      entities: [{ entityName: 'Memo' }],
      namedQueries: [
        { lockMode: 'pessimistic-write' },
        { resultEntity: 'Note', query: expect.stringContaining('`${x}` */\n') },
      ],
      fetchPlans: [{ paths: ['parent'] }],
    });
  },
);
