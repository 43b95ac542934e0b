// The suite is worth something only if it fails when a rule is broken.
import { differencesOf, type Driver, runConformance } from '@jpa-bridge/conformance';
import type { Attribute, Model } from '@jpa-bridge/core';
import { isRelation } from '@jpa-bridge/core/internal';
import { createDatabase } from '@jpa-bridge/test-support';
import { afterAll, describe, expect, test } from 'vitest';
import { drivers } from './managed-drivers.ts';

const database = await createDatabase();
afterAll(() => database.drop());

type Change = (attribute: Attribute, subject: string) => object;

const authorsLink = { kind: 'mappedBy', attribute: 'articles' };
const articlesLink = {
  kind: 'joinTable',
  table: 'article_author',
  ownerColumns: [{ name: 'author_id', references: 'id' }],
  targetColumns: [{ name: 'article_id', references: 'id' }],
};

const breaches: { rule: string; change: Change; caughtBy: string[] }[] = [
  {
    rule: 'cascade',
    change: (attribute) => (isRelation(attribute) ? { cascade: [], orphanRemoval: false } : {}),
    caughtBy: ['persist a new company, magazine and cover', 'remove a magazine', 'refresh a company'],
  },
  {
    rule: 'fetch',
    change: (attribute) => (isRelation(attribute) ? { fetch: attribute.fetch === 'lazy' ? 'eager' : 'lazy' } : {}),
    caughtBy: ['find a magazine', 'find a company'],
  },
  {
    rule: 'the owning side',
    change: (_, subject) =>
      ({ 'Article.authors': { link: authorsLink }, 'Author.articles': { link: articlesLink } })[subject] ?? {},
    caughtBy: ['add to Author.articles only', 'clear Author.articles only'],
  },
];

function sabotaged(driver: Driver, change: Change): Driver {
  const changed = (model: Model): Model => ({
    ...model,
    entities: model.entities.map((entity) => ({
      ...entity,
      attributes: entity.attributes.map((attribute) => ({
        ...attribute,
        ...change(attribute, `${entity.name}.${attribute.name}`),
      })),
    })),
  });
  return { open: (target) => driver.open({ ...target, model: changed(target.model) }) };
}

describe.each(Object.entries(drivers))('%s', (_, driver) => {
  test.each(breaches)('breaking $rule fails the suite', async ({ change, caughtBy }) => {
    const names = caughtBy.map((title) => `everyday: ${title}`);
    const failures = async (tried: Driver) =>
      Object.keys(
        differencesOf(await runConformance({ driver: tried, database, filter: ({ name }) => names.includes(name) })),
      );
    expect(await failures(driver)).toEqual([]);
    expect(await failures(sabotaged(driver, change))).toEqual(names);
  });
});
