import type { Model } from '@jpa-bridge/core';
import { leavesOf, ModelIndex, type NamedQuery, type ValueType } from '@jpa-bridge/core/internal';
import { loadJpql, type QueryType } from '@jpa-bridge/runtime/internal';
import type { ManagedBackend } from '@jpa-bridge/runtime/testing';
import { sampleOf } from './entities/samples.ts';

export interface QueryResult {
  readonly name: string;
  readonly error?: string;
}

const SAMPLES: Readonly<Partial<Record<ValueType['kind'], unknown>>> = {
  ...{ string: 'a', char: 'a', boolean: true, bytes: Buffer.from('a'), uuid: '00000000-0000-4000-8000-000000000001' },
  ...{ instant: new Date('2024-01-02T03:04:05Z'), localDateTime: '2024-01-02T03:04:05', localDate: '2024-01-02' },
  localTime: '03:04:05',
};
const ROLL_BACK = new Error('The query has run.');

/** Runs each named query in a transaction that is rolled back, with a sample for each parameter. */
export async function runNamedQueries(backend: ManagedBackend, model: Model): Promise<QueryResult[]> {
  const results: QueryResult[] = [];
  for (const query of model.namedQueries ?? []) {
    const error: unknown = await run(backend, model, query).catch((thrown: unknown) => thrown);
    results.push({ name: query.name, ...(error !== ROLL_BACK && { error: String(error) }) });
  }
  return results;
}

async function run(backend: ManagedBackend, model: Model, { name, query: text, native }: NamedQuery): Promise<void> {
  const { describeQuery } = await loadJpql();
  const description = native ? undefined : describeQuery(model, text);
  await backend.transaction(async (context) => {
    const query = context.createNamedQuery(name);
    for (const { name: parameter, type, many } of description?.parameters ?? []) {
      const value = sampleFor(backend, model, type);
      query.setParameter(parameter, many ? [value] : value);
    }
    // Nothing tells the types of a native query's parameters.
    for (const parameter of native ? nativeParameters(text) : []) query.setParameter(parameter, null);
    const reads = description ? description.kind === 'select' : !/^\s*(?:insert|update|delete)\b/i.test(text);
    await (reads ? query.getResultList() : query.executeUpdate());
    throw ROLL_BACK;
  });
}

function nativeParameters(sql: string): (string | number)[] {
  let position = 0;
  return [...sql.matchAll(/'[^']*'|::|:([a-z_]\w*)|\?(\d*)/gi)].flatMap(
    ([, name, digits]) => name ?? (digits === undefined ? [] : digits === '' ? ++position : Number(digits)),
  );
}

function sampleFor(backend: ManagedBackend, model: Model, type: QueryType): unknown {
  if (type.kind === 'entity') return entityWithId(backend, model, type.entity);
  if (type.kind === 'entityName') return model.entities[0]?.name;
  if (type.kind === 'object')
    return Object.fromEntries(type.fields.map((field) => [field.name, sampleFor(backend, model, field.type)]));
  if (type.kind === 'unknown') return 'a';
  const value = type.type;
  if (value.kind === 'enum') return model.enums.find(({ name }) => name === value.name)?.constants[0]?.name;
  return SAMPLES[value.kind] ?? 1;
}

function entityWithId(backend: ManagedBackend, model: Model, name: string): object {
  const index = new ModelIndex(model);
  const asked = index.entity(name);
  const entity = [asked, ...index.descendants(asked)].find(({ abstract }) => !abstract) ?? asked;
  const instance = backend.create(entity.name);
  for (const { path, attribute, id } of leavesOf(index.attributes(entity))) {
    if (!id) continue;
    if (attribute.kind === 'basic')
      backend.set(instance, path, sampleOf(model, attribute, { name: 'varchar' }, 1)?.value as never);
    else if ('target' in attribute) backend.set(instance, path, entityWithId(backend, model, attribute.target));
  }
  return instance;
}
