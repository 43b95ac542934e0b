// The page of `compare --html` in a real browser: `CHROMIUM`, or else Debian's.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { cli, enter, entity } from './support.ts';

const example = path.resolve(import.meta.dirname, '../../../docs/examples/magazine');
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium', timeout: 0 });
afterAll(() => browser.close());

/** Opens the report offline. The test fails on any error in the page, and on any request but that for the page. */
async function open(paths: string[], files = {}, options = {}) {
  enter(files);
  expect((await cli('compare --html report.html', ...paths)).code).toBe(0);
  const url = pathToFileURL('report.html').href;
  const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 800 }, ...options });
  const problems: unknown[] = [];
  page.setDefaultTimeout(0);
  page.on('pageerror', (error) => problems.push(error));
  page.on('console', (message) => problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || problems.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return page;
}

const chosen = (page, name) => page.getByRole('heading', { level: 3, name, exact: true }).waitFor();
const texts = (page, selector) => page.locator(selector).allTextContents();

async function search(page, text) {
  await page.keyboard.press('/');
  await page.keyboard.type(text);
}

async function overlapping(page) {
  const boxes = await page
    .locator('.entity rect')
    .evaluateAll((all) => all.map((rect) => rect.getBoundingClientRect().toJSON()));
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return boxes.filter((a) => boxes.some((b) => a !== b && meet(a, b)));
}

test('the recommendation comes first, then the matrix with its attributes', async () => {
  const page = await open([example]);
  expect(await page.locator('main > section').evaluateAll((all) => all.map(({ id }) => id))).toEqual([
    'recommendation',
    'features',
    'entities',
    'warnings',
    'port',
  ]);
  const [winner] = await texts(page, '.best h2');
  expect(winner).toContain((await page.locator('h1').textContent())?.replace(' fits best', ''));

  await page.getByRole('button', { name: 'Orphan removal' }).click();
  expect(await texts(page, '.subjects:visible .names:last-child a')).toEqual([
    'Company.magazines',
    'Subscriber.subscriptions',
  ]);
  await page.getByRole('link', { name: 'Subscriber.subscriptions' }).first().click();
  await chosen(page, 'Subscriber');
});

test('the diagram shows owning sides, cascades and eager edges', async () => {
  const page = await open([example]);
  expect(await page.locator('.entity').count()).toBe(8);
  expect(await overlapping(page)).toEqual([]);
  expect(await texts(page, '.connection.eager title')).toContain(
    'Magazine.publisher (owning) eager\nCompany.magazines (mappedBy) ALL orphans',
  );
  expect(await texts(page, '.connection.lazy title')).toContain('Issue.contents (owning)');
  expect(await texts(page, '.label text')).toContain('coverArticle eager PERSIST REMOVE');

  await page.locator('.entity', { hasText: 'Company' }).click();
  await chosen(page, 'Company');
  await page.getByLabel('What it deletes').check();
  expect((await texts(page, '.entity')).sort()).toEqual(['Article', 'Company', 'Issue', 'Magazine']);
});

test('an entity shows what it loads and deletes, and its four texts', async () => {
  const page = await open([example]);
  await page.getByLabel('Entity', { exact: true }).selectOption('Subscriber');
  expect(await texts(page, '#loads .tree a')).toEqual(['Subscription', 'Magazine', 'Company', 'Article']);
  expect(await texts(page, '#removes .tree a')).toEqual(['Subscription']);
  expect(await texts(page, '.sources .code')).toEqual(
    ['public class Subscriber', 'export class Subscriber', 'defineEntity', 'model Subscriber {'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

test('the keyboard alone searches, chooses, zooms and goes back', async () => {
  const page = await open([example]);
  await search(page, 'subscri');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await chosen(page, 'Subscription');

  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowUp');
  await chosen(page, 'Subscriber');

  const width = async () => Number(await page.locator('.canvas > svg').getAttribute('width'));
  const before = await width();
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', '+']) await page.keyboard.press(key);
  expect(await width()).toBeGreaterThan(before);

  await search(page, 'coverOf');
  await page.keyboard.press('Enter');
  await chosen(page, 'Article');
  await page.goBack();
  await chosen(page, 'Subscriber');

  await search(page, 'join tables');
  await page.keyboard.press('Enter');
  expect(await texts(page, '.opener[aria-expanded=true]:focus')).toEqual(['Join tables2 uses']);
  await search(page, 'no such thing');
  expect(await page.getByRole('status').textContent()).toBe('0 results');
});

test.each(['light', 'dark'])('it follows a %s system, can be switched, and fits a phone', async (colorScheme) => {
  const page = await open([example], {}, { colorScheme, viewport: { width: 390, height: 800 } });
  const isDark = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128);
  expect(await isDark()).toBe(colorScheme === 'dark');
  await page.getByLabel('light and dark').click();
  expect(await isDark()).toBe(colorScheme !== 'dark');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("users' names and comments stay text", async () => {
  const markup = '</script><!-- <img src=x> <b id=mine>&amp; $& ';
  const page = await open(['<i>&shop'], {
    '<i>&shop/constructor.java': entity(
      'constructor',
      `// ${markup}\n@ManyToOne(cascade = CascadeType.ALL) __proto__ toString;`,
      `@Table(name = "\\"<u>t</u>\\"")`,
    ),
    '<i>&shop/__proto__.java': entity('__proto__'),
  });
  expect(await page.title()).toBe('Which ORM for <i>&shop?');
  expect((await texts(page, '.entity')).sort()).toEqual(['__proto__', 'constructor']);
  expect(await texts(page, '.about code')).toEqual(['<u>t</u>']);
  expect(await page.locator('.sources .code').first().textContent()).toContain(markup);
  expect(await page.locator('#warnings').textContent()).toContain('constructor.toString');
  expect(await page.locator('img, u, #mine').count()).toBe(0);
});

test('several services stand side by side, each with its own report', async () => {
  const page = await open([example, 'tiny'], {
    'tiny/Note.java': entity('Note', '@PrePersist void stamp() { notify(); }'),
  });
  expect(await texts(page, '.services tbody a')).toEqual(['magazine', 'tiny']);
  await page.getByRole('link', { name: 'tiny' }).click();
  await chosen(page, 'Note');
  expect(await page.locator('#port').textContent()).toContain('Lifecycle callbacks');
  await page.reload();
  await chosen(page, 'Note');
});

test('at 224 entities it opens on one neighbourhood, and can still lay out the whole', async () => {
  const body = (n) => `@ManyToOne E${Math.floor(n / 3)} parent; @ManyToOne(fetch = FetchType.LAZY) E${n % 5} kind;`;
  const page = await open(
    ['.'],
    Object.fromEntries(Array.from({ length: 224 }, (_, n) => [`E${n}.java`, entity(`E${n}`, body(n))])),
  );
  await search(page, 'e22');
  await page.keyboard.press('Enter');
  await chosen(page, 'E22');
  expect((await texts(page, '.entity')).sort()).toEqual(['E2', 'E22', 'E66', 'E67', 'E68', 'E7']);

  await page.getByLabel('Whole model').check();
  expect([await page.locator('.entity').count(), await page.locator('.connection').count()]).toEqual([224, 448]);
  expect(await overlapping(page)).toEqual([]);
  const [frame, box] = await Promise.all(['.canvas', '.entity.chosen'].map((each) => page.locator(each).boundingBox()));
  expect(box.x >= frame.x && box.x < frame.x + frame.width && box.y >= frame.y && box.y < frame.y + frame.height).toBe(
    true,
  );
});
