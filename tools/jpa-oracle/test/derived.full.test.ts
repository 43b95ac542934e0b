// `conform <paths…>` works out its expected values from JPA's rules. Here a real provider plays those same scenarios.
import { type DerivedResult, deriveScenarios, withDerivedRunner } from '@jpa-bridge/conformance/internal';
import { isRelation, leavesOf } from '@jpa-bridge/core/internal';
import { createDatabase, loadModel } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { javaDriver } from '../src/behaviour/java-driver.ts';
import { suiteFolder, suiteModels } from '../src/behaviour/suite-models.ts';
import { Jvms } from '../src/jvm.ts';
import { emptyDatabase, listSchemas, type Provider } from '../src/index.ts';

const [jvms, database] = [new Jvms(), await createDatabase()];
afterAll(() => Promise.all([jvms.stop(), database.drop()]));

const derive = async (folder: string) =>
  deriveScenarios(await loadModel(folder, { provider: 'hibernate', naming: 'jpa', dialect: 'postgresql' }));

async function failures(provider: Provider, folder: string, derivation, scenarios = derivation.scenarios) {
  await emptyDatabase(database);
  const driver = javaDriver(await jvms.get(provider), () => folder);
  const results = await withDerivedRunner(derivation, database, (run) => run(driver, scenarios));
  expect(results).toHaveLength(scenarios.length);
  return results.filter((result) => result.kind !== 'ran' || result.problems.length > 0);
}

const told = (results: DerivedResult[]) =>
  results.map((each) => `${each.scenario.name}: ${each.kind === 'ran' ? each.problems.join(', ') : each.reason}`);

/** Where the conformance suite, too, follows the specification and EclipseLink rather than Hibernate. */
function isRuledOn({ metamodel }, { scenario: { name, subject, refusal } }: DerivedResult) {
  const attribute = metamodel.relations.find((mapping) => mapping.name === subject)?.attribute;
  // A collection that is mapped by a basic attribute comes out as a read-only key.
  const isNewInInverse = attribute?.link.insertable === false && name.endsWith(': persist') && refusal !== undefined;
  const isLazyInverse =
    attribute?.link.kind === 'mappedBy' && attribute.kind === 'oneToOne' && attribute.fetch === 'lazy';
  const isKeyedById = attribute?.kind === 'manyToMany' && attribute.collection.key?.attribute === 'id';
  return isNewInInverse || (isLazyInverse && /: (fetch|remove)$/.test(name)) || isKeyedById;
}

// Derived scenarios expect the values that they have set, which callbacks and converters change.
test.each(suiteModels.filter((name) => name !== 'callbacks' && name !== 'value-rules'))(
  '%s: Hibernate agrees, or else EclipseLink does under a ruling',
  async (name) => {
    const derivation = await derive(suiteFolder(name));
    const differing = await failures('hibernate', suiteFolder(name), derivation);
    expect(told(differing.filter((result) => !isRuledOn(derivation, result)))).toEqual([]);
    const again = differing.map(({ scenario }) => scenario);
    if (again.length > 0) expect(told(await failures('eclipselink', suiteFolder(name), derivation, again))).toEqual([]);
  },
);

/** What the oracle's Java driver cannot reach by reflection, or cannot make valid values for. */
const undrivable = new RegExp(
  `^(${[
    ...['access-property', 'generic-superclass', 'nested-entity', 'target-entity', 'xml-.*', 'map-key-types'],
    ...['derived-maps-id-composite', 'derived-relation-id', 'embedded-id-relation'],
    ...['bean-validation', 'converter', 'column-mapped-twice-options', 'setting-jdbc-types'],
  ].join('|')})$`,
);

const mapped = [];
for (const { name, folder } of listSchemas('hibernate').filter((each) => !undrivable.test(each.name))) {
  const derivation = await derive(folder);
  const { entities, tables } = derivation.metamodel.model;
  const attributes = entities.flatMap((entity) => leavesOf(entity.attributes)).map(({ attribute }) => attribute);
  const hasLinks = attributes.some((each) => isRelation(each) || each.kind === 'elementCollection');
  if (hasLinks && tables.every(({ schema }) => schema === undefined)) mapped.push({ name, folder, derivation });
}

// These have no accessors, without which EclipseLink does not see a change.
test.each(mapped)('$name: Hibernate agrees, but for the rulings', async ({ folder, derivation }) => {
  const differing = await failures('hibernate', folder, derivation);
  expect(told(differing.filter((result) => !isRuledOn(derivation, result)))).toEqual([]);
});
