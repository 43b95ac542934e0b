import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plan, PlannedFile } from './plan.ts';

interface Change extends PlannedFile {
  readonly folder: string;
}

/**
 * Carries the plans out whole or not at all. Everything is first written to a staging folder in `root`,
 * then moved into place; if a step fails, the earlier ones are undone and the error is thrown.
 */
export function applyPlans(root: string, plans: readonly Plan[]): void {
  const changes = plans
    .flatMap(({ folder, files, manifest }) => [...files, manifest].map((file): Change => ({ ...file, folder })))
    .filter(({ status }) => status !== 'unchanged' && status !== 'kept')
    // Removals go first: where case is ignored, a renamed file is the same file as the one it replaces.
    .toSorted((a, b) => Number(b.status === 'removed') - Number(a.status === 'removed'));
  if (changes.length === 0) return;

  const journal = new Journal();
  try {
    journal.makeFolder(path.resolve(root));
    const staging = journal.makeStaging(root);
    changes.forEach(({ content }, index) => writeFileSync(path.join(staging, `new-${index}`), content ?? ''));
    changes.forEach(({ folder, path: file, status }, index) => {
      const target = path.join(folder, file);
      if (status !== 'created') journal.move(target, path.join(staging, `old-${index}`));
      if (status === 'removed') return;
      journal.makeFolder(path.dirname(target));
      journal.move(path.join(staging, `new-${index}`), target);
    });
    journal.commit();
    rmSync(staging, { recursive: true });
  } catch (error) {
    journal.rollBack();
    throw error;
  }
  for (const change of changes) if (change.status === 'removed') pruneEmptyParents(change.folder, change.path);
}

function pruneEmptyParents(folder: string, file: string): void {
  for (let parent = path.dirname(file); parent !== '.'; parent = path.dirname(parent)) {
    try {
      if (readdirSync(path.join(folder, parent)).length > 0) return;
      rmdirSync(path.join(folder, parent));
    } catch {
      return;
    }
  }
}

/** File system steps that can be taken back. */
class Journal {
  #undo: (() => void)[] = [];

  /** One level at a time: Node's recursive `mkdir` never returns where a folder exists but takes no new entries. */
  makeFolder(folder: string): void {
    const parent = path.dirname(folder);
    if (parent === folder || statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    this.makeFolder(parent);
    mkdirSync(folder);
    this.#undo.push(() => rmdirSync(folder));
  }

  makeStaging(parent: string): string {
    const staging = mkdtempSync(path.join(parent, '.jpa-bridge-'));
    this.#undo.push(() => rmSync(staging, { recursive: true }));
    return staging;
  }

  move(from: string, to: string): void {
    renameSync(from, to);
    this.#undo.push(() => renameSync(to, from));
  }

  commit(): void {
    this.#undo = [];
  }

  rollBack(): void {
    for (const undo of this.#undo.toReversed()) undo();
  }
}
