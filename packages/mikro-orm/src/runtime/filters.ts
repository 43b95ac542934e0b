import type { EntityManager } from '@mikro-orm/core';
import { GENERATED_FILTER } from '../facts.ts';
import { ownFilters } from '../read/layout.ts';
import type { Meta } from '../read/metadata.ts';

/** The part of a query builder that is used here. Its type lies in `@mikro-orm/sql`. */
interface QueryBuilder {
  select(properties: readonly string[]): QueryBuilder;
  where(condition: object): QueryBuilder;
  getFormattedQuery(): string;
}

/** The select of the keys that the application's default filters leave, as MikroORM itself prints it. */
export async function shownRows(source: EntityManager, meta: Meta): Promise<string | undefined> {
  // The global manager refuses to give the parameters of a filter.
  const em = source.global ? source.fork() : source;
  // The manager knows the rule behind the generated filter from the facts.
  const isGenerated = GENERATED_FILTER in meta.filters && !ownFilters(meta).includes(GENERATED_FILTER);
  const condition = await em.applyFilters(meta.class, {}, isGenerated ? { [GENERATED_FILTER]: false } : {}, 'read');
  if (!condition || Reflect.ownKeys(condition).length === 0) return undefined;
  const builder = (em as unknown as { createQueryBuilder(entity: unknown): QueryBuilder }).createQueryBuilder(
    meta.class,
  );
  return builder.select(meta.primaryKeys).where(condition).getFormattedQuery();
}
