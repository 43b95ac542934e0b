import { basename } from 'node:path';
import type { Declarations, SourceLocation } from '@jpa-bridge/core/internal';
import type { Symbols } from '../java/symbols/symbols.ts';
import type { JavaMethod, JavaType } from '../java/syntax/tree.ts';
import type { Disk } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { listRepositories } from '../repositories/list.ts';
import { blanked, queryCalls } from './query-calls.ts';

/** `builtQueries` are put together as the program runs, and `fixedQueries` are literals or constants in the code. */
export type CodeKind =
  'repositoryMethods' | 'criteriaClasses' | 'querydslClasses' | 'builtQueries' | 'fixedQueries' | 'entityMethods';

/** Persistence code of one kind in one class, which is no part of the model. */
export interface CodeToPort {
  readonly kind: CodeKind;
  /** The simple name of the class. */
  readonly subject: string;
  readonly count: number;
  /** Of the first. */
  readonly location: SourceLocation;
}

const IMPORTS = {
  criteriaClasses:
    /^import (?:static )?(?:(?:javax|jakarta)\.persistence\.criteria\.|org\.hibernate\.(?:criterion\.|query\.criteria\.|Criteria;)|org\.springframework\.data\.jpa\.domain\.\w*Specification\b)/m,
  querydslClasses: /^import (?:static )?com\.(?:querydsl|mysema\.query)\./m,
} as const;
const OBJECT_METHODS = ['equals', 'hashCode', 'toString'];
const CALLBACK = /^(?:Pre|Post)(?:Persist|Update|Remove|Load)$/;

/** Counts by patterns in the text, without parsing any more files. */
export function findCodeToPort(
  project: Project,
  { classes }: Declarations,
  { names }: Symbols,
  disk: Disk,
): CodeToPort[] {
  const types = classes.flatMap(({ kind, name }) => (kind === 'unmapped' ? [] : (names.find(name) ?? [])));
  const own = types.filter(({ file }) => names.classPath.pathOf(file) !== undefined);
  return [
    ...repositoryMethods(project, disk),
    ...project.queryFiles.flatMap((path) => queriesIn(path, disk)),
    ...own.flatMap(ownMethods),
  ];
}

function repositoryMethods({ given, interfaceFiles, classPath }: Project, disk: Disk): CodeToPort[] {
  const isGiven = new Set(given);
  // A base interface may lie in another module, where only files with a likely name are read.
  const bases = classPath.filter((path) => /(?:Repo|Dao)\w*\.java$/i.test(basename(path)) && !isGiven.has(path));
  return listRepositories([...interfaceFiles, ...bases], (path) => disk.skim(path))
    .filter(({ path, methods }) => isGiven.has(path) && methods.length > 0)
    .map(({ path, name, methods }) => {
      const text = disk.skim(path);
      const location = locate(disk.display(path), text, text.indexOf(`interface ${name}`));
      return { kind: 'repositoryMethods', subject: name, count: methods.length, location };
    });
}

function queriesIn(path: string, disk: Disk): CodeToPort[] {
  const text = disk.skim(path);
  const code = blanked(text);
  const found = (kind: CodeKind, offsets: readonly number[]): CodeToPort[] =>
    offsets.slice(0, 1).map((offset) => ({
      kind,
      subject: basename(path, '.java'),
      count: offsets.length,
      location: locate(disk.display(path), text, offset),
    }));
  // Querydsl generates a class for each entity, and an interface holds no queries.
  const hasCode =
    !/\bextends (?:EntityPathBase|BeanPath)</.test(code) && /\b(?:class|enum|default|static)\s/.test(code);
  const calls =
    /persistence|hibernate/i.test(code) || /[eE]ntityManager|\bem\b|[sS]ession\b/.test(code) ? queryCalls(code) : [];
  const offsetsOf = (isBuilt: boolean): number[] =>
    calls.flatMap((call) => (call.isBuilt === isBuilt ? call.offset : []));
  return [
    ...(['criteriaClasses', 'querydslClasses'] as const).flatMap((kind) =>
      found(kind, hasCode ? [code.search(IMPORTS[kind])].filter((offset) => offset >= 0) : []),
    ),
    ...found('builtQueries', offsetsOf(true)),
    ...found('fixedQueries', offsetsOf(false)),
  ];
}

/** Accessors and the methods of `Object` need no port, and each callback is carried over or reported by itself. */
function ownMethods({ name, fields, methods, file }: JavaType): CodeToPort[] {
  const propertyOf = (method: JavaMethod): string | undefined =>
    /^(?:get|is|set)(.+)/.exec(method.name)?.[1]?.toLowerCase();
  const properties = new Set([
    ...fields.flatMap((field) => [field.name, field.name.replace(/^(?:is|m?_)/, '')]).map((each) => each.toLowerCase()),
    ...methods
      .filter((method) => method.name.startsWith('set'))
      .map(propertyOf)
      .filter((property) =>
        methods.some((getter) => !getter.name.startsWith('set') && propertyOf(getter) === property),
      ),
  ]);
  const own = methods.filter(
    (method) =>
      !properties.has(propertyOf(method) ?? '') &&
      !OBJECT_METHODS.includes(method.name) &&
      !method.modifiers.includes('abstract') &&
      !method.annotations.some(({ parts }) => CALLBACK.test(parts.at(-1) ?? '')),
  );
  return own.slice(0, 1).map(({ span }) => ({
    kind: 'entityMethods',
    subject: name,
    count: own.length,
    location: file.source.locate(span),
  }));
}

function locate(file: string, text: string, offset: number): SourceLocation {
  const lines = text.slice(0, Math.max(0, offset)).split('\n');
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
