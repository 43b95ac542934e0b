import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Scenario } from '@jpa-bridge/conformance';
import type { Diagnostic } from '@jpa-bridge/core';
import type { Conformance } from '../conform.ts';
import { hidePasswords } from '../database/url.ts';
import { fails, messageOf, type Result, type StrictOption } from '../result.ts';
import { conformDiagnostics } from './diagnostics.ts';
import { type ModelConformance, sentence } from './model-result.ts';

type Ending = 'failure' | 'skipped' | 'error';

interface Case {
  readonly name: string;
  readonly milliseconds?: number;
  readonly ending?: readonly [Ending, message: string];
}

export interface Suite {
  readonly name: string;
  readonly cases: readonly Case[];
}

export function modelSuites({ backends, notExercised }: ModelConformance): Suite[] {
  const gaps = notExercised.map(({ name, reason }): Case => ({
    name,
    ending: ['skipped', `Not exercised: ${reason}`],
  }));
  const suites = runsOf(backends).map(({ name, mode, run }) => ({
    name,
    cases: run.scenarios.map((each) => ({
      ...each,
      ending: each.passed ? undefined : differing(mode, sentence([each])),
    })),
  }));
  return [...suites, { name: 'not exercised', cases: gaps }];
}

/** Plain code has no capabilities, so it has not run the chosen scenarios that need one. */
export function suiteSuites({ backends }: Conformance, chosen: readonly Pick<Scenario, 'name' | 'needs'>[]): Suite[] {
  return runsOf(backends).map(({ name: suite, mode, run }) => ({
    name: suite,
    cases: chosen
      .filter(({ needs }) => mode === 'managed' || !needs)
      .map(({ name }) => {
        const differences = run.differences[name];
        return { name, ending: differences && differing(mode, differences.join('; ')) };
      }),
  }));
}

/** Writes the report, which has a failure or an error exactly when the result is not `ok`. */
export async function withJunit<Value>(
  file: string,
  suites: readonly Suite[],
  result: Result<Value>,
  options: StrictOption,
): Promise<Result<Value>> {
  const cases = result.diagnostics.filter((each) => fails([each], options)).map(errorCase);
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, report([...suites, { name: 'jpa-bridge', cases }].filter((suite) => suite.cases.length > 0)));
    return result;
  } catch (error) {
    const failure = conformDiagnostics.create(
      'conform-junit-unwritable',
      { subject: file },
      { cause: messageOf(error) },
    );
    return { ...result, ok: false, diagnostics: [...result.diagnostics, failure] };
  }
}

function runsOf<Run>(backends: Readonly<Record<string, Readonly<Record<string, Run>>>>) {
  return Object.entries(backends).flatMap(([orm, modes]) =>
    Object.entries(modes).map(([mode, run]) => ({ name: `${orm}, ${mode}`, mode, run })),
  );
}

/** A plain difference does not fail the command, and is no pass either. */
function differing(mode: string, message: string): Case['ending'] {
  return mode === 'managed' ? ['failure', message] : ['skipped', `Differs from JPA: ${message}`];
}

function errorCase({ code, subject, message }: Diagnostic): Case {
  return { name: subject === undefined ? code : `${code}: ${subject}`, ending: ['error', message] };
}

function report(suites: readonly Suite[]): string {
  const lines = suites.flatMap(({ name, cases }) => [
    `  <testsuite ${attributes({ name, ...totals(cases) })}>`,
    ...cases.map((each) => `    ${testCase(name, each)}`),
    '  </testsuite>',
  ]);
  const all = attributes({ name: 'jpa-bridge conform', ...totals(suites.flatMap(({ cases }) => cases)) });
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites ${all}>`, ...lines, '</testsuites>', ''].join('\n');
}

function testCase(classname: string, { name, milliseconds = 0, ending }: Case): string {
  const start = `<testcase ${attributes({ classname, name, time: seconds(milliseconds) })}`;
  return ending ? `${start}><${ending[0]} ${attributes({ message: ending[1] })}/></testcase>` : `${start}/>`;
}

function totals(cases: readonly Case[]): Record<string, string | number> {
  const count = (kind: Ending): number => cases.filter(({ ending }) => ending?.[0] === kind).length;
  const time = seconds(cases.reduce((sum, { milliseconds = 0 }) => sum + milliseconds, 0));
  return { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped'), time };
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

/** XML 1.0 has no way to write most control characters. */
function attributes(values: Readonly<Record<string, string | number>>): string {
  const escaped = (text: string): string =>
    hidePasswords(text)
      .replaceAll(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
      .replaceAll(/[&<>"]/g, (character) => `&#${character.codePointAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escaped(String(value))}"`)
    .join(' ');
}
