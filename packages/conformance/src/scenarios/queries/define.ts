import type { JpqlStep, Rows, Scenario, Step } from '../../scenario.ts';
import { jpql, type JpqlOptions, rolledBack, transaction } from '../../steps.ts';
import { given, hibernateOnly } from '../define.ts';

type Steps = readonly (Step | readonly Step[])[];

/** Defines query scenarios on one model and its rows. */
export interface QueriesOn {
  readonly model: string;
  readonly rows: Rows;
  /** A scenario for each line. */
  readonly each: (lines: string) => Scenario[];
  /** A scenario that is named after its statement. */
  readonly one: (text: string, parameters?: JpqlStep['parameters'], options?: JpqlOptions) => Scenario;
  /** Steps in one transaction that writes nothing. */
  readonly reading: (title: string, ...steps: Steps) => Scenario;
  /** Steps in one transaction that commits. */
  readonly writing: (title: string, ...steps: Steps) => Scenario;
}

export function queriesOn(model: string, rows: Rows): QueriesOn {
  const on = given('queries', model, rows);
  const reading: QueriesOn['reading'] = (title, ...steps) => ({
    ...hibernateOnly(on(title, rolledBack(...steps))),
    readOnly: true,
  });
  const writing: QueriesOn['writing'] = (title, ...steps) => hibernateOnly(on(title, transaction(...steps)));
  const one: QueriesOn['one'] = (text, parameters = {}, options = {}) => {
    const step = jpql(text, { parameters, ...options });
    const details = [parameters, options].filter((each) => Object.keys(each).length > 0);
    const title = [text, ...details.map((each) => JSON.stringify(each))].join(' ');
    return (step.result === 'update' ? writing : reading)(title, step);
  };
  const each: QueriesOn['each'] = (lines) =>
    lines
      .trim()
      .split('\n')
      .map((line) => one(line.trim()));
  return { model, rows, each, one, reading, writing };
}
