import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { enter, json, write } from './support.ts';

const fixture = (name: string) => readFileSync(new URL(`fixtures/repositories/${name}`, import.meta.url), 'utf8');
const java = fixture('Shop.java');
const project = { 'src/Shop.java': java, 'src/PageSearchImpl.java': fixture('PageSearchImpl.java') };
const convert = 'convert src --to typeorm --out out --repositories';
const read = (name: string) => readFileSync(`out/repositories/${name}.ts`, 'utf8');

test('what cannot be translated is abstract, and is reported with its place and counted', async () => {
  enter(project);
  const { code, repositories, leftToPort, diagnostics } = await json(convert);
  expect(code).toBe(0);
  expect(repositories).toEqual({ methods: 21, generated: 10 });
  expect(leftToPort.counts.repositoryMethods).toBe(12);
  const said = diagnostics.filter((each) => each.code.startsWith('repository-'));
  const lines = java.split('\n');
  for (const { subject, location } of said) expect(lines[location.line - 1]).toContain(subject.split('.').at(-1));
  expect(Object.fromEntries(said.map(({ subject, message }) => [subject, message]))).toEqual({
    'Pages.lookUp': expect.stringContaining('is called lookUp2'),
    'Pages.then': expect.stringContaining('is called then_'),
    'Pages.countByTitle': 'Not carried over: @Cacheable.',
    Drafts: 'Not carried over: the methods of JpaSpecificationExecutor.',
    'Drafts.first': expect.stringContaining('default body'),
    'Drafts.search': expect.stringContaining('PageSearchImpl implements it'),
    'Drafts.findMatching': expect.stringContaining('Specification'),
    'Drafts.findByToken': expect.stringContaining('chooses the projection'),
    'Drafts.findByTitle': expect.stringContaining('@Value'),
    'Drafts.mine': expect.stringContaining('#{principal.name}'),
    'Drafts.misspelt': expect.stringMatching(/titel.*title/),
    'Drafts.findByColour': expect.stringContaining('no attribute that fits Colour'),
    'Drafts.findByTitleAndPrice': expect.stringContaining('more parameters'),
    'Drafts.findByParent': expect.stringContaining('not with its id'),
    'Drafts.wipe': expect.stringContaining('lacks @Modifying'),
    Strangers: expect.stringContaining('java.lang.String is not one of the entities'),
  });
  expect(read('Drafts')).toMatch(
    /The first of them[^]*default Page first\(\) \{[^]*abstract first\(\): Promise<Loaded<Page> \| null>/,
  );
  expect((await json('convert src --to json --out plain')).leftToPort.counts.repositoryMethods).toBe(21);
});

test('an edited class stands until its Java changes', async () => {
  enter({ ...project, 'jpa-bridge.config.json': '{ "repositories": true }' });
  const configured = convert.replace(' --repositories', '');
  await json(configured);
  const edited = read('Pages').replace('p.parent is null', 'p.parent is not null');
  expect(edited).not.toBe(read('Pages'));
  write({ 'out/repositories/Pages.ts': edited });
  expect([(await json(configured)).code, (await json(`${configured} --check`)).code]).toEqual([0, 0]);
  write({ 'src/Shop.java': project['src/Shop.java'].replace('countByTitle', 'countByTitleNot') });
  expect((await json(configured)).problems).toContain('output-edited');
  expect(read('Pages')).toBe(edited);
  await json(`${configured} --force`);
  expect(read('Pages')).toContain('countByTitleNot');
});

test('the option says so where it has nothing to write', async () => {
  enter(project);
  const { problems, repositories } = await json('convert src --to sql --out out --repositories');
  expect(problems).toContain('repositories-not-written');
  expect(repositories).toEqual({ methods: 21, generated: 0 });
});
