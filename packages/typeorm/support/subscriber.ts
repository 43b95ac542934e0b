import {
  type Driver,
  type EntityMetadata,
  type EntitySubscriberInterface,
  type InsertEvent,
  type ObjectLiteral,
  OptimisticLockVersionMismatchError,
  type QueryRunner,
  type RemoveEvent,
  type UpdateEvent,
} from 'typeorm';
import { keepTexts, withText } from './driver-texts.js';
import { type Column, fieldFacts, type ModelFacts } from './facts.js';
import { type IdGenerator, newUuid, nextId, type Sql } from './ids.js';
import { restoreJsonDigits } from './json.js';
import { clockIn } from './wall-clock.js';

/** Generates values and checks versions as the JPA provider does. */
export class JpaSubscriber implements EntitySubscriberInterface<ObjectLiteral> {
  /** By this the entity manager of jpa-bridge tells it from the application's subscribers. */
  readonly isJpaSubscriber = true;
  private readonly entities: ReadonlySet<EntityMetadata>;
  private readonly driver: Driver;
  private readonly firstVersion: number;
  private readonly settings: ModelFacts['settings'];
  // #if generators
  private readonly draws = new WeakMap<QueryRunner, Promise<unknown>>();
  // #endif

  constructor(entities: ReadonlySet<EntityMetadata>, model: ModelFacts, driver: Driver) {
    this.driver = driver;
    this.entities = entities;
    this.settings = model.settings;
    this.firstVersion = model.settings.provider.startsWith('hibernate') ? 0 : 1;
  }

  // #if json | timestamps
  async beforeQuery({ queryRunner }: { queryRunner: QueryRunner }): Promise<void> {
    keepTexts((await queryRunner.connect()) as object);
  }
  // #endif

  async beforeInsert(event: InsertEvent<ObjectLiteral | undefined>): Promise<void> {
    const { entity, metadata } = event;
    if (!entity || !this.entities.has(metadata)) return;
    // Children of a hierarchy have columns of their own, which a row of this class leaves empty.
    const columns = metadata.columns.filter(
      (column) => !metadata.childEntityMetadatas.some(({ target }) => target === column.target),
    );
    for (const column of columns) {
      if (column.isVirtual || (column.getEntityValue(entity) ?? undefined) !== undefined) continue;
      // #if generators
      const { generated } = fieldFacts(column);
      if (generated?.kind === 'sequence' || generated?.kind === 'table') {
        column.setEntityValue(entity, asLoaded(this.driver, column, await this.draw(generated, event.queryRunner)));
        continue;
      }
      // #endif
      const value = this.firstValue(column) ?? startingValue(this.driver, column, entity);
      if (value !== undefined) column.setEntityValue(entity, value);
    }
  }

  // #if zones
  /** Without RETURNING, a save transforms twice what it reads back, which would move a time between zones twice. */
  async afterInsert({ entity, metadata, manager }: InsertEvent<ObjectLiteral | undefined>): Promise<void> {
    const { timeZone, jvmTimeZone = timeZone } = this.settings;
    if (!entity || !this.entities.has(metadata) || (timeZone ?? jvmTimeZone) === jvmTimeZone) return;
    const columns = metadata.getInsertionReturningColumns().filter(({ type }) => /time/.test(String(type)));
    const id = metadata.getEntityIdMap(entity);
    if (columns.length === 0 || !id || this.driver.isReturningSqlSupported('insert')) return;
    const stored = await manager.createQueryBuilder(metadata.target, 'row').whereInIds(id).getOne();
    if (stored) for (const column of columns) column.setEntityValue(entity, column.getEntityValue(stored));
  }
  // #endif

  async beforeUpdate(event: UpdateEvent<ObjectLiteral>): Promise<void> {
    const { entity, metadata } = event;
    if (!entity || !this.entities.has(metadata)) return;
    await checkVersion(event);
    // #if json
    if (event.databaseEntity) restoreJsonDigits(metadata.columns, entity, event.databaseEntity);
    // #endif
    for (const column of metadata.columns) {
      const { generated, version } = fieldFacts(column);
      if (version || (generated?.kind === 'timestamp' && generated.on === 'write'))
        column.setEntityValue(entity, now(this.driver, column, this.settings));
    }
  }

  async beforeRemove(event: RemoveEvent<ObjectLiteral>): Promise<void> {
    if (this.entities.has(event.metadata)) await checkVersion(event);
  }

  private firstValue(column: Column): unknown {
    const { generated, version } = fieldFacts(column);
    if (column.isVersion) return asLoaded(this.driver, column, BigInt(this.firstVersion));
    if (version || generated?.kind === 'timestamp') return now(this.driver, column, this.settings);
    // #if uuids
    if (generated?.kind === 'uuid') return newUuid(generated.format);
    // #endif
    return undefined;
  }

  // #if generators
  /** TypeORM announces all the inserts of a save at once, so their draws must queue. */
  private draw(generator: IdGenerator, queryRunner: QueryRunner): Promise<bigint> {
    const sql: Sql = {
      query: (statement) => queryRunner.query(statement),
      execute: async (statement) => (await queryRunner.query(statement, [], true)).affected ?? 0,
    };
    const { schema, entityPrefix } = this.driver.options as { schema?: string; entityPrefix?: string };
    const next = (): Promise<bigint> => nextId(sql, this, generator, { schema, tablePrefix: entityPrefix });
    const id = (this.draws.get(queryRunner) ?? Promise.resolve()).then(next, next);
    this.draws.set(queryRunner, id);
    return id;
  }
  // #endif
}

/** What a new Java object holds for a property that was left out, where no initializer says so. */
function startingValue(driver: Driver, column: Column, entity: ObjectLiteral): unknown {
  const { initial, storedInitial, startsNull, initialIn, entity: guest } = fieldFacts(column);
  if (column.getEntityValue(entity) !== undefined || column.isPrimary || guest !== undefined) return undefined;
  if (startsNull) return null;
  const route = column.embeddedMetadata?.parentPropertyNames ?? [];
  const holder = route.reduce<unknown>((outer, name) => outer && Reflect.get(outer, name), entity);
  if ((initial ?? storedInitial) === undefined || initialIn !== undefined || !holder) return undefined;
  if (initial === undefined) {
    const isParsed = typeof storedInitial === 'string' && /^jsonb?$/.test(String(column.type));
    const stored: unknown = isParsed ? JSON.parse(storedInitial) : storedInitial;
    return [column.transformer ?? []].flat().reduceRight<unknown>((value, each) => each.from(value), stored);
  }
  return column.type === 'bigint' && /^-?\d+$/.test(String(initial))
    ? asLoaded(driver, column, BigInt(initial))
    : initial;
}

/** Locks the row, so that of two writers with one version only the first gets through. */
async function checkVersion(event: UpdateEvent<ObjectLiteral> | RemoveEvent<ObjectLiteral>): Promise<void> {
  const { entity, databaseEntity, metadata, manager, queryRunner } = event;
  const column = metadata.versionColumn ?? metadata.columns.find((each) => fieldFacts(each).version);
  const expected = column?.getEntityValue(entity ?? {}) as number | Date | null | undefined;
  if (!column || !databaseEntity || expected === undefined || expected === null) return;
  const query = manager.createQueryBuilder(metadata.target, 'row').whereInIds(metadata.getEntityIdMap(databaseEntity));
  if (queryRunner.isTransactionActive) query.setLock('pessimistic_write');
  const actual = column.getEntityValue((await query.getOne()) ?? {}) as number | Date;
  if (actual?.valueOf() !== expected.valueOf())
    throw new OptimisticLockVersionMismatchError(metadata.name, expected, actual);
}

/** Gives a whole number the JavaScript type that it has when it is read from the column. */
function asLoaded(driver: Driver, column: Column, value: bigint): unknown {
  const stored = /^(tiny|small|medium)?int(eger)?$/.test(String(column.type)) ? Number(value) : String(value);
  return driver.prepareHydratedValue(stored, column);
}

/** As Java would make it, and no finer than the column, so that the entity holds what the row does. */
function now(driver: Driver, column: Column, { timeZone, jvmTimeZone }: ModelFacts['settings']): unknown {
  const step = 10 ** Math.max(0, 3 - (column.precision ?? (column.type === 'datetime' ? 0 : 6)));
  const moment = new Date(Math.floor(Date.now() / step) * step);
  const text = clockIn(jvmTimeZone ?? timeZone ?? 'UTC', moment);
  if (column.type === 'date') return driver.prepareHydratedValue(text.slice(0, 10), column);
  if (column.type === 'bigint') return asLoaded(driver, column, BigInt(moment.getTime()));
  if (column.type === 'time' || column.type === 'timetz') return text.slice(11, 19);
  const columnZone = fieldFacts(column).type?.utc ? undefined : (timeZone ?? jvmTimeZone);
  return driver.prepareHydratedValue(withText(moment, clockIn(columnZone ?? 'UTC', moment)), column);
}
