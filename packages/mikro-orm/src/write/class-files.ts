import type { GeneratedFile, LayoutIndex } from '@jpa-bridge/core/internal';
import type { ClassSource } from './class-source.ts';
import { Imports } from './writing.ts';

/**
 * One file for each class. A subclass cannot run before its superclass, so where the superclass's imports lead to it,
 * it stands in the superclass's file, and its own only passes it on. Then any file may be imported first.
 */
export function classFiles(index: LayoutIndex, sources: readonly ClassSource[]): GeneratedFile[] {
  const homes = homesOf(index, sources);
  const depth = ({ owner }: ClassSource): number => index.lineage(owner).length;
  const residents = new Map<string | undefined, ClassSource[]>();
  for (const source of sources.toSorted((a, b) => depth(a) - depth(b))) {
    const home = homes.get(source.owner.name);
    residents.set(home, [...(residents.get(home) ?? []), source]);
  }
  return sources.map(({ owner: { name } }) => {
    const own = residents.get(name);
    const content = own ? fileContent(own, name, homes) : `export { ${name} } from './${homes.get(name)}.js';\n`;
    return { path: `${name}.ts`, content };
  });
}

function fileContent(sources: readonly ClassSource[], file: string, homes: ReadonlyMap<string, string>): string {
  const imports = new Imports();
  for (const source of sources) imports.merge(source.imports);
  for (const name of imports.classes) if (homes.get(name) !== file) imports.add(`./${homes.get(name)}.js`, name);
  return [imports.print(), ...sources.map(({ body }) => `${body}\n`)].join('\n');
}

/** For each class, the class after which its file is named. */
function homesOf(index: LayoutIndex, sources: readonly ClassSource[]): Map<string, string> {
  const homes = new Map(sources.map(({ owner }) => [owner.name, owner.name]));
  const home = (name: string): string => homes.get(name) ?? name;
  const subclasses = index.tableClasses.flatMap((child) => {
    const parent = index.parent(child);
    return parent ? [[child.name, parent.name] as const] : [];
  });
  for (let changed = subclasses.length > 0; changed;) {
    changed = false;
    const needs = new Map<string, string[]>();
    for (const { owner, imports } of sources) {
      needs.set(home(owner.name), [...(needs.get(home(owner.name)) ?? []), ...[...imports.classes].map(home)]);
    }
    for (const [child, parent] of subclasses) {
      const [from, to] = [home(child), home(parent)];
      if (from === to || !reachable(needs, to).has(from)) continue;
      for (const [name, current] of homes) if (current === from) homes.set(name, to);
      changed = true;
    }
  }
  return homes;
}

function reachable(needs: ReadonlyMap<string, readonly string[]>, start: string): Set<string> {
  const found = new Set([start]);
  for (const file of found) for (const next of needs.get(file) ?? []) found.add(next);
  return found;
}
