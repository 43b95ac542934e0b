import type { Rows, Scenario, Step, Topic } from '../scenario.ts';

export type Define = (title: string, ...steps: readonly (Step | readonly Step[])[]) => Scenario;

/** Defines scenarios that share a topic, a model and their starting rows. */
export function given(topic: Topic, model: string, rows: Rows): Define {
  return (title, ...steps) => ({ name: `${topic}: ${title}`, topic, model, rows, steps: steps.flat() });
}

export function hibernateOnly(scenario: Scenario): Scenario {
  return { ...scenario, hibernateOnly: true };
}
