import {
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  type EventArgs,
  JsonType,
  RawQueryFragment,
  ReferenceKind,
  raw,
  wrap,
} from '@mikro-orm/core';
import { restoreDigits, stringifyJson } from './exact-json.js';
import { type IdGenerator, type Sql, nextId } from './ids.js';
import { jvmTimeZone } from './model.js';
import { shiftDate } from './wall-clock.js';

/** Plain data, which jpa-bridge checks when it reads these files. The hooks act on the facts named here. */
export interface Facts {
  readonly generated?: { readonly kind: string; readonly [detail: string]: unknown };
  readonly version?: true;
  readonly startsNull?: true;
  readonly storedInitial?: string | number | boolean | null;
  readonly insertable?: false;
  readonly updatable?: false;
  readonly immutable?: true;
  readonly [fact: string]: unknown;
}

// Hooks serve entities of every class.
export type Row = Record<string, any>;

export function factsOf(metadata: object): Facts {
  const { jpa = {} } = metadata as { jpa?: Facts | (() => Facts) };
  return typeof jpa === 'function' ? jpa() : jpa;
}

export async function beforeCreate({ entity, em, meta, changeSet }: EventArgs<Row>): Promise<void> {
  const payload: Row = changeSet?.payload ?? {};
  copyKeys(entity, meta);
  for (const property of meta.props) {
    const holder = holderOf(entity, meta, property);
    const name = property.embedded?.[1] ?? property.name;
    const { version, insertable, startsNull, storedInitial } = factsOf(property);
    // #if hierarchies
    if (holder && property.inherited && property.onCreate) {
      // MikroORM lends a subclass's properties to the root, and runs their onCreate for the root's own rows too.
      delete holder[name];
      delete payload[property.name];
    }
    // #endif
    if (!holder || property.inherited) continue;
    // #if generators
    const { generated } = factsOf(property);
    if (generated?.kind === 'sequence' || generated?.kind === 'table') {
      holder[name] ??= asValue(await drawId(em, generated), property, em);
      continue;
    }
    // #endif
    if (property.version) {
      holder[name] ??= asValue(0n, property, em);
      payload[property.name] = String(holder[name]);
    } else if (version) {
      holder[name] ??= nextTimestamp(undefined, property, em);
    } else if (insertable === false && !property.primary && property.name !== meta.root.discriminatorColumn) {
      delete payload[property.name];
    } else if (startsNull && property.kind === ReferenceKind.SCALAR && holder[name] === undefined) {
      // As in Java, the column's default does not apply.
      holder[name] = payload[property.name] = null;
    } else if (storedInitial !== undefined && holder[name] === undefined) {
      const { customType } = property;
      const { jpa } = customType as { jpa?: { readNull?(): unknown } };
      holder[name] =
        storedInitial === null ? jpa?.readNull?.() : customType?.convertToJSValue(storedInitial, em.getPlatform());
    }
  }
  settleSharedColumns(payload, meta);
}

export async function beforeUpdate(event: EventArgs<Row>): Promise<void> {
  const { entity, em, meta, changeSet } = event;
  const payload: Row = changeSet?.payload ?? {};
  const original: Row = changeSet?.originalEntity ?? {};
  const isFrozen = (property: EntityProperty) =>
    factsOf(meta.root).immutable || factsOf(property).updatable === false || lostItsOwner(entity, property);
  const frozen = meta.props.filter((property) => property.name in payload && isFrozen(property));
  for (const { name } of frozen) delete payload[name];
  const [first] = frozen;
  if (first && Object.keys(payload).length === 0) {
    // The statement can no longer be called off, and it needs something to set.
    payload[first.name] = first.fieldNames.length === 1 ? raw('??', first.fieldNames) : original[first.name];
  }
  const version = meta.props.find((property) => property.concurrencyCheck && factsOf(property).version);
  if (version) entity[version.name] = nextTimestamp(entity[version.name], version, em);
  // #if json
  await keepJsonDigits(event);
  // #endif
  // #if largeObjects
  await createLargeObjects(payload, meta, em);
  // #endif
  settleSharedColumns(payload, meta);
}

/** A document that replaces the stored one may have lost digits, in a copy or in the driver. */
async function keepJsonDigits({ entity, em, meta, changeSet }: EventArgs<Row>): Promise<void> {
  const payload: Row = changeSet?.payload ?? {};
  for (const property of meta.props) {
    const { name, customType, embedded, columnTypes, fieldNames } = property;
    if (!customType || typeof payload[name] !== 'string') continue;
    const { valueType, converter } = factsOf(customType) as { valueType?: { kind: string }; converter?: string };
    if (valueType ? valueType.kind !== 'json' || converter : !(customType instanceof JsonType)) continue;
    let stored: unknown = changeSet?.originalEntity?.[name];
    if (columnTypes[0]?.startsWith('json') && !property.hasConvertToJSValueSQL) {
      const query = (em as Row)['createQueryBuilder'](meta.class).select(raw('cast(?? as text) as stored', fieldNames));
      stored = (await query.where(changeSet?.getPrimaryKey(true)).execute('get', false))?.stored;
    }
    const document: unknown = holderOf(entity, meta, property)?.[embedded?.[1] ?? name];
    if (typeof stored === 'string') restoreDigits(document, stored);
    payload[name] = stringifyJson(document);
  }
}

/** An update reads back what it wrote, but cannot see a large object that it made itself. */
async function createLargeObjects(payload: Row, meta: EntityMetadata<Row>, em: EntityManager): Promise<void> {
  for (const { name, columnTypes, customType } of meta.props) {
    const create = columnTypes?.[0] === 'oid' && customType?.convertToDatabaseValueSQL?.('?', em.getPlatform());
    if (!create || payload[name] == null || RawQueryFragment.isKnownFragment(payload[name])) continue;
    const row = await em
      .getConnection('write')
      .execute('select ' + create + ' as id', [payload[name]], 'get', em.getTransactionContext());
    payload[name] = raw('?', [(row as Row)['id']]);
  }
}

/**
 * MikroORM can remember a row with the columns of another class of its hierarchy, such as that of a reference which it
 * met first. The next flush would then overwrite those columns.
 */
export function onLoad({ entity, em, meta }: EventArgs<Row>): void {
  const original: Row | undefined = wrap(entity, true).__originalEntityData;
  if (!meta.root.discriminatorColumn || !original) return;

  for (const [name, value] of Object.entries(em.getComparator().prepareEntity(entity))) {
    if (original[name] === undefined) original[name] = value;
  }
  for (const { name, inherited } of meta.props) if (inherited) delete original[name];
}

/** MikroORM leaves the rows of a join table to an ON DELETE rule, which a JPA schema does not have. */
export async function beforeDelete({ entity, em, meta }: EventArgs<Row>): Promise<void> {
  for (const { kind, owner, pivotEntity, joinColumns, inherited } of meta.relations) {
    if (kind !== ReferenceKind.MANY_TO_MANY || !owner || inherited) continue;
    const end = em.getMetadata(pivotEntity).relations.find(({ fieldNames }) => fieldNames[0] === joinColumns[0]);
    if (end) await em.nativeDelete<Row>(pivotEntity, { [end.name]: entity });
  }
}

/** When an entity is removed, MikroORM deletes the references of its loaded children, and so would unlink them. */
function lostItsOwner(entity: Row, { kind, name, inversedBy, targetMeta }: EntityProperty): boolean {
  const inverse = kind === ReferenceKind.MANY_TO_ONE ? targetMeta?.properties[inversedBy] : undefined;
  return inverse !== undefined && !factsOf(inverse).owning && !Object.hasOwn(entity, name);
}

function holderOf(entity: Row, meta: EntityMetadata<Row>, { embedded }: EntityProperty): Row | undefined {
  const outer = embedded && meta.properties[embedded[0]];
  return outer ? holderOf(entity, meta, outer)?.[outer.embedded?.[1] ?? outer.name] : entity;
}

/** Where a scalar and a relation map one column, an empty scalar takes its value from the relation. */
function copyKeys(entity: Row, meta: EntityMetadata<Row>): void {
  for (const { name, kind, fieldNames, embedded } of meta.props) {
    if (kind !== ReferenceKind.SCALAR || embedded || entity[name] != null) continue;
    const value = relatedValue(entity, fieldNames[0]);
    if (value != null) entity[name] = value;
  }
}

function relatedValue(entity: Row, column: string | undefined): unknown {
  for (const { name, owner, kind, fieldNames, referencedColumnNames } of wrap(entity, true).__meta.relations) {
    const target = owner && kind !== ReferenceKind.MANY_TO_MANY ? entity[name] : undefined;
    const referenced = target && referencedColumnNames[fieldNames.findIndex((own) => own === column)];
    if (!referenced) continue;
    const scalar = wrap(target, true).__meta.props.find(
      (property) => property.kind === ReferenceKind.SCALAR && property.fieldNames[0] === referenced,
    );
    return (scalar && target[scalar.name]) ?? relatedValue(target, referenced);
  }
  return undefined;
}

/** Of several properties over one column, MikroORM writes whichever it meets first in a batch. */
function settleSharedColumns(payload: Row, meta: EntityMetadata<Row>): void {
  for (const [name, value] of Object.entries(payload)) {
    const [column, second] = meta.properties[name]?.fieldNames ?? [];
    if (second !== undefined && !meta.properties[name]?.primary) {
      delete payload[name];
      payload[name] = value;
    } else if (meta.root !== meta && second === undefined) {
      for (const { name: other, inherited, persist, fieldNames } of meta.root.props) {
        if (inherited && persist !== false && fieldNames?.length === 1 && fieldNames[0] === column)
          payload[other] = value;
      }
    }
  }
}

function drawId(em: EntityManager, generated: NonNullable<Facts['generated']>): Promise<bigint> {
  const connection = em.getConnection('write');
  const sql: Sql = {
    query: async (statement) => (await connection.execute(statement, [], 'all', em.getTransactionContext())) as Row[],
    execute: async (statement) =>
      ((await connection.execute(statement, [], 'run', em.getTransactionContext())) as Row)['affectedRows'],
  };
  const schema = em.schema ?? em.config.get('schema');
  const place = schema === em.getPlatform().getDefaultSchemaName() ? {} : { schema };
  return nextId(sql, connection, generated as unknown as IdGenerator, place);
}

function asValue(number: bigint, { customType, runtimeType }: EntityProperty, em: EntityManager): unknown {
  if (customType) return customType.convertToJSValue(String(number), em.getPlatform());
  return runtimeType === 'string' ? String(number) : Number(number);
}

/** Now, in the digits that the column keeps, and later than the version before. */
function nextTimestamp(
  previous: Date | string | null | undefined,
  property: EntityProperty,
  em: EntityManager,
): unknown {
  const tick = 10 ** (3 - Math.min(property.length ?? 0, 3));
  const before = new Date(typeof previous === 'string' ? previous + 'Z' : (previous ?? 0)).getTime();
  const isInstant =
    (property.customType as { jpa?: { valueType: { kind: string } } } | undefined)?.jpa?.valueType.kind === 'instant';
  const now = shiftDate(new Date(), 'UTC', isInstant ? 'UTC' : jvmTimeZone).getTime();
  const time = new Date(Math.floor(Math.max(now, before + tick) / tick) * tick);
  return property.customType?.convertToJSValue(isInstant ? time : time.toISOString().slice(0, -1), em.getPlatform());
}
