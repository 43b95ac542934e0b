import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { enter, entity, json } from './support.ts';

test("a conversion from an ORM's code says that its converters stay behind", async () => {
  enter({
    'src/Note.java': entity('Note', '@Convert(converter = Odd.class) Locale locale;'),
    'src/Odd.java': `package shop; import jakarta.persistence.*;
      @Converter public class Odd implements AttributeConverter<java.util.Locale, String> {}`,
  });
  const warned = async (command: string) =>
    (await json(command)).problems.filter((code: string) => code === 'converter-not-copied').length;
  expect(await warned('convert src --to prisma --out first')).toBe(0);
  expect(await warned('convert first/schema.prisma --to typeorm,mikro-orm --out second')).toBe(2);
  // The files are the user's now.
  expect(await warned('convert first/schema.prisma --to typeorm,mikro-orm --out second')).toBe(0);
});

test('a later conversion warns only of what is not ported in every output', async () => {
  enter({
    'src/Note.java': entity(
      'Note',
      '@Convert(converter = Odd.class) Locale locale; @PreRemove void close() { notify(); }',
    ),
    'src/Odd.java': `package shop; import jakarta.persistence.*;
      @Converter public class Odd implements AttributeConverter<java.util.Locale, String> {}`,
  });
  const command = 'convert src --to typeorm,prisma --out out';
  const left = async () =>
    (await json(command)).problems.filter((code) => /^(converter|callback)-/.test(code)).toSorted();
  const edit = (file: string, from: string, to: string) =>
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
  const port = (format: string) =>
    edit(`out/${format}/converters/Odd.ts`, 'return value;', 'return value && value.trim();');
  await left();
  port('typeorm');
  edit('out/prisma/converters/Odd.ts', 'This file is yours', 'To do');
  expect(await left()).toEqual(['callback-not-carried', 'converter-not-ported']);
  port('prisma');
  expect(await left()).toEqual(['callback-not-carried']);
  edit('out/typeorm/callbacks/Note_close.ts', '= undefined', "= 'waived'");
  expect((await json('convert src --to typeorm --out out/typeorm --strict')).code).toBe(0);
});
