import { readdirSync } from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { readManifest } from '../src/manifest.ts';

const root = readManifest(repositoryRoot);
const folder = path.join(repositoryRoot, 'packages');
const packages = readdirSync(folder).map((name) => readManifest(path.join(folder, name)));

test('the package that git installs has exactly the outside dependencies of the packages in it', () => {
  const outside = packages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@jpa-bridge/'));
  expect(root.dependencies).toEqual(Object.fromEntries(outside));
});

test('it has their version', () => {
  expect(new Set(packages.map(({ version }) => version))).toEqual(new Set([root.version]));
});
