// Shorthand for writing steps.
import type { Fields, Id } from './driver.ts';
import type { JpqlStep, Path, Step, StepValue } from './scenario.ts';

type Steps = readonly (Step | readonly Step[])[];

export const ref = (path: Path): StepValue => ({ ref: path });
export const fields = (values: Fields): StepValue => ({ fields: values });

export const transaction = (...steps: Steps): Step => ({ kind: 'transaction', steps: steps.flat() });
export const rolledBack = (...steps: Steps): Step => ({ kind: 'transaction', steps: steps.flat(), rollback: true });

export function create(as: string, entity: string, values: Readonly<Record<string, StepValue>>): Step {
  return { kind: 'create', as, entity, values };
}

export function find(as: string, entity: string, id: Id, ...fetch: readonly string[]): Step {
  return { kind: 'find', as, entity, id, fetch };
}

export const query = (as: string, entity: string): Step => ({ kind: 'query', as, entity });
export const merge = (as: string, path: Path): Step => ({ kind: 'merge', as, path });
export const bind = (as: string, path: Path): Step => ({ kind: 'bind', as, path });
export const persist = (path: Path): Step => ({ kind: 'persist', path });
export const remove = (path: Path): Step => ({ kind: 'remove', path });
export const refresh = (path: Path): Step => ({ kind: 'refresh', path });
export const detach = (path: Path): Step => ({ kind: 'detach', path });
export const load = (path: Path): Step => ({ kind: 'load', path });
export const flush: Step = { kind: 'flush' };
export const clear: Step = { kind: 'clear' };
export const set = (path: Path, value: StepValue): Step => ({ kind: 'set', path, value });
export const add = (path: Path, value: StepValue): Step => ({ kind: 'add', path, value });
export const drop = (path: Path, value: StepValue): Step => ({ kind: 'drop', path, value });
export const see = (path: Path): Step => ({ kind: 'see', path });
export const read = (path: Path): Step => ({ kind: 'read', path });
export const contains = (path: Path): Step => ({ kind: 'contains', path });
export const same = (path: Path, other: Path): Step => ({ kind: 'same', path, other });

export type JpqlOptions = Partial<Omit<JpqlStep, 'kind' | 'text'>>;

/** By default a select gives a list, whose order counts if the outermost query has an `order by`. */
export function jpql(text: string, options: JpqlOptions = {}): JpqlStep {
  const result = /^\s*(update|delete|insert)\b/i.test(text) ? 'update' : 'list';
  return { kind: 'jpql', text, parameters: {}, result, ordered: /\border by\b/i.test(outermost(text)), ...options };
}

function outermost(text: string): string {
  const shorter = text.replaceAll(/\([^()]*\)/g, ' ');
  return shorter === text ? text : outermost(shorter);
}
