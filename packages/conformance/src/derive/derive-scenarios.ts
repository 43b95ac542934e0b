import { isRelation, leavesOf, type Model } from '@jpa-bridge/core/internal';
import type { DerivedScenario, NotExercised, Plan } from './scenario.ts';
import { cascadeDrafts } from './scenarios/cascades.ts';
import { elementDrafts } from './scenarios/elements.ts';
import { fetchDrafts } from './scenarios/fetch.ts';
import { owningSideDrafts } from './scenarios/owning-side.ts';
import { type Draft, Script } from './scenarios/script.ts';
import { valueDrafts, whyNoValue } from './scenarios/values.ts';
import { Impossible, isBasicSite, isElementsSite, isRelationSite, type Site, Sites } from './sites.ts';

export interface Derivation {
  readonly sites: Sites;
  readonly scenarios: readonly DerivedScenario[];
  readonly notExercised: readonly NotExercised[];
  /** The subjects that are entities with instances of their own. */
  readonly entities: readonly string[];
  /** The subjects that are relations. Each side of a two-way relation is one. */
  readonly relations: readonly string[];
}

/** Works out scenarios, with their starting rows and what JPA's rules make of them. It needs no database and no ORM. */
export function deriveScenarios(model: Model): Derivation {
  const sites = new Sites(model);
  const scenarios: DerivedScenario[] = [];
  const notExercised: NotExercised[] = [];
  const relations: string[] = [];
  function make(subject: string, drafts: readonly Draft[]): void {
    for (const { label, topic, ways } of drafts) {
      const check = { name: `${subject}: ${label}`, subject, topic };
      const made = firstPlan(sites, ways);
      if (made instanceof Impossible) notExercised.push({ ...check, reason: made.message });
      else scenarios.push({ ...check, ...made });
    }
  }
  for (const entity of model.entities) {
    make(entity.name, valueDrafts(sites, entity));
    for (const site of sites.declaredIn(entity)) {
      const inner = relationsInElements(site);
      relations.push(...(isRelationSite(site) ? [site.name] : inner));
      make(site.name, draftsOf(sites, site));
      for (const subject of inner)
        make(subject, [gap('cascade', 'a relation inside an element is only written and read back')]);
    }
  }
  const entities = model.entities.filter((entity) => !entity.abstract).map(({ name }) => name);
  return { sites, scenarios, notExercised, entities, relations };
}

/** If none can be made, the reason is that of the first way. */
function firstPlan(sites: Sites, ways: Draft['ways']): Plan | Impossible {
  const failures: Impossible[] = [];
  for (const isNarrow of [false, true]) {
    for (const way of ways) {
      const made = attempt(() => way(new Script(sites, isNarrow)));
      if (!(made instanceof Impossible)) return made;
      failures.push(made);
    }
  }
  return failures[0] as Impossible;
}

function draftsOf(sites: Sites, site: Site): Draft[] {
  if (isRelationSite(site)) return [...fetchDrafts(site), ...owningSideDrafts(sites, site), ...cascadeDrafts(site)];
  if (isElementsSite(site)) return elementDrafts(site);
  const reason = isBasicSite(site)
    ? attempt(() => whyNoValue(sites, site))
    : 'only the database knows what a formula gives';
  return reason === undefined ? [] : [gap('values', reason instanceof Impossible ? reason.message : reason)];
}

function relationsInElements({ name, attribute }: Site): string[] {
  if (attribute.kind !== 'elementCollection' || attribute.element.kind !== 'embedded') return [];
  return leavesOf(attribute.element.attributes).flatMap((leaf) =>
    isRelation(leaf.attribute) ? `${name}.${leaf.path}` : [],
  );
}

function gap(topic: Draft['topic'], reason: string): Draft {
  return {
    label: topic,
    topic,
    ways: [
      () => {
        throw new Impossible(reason);
      },
    ],
  };
}

function attempt<Result>(work: () => Result): Result | Impossible {
  try {
    return work();
  } catch (error) {
    if (error instanceof Impossible) return error;
    throw error;
  }
}
