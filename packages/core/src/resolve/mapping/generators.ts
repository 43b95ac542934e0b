import type { Declarations, DeclaredGenerator, GenerationStrategy } from '../../declared/index.ts';
import type { Generation } from '../../model/index.ts';
import { parseSqlType } from '../../sql/index.ts';
import type { GeneratorPlan, SequencePlan, TablePlan } from '../profiles/profile.ts';
import { type BasicProperty, isId } from '../properties/property.ts';
import { compact, given, groupBy } from '../support.ts';
import { type Choice, interpretGeneric } from './generic-generators.ts';
import { freshGeneration } from './initial-values.ts';
import { auxiliaryTable, implicitQualifiers, primaryTableOf, type Qualifiers } from './mapped-tables.ts';
import type { Mapper, PropertyHolder, ScopedGenerator } from './mapper.ts';

const OPENJPA_UUIDS = new Map<string, 'hex' | 'packed'>([
  ['uuid-hex', 'hex'],
  ['uuid-type4-hex', 'hex'],
  ['uuid-string', 'packed'],
  ['uuid-type4-string', 'packed'],
]);

const NUMBERS = ['byte', 'short', 'int', 'long', 'bigInteger', 'bigDecimal'];

export function indexGenerators({ generators, classes }: Declarations): Map<string, ScopedGenerator[]> {
  const local = classes.flatMap((type) =>
    [type, ...type.members.map((member) => member.mapping)].flatMap((each) => each.generators ?? []),
  );
  const scoped = [
    ...generators.map((generator) => ({ generator, global: true })),
    ...local.map((generator) => ({ generator, global: false })),
  ];
  return groupBy(scoped, ({ generator }) => given(generator.name) ?? '');
}

export function generationOf(property: BasicProperty, holder: PropertyHolder, mapper: Mapper): Generation | undefined {
  const { mapping, extensions, place } = property;
  const isFilled =
    holder.inId &&
    holder.entity.properties.some((other) => other.kind === 'relation' && other.mapsId === property.path);
  if (isFilled) return undefined;
  if (extensions.uuidGenerator) return { kind: 'uuid', format: 'standard' };
  if (extensions.timestamp && !mapping.version) return { kind: 'timestamp', on: extensions.timestamp };
  if (!mapping.generatedValue)
    return extensions.generated
      ? compact<Generation>({ kind: 'database', on: extensions.generatedOn })
      : freshGeneration(property, mapper);
  const { outsideIds } = mapper.profile.generators;
  if (!isId(property) && outsideIds !== 'supported') {
    mapper.report('generated-value-outside-id', place, { ignored: outsideIds === 'ignored' });
    if (outsideIds === 'ignored') return undefined;
  }
  const choice = choose(property, holder, mapper);
  const generation = choice && realize(choice, property, holder, mapper);
  if (generation?.kind === 'custom') mapper.report('custom-generator', place, generation);
  // IDENTITY means that the database makes the value, which for these it can only do by a default.
  if (generation?.kind === 'identity' && ['string', 'uuid'].includes(property.type.kind)) return { kind: 'database' };
  if (!generation || fits(generation, property)) return generation;
  mapper.report('generator-type-mismatch', place, { generator: generation.kind, type: property.type.kind });
  return undefined;
}

function fits({ kind }: Generation, { type }: BasicProperty): boolean {
  if (kind === 'uuid') return ['uuid', 'string', 'bytes'].includes(type.kind);
  return kind === 'custom' || NUMBERS.includes(type.kind) || type.kind === 'string';
}

function choose(property: BasicProperty, holder: PropertyHolder, mapper: Mapper): Choice | undefined {
  const strategy: GenerationStrategy = property.mapping.generatedValue?.strategy ?? 'auto';
  const name = given(property.mapping.generatedValue?.generator);
  const declared = findGenerator(name, property, holder, mapper);
  if (declared?.kind === 'generic') return interpretGeneric(declared, mapper.settings.dialect);
  if (strategy === 'identity') return { kind: 'identity' };
  if (declared) return strategy === 'uuid' ? { kind: 'uuid', format: 'standard' } : { kind: 'declared', declared };
  const format = OPENJPA_UUIDS.get(name ?? '');
  if (format) return { kind: 'uuid', format };
  if (strategy === 'uuid' || (strategy === 'auto' && property.type.kind === 'uuid'))
    return { kind: 'uuid', format: 'standard' };
  if (name === 'increment') return { kind: 'custom', name };
  if (name !== undefined) {
    const candidates = [...mapper.generators.keys()].filter((candidate) => candidate !== '');
    const code = mapper.generators.has(name) ? 'generator-out-of-scope' : 'unknown-generator';
    mapper.report(
      code,
      { ...property.place, location: property.mapping.generatedValue?.location },
      { name, candidates },
    );
  }
  if (strategy === 'auto' && property.type.kind === 'string' && mapper.profile.generators.autoStrings === 'uuid') {
    return { kind: 'uuid', format: 'standard' };
  }
  return { kind: 'implicit', strategy, name };
}

/** The nearest declaration wins: many projects give one name to a different generator in each entity. */
function findGenerator(
  name: string | undefined,
  property: BasicProperty,
  { entity }: PropertyHolder,
  mapper: Mapper,
): DeclaredGenerator | undefined {
  const { global, nearest } = mapper.profile.generators;
  const near = [property.mapping, entity.declared, ...entity.mappedSuperclasses].flatMap(
    (each) => each.generators ?? [],
  );
  const wanted = (generator: DeclaredGenerator): boolean =>
    (nearest && name === undefined) || (given(generator.name) ?? entity.entityName) === (name ?? entity.entityName);

  const far = (mapper.generators.get(name ?? '') ?? []).filter(
    (scoped) => scoped.global || (global && name !== undefined),
  );
  const strategy = property.mapping.generatedValue?.strategy ?? 'auto';
  const isSuitable = ({ kind }: DeclaredGenerator): boolean =>
    name !== undefined || strategy === 'auto' || strategy === kind;
  return near.filter(isSuitable).find(wanted) ?? far.map((scoped) => scoped.generator).find(isSuitable);
}

function realize(choice: Choice, property: BasicProperty, holder: PropertyHolder, mapper: Mapper): Generation {
  if (choice.kind !== 'declared' && choice.kind !== 'implicit') return choice;
  const plan = planOf(choice, holder, mapper);
  if (plan.kind === 'identity' || plan.kind === 'custom') return plan;
  const declared = choice.kind === 'declared' ? choice.declared : implicitQualifiers(holder.entity, mapper);
  const sized = { ...plan, allocationSize: Math.max(1, plan.allocationSize) };
  // With blocks of one id, several ways to place the drawn value are the same.
  const drawn = sized.allocationSize > 1 ? plan.drawn : plan.drawn.startsWith('before') ? 'beforeFirst' : 'first';
  if (sized.kind === 'table') return addCounter({ ...sized, drawn }, declared, mapper);
  return addSequence({ ...sized, drawn }, declared, property, mapper);
}

function planOf(
  choice: Extract<Choice, { kind: 'declared' | 'implicit' }>,
  { entity }: PropertyHolder,
  mapper: Mapper,
): GeneratorPlan {
  const { text: table } = mapper.names.conventional(primaryTableOf(mapper.hierarchy.root(entity), mapper).logical);

  if (choice.kind === 'implicit') return mapper.profile.generators[choice.strategy]({ name: choice.name, table });
  const { declared, generic, optimizer } = choice;
  const request = { name: given(declared.name), table, generic, optimizer };
  const { generators } = mapper.profile;
  return declared.kind === 'sequence'
    ? generators.sequence({ ...request, declared })
    : generators.table({ ...request, declared });
}

function addSequence(
  plan: SequencePlan,
  declared: Qualifiers | undefined,
  { place }: BasicProperty,
  mapper: Mapper,
): Generation {
  const name = mapper.names.qualified(mapper.names.parse(plan.name), declared);
  const { start, increment } = mapper.schema.addSequence({
    ...name,
    start: plan.start,
    increment: plan.allocationSize,
  });
  if (increment !== plan.allocationSize) mapper.report('sequence-conflict', place, { name: name.name, increment });
  return compact({
    kind: 'sequence',
    sequence: name.name,
    schema: name.schema,
    start,
    allocationSize: increment,
    drawn: plan.drawn,
    hilo: plan.hilo,
  });
}

function addCounter(plan: TablePlan, declared: Qualifiers | undefined, mapper: Mapper): Generation {
  const { names, schema, settings } = mapper;
  const mappedTable = auxiliaryTable(names.parse(plan.name), declared, mapper);
  const add = ({ column, type }: TablePlan['value']): string => {
    const name = names.column(mappedTable.scope, names.parse(column));
    schema.addColumn(mappedTable.id, { name, type: parseSqlType(type, settings.dialect), nullable: true }, 'implied');
    return name;
  };
  const key = plan.key && { column: add(plan.key), value: plan.key.value };
  if (key) schema.setPrimaryKey(mappedTable.id, [key.column]);
  const { start, allocationSize, drawn, hilo } = plan;
  const valueColumn = add(plan.value);
  return compact({ kind: 'table', table: mappedTable.id, key, valueColumn, start, allocationSize, drawn, hilo });
}
