import type { Diagnostic, Model } from '@jpa-bridge/core';
import { inputDiagnostics } from './diagnostics.ts';

/** Checks each named JPQL query against the model. A model without any does not load the query engine. */
export async function checkNamedQueries(model: Model): Promise<Diagnostic[]> {
  const queries = model.namedQueries?.filter(({ native }) => !native) ?? [];
  if (queries.length === 0) return [];
  const [{ IllegalArgumentError }, { loadJpql }] = await Promise.all([
    import('@jpa-bridge/runtime'),
    import('@jpa-bridge/runtime/internal'),
  ]);
  const { describeQuery } = await loadJpql();
  return queries.flatMap(({ name, query, location }) => {
    try {
      describeQuery(model, query);
      return [];
    } catch (error) {
      if (!(error instanceof IllegalArgumentError)) throw error;
      return inputDiagnostics.create('named-query-invalid', { subject: name, location }, { cause: error.message });
    }
  });
}
