import { FEATURES } from '@jpa-bridge/core/internal';
import type {
  Comparison,
  FeatureRow,
  Measured,
  Reason,
  ServiceComparison,
  Standing,
  Verdict,
} from '../compare/comparison.ts';
import { type Grade, gradeOf, LEVEL_TITLES, ormTitle, RISK_TITLES, some } from '../compare/words.ts';
import { ORMS } from '../conform/orms.ts';
import { FORMAT_TITLES } from '../formats.ts';
import { describeLeft, totalLeft } from '../left-to-port.ts';
import { type Colors, count, printable, shortPath } from './text.ts';

type Cell = string | readonly [text: string, paint: (text: string) => string];

const GRADES: Readonly<
  Record<Grade, readonly [label: string, color: 'green' | 'cyan' | 'yellow' | 'red' | 'magenta']>
> = {
  native: ['native', 'green'],
  mapped: ['mapped', 'cyan'],
  runtime: ['runtime', 'yellow'],
  dataLoss: ['runtime!', 'red'],
  unsupported: ['unsupported', 'magenta'],
};

const LEGEND = [
  "mapped: in another shape, or through generated code. runtime: as in JPA only through jpa-bridge's entity manager.",
  'runtime!: without it, data can be lost. (2/5): for 2 of the 5 uses.',
];

const SHOWN_REASONS = 3;

export function summariseComparison({ services, html }: Comparison, verbose: boolean, colors: Colors): string[] {
  const blocks = [
    ...services.flatMap((service) => serviceBlocks(service, verbose, colors)),
    services.length > 1 ? sideBySide(services, colors) : [],
    html === undefined ? [] : [`Wrote ${printable(shortPath(html))}`],
  ];
  return blocks.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

function serviceBlocks(service: ServiceComparison, verbose: boolean, colors: Colors): string[][] {
  const { name, input, features, ranking, recommendation, warnings, portByHand, leftToPort, measured } = service;
  const { provider, dialect } = input.settings;
  const size = `${count(input.entities, 'entity', 'entities')} on ${count(input.tables, 'table')}`;
  const toPort = portByHand.filter(({ orms }) => orms?.some((orm) => recommendation.orms.includes(orm)) ?? true);
  const code = describeLeft(leftToPort).map(({ text }) => text);
  const details = code.length > 0 ? `: ${[`${toPort.length} in the mappings`, ...code].join(', ')}` : '';
  return [
    [`${colors.bold(printable(name))}: ${size} (${FORMAT_TITLES[input.format]}, ${provider}, ${dialect})`],
    table(
      [['Feature', ...ORMS.map(ormTitle), 'Used by'], ...features.map((row) => featureCells(row, verbose, colors))],
      colors,
    ),
    LEGEND.map(colors.dim),
    measured ? measurements(measured, colors) : [],
    ...ranking.map((standing) => standingLines(standing, verbose, colors)),
    [
      `${colors.bold(`${recommendation.headline}.`)} ${recommendation.explanation}`,
      `${count(warnings.length, 'warning')} about the model itself, and ${count(toPort.length + totalLeft(leftToPort), 'thing')} to port by hand${details}.`,
    ],
  ];
}

function subjectsText(subjects: readonly string[], verbose: boolean): string {
  return printable(verbose ? subjects.join(', ') : some(subjects, 3));
}

/** The shortest keeps the table narrow. */
function example(subjects: readonly string[]): string {
  const shortest = subjects.reduce((a, b) => (b.length < a.length ? b : a));
  return printable(shortest) + (subjects.length > 1 ? ` +${subjects.length - 1}` : '');
}

function featureCells({ title, subjects, orms }: FeatureRow, verbose: boolean, colors: Colors): Cell[] {
  const cell = (worst: Verdict): Cell => {
    const [label, color] = GRADES[gradeOf(worst)];
    const share = worst.subjects.length < subjects.length ? ` (${worst.subjects.length}/${subjects.length})` : '';
    return [label + share, colors[color]];
  };
  return [
    title,
    ...ORMS.flatMap((orm) => orms[orm].slice(0, 1).map(cell)),
    verbose ? subjectsText(subjects, verbose) : example(subjects),
  ];
}

function standingLines({ orm, rank, points, reasons }: Standing, verbose: boolean, colors: Colors): string[] {
  // A risk to data is never left unsaid.
  const shown = reasons.filter((reason, index) => verbose || index < SHOWN_REASONS || gradeOf(reason) === 'dataLoss');
  const hidden = reasons.length - shown.length;
  return [
    colors.bold(`${rank}. ${ormTitle(orm)}: ${count(points, 'point')} against it`),
    ...shown.flatMap((reason) => reasonLines(reason, verbose, colors)),
    ...(hidden > 0 ? [colors.dim(`       and ${count(hidden, 'lighter reason')}, which --verbose shows`)] : []),
  ];
}

function reasonLines(reason: Reason, verbose: boolean, colors: Colors): string[] {
  const verdict =
    reason.level === 'runtime' ? `${RISK_TITLES[reason.risk]} without the runtime` : LEVEL_TITLES[reason.level];
  const paint = colors[GRADES[gradeOf(reason)][1]];
  return [
    `${String(reason.points).padStart(5)}  ${FEATURES[reason.feature].title}: ${paint(verdict)}`,
    `       ${reason.note}`,
    colors.dim(`       ${subjectsText(reason.subjects, verbose)}`),
  ];
}

function measurements({ relations, runs, common }: Measured, colors: Colors): string[] {
  const rows = runs.map(({ orm, mode, passed, total, statements, milliseconds }) => [
    `${ormTitle(orm)}, ${mode}`,
    `${passed}/${total}`,
    String(statements),
    `${Math.round(milliseconds)} ms`,
  ]);
  const method = `${relations.exercised} of ${count(relations.total, 'relation')} exercised. Statements and time count the ${count(common, 'scenario')} that every run passed.`;
  return [...table([['Measured', 'As in JPA', 'Statements', 'Time'], ...rows], colors), colors.dim(method)];
}

function sideBySide(services: readonly ServiceComparison[], colors: Colors): string[] {
  const rows = services.map(({ name, input, ranking }) => [
    printable(name),
    String(input.entities),
    ...ORMS.flatMap((orm) => ranking.filter((standing) => standing.orm === orm)).map(({ rank, points }): Cell => [
      `${rank}. (${count(points, 'point')})`,
      rank === 1 ? colors.green : String,
    ]),
  ]);
  return table([['Service', 'Entities', ...ORMS.map(ormTitle)], ...rows], colors);
}

/** The first row is the heading. */
function table(rows: readonly (readonly Cell[])[], colors: Colors): string[] {
  const textOf = (cell: Cell = ''): string => (typeof cell === 'string' ? cell : cell[0]);
  const widthOf = (column: number): number => Math.max(...rows.map((row) => textOf(row[column]).length)) + 2;
  return rows.map((row, index) => {
    const cells = row.map((cell, column) => {
      const padded = textOf(cell).padEnd(column < row.length - 1 ? widthOf(column) : 0);
      return typeof cell === 'string' ? padded : cell[1](padded);
    });
    return index === 0 ? colors.bold(cells.join('')) : cells.join('');
  });
}
