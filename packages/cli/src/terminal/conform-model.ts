import { type Coverage, type ModelConformance, type ScenarioRun, sentence } from '../conform/model-result.ts';
import { type Column, columnsOf, matrix } from './conform-matrix.ts';
import { inputSections, render } from './summary.ts';
import { type Colors, count, printable } from './text.ts';

/** Of each list, unless `--verbose` is given. */
const MOST_LINES = 20;

export function summariseModel(value: ModelConformance, verbose: boolean, colors: Colors): string[] {
  const { input, entities, relations, notExercised, backends } = value;
  if (!input) return [];
  const columns = columnsOf(backends);
  const list = (title: string, lines: readonly string[]): string[] => {
    const shown = verbose ? lines : lines.slice(0, MOST_LINES);
    const rest = lines.length - shown.length;
    const more = rest > 0 ? [colors.dim(`  and ${rest} more; --verbose lists all`)] : [];
    return lines.length === 0 ? [] : [colors.bold(title), ...shown.map((line) => `  ${printable(line)}`), ...more, ''];
  };
  const exercised =
    entities && relations ? [`${share(entities, 'entity', 'entities')} and ${share(relations, 'relation')}`] : [];
  return [
    ...list('Plain code differs from JPA', sentences(columns, 'plain')),
    ...list('The entity manager differs from JPA', sentences(columns, 'managed')),
    ...list(
      'Not exercised',
      notExercised.map(({ name, reason }) => `${name}: ${reason}`),
    ),
    ...render([...inputSections(input), ['Exercised', exercised]], colors),
    ...(columns.length > 0 ? ['', 'Scenarios that end as they do in JPA:', '', ...matrix(columns, colors)] : []),
  ];
}

/** One for each scenario, those that put data at risk first. */
function sentences(columns: readonly Column<{ readonly scenarios: readonly ScenarioRun[] }>[], mode: string): string[] {
  const failed = new Map<string, ScenarioRun[]>();
  for (const run of columns.flatMap((column) => (column.mode === mode ? column.tally.scenarios : []))) {
    if (!run.passed) failed.set(run.name, [...(failed.get(run.name) ?? []), run]);
  }
  const weight = (runs: readonly ScenarioRun[]): number =>
    Math.max(...runs.map(({ topic, isUnsupported }) => (isUnsupported ? 0 : topic === 'fetch' ? 1 : 2)));
  return [...failed.values()].sort((a, b) => weight(b) - weight(a)).map(sentence);
}

function share({ exercised, total }: Coverage, singular: string, plural?: string): string {
  return `${exercised} of ${count(total, singular, plural)}`;
}
