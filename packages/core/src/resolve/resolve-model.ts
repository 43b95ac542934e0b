import type { Declarations } from '../declared/index.ts';
import type { Outcome } from '../diagnostics/index.ts';
import { queriesOf } from '../layout/read-facts.ts';
import { type Model, type QualifiedName, type Settings, tableId } from '../model/index.ts';
import { withCallbacks } from './callbacks.ts';
import { checkClashes } from './checks/clashes.ts';
import { checkCollections } from './checks/collections.ts';
import { checkIdentity } from './checks/identity.ts';
import { checkInverseSides } from './checks/inverse-sides.ts';
import { dropUnidentified } from './checks/viability.ts';
import { withConstraints } from './constraints.ts';
import type { Context } from './context.ts';
import { createReporter } from './diagnostics.ts';
import { findEntities } from './entities.ts';
import { mapEntities } from './mapping/map-entities.ts';
import { settleOptionality } from './optionality.ts';
import { profileFor } from './profiles/index.ts';
import { resolveFetchPlans } from './queries/fetch-plans.ts';
import { resolveNamedQueries } from './queries/named-queries.ts';
import { compact } from './support.ts';
import { indexTypes } from './type-index.ts';
import { usedTypes } from './used-types.ts';

const CHECKS = [checkIdentity, dropUnidentified, checkInverseSides, checkCollections];

/**
 * Applies JPA's defaults and the provider's, checks the rules, and derives the tables. What cannot be resolved is left
 * out with a diagnostic, so the model is always whole: every name in it refers to something.
 */
export function resolveModel(declarations: Declarations, settings: Settings): Outcome<Model> {
  const { defaults } = declarations;
  const { provider, naming, dialect, timeZone, jvmTimeZone } = settings;
  const profile = profileFor(settings, defaults);
  const { report, diagnostics } = createReporter(profile.tolerates);
  const context: Context = { settings, profile, defaults, types: indexTypes(declarations, report), report };
  const hierarchy = CHECKS.reduce((entities, check) => check(entities, context), findEntities(context));
  const { entities, tables, sequences } = settleOptionality(mapEntities(hierarchy, declarations, context));
  checkClashes(entities, report);
  const { embeddables, mappedSuperclasses, enums, converters } = usedTypes(hierarchy, context);
  const model: Model = {
    settings: compact({ provider, naming, dialect, timeZone, jvmTimeZone }),
    entities: sorted(withConstraints(entities, hierarchy, context)),
    embeddables: sorted(embeddables),
    mappedSuperclasses: sorted(mappedSuperclasses),
    enums: sorted(enums),
    converters: sorted(converters),
    tables: sorted(tables),
    sequences: sorted(sequences),
  };
  const queries = queriesOf({
    namedQueries: sorted(resolveNamedQueries(declarations, model, context)),
    fetchPlans: sorted(resolveFetchPlans(hierarchy, model, context)),
  });
  return { value: { ...withCallbacks(model, hierarchy, report), ...queries }, diagnostics: diagnostics() };
}

function sorted<T extends QualifiedName>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => (tableId(a) < tableId(b) ? -1 : 1));
}
