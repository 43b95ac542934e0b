import { existsSync } from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { readManual } from '../src/markdown.ts';

const pages = readManual(repositoryRoot);

function leadsSomewhere(from: string, link: string): boolean {
  const [file, anchor] = link.split('#');
  const target = file ? path.join(path.dirname(from), file) : from;
  if (anchor === undefined) return existsSync(path.join(repositoryRoot, target));
  return pages.some((page) => page.path === target && page.anchors.includes(anchor));
}

test('every link within the repository leads to a file or a heading', () => {
  const links = pages.flatMap((page) => page.links.map((link) => [page.path, link] as const));
  const local = links.filter(([, link]) => !URL.canParse(link));
  expect(local).not.toEqual([]);
  expect(local.filter(([from, link]) => !leadsSomewhere(from, link))).toEqual([]);
});

test('the README links to every page', () => {
  const { links } = pages.find((page) => page.path === 'README.md')!;
  expect(pages.map((page) => page.path).filter((file) => !links.includes(file))).toEqual(['README.md']);
});

test('no command installs one of the unpublished packages by name', () => {
  const lines = pages.flatMap((page) => page.blocks.flatMap(({ code }) => code.split('\n')));
  expect(lines.filter((line) => /\b(install|add|i|dlx)\b.* @?jpa-bridge\b/.test(line))).toEqual([]);
});
