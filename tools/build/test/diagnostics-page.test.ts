import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { collectEntries, pagePath, renderPage } from '../src/diagnostics-page.ts';

const entries = await collectEntries();

test('docs/diagnostics.md is current; `pnpm docs:diagnostics` renews it', async () => {
  expect(readFileSync(pagePath, 'utf8')).toBe(await renderPage(entries));
});

test('no two catalogues share a code', () => {
  expect(entries.filter(({ code }, index) => entries[index - 1]?.code === code)).toEqual([]);
});
