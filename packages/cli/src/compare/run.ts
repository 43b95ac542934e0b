import type { GeneratedFile, Model, Outcome } from '@jpa-bridge/core';
import { ModelIndex } from '@jpa-bridge/core/internal';
import type { CompareOptions } from '../compare.ts';
import type { Orm } from '../conform/orms.ts';
import { loadInput } from '../input/load.ts';
import { writers } from '../output/writers.ts';
import { withoutRepeats } from '../result.ts';
import { byOrm } from './adapters.ts';
import type { Comparison, ServiceComparison } from './comparison.ts';
import { EntityGraph, type GraphData } from './graph.ts';
import { featureMatrix } from './matrix.ts';
import { modelWarnings } from './model-warnings.ts';
import { portList } from './port-list.ts';
import { rankOrms, recommend } from './ranking.ts';
import { graphOf, relationsOf } from './relations.ts';
import { type Service, splitServices } from './services.ts';

/** A service's result, with what only the page needs. */
export interface Analysis {
  readonly comparison: ServiceComparison;
  readonly root: string;
  readonly model: Model;
  readonly graph: GraphData;
  readonly files: Readonly<Record<Orm, readonly GeneratedFile[]>>;
}

export async function compareServices(options: CompareOptions): Promise<Outcome<Comparison>> {
  const outcomes: Outcome<Analysis | undefined>[] = [];
  for (const service of splitServices(options.paths, options.together === true)) {
    outcomes.push(await analyse(service, options));
  }
  const analyses = outcomes.flatMap(({ value }) => value ?? []);
  const diagnostics = outcomes.flatMap((outcome) => outcome.diagnostics);
  const services = analyses.map(({ comparison }) => comparison);
  if (options.html === undefined || analyses.length === 0) return { value: { services }, diagnostics };

  const { writePage } = await import('./html/write-page.ts');
  const page = await writePage(options.html, analyses);
  return { value: { services, html: page.value }, diagnostics: [...diagnostics, ...page.diagnostics] };
}

async function analyse(
  { name, root, paths }: Service,
  options: CompareOptions,
): Promise<Outcome<Analysis | undefined>> {
  const { value: loaded, diagnostics: read } = await loadInput({ ...options, paths }, {});
  if (!loaded) return { value: undefined, diagnostics: read };
  const { model, input } = loaded;
  const written = {
    typeorm: await writers.typeorm(model, {}),
    'mikro-orm': await writers['mikro-orm'](model, {}),
    prisma: await writers.prisma(model, {}),
  };
  const reported = byOrm((orm) => written[orm].diagnostics);
  const features = featureMatrix(model, reported);
  const ranking = rankOrms(features);
  const index = new ModelIndex(model);
  const relations = relationsOf(index);
  const graph = graphOf(index, relations);
  const warnings = modelWarnings(index, relations, new EntityGraph(graph));
  const measured = options.measure ? await (await import('./measure.ts')).measure(loaded, read, options) : undefined;
  const comparison = {
    name,
    input,
    features,
    ranking,
    recommendation: recommend(ranking, features),
    warnings,
    portByHand: portList(withoutRepeats(read), reported),
    leftToPort: loaded.leftToPort,
    measured: measured?.value,
  };
  return {
    value: { comparison, root, model, graph, files: byOrm((orm) => written[orm].value) },
    diagnostics: [...read, ...warnings, ...(measured?.diagnostics ?? [])],
  };
}
