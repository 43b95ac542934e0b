import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic, GeneratedFile, Outcome, WriteOptions } from '@jpa-bridge/core';
import type { OutputFormat } from '../formats.ts';
import { outputDiagnostics } from './diagnostics.ts';
import { fingerprint, MANIFEST, parseManifest, printManifest, type Manifest } from './manifest.ts';

/** `kept` is a file that belongs to the user now: a scaffold, an edited repository, or an edited file that is no longer generated. */
export type FileStatus = 'created' | 'updated' | 'unchanged' | 'removed' | 'kept';

export interface PlannedFile {
  /** Relative to the target's folder. */
  readonly path: string;
  readonly status: FileStatus;
  readonly content?: string;
}

/** The rules for a file of which a part is generated, and the rest is the user's. */
export interface Sharing {
  /** What is recorded of the file. A change to anything else is no edit. */
  ownPart(text: string): string;
  /** Whether a file that was not generated leaves the generated part free. */
  awaitsModels(current: string, generated: string): boolean;
  merge(current: string, generated: string): string;
}

export interface Target extends Pick<WriteOptions, 'importExtension'> {
  /** What the user gave as `--out`. Nothing outside it is touched. */
  readonly root: string;
  /** `root`, or a folder in it. */
  readonly folder: string;
  readonly format: OutputFormat;
  readonly files: readonly GeneratedFile[];
  /** By the path of the file. */
  readonly shared?: ReadonlyMap<string, Sharing>;
}

export interface Plan {
  readonly format: OutputFormat;
  readonly folder: string;
  readonly files: readonly PlannedFile[];
  readonly manifest: PlannedFile;
}

interface Step {
  readonly file: PlannedFile;
  readonly problem?: 'output-edited' | 'output-foreign' | 'output-left-behind';
}

/** Decides what to do with each file, and reports what `force` alone may do. It only reads. */
export function planOutput(target: Target, force: boolean, keepsEdits = !force): Outcome<Plan | undefined> {
  const at = (file: string): { subject: string } => ({ subject: path.join(target.folder, file) });
  const escapes = (files: readonly string[]): Diagnostic[] =>
    files
      .filter((file) => !staysInside(target, file))
      .map((file) => outputDiagnostics.create('output-escapes', at(file), { folder: target.root }));
  const refuse = (diagnostics: Diagnostic[]): Outcome<undefined> => ({ value: undefined, diagnostics });

  const generated = new Set(target.files.map((file) => file.path));
  const escaping = escapes([MANIFEST, ...generated]);
  if (escaping.length > 0) return refuse(escaping);

  const before = read(target, MANIFEST);
  const manifest: Manifest | undefined = before === undefined ? new Map() : parseManifest(before);
  if (!manifest && !force) return refuse([outputDiagnostics.create('output-record-unreadable', at(MANIFEST))]);

  const recorded = manifest?.get(target.format) ?? new Map<string, string>();
  const leftovers = [...recorded.keys()].filter((file) => !generated.has(file) && staysInside(target, file));
  const steps = [
    ...target.files.map((file) => {
      const [current, sharing] = [read(target, file.path), target.shared?.get(file.path)];
      if (sharing && current !== undefined) return planShared(file, current, recorded.get(file.path), force, sharing);
      // Nothing new is to be said in such a file, so it is the user's until there is.
      const isUsers = keepsEdits && file.editable && recorded.get(file.path) === fingerprint(file.content);
      return planFile(isUsers ? { ...file, scaffold: true } : file, current, recorded.get(file.path), force);
    }),
    ...leftovers.flatMap((file) => planLeftover(file, read(target, file), recorded.get(file))),
  ];
  const record = { path: MANIFEST, content: printManifest(nextManifest(manifest ?? new Map(), target)) };
  return {
    value: {
      format: target.format,
      folder: target.folder,
      files: steps.map(({ file }) => file),
      manifest: planFile(record, before, undefined, true).file,
    },
    diagnostics: [
      ...steps.flatMap(({ file, problem }) => (problem ? outputDiagnostics.create(problem, at(file.path)) : [])),
      ...caseClashes(generated).map(([file, other]) =>
        outputDiagnostics.create('output-name-clash', at(file), { other }),
      ),
    ],
  };
}

function planFile(
  file: GeneratedFile,
  current: string | undefined,
  recorded: string | undefined,
  force: boolean,
): Step {
  const as = (status: FileStatus): PlannedFile => ({ path: file.path, status, content: file.content });
  if (current === undefined) return { file: as('created') };
  const found = fingerprint(current);
  if (found === fingerprint(file.content)) return { file: as('unchanged') };
  if (file.scaffold) return { file: as('kept') };
  if (force || found === recorded) return { file: as('updated') };
  return { file: as('updated'), problem: recorded === undefined ? 'output-foreign' : 'output-edited' };
}

function planShared(
  file: GeneratedFile,
  current: string,
  recorded: string | undefined,
  force: boolean,
  sharing: Sharing,
): Step {
  const own = fingerprint(sharing.ownPart(current));
  const isIntact = own === recorded || own === fingerprint(sharing.ownPart(file.content));
  const merged = { ...file, content: sharing.merge(current, file.content) };
  return planFile(merged, current, recorded, force || isIntact || sharing.awaitsModels(current, file.content));
}

function planLeftover(file: string, current: string | undefined, recorded: string | undefined): Step[] {
  if (current === undefined) return [];
  if (fingerprint(current) === recorded) return [{ file: { path: file, status: 'removed' } }];
  return [{ file: { path: file, status: 'kept' }, problem: 'output-left-behind' }];
}

function nextManifest(manifest: Manifest, { format, files, shared }: Target): Manifest {
  const ownPart = (file: GeneratedFile): string => shared?.get(file.path)?.ownPart(file.content) ?? file.content;
  const ours = new Map(files.filter((file) => !file.scaffold).map((file) => [file.path, fingerprint(ownPart(file))]));
  const others = [...manifest].map(
    ([name, theirs]) => [name, new Map([...theirs].filter(([file]) => !ours.has(file)))] as const,
  );
  return new Map([...others, [format, ours]]);
}

function caseClashes(files: ReadonlySet<string>): [string, string][] {
  const last = new Map([...files].map((file) => [file.toLowerCase(), file]));
  return [...files]
    .map((file): [string, string] => [file, last.get(file.toLowerCase()) ?? file])
    .filter(([a, b]) => a !== b);
}

function read({ folder }: Target, file: string): string | undefined {
  const absolute = path.join(folder, file);
  return lstatSync(absolute, { throwIfNoEntry: false }) && readFileSync(absolute, 'utf8');
}

function staysInside({ root, folder }: Target, file: string): boolean {
  if (/[\\:\0]/.test(file) || file.split('/').some((part) => ['', '.', '..'].includes(part))) return false;
  const relative = path.relative(realPathOf(root), realPathOf(path.join(folder, file)));
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** Follows links in the part of the path that exists. */
function realPathOf(file: string): string {
  const absolute = path.resolve(file);
  const parent = path.dirname(absolute);
  if (existsSync(absolute) || parent === absolute) return realpathSync(absolute);
  return path.join(realPathOf(parent), path.basename(absolute));
}
