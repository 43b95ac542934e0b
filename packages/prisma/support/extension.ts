import { Prisma } from '@prisma/client/extension';
import { asClient, type Data, sqlOf } from './client.js';
import { type IdGenerator, newUuid, nextId, type Sql } from './ids.js';
import { largeObjects } from './large-objects.js';
import { STAMPS } from './stamps.js';

/**
 * Does what Prisma has no attribute for: it draws ids and fills new rows as the Java service does, and raises
 * versions, in nested writes too. Use it as `new PrismaClient({ adapter }).$extends(jpa)`.
 * It follows the JPA comments in schema.prisma.
 */
export const jpa = Prisma.defineExtension((client) => {
  const base = asClient(client);
  const models = readModels(base._engineConfig?.inlineSchema);
  return client.$extends({
    name: 'jpa',
    client: largeObjects,
    query: {
      $allModels: {
        async $allOperations(call) {
          const { model, operation, args, query } = call;
          if (!/^(create|update|upsert)/.test(operation)) return query(args);
          const write = { models, pool: base, sql: sqlOf(base, call) };
          return query((await complete(write, model, operation, args as Data)) as typeof args);
        },
      },
    },
  });
});

type Generator =
  | IdGenerator
  | { readonly kind: 'uuid'; readonly format: 'standard' | 'hex' | 'packed' }
  | { readonly kind: 'timestamp' | 'database' | 'identity' | 'custom' };

interface Field {
  readonly name: string;
  readonly type: string;
  /** Its line in the schema. */
  readonly line: string;
  readonly facts: {
    generated?: Generator;
    version?: true;
    owning?: true;
    holds?: string;
    initial?: string | number | boolean;
    storedInitial?: string | number | boolean | null;
    clientInitial?: string | number;
    startsNull?: true;
    initialIn?: string;
    entity?: string;
    insertable?: false;
    updatable?: false;
    type?: { kind: string; storage?: string; texts?: [yes: string, no: string] };
  };
}

interface Write {
  readonly models: ReadonlyMap<string, readonly Field[]>;
  readonly pool: object;
  readonly sql: Sql;
}

function readModels(schema: string | undefined): Map<string, Field[]> {
  if (schema === undefined)
    throw new Error('This version of Prisma Client does not show its schema to the jpa extension.');
  const models = new Map<string, Field[]>();
  let fields: Field[] = [];
  let facts = {};
  for (const line of schema.split('\n').map((text) => text.trim())) {
    const json = /^\/\/\/\s*@jpa\s+(.*)/.exec(line)?.[1];
    if (json !== undefined) facts = { ...facts, ...JSON.parse(json) };
    if (line.startsWith('//') || line === '') continue;
    const [, name, type, opens] = /^([^\s@]+)\s+([^\s?[{]+)(\s*\{)?/.exec(line) ?? [];
    if (type && opens) fields = [];
    if (type && opens && name === 'model') models.set(type, fields);
    else if (name && type) fields.push({ name, type, line, facts });
    facts = {};
  }
  return models;
}

/** Completes the rows in the arguments of one operation, whether at the top or nested. */
async function complete(write: Write, model: string, operation: string, args: Data): Promise<Data> {
  const part = async (key: string, isNew: boolean): Promise<Data> =>
    args[key] ? { [key]: await each(args[key], (row) => completeRow(write, model, row, isNew)) } : {};
  if (operation === 'upsert' || operation === 'connectOrCreate') {
    return { ...args, ...(await part('create', true)), ...(await part('update', false)) };
  }
  return /^(create|update)/.test(operation)
    ? { ...args, ...(await part('data', operation.startsWith('create'))) }
    : args;
}

async function completeRow(write: Write, model: string, given: Data, isNew: boolean): Promise<Data> {
  const fields = write.models.get(model) ?? [];
  const row = { ...given };
  for (const field of fields) {
    const { name, type, facts } = field;
    const stamp = STAMPS[model + '.' + name];
    if (write.models.has(type)) {
      if (row[name]) row[name] = await completeNested(write, type, row[name] as Data);
    } else if (type.startsWith('Unsupported(')) continue;
    else if (isLeftToDatabase(field, isNew)) row[name] = undefined;
    else if (row[name] !== undefined) continue;
    else if (stamp && (isNew || stamp.on === 'write')) row[name] = stamp.now();
    else if (isNew && facts.generated) row[name] = await generate(write, facts.generated, field);
    else if (isNew) row[name] = startingValue(field);
    else if (facts.version && type !== 'DateTime') {
      if (fields.some((other) => changes(write, other, given[other.name]))) row[name] = { increment: 1 };
    }
  }
  return row;
}

/** Hibernate's @Generated: a value that the application gives is not written. */
function isLeftToDatabase({ facts, line }: Field, isNew: boolean): boolean {
  const isGenerated = facts.generated ? facts.generated.kind === 'database' : line.includes('dbgenerated(');
  return isGenerated && (isNew ? facts.insertable : facts.updatable) === false;
}

/** What a new Java object holds for a field that was left out, where the schema's default does not say so. */
function startingValue({ type, line, facts }: Field): unknown {
  const { initial = facts.storedInitial ?? undefined, startsNull, initialIn, entity, insertable } = facts;
  if (facts.clientInitial !== undefined) return facts.clientInitial;
  if (entity !== undefined || insertable === false || /@id\b/.test(line)) return undefined;
  if (startsNull) return type !== 'Json' && line.includes(type + '?') ? null : undefined;
  if (typeof initial === 'boolean' && initialIn === undefined && facts.type?.texts)
    return facts.type.texts[initial ? 0 : 1];
  const isStoredOtherwise =
    facts.type?.kind === 'enum'
      ? facts.type.storage !== 'string'
      : typeof initial === 'boolean' && !/Boolean|Int|Bytes/.test(type);
  if (initial === undefined || initialIn !== undefined || isStoredOtherwise) return undefined;
  if (type === 'String') return String(initial);
  if (type === 'Json' && (facts.type?.kind === 'string' || facts.initial === undefined))
    return JSON.parse(String(initial));
  if (type === 'Bytes' && line.includes('.Bit('))
    return Buffer.from(BigInt(initial).toString(16).padStart(16, '0'), 'hex');
  if (type === 'Boolean' && typeof initial === 'number') return initial !== 0;
  return type === 'BigInt' ? BigInt(initial) : type === 'Int' || type === 'Float' ? Number(initial) : initial;
}

/** As in JPA, a change to a related entity, or to the other side of a relation, leaves the version as it is. */
function changes(write: Write, { type, line, facts }: Field, value: unknown): boolean {
  if (value === undefined) return false;
  if (!write.models.has(type) || (facts.holds ?? 'inverseLinks') !== 'inverseLinks') return true;
  return (
    (/\bfields\s*:/.test(line) || facts.owning === true) &&
    Object.keys(value ?? {}).some((operation) => !operation.startsWith('update'))
  );
}

async function completeNested(write: Write, model: string, operations: Data): Promise<Data> {
  const hasData = write.models.get(model)?.some(({ name }) => name === 'data');
  const result = { ...operations };
  for (const [operation, value] of Object.entries(operations)) {
    if (!value || !/^(create|update|upsert|connectOrCreate)/.test(operation)) continue;
    result[operation] = await each(value, (args) => {
      const isWrapped = 'data' in args && (!hasData || 'where' in args);
      const isRow = operation === 'create' || (operation === 'update' && !isWrapped);
      return isRow ? completeRow(write, model, args, operation === 'create') : complete(write, model, operation, args);
    });
  }
  return result;
}

async function each(value: unknown, change: (item: Data) => Promise<Data>): Promise<unknown> {
  if (!Array.isArray(value)) return change(value as Data);
  const changed = [];
  for (const item of value) changed.push(await change(item as Data));
  return changed;
}

async function generate({ sql, pool }: Write, generator: Generator, { type, line }: Field): Promise<unknown> {
  if (generator.kind === 'uuid') {
    // A longer binary column pads the value, and Prisma must find the new row by it.
    const length = Number(/\.Binary\((\d+)\)/.exec(line)?.[1] ?? 16);
    return type === 'Bytes' ? Buffer.concat([Buffer.from(newUuid('hex'), 'hex')], length) : newUuid(generator.format);
  }
  // Prisma sets the time itself where the schema tells it to.
  if (generator.kind === 'timestamp')
    return type === 'DateTime' && !/now\(\)|@updatedAt/.test(line) ? new Date() : undefined;
  if (generator.kind !== 'sequence' && generator.kind !== 'table') return undefined;
  // Prisma has no public way to ask for the schema that its driver adapter was given.
  const config = (pool as { _engineConfig?: { adapter?: { options?: { schema?: string } } } })._engineConfig;
  const id = await nextId(sql, pool, generator, { schema: config?.adapter?.options?.schema });
  return type === 'BigInt' ? id : type === 'Int' ? Number(id) : String(id);
}
