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
