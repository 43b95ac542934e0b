import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** The packages that importing an entry loads, besides ours. */
function packagesLoadedBy(entry: string): string[] {
  const script = `
    import { registerHooks } from 'node:module';
    const seen = new Set();
    registerHooks({ resolve: (name, context, next) => (seen.add(name), next(name, context)) });
    await import('${entry}');
    console.log(JSON.stringify([...seen]));`;
  const command = ['--conditions=@jpa-bridge/source', '--input-type=module', '-e', script];
  const names: string[] = JSON.parse(
    execFileSync(process.execPath, command, { cwd: import.meta.dirname, encoding: 'utf8' }),
  );
  expect(names).toContain('@jpa-bridge/core/internal');
  return names.filter((name) => !/^(\.|node:|@jpa-bridge\/)/.test(name));
}

test('the writer loads no part of Prisma', () => {
  expect(packagesLoadedBy('@jpa-bridge/prisma/write').filter((name) => name.includes('prisma'))).toEqual([]);
});

test("the runtime loads Prisma's client, and no parser, generator or formatter", () => {
  const names = packagesLoadedBy('@jpa-bridge/prisma');
  expect(names).toContain('@prisma/client/runtime/client');
  expect(names.filter((name) => /wasm|generator|oxfmt|typescript|tree-sitter/.test(name))).toEqual([]);
});
