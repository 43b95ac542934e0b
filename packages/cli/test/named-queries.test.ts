import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { enter, entity, json } from './support.ts';

test('convert warns of each named query that does not fit the model, at its line, and goes on', async () => {
  enter({
    'Note.java': entity(
      'Note',
      'String title;',
      `@NamedQuery(name = "good", query = "select n.title from Note n")
      @NamedQuery(name = "typo", query = "select n.titel from Note n")
      @NamedNativeQuery(name = "sql", query = "select * from anything")`,
    ),
    'META-INF/orm.xml': `<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.2">
      <named-query name="cut"><query>select n from</query></named-query></entity-mappings>`,
  });
  const { code, diagnostics } = await json('convert . --to json --out out');
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toMatchObject([
    { code: 'named-query-invalid', subject: 'cut', location: { file: 'META-INF/orm.xml', line: 2 } },
    { subject: 'typo', location: { file: 'Note.java', line: 5 }, message: expect.stringContaining('"title"') },
  ]);
  expect([code, JSON.parse(readFileSync('out/model.json', 'utf8')).namedQueries.length]).toEqual([0, 4]);
});
