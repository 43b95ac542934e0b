import type { Model } from './model.ts';

/**
 * The model with converters that pass their values through, and no constraints. It is for code that makes up values
 * from the columns' types.
 */
export function withAnyStoredValues(model: Model): Model {
  return {
    ...model,
    entities: model.entities.map(({ constraints: _constraints, ...entity }) => entity),
    converters: model.converters.map(({ logic: _logic, ...converter }) => converter),
  };
}
