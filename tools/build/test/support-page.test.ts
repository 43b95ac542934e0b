import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renderSupportPage, supportPagePath } from '../src/support-page.ts';

test('docs/support.md is current (pnpm docs:support)', async () => {
  expect(readFileSync(supportPagePath, 'utf8')).toBe(await renderSupportPage());
});
