import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { costsOf } from '../src/compare/measure.ts';
import { splitServices } from '../src/compare/services.ts';
import { cli, enter, entity, json, shop, write } from './support.ts';

const example = path.resolve(import.meta.dirname, '../../../docs/examples/magazine');

async function compared(bodies: Record<string, string>) {
  enter(Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`${name}.java`, entity(name, body)])));
  return (await json('compare .')).services[0];
}

const usesOf = ({ features }) => Object.fromEntries(features.map(({ feature, subjects }) => [feature, subjects]));
const warningsOf = ({ warnings }) => warnings.map(({ code, subject }) => `${code} ${subject}`);

test('lists the features that the model uses, and no others', async () => {
  const service = await compared({
    Cart: `@Version int version;
      @OneToMany(mappedBy = "cart", orphanRemoval = true) @OrderBy List<Line> lines;
      @ElementCollection(fetch = FetchType.EAGER) List<String> notes;`,
    Line: '@ManyToOne(fetch = FetchType.LAZY) Cart cart; @Column(updatable = false) String code;',
  });
  expect(usesOf(service)).toEqual({
    basicValue: ['Cart.id', 'Cart.version', 'Line.id', 'Line.code'],
    readOnlyColumn: ['Line.code'],
    elementCollection: ['Cart.notes'],
    elementBag: ['Cart.notes'],
    assignedId: ['Cart', 'Line'],
    version: ['Cart.version'],
    versionedCollection: ['Cart.notes'],
    toOne: ['Line.cart'],
    mappedBy: ['Cart.lines'],
    orderBy: ['Cart.lines'],
    eager: ['Cart.notes'],
    cascadeRemove: ['Cart.lines'],
    orphanRemoval: ['Cart.lines'],
  });
});

test('splits a feature where the ORM treats its attributes differently', async () => {
  const { features } = await compared({ Node: '@ManyToOne Node parent; @ManyToOne Tag tag;', Tag: '' });
  expect(features.find(({ feature }) => feature === 'eager').orms.typeorm).toMatchObject([
    { level: 'runtime', subjects: ['Node.parent'] },
    { level: 'native', subjects: ['Node.tag'] },
  ]);
});

describe('the ranking', () => {
  test('puts one risk to data below several failures', async () => {
    // TypeORM overwrites a row with an assigned id. Prisma lacks more, but says so.
    const { ranking } = await compared({
      Car: '@OneToOne(cascade = {CascadeType.PERSIST, CascadeType.DETACH}) Key key;',
      Key: '',
    });
    expect(ranking.map(({ orm }) => orm).slice(1)).toEqual(['prisma', 'typeorm']);
    expect(ranking[1].reasons.length).toBeGreaterThan(ranking[2].reasons.length);
    expect(ranking[2].reasons[0]).toMatchObject({ feature: 'assignedId', risk: 'dataLoss', points: 26 });
  });

  test('names no winner among equals', async () => {
    enter({ 'A.java': entity('A').replace('@Id', '@Id @GeneratedValue(strategy = GenerationType.IDENTITY)') });
    const [{ ranking, recommendation }] = (await json('compare .')).services;
    expect(ranking.map(({ rank }) => rank)).toEqual([1, 1, 1]);
    expect(recommendation.headline).toBe('TypeORM, MikroORM and Prisma fit equally well');
  });

  test('counts an attribute with no field once', async () => {
    const { ranking, features } = await compared({
      Post: `@ManyToMany(cascade = CascadeType.PERSIST)
        @JoinTable(name = "Link", joinColumns = @JoinColumn(name = "a"), inverseJoinColumns = @JoinColumn(name = "b"))
        Set<Post> related;`,
      Link: 'Long a; Long b;',
    });
    expect(features.filter(({ orms }) => orms.prisma[0].level === 'unsupported').length).toBe(2);
    const { reasons } = ranking.find(({ orm }) => orm === 'prisma');
    expect(reasons.filter(({ level }) => level === 'unsupported')).toMatchObject([
      { feature: 'joinTable', points: 10 },
    ]);
  });
});

describe('warnings about the model', () => {
  test('REMOVE across a many-to-one or a many-to-many', async () => {
    const service = await compared({
      Post: `@ManyToOne(cascade = CascadeType.ALL) Tag main;
        @ManyToMany(cascade = CascadeType.REMOVE) Set<Tag> tags;
        @ManyToOne(cascade = CascadeType.PERSIST) Tag other;
        @OneToOne(cascade = CascadeType.ALL) Tag own;`,
      Tag: '',
    });
    expect(warningsOf(service)).toEqual(['model-remove-shared Post.main', 'model-remove-shared Post.tags']);
  });

  const chain = (length) =>
    Object.fromEntries(Array.from({ length }, (_, n) => [`E${n}`, n + 1 < length ? `@ManyToOne E${n + 1} next;` : '']));

  test('a heavy eager graph, once at its cause', async () => {
    const service = await compared(chain(13));
    expect(warningsOf(service)).toEqual(['model-eager-graph E2']);
    expect(service.warnings[0].message).toBe('eagerly loads 10 of the 12 other entities. So does loading E1 and E0.');
    expect(service.warnings[0].fix).toContain('E2.next');
  });

  test('none for a lighter one', async () => expect(warningsOf(await compared(chain(10)))).toEqual([]));

  test.each([
    ['@OneToMany List<Child> children;', '@ManyToOne Parent parent;', /stored on its own/],
    [
      '@OneToMany @JoinColumn(name = "p") List<Child> children;',
      '@ManyToOne @JoinColumn(name = "p") Parent parent;',
      /same columns/,
    ],
    ['@ManyToMany List<Child> children;', '@ManyToMany List<Parent> parents;', /stored on its own/],
    ['@OneToOne Child child;', '@OneToOne Parent parent;', /stored on its own/],
  ])('%s beside %s', async (Parent, Child, message) => {
    expect((await compared({ Parent, Child })).warnings).toMatchObject([
      { code: 'model-sides-unpaired', message: expect.stringMatching(message) },
    ]);
  });

  test.each([
    ['@OneToMany(mappedBy = "parent") List<Child> children;', '@ManyToOne Parent parent;'],
    ['@OneToMany List<Child> children;', '@ManyToOne Parent mother; @ManyToOne Parent father;'],
    [
      '@OneToMany @JoinColumn(name = "p") List<Child> children;',
      '@ManyToOne @JoinColumn(name = "p", insertable = false, updatable = false) Parent parent;',
    ],
    ['@ManyToMany Set<Parent> friends;', ''],
  ])('none for %s beside %s', async (Parent, Child) =>
    expect(warningsOf(await compared({ Parent, Child }))).toEqual([]),
  );

  test('they fail only under --strict', async () => {
    enter({ 'A.java': entity('A', '@ManyToOne(cascade = CascadeType.ALL) A boss;') });
    expect([(await cli('compare .')).code, (await cli('compare . --strict')).code]).toEqual([0, 1]);
  });
});

test('lists what to port by hand, with the ORMs that it concerns', async () => {
  const { portByHand } = await compared({
    A: '@PrePersist void stamp() { notify(); } @org.hibernate.annotations.Formula("1") Long one;',
  });
  expect(portByHand.map(({ code, orms }) => [code, orms])).toEqual([
    ['callback-not-carried', undefined],
    ['attribute-without-field', ['prisma']],
  ]);
});

describe('several paths', () => {
  const files = [
    'shop/pom.xml',
    'shop/core/pom.xml',
    'shop/core/src/A.java',
    'shop/web/pom.xml',
    'shop/web/src/B.java',
    'old/web/C.java',
    'old/D.java',
    'node/prisma/schema.prisma',
  ];

  test.each([
    ['shop/core shop/web', ['core', 'web']],
    ['shop/core/src shop/web/src', ['shop']],
    ['shop/web old/web', ['shop/web', 'old/web']],
    ['shop/core/src node/prisma/schema.prisma', ['core', 'node']],
    ['old/web/C.java old/D.java', ['old']],
  ])('%s are %j', (paths, names) => {
    enter(Object.fromEntries(files.map((file) => [file, ''])));
    expect(splitServices(paths.split(' '), false).map(({ name }) => name)).toEqual(names);
  });

  test('are shown side by side, unless --together', async () => {
    enter({ 'a/A.java': entity('A'), 'b/B.java': entity('B') });
    expect((await cli('compare a b')).stdout).toMatch(/^Service +Entities +TypeORM +MikroORM +Prisma\na +1 .*\nb +1 /m);
    expect((await json('compare a b --together')).services).toMatchObject([{ input: { entities: 2 } }]);
  });

  test('one that cannot be read fails the run, and the others are still compared', async () => {
    enter({ 'a/A.java': entity('A') });
    expect(await json('compare a nowhere')).toMatchObject({
      code: 1,
      problems: ['input-missing'],
      services: [{ name: 'a' }],
    });
  });
});

test('the summary gives the matrix, then the ranking with its reasons', async () => {
  const { code, stdout } = await cli('compare', example);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Orphan removal +runtime +\S+ +runtime +Company\.magazines \+1$/m);
  expect(stdout).toMatch(
    /^\d\. Prisma: \d+ points against it\n +30 {2}Optimistic locking: can lose data without the runtime$/m,
  );
  expect((await cli('compare --verbose', example)).stdout).toContain('Company.magazines, Subscriber.subscriptions');
});

test('measured costs count only the scenarios that every run passed', () => {
  const run = (...scenarios) => ({ passed: scenarios.filter(({ passed }) => passed).length, total: 2, scenarios });
  const scenario = (name, passed, statements) => ({ name, passed, statements, milliseconds: statements * 10 });
  const prisma = {
    managed: run(scenario('a', true, 2), scenario('b', true, 9)),
    plain: run(scenario('a', true, 3), scenario('b', false, 1)),
  };
  expect(costsOf({ relations: { exercised: 1, total: 1 }, notExercised: [], backends: { prisma } })).toMatchObject({
    common: 1,
    runs: [
      { mode: 'managed', passed: 2, statements: 2, milliseconds: 20 },
      { mode: 'plain', passed: 1, statements: 3, milliseconds: 30 },
    ],
  });
});

describe('--html', () => {
  test('replaces its own page, and names no folder of this machine', async () => {
    enter({ ...shop, 'src/A.java': entity('A', '@PrePersist void stamp() { notify(); }') });
    for (const _ of [1, 2]) expect((await cli('compare', process.cwd(), '--html', 'out/report.html')).code).toBe(0);
    const page = readFileSync('out/report.html', 'utf8');
    expect(page).toContain('src/A.java');
    expect(page).not.toContain(process.cwd());
  });

  test.each(['notes.html', 'src'])('leaves %s alone', async (target) => {
    enter(shop);
    write({ 'notes.html': 'mine' });
    expect(await json(`compare . --html ${target}`)).toMatchObject({ code: 1, problems: ['compare-html-unwritable'] });
    expect(readFileSync('notes.html', 'utf8')).toBe('mine');
  });
});
