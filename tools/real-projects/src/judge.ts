// Turns what a probe found into the problems and notes of a step.
import type { Diagnostic, Model } from '@jpa-bridge/core';
import { ModelIndex } from '@jpa-bridge/core/internal';
import type { Orm } from './clients.ts';
import type { EntityResult, Stage } from './entities/exercise.ts';
import type { QueryResult } from './named-queries.ts';
import type { Selection } from './select.ts';

/** A step passed if it has no problems. */
export interface Verdict {
  readonly problems: readonly string[];
  /** Its figures, in one line. */
  readonly summary?: string;
  /** What it left out or allowed, and why. */
  readonly notes?: readonly string[];
}

/** The failed selects, and each entity that no class stands for. */
export function judgeSelections(selections: readonly Selection[], model: Model): Verdict {
  const index = new ModelIndex(model);
  const selected = new Set(selections.map(({ table }) => table));
  const absent = model.entities.filter(({ table }) => table !== undefined && !selected.has(index.table(table).name));
  return {
    problems: [
      ...absent.map(({ name, table }) => `${name}: no class maps its table ${table}`),
      ...selections.flatMap(({ name, error }) => (error === undefined ? [] : `${name}: ${error}`)),
    ],
  };
}

/** A statement is allowed only if a diagnostic of the conversion names it. */
export function judgeMigration(
  orm: Orm,
  statements: readonly string[] | undefined,
  diagnostics: readonly Diagnostic[],
): Verdict {
  if (!statements) return { problems: [], summary: 'not run on this database' };
  const starts = diagnostics.flatMap(({ fix }) => /starts with: (.*)/.exec(fix)?.[1] ?? []);
  const warned = statements.filter((statement) => starts.some((start) => statement.startsWith(start)));
  const exceptions = diagnostics.filter(
    ({ code, message, fix }) => code.startsWith(orm) && /migrat/i.test(message + fix),
  );
  return {
    problems: statements.filter((statement) => !warned.includes(statement)),
    summary: `${statements.length} statements, ${warned.length} of them warned of; ${exceptions.length} diagnostics on migrations`,
    notes: [...warned, ...exceptions.map(({ code, subject = '', message }) => `[${code}] ${subject} ${message}`)],
  };
}

export function judgeEntities(results: readonly EntityResult[]): Verdict {
  const count = (stage: Stage): number => results.filter(({ passed }) => passed.includes(stage)).length;
  const ended = (kind: string): EntityResult[] => results.filter(({ end }) => end?.kind === kind);
  const describe = ({ entity, passed, end }: EntityResult): string =>
    `${entity}: ${['insert', 'read', 'update'][passed.length]}: ${end?.reason}`;
  const suspended = results.filter(({ stoppedBy }) => stoppedBy !== undefined);
  const others = [
    [suspended.length, 'only with checks and triggers suspended'],
    [ended('view').length, 'views'],
    [ended('unchangeable').length, 'with nothing to update'],
    [ended('refused').length, 'refused by a check or trigger'],
  ].flatMap(([number, what]) => (number ? `; ${number} ${what}` : []));
  return {
    problems: ended('failed').map(describe),
    summary: `of ${results.length}: ${count('insert')} inserted, ${count('read')} read, ${count('update')} updated${others.join('')}`,
    notes: [
      ...[...ended('view'), ...ended('unchangeable')].map(({ entity, end }) => `${entity}: ${end?.reason}`),
      ...ended('refused').map((result) => `${describe(result)} (the schema refuses the sample)`),
      ...suspended.map(
        ({ entity, stoppedBy }) => `${entity}: passes once checks and triggers are suspended: ${stoppedBy}`,
      ),
    ],
  };
}

export function judgeQueries(results: readonly QueryResult[]): Verdict {
  const problems = results.flatMap(({ name, error }) => (error === undefined ? [] : `${name}: ${error}`));
  return { problems, summary: `${results.length - problems.length} of ${results.length} ran` };
}
