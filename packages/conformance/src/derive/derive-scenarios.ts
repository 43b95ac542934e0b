import { isRelation, leavesOf, type Model, withAnyStoredValues } from '@jpa-bridge/core/internal';
import { type Uncarried, whyLeftOut } from './left-out.ts';
import type { DerivedScenario, NotExercised, Plan } from './scenario.ts';
import { cascadeTemplates } from './scenarios/cascades.ts';
import { elementTemplates } from './scenarios/elements.ts';
import { fetchTemplates } from './scenarios/fetch.ts';
import { owningSideTemplates } from './scenarios/owning-side.ts';
import { type Template, ScenarioBuilder } from './scenarios/builder.ts';
import { valueTemplates, whyNoValue } from './scenarios/values.ts';
import {
  attempt,
  type AttributeMapping,
  isBasicMapping,
  isElementCollectionMapping,
  isRelationMapping,
  Metamodel,
  NotDerivable,
} from './metamodel.ts';

export interface Derivation {
  readonly metamodel: Metamodel;
  readonly scenarios: readonly DerivedScenario[];
  readonly notExercised: readonly NotExercised[];
  /** The names of the entities that are not abstract. */
  readonly entities: readonly string[];
  /** The names of the relations. The owning and the inverse side count separately. */
  readonly relations: readonly string[];
}

/**
 * Works out scenarios, with their starting rows and what JPA's rules make of them. It needs no database and no ORM.
 * A scenario with rows that something `uncarried` acts on in Java is not exercised.
 */
export function deriveScenarios(model: Model, uncarried: readonly Uncarried[] = []): Derivation {
  const metamodel = new Metamodel(withAnyStoredValues(model));
  const scenarios: DerivedScenario[] = [];
  const notExercised: NotExercised[] = [];
  const relations: string[] = [];
  function make(subject: string, templates: readonly Template[]): void {
    for (const { label, topic, alternatives } of templates) {
      const check = { name: `${subject}: ${label}`, subject, topic };
      const made = firstPlan(metamodel, alternatives);
      const reason = made instanceof NotDerivable ? made.message : whyLeftOut(metamodel, subject, made, uncarried);
      if (reason !== undefined) notExercised.push({ ...check, reason });
      else if (!(made instanceof NotDerivable)) scenarios.push({ ...check, ...made });
    }
  }
  for (const entity of metamodel.model.entities) {
    make(entity.name, valueTemplates(metamodel, entity));
    for (const mapping of metamodel.declaredIn(entity)) {
      const inner = relationsInElements(mapping);
      relations.push(...(isRelationMapping(mapping) ? [mapping.name] : inner));
      make(mapping.name, templatesOf(metamodel, mapping));
      for (const subject of inner)
        make(subject, [underivable('cascade', 'a relation inside an element is only written and read back')]);
    }
  }
  const entities = metamodel.model.entities.filter((entity) => !entity.abstract).map(({ name }) => name);
  return { metamodel, scenarios, notExercised, entities, relations };
}

/** The plan of the first alternative that works. If none does, it gives the first one's reason. */
function firstPlan(metamodel: Metamodel, alternatives: Template['alternatives']): Plan | NotDerivable {
  const failures: NotDerivable[] = [];
  for (const hasSingleMembers of [false, true]) {
    for (const alternative of alternatives) {
      const made = attempt(() => alternative(new ScenarioBuilder(metamodel, hasSingleMembers)));
      if (!(made instanceof NotDerivable)) return made;
      failures.push(made);
    }
  }
  return failures[0] as NotDerivable;
}

function templatesOf(metamodel: Metamodel, mapping: AttributeMapping): Template[] {
  if (isRelationMapping(mapping))
    return [...fetchTemplates(mapping), ...owningSideTemplates(metamodel, mapping), ...cascadeTemplates(mapping)];
  if (isElementCollectionMapping(mapping)) return elementTemplates(mapping);
  const reason = isBasicMapping(mapping)
    ? attempt(() => whyNoValue(metamodel, mapping))
    : 'only the database knows what a formula gives';
  return reason === undefined ? [] : [underivable('values', reason instanceof NotDerivable ? reason.message : reason)];
}

function relationsInElements({ name, attribute }: AttributeMapping): string[] {
  if (attribute.kind !== 'elementCollection' || attribute.element.kind !== 'embedded') return [];
  return leavesOf(attribute.element.attributes).flatMap((leaf) =>
    isRelation(leaf.attribute) ? `${name}.${leaf.path}` : [],
  );
}

function underivable(topic: Template['topic'], reason: string): Template {
  return {
    label: topic,
    topic,
    alternatives: [
      () => {
        throw new NotDerivable(reason);
      },
    ],
  };
}
