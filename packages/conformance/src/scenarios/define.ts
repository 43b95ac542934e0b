import type { Capability } from '../driver.ts';
import type { Rows, Scenario, Step, Topic } from '../scenario.ts';

export type Tags = Pick<Scenario, 'features' | 'ruling'>;

/** The title is followed by the scenario's tags, if it has any, and by its steps. */
export type Define = (title: string, ...parts: readonly (Tags | Step | readonly Step[])[]) => Scenario;

/** Defines scenarios that share a topic, a model and their starting rows. */
export function given(topic: Topic, model: string, rows: Rows): Define {
  return (title, ...nested) => {
    const parts = nested.flat();
    const { features = [], ruling } = parts.find((part): part is Tags => !('kind' in part)) ?? {};
    const tags = { ...(features.length > 0 && { features }), ...(ruling && { ruling }) };
    const steps = parts.filter((part) => 'kind' in part);
    const needed = [...new Set(steps.flatMap(needsOf))];
    const needs = needed.length > 0 && { needs: needed };
    return { name: `${topic}: ${title}`, topic, model, rows, steps, ...tags, ...needs };
  };
}

function needsOf(step: Step): Capability[] {
  if (step.kind === 'transaction') return step.steps.flatMap(needsOf);
  return step.kind === 'jpql' || step.kind === 'call' ? [step.kind] : [];
}

export function hibernateOnly(scenario: Scenario): Scenario {
  return { ...scenario, hibernateOnly: true };
}
