import type { Backend, QueryValue, RepositoryArgument, TypedKind } from '@jpa-bridge/conformance';
import { type DeclaredRepositories, leavesOf, type ModelIndex, type TypeRef } from '@jpa-bridge/core/internal';

const UUID = '00000000-0000-4000-8000-000000000001';

/** A Java string may stand for a number, a UUID or a document, which only the query's casts and columns know. */
export const TEXTS = ['a', '1', UUID, '{}', '2024-01-01'] as const;

const VALUES: readonly (readonly [names: RegExp, value: QueryValue, type?: TypedKind])[] = [
  [/^boolean$/i, true],
  [/^(byte|short|int|integer|float|double|number|limit|year)$/i, 1],
  [/^(long|biginteger)$/i, '1', 'long'],
  [/^BigDecimal$/, '1', 'bigDecimal'],
  [/^UUID$/, UUID],
  [/^LocalDate$/, '2024-01-01', 'localDate'],
  [/^LocalDateTime$/, '2024-01-01T00:00:00', 'localDateTime'],
  [/^(Instant|Date|Timestamp|(Offset|Zoned)DateTime)$/, '2024-01-01T00:00:00Z', 'instant'],
];

export interface Sampling {
  readonly backend: Backend;
  readonly model: ModelIndex;
  readonly types: DeclaredRepositories['types'];
  /** What each string is, and what stands for an enum whose converter has not been ported. */
  readonly text: string;
}

export async function sampleArgument(type: TypeRef, sampling: Sampling, depth = 0): Promise<RepositoryArgument> {
  const name = type.kind === 'array' ? 'List' : (type.name.split('.').at(-1) ?? '');
  const inner = type.kind === 'array' ? type.element : type.kind === 'class' ? type.arguments[0] : undefined;
  if (name === 'Pageable' || name === 'PageRequest') return { pageable: { page: 1, size: 5, sort: [] } };
  if (name === 'Sort') return { sort: [] };
  if (inner?.kind === 'primitive' && inner.name === 'byte') return { value: Buffer.from('a') };
  if (inner && /^(List|Set|Collection|Iterable|Optional)$/.test(name)) {
    const element = (await sampleArgument(inner, sampling, depth)) as { value: QueryValue };
    return name === 'Optional' ? element : { ...element, value: [element.value] };
  }
  const [, value, kind] = VALUES.find(([names]) => names.test(name)) ?? [];
  if (value !== undefined) return { value, type: kind };
  return { value: type.kind === 'class' ? await sampleObject(type.name, sampling, depth) : sampling.text };
}

async function sampleObject(className: string, sampling: Sampling, depth: number): Promise<QueryValue> {
  const { backend, model, types, text } = sampling;
  const entity = model.model.entities.find((each) => each.className === className);
  if (entity) {
    const concrete = [entity, ...model.descendants(entity)].find((each) => !each.abstract) ?? entity;
    const instance = await backend.create(concrete.name);
    for (const { id, path, attribute } of leavesOf(model.attributes(concrete))) {
      if (id && attribute.kind === 'basic')
        await backend.set(
          instance,
          path,
          attribute.type.kind === 'uuid' ? UUID : attribute.type.kind === 'int' ? 1 : '1',
        );
    }
    return instance;
  }
  const type = types[className];
  if (type?.kind === 'enum') return text === '1' ? 1 : (type.constants[0] ?? text);
  // A class with a converter is held as its column's value, which the later attempts give.
  if (type === undefined || depth > 2 || text === UUID) return text;
  const fields = new Map<string, QueryValue>();
  for (const property of type.properties) {
    const argument = await sampleArgument(property.type, sampling, depth + 1);
    if ('value' in argument) fields.set(property.name, argument.value);
  }
  return fields;
}
