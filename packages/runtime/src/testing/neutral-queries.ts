import type { AttributeName, QueryType } from '../jpql/description.ts';
import { loadJpql } from '../jpql/load.ts';
import type { Manager } from '../manager.ts';
import type { MappedColumn } from '../mapping/types.ts';
import type { NeutralValue } from '../port.ts';
import type { PersistenceUnit } from '../state/persistence-context.ts';
import type { NeutralObjects } from './neutral-objects.ts';

/** The conformance kit's `Jpql`. */
export interface NeutralStatement {
  readonly text: string;
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly types?: Readonly<Record<string, string>>;
  readonly firstResult?: number;
  readonly maxResults?: number;
  readonly result: 'list' | 'single' | 'singleOrNull' | 'count' | 'update';
}

const UNKNOWN: QueryType = { kind: 'unknown' };
const FRACTIONAL = new Set(['bigDecimal', 'localTime', 'localDateTime', 'instant']);

/** Runs JPQL in the conformance kit's values. It converts as a query's description says, so a wrong one fails too. */
export class NeutralQueries {
  readonly #unit: PersistenceUnit;
  readonly #objects: NeutralObjects;

  constructor(unit: PersistenceUnit, objects: NeutralObjects) {
    this.#unit = unit;
    this.#objects = objects;
  }

  async run(em: Manager, statement: NeutralStatement): Promise<unknown> {
    const { text, types = {}, firstResult, maxResults, result } = statement;
    const { parameters, results } = (await loadJpql()).describeQuery(this.#unit.mapping.model, text);
    const query = em.createQuery(text);
    for (const [key, value] of Object.entries(statement.parameters)) {
      const name = /^\d+$/.test(key) ? Number(key) : key;
      const type = parameters.find((each) => each.name === name)?.type ?? UNKNOWN;
      query.setParameter(name, this.#parameter(value, type, types[key]));
    }
    if (firstResult !== undefined) query.setFirstResult(firstResult);
    if (maxResults !== undefined) query.setMaxResults(maxResults);
    const rowOf = (row: unknown): unknown =>
      results.length === 1 || row === null
        ? this.#result(row, results[0]?.type)
        : (row as unknown[]).map((item, at) => this.#result(item, results[at]?.type));
    if (result === 'update') return query.executeUpdate();
    if (result === 'count') return query.getResultCount();
    if (result === 'list') return (await query.getResultList()).map(rowOf);
    return rowOf(await (result === 'single' ? query.getSingleResult() : query.getSingleResultOrNull()));
  }

  #parameter(value: unknown, type: QueryType, stated?: string): unknown {
    if (Array.isArray(value)) return value.map((each) => this.#parameter(each, type, stated));
    if (value instanceof Map)
      return Object.fromEntries([...value].map(([name, each]) => [name, this.#parameter(each, fieldOf(type, name))]));
    if (typeof value === 'object') return value;
    const column = type.kind === 'basic' && type.attribute && this.#columnOf(type.attribute);
    if (column) return this.#held(column, value as NeutralValue);
    const kind = type.kind === 'basic' ? type.type.kind : stated;
    if (kind === 'long' && /^-?\d+$/.test(String(value as string))) return BigInt(value as string);
    if (kind === 'bytes') return Buffer.from(value as string, 'hex');
    return kind === 'instant' ? new Date(value as string) : value;
  }

  /** A value that the attribute cannot hold goes as it is, for the query to refuse. */
  #held(column: MappedColumn, value: NeutralValue): unknown {
    const isNumeric = /^(byte|short|int|long|float|double|big)/.test(column.source.field.type.kind);
    const isText = column.source.field.type.kind === 'bytes' || !isNumeric;
    return isText || !Number.isNaN(Number(value)) ? this.#unit.adapter.values.toOrm(column, value) : value;
  }

  #result(value: unknown, type = UNKNOWN): unknown {
    if (value === null || value === undefined) return value;
    if (type.kind === 'entity') return this.#objects.handleOf(value);
    if (type.kind === 'object')
      return Array.isArray(value)
        ? value.map((each, at) => this.#result(each, type.fields[at]?.type))
        : new Map(Object.entries(value).map(([name, each]) => [name, this.#result(each, fieldOf(type, name))]));
    const column = type.kind === 'basic' && type.attribute && this.#columnOf(type.attribute);
    const neutral = column ? this.#unit.adapter.values.fromOrm(column, value) : computed(value);
    if (type.kind === 'basic' && type.type.kind === 'bigInteger') return String(neutral as bigint);
    if (type.kind !== 'basic' || typeof neutral !== 'string') return neutral;
    if (column && type.type.kind === 'long') return BigInt(neutral);
    return FRACTIONAL.has(type.type.kind) ? neutral.replace(/(?:(\.\d*[1-9])0*|\.0*)(Z?)$/, '$1$2') : neutral;
  }

  #columnOf({ entity, path }: AttributeName): MappedColumn | undefined {
    const types = this.#unit.mapping.type(entity).family;
    const inRows = types
      .flatMap(({ relations }) => relations)
      .flatMap((relation) =>
        (relation.kind === 'joinTable' ? (relation.row?.basics ?? []) : []).map((basic) => ({
          ...basic,
          path: [relation.path, basic.path].filter(Boolean).join('.'),
        })),
      );
    return [...types.flatMap(({ basics }) => basics), ...inRows].find((basic) => basic.path === path)?.column;
  }
}

function fieldOf(type: QueryType, name: string): QueryType {
  return (type.kind === 'object' && type.fields.find((field) => field.name === name)?.type) || UNKNOWN;
}

function computed(value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  return value instanceof Date ? value.toISOString() : value;
}
