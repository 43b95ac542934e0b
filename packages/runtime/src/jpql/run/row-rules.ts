import type { CollectionRules, Entity, SoftDelete, TableId } from '@jpa-bridge/core/internal';
import type { EntityType, MappedTable } from '../../mapping/types.ts';
import { entityFilters, hidesRows, linkFilters, liveRows, readOrmFilters, softDeleteOf } from '../../rules/filters.ts';
import { removedValue } from '../../rules/removal.ts';
import type { RowFilter } from '../../sql/columns.ts';
import type { PersistenceContext } from '../../state/persistence-context.ts';
import type { Flagging, QueryRules } from '../translate/translation.ts';

/** The restrictions and soft deletes that `find` keeps, for one run of a query. */
export class ContextRules implements QueryRules {
  readonly #context: PersistenceContext;
  readonly #met = new Set<EntityType>();
  readonly #known = new Set<EntityType>();

  constructor(context: PersistenceContext) {
    this.#context = context;
  }

  /** Only a translation shows which entities a query reads. Says whether it must be repeated with their filters. */
  async readOrmFilters(): Promise<boolean> {
    const types = [...this.#met].filter((type) => !this.#known.has(type));
    for (const type of types) this.#known.add(type);
    const hadFilters = this.#context.ormFilters.size > 0;
    await readOrmFilters(this.#context, types);
    return types.length > 0 && (hadFilters || this.#context.ormFilters.size > 0);
  }

  hidesRows(entity: Entity): boolean {
    return hidesRows(this.#context, this.#type(entity));
  }

  ofEntity(stored: Entity, restriction: string | undefined): RowFilter[] {
    return entityFilters(this.#context, this.#type(stored), restriction);
  }

  ofLinks(table: TableId, collection: CollectionRules, isRelation: boolean): RowFilter[] {
    return linkFilters(this.#context, { table: this.#table(table), collection, targetSide: isRelation });
  }

  softDeleteOf(entity: Entity): SoftDelete | undefined {
    return softDeleteOf(this.#type(entity));
  }

  flagging(id: TableId, softDelete: SoftDelete): Flagging {
    const [context, table] = [this.#context, this.#table(id)];
    const [column, value] = removedValue(context, table, softDelete);
    return {
      assignments: [[column.name, context.statements.comparand(column, value)]],
      where: liveRows(context, table, softDelete).on(undefined),
    };
  }

  #type({ name }: Entity): EntityType {
    const type = this.#context.unit.mapping.type(name);
    this.#met.add(type);
    return type;
  }

  #table(id: TableId): MappedTable {
    return this.#context.unit.mapping.tables.table(id);
  }
}
