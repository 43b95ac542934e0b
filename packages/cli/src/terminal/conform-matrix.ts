import type { Count, Tally } from '../conform/tally.ts';
import type { Colors } from './text.ts';

/** One ORM, used in one way. */
export interface Column<Run> {
  readonly orm: string;
  readonly mode: string;
  readonly tally: Run;
}

type Scores = Column<Omit<Tally, 'differences'>>;

export function columnsOf<Run>(backends: Readonly<Record<string, Readonly<Record<string, Run>>>>): Column<Run>[] {
  return Object.entries(backends).flatMap(([orm, modes]) =>
    Object.entries(modes).map(([mode, tally]) => ({ orm, mode, tally })),
  );
}

export function matrix(columns: readonly Scores[], colors: Colors): string[] {
  const width = 11;
  const row = (label: string, cell: (column: Scores) => string): string =>
    label.padEnd(width + 1) + columns.map(cell).join('');
  const score = (count: Count | undefined, mode: string): string => {
    if (count === undefined) return '-'.padStart(width);
    const paint = count.passed === count.total ? colors.green : mode === 'managed' ? colors.red : colors.yellow;
    return paint(`${count.passed}/${count.total}`.padStart(width));
  };
  return [
    colors.bold(row('', ({ orm }) => orm.padStart(width))),
    row('', ({ mode }) => mode.padStart(width)),
    ...[...new Set(columns.flatMap(({ tally }) => Object.keys(tally.topics)))].map((topic) =>
      row(topic, ({ tally, mode }) => score(tally.topics[topic], mode)),
    ),
    colors.bold(row('all', ({ tally, mode }) => score(tally, mode))),
  ];
}
