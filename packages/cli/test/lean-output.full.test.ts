import { writeMikroOrm } from '@jpa-bridge/mikro-orm/write';
import { createScratch, loadModel, typecheck } from '@jpa-bridge/test-support';
import { writeTypeOrm } from '@jpa-bridge/typeorm/write';
import { afterAll, describe, expect, it } from 'vitest';

const scratch = await createScratch('lean');
afterAll(() => scratch.remove());

const modelOf = async (name: string, members: string) => {
  const content = `import jakarta.persistence.*; import java.time.*; import java.util.*;
    @Entity class Kennel { ${members} @OneToMany @JoinColumn List<Dog> dogs; }
    @Entity class Dog { @Id Integer id; @jakarta.validation.constraints.NotBlank String name; LocalDate born; }`;
  return loadModel(await scratch.write(`java-${name}`, [{ path: 'Model.java', content }]));
};
const simple = await modelOf('simple', '@Id @GeneratedValue(strategy = GenerationType.IDENTITY) Integer id;');
const rich = await modelOf(
  'rich',
  '@Id @GeneratedValue Long id; @org.hibernate.annotations.JdbcTypeCode(3001) Map<String, Object> notes;',
);

describe.each([
  ['typeorm', writeTypeOrm],
  ['mikro-orm', writeMikroOrm],
])('the support code for %s', (orm, write) => {
  it('has only what the model uses', async () => {
    const [few, many] = [(await write(simple)).value, (await write(rich)).value];
    const textOf = (files: typeof few) => files.map(({ content }) => content).join('');
    for (const name of ['function nextId', 'function restoreDigits']) {
      expect(textOf(few)).not.toContain(name);
      expect(textOf(many)).toContain(name);
    }
    expect(textOf(many)).not.toMatch(/#if|#endif|function isEmail/);
    await scratch.write(`${orm}-simple`, few);
    await scratch.write(`${orm}-rich`, many);
  });
});

it('leaves nothing unused or missing behind', async () => {
  expect(await typecheck(scratch, ['--noUnusedLocals', '--noUnusedParameters'])).toEqual([]);
});
