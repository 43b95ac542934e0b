import path from 'node:path';
import { type Effects, type Scenario, scenarios, type Step } from '@jpa-bridge/conformance';
import {
  compareEffects,
  expectedEffects,
  loadRecorded,
  type Recorded,
  RULINGS,
  TOPICS,
} from '@jpa-bridge/conformance/internal';
import { repositoryRoot } from '../paths.ts';
import { markdownFile, type RecordedFile } from '../recorded-file.ts';
import { suiteModels } from './suite-models.ts';

const labels = {
  hibernate: 'Hibernate',
  hibernateOnMariaDb: 'Hibernate on MariaDB',
  hibernateOnMySql: 'Hibernate on MySQL',
  hibernate5: 'Hibernate 5',
  eclipselink: 'EclipseLink',
  openjpa: 'OpenJPA',
};

interface Entry {
  readonly scenario: Scenario;
  readonly recorded: Recorded;
  readonly expected: Effects;
}

/** The docs page of where providers disagree, from the committed recordings. */
export function differencesPage(): Promise<RecordedFile> {
  const all = new Map(suiteModels.flatMap((model) => Object.entries(loadRecorded(model))));
  const entries = scenarios.flatMap((scenario): Entry[] => {
    const recorded = all.get(scenario.name);
    // What a query gives on another database is that database's doing.
    if (!recorded || Object.keys(recorded).length === 1 || scenario.needs) return [];
    return [{ scenario, recorded, expected: expectedEffects(scenario, recorded, 'postgresql') }];
  });
  const ruled = (ruling: string | undefined): Entry[] => entries.filter((entry) => entry.scenario.ruling === ruling);
  const sections = [
    introduction(
      entries.filter(({ recorded }) => recorded.hibernate5 ?? recorded.eclipselink ?? recorded.openjpa).length,
    ),
    '## Where Hibernate is not followed',
    ...Object.entries(RULINGS).flatMap(([name, ruling]) => [
      `### ${ruling.rule}`,
      `${ruling.source} The expected value is ${labels[ruling.follow]}'s.`,
      list(ruled(name)),
    ]),
    '### A query means what the specification says',
    'Hibernate fails on these, or gives a wrong result, on at least one database. The expected value is what it gives for a statement that means the same.',
    scenarios.flatMap((scenario) => restatement(scenario, all.get(scenario.name))).join('\n'),
    '## Where Hibernate is followed',
    ...TOPICS.flatMap((topic) => {
      const own = ruled(undefined).filter((entry) => entry.scenario.topic === topic);
      return own.length === 0 ? [] : [`### ${topic.charAt(0).toUpperCase()}${topic.slice(1)}`, list(own)];
    }),
  ];
  return markdownFile(path.join(repositoryRoot, 'docs/provider-differences.md'), sections.join('\n\n'));
}

function introduction(differing: number): string {
  const portable = scenarios.filter((scenario) => !scenario.hibernateOnly).length;
  return `# Where JPA providers behave differently

<!-- Written by \`pnpm oracle:record\` from packages/conformance/recordings. -->

Hibernate, EclipseLink and OpenJPA all run ${portable} of the ${scenarios.length} [conformance scenarios](conformance.md), and
disagree on ${differing}. Hibernate 5 runs them too, but for the topic \`ids\`. The suite's models are Hibernate's. On a model of
another provider, the managed runtime [also succeeds where that provider does](conformance.md#following-the-models-provider). In
the other cases here it may not do what that provider did.

All run on the schema that Hibernate makes, which the others do not always expect. The expected value is always one that a provider gave. It is Hibernate's, unless a rule below decides otherwise. Each entry
shows how a provider's result differs from the expected one: the error, a numbered observation, or a change to the rows.`;
}

function list(entries: readonly Entry[]): string {
  return entries.map((entry) => [`- ${entry.scenario.name}`, ...departures(entry)].join('\n')).join('\n');
}

function restatement({ steps, restated }: Scenario, recorded: Recorded | undefined): string[] {
  if (!restated || !recorded?.asWritten) return [];
  const { asWritten, hibernate } = recorded;
  return [
    `- ${statementsIn(steps).join(', ')}`,
    `  - Hibernate: ${asWritten.error ? 'fails' : summary(compareEffects(hibernate, asWritten))}`,
    `  - Recorded as ${statementsIn(restated).join(', ')}`,
  ];
}

function statementsIn(steps: readonly Step[]): string[] {
  return steps.flatMap((step) => {
    if (step.kind === 'transaction') return statementsIn(step.steps);
    return step.kind === 'jpql' ? [`${step.result === 'count' ? 'the count of ' : ''}\`${step.text}\``] : [];
  });
}

/** Providers that depart in the same way share a line. */
function departures({ scenario, recorded, expected }: Entry): string[] {
  const byText = new Map<string, string[]>();
  for (const [key, label] of Object.entries(labels) as [keyof Recorded, string][]) {
    const isRun = key.startsWith('hibernateOn') ? key in recorded : key === 'hibernate' || !scenario.hibernateOnly;
    const differences = isRun ? compareEffects(expected, recorded[key] ?? recorded.hibernate) : [];
    if (differences.length > 0) byText.set(summary(differences), [...(byText.get(summary(differences)) ?? []), label]);
  }
  return [...byText].map(([text, providers]) => `  - ${providers.join(' and ')}: ${text}`);
}

function summary(differences: readonly string[]): string {
  const shown = differences.slice(0, 2).map((line) => line.replace(/^(missing|unexpected): (.*)/, '$1 `$2`'));
  return [...shown, ...(differences.length > 2 ? [`${differences.length - 2} more`] : [])].join('; ');
}
