import {
  type BasicAttribute,
  type DeclaredGenerator,
  type FreshValue,
  type GenerationStrategy,
  isOverridable,
  type MemberMapping,
  sameData,
  type SequenceGeneration,
  type TableGeneration,
  type UuidGeneration,
  zonesOf,
} from '@jpa-bridge/core/internal';
import type { HintedExtensions } from '../../xml/hints.ts';
import { type AttributeScope, type Context, here, twinOf } from './context.ts';
import { PHASES } from './plan.ts';

export interface Generating {
  readonly mapping?: Pick<MemberMapping, 'generatedValue' | 'generators'>;
  readonly extensions?: HintedExtensions;
  readonly fresh?: FreshValue;
}

type Counter = SequenceGeneration | TableGeneration;

function by(strategy: GenerationStrategy | undefined, generator?: DeclaredGenerator): Generating {
  return {
    mapping: {
      generatedValue: { ...here, strategy, generator: generator?.name },
      generators: generator && [generator],
    },
  };
}

function generic(
  name: string,
  strategy: string,
  parameters: Record<string, string | number | undefined> = {},
): Generating {
  const list = Object.entries(parameters).flatMap(([key, value]) =>
    value === undefined ? [] : { name: key, value: `${value}` },
  );
  return by(undefined, { ...here, kind: 'generic', name, strategy, parameters: list });
}

export function generatingOf(attribute: BasicAttribute, scope: AttributeScope, context: Context): Generating {
  const options = optionsFor(attribute, scope, context);
  return context.plan.choose({
    key: [...scope.path, attribute.name, 'generated'],
    phase: PHASES.keyNames,
    options,
    fits: (trial) => sameData(twinOf(attribute, scope, trial)?.generated, attribute.generated),
    otherwise: options.find(({ mapping }) => mapping?.generators) ?? options.at(-1),
  });
}

function optionsFor(attribute: BasicAttribute, scope: AttributeScope, context: Context): Generating[] {
  const { generated, id, origin } = attribute;
  // Hibernate refuses `@GeneratedValue` outside an id, so that is written only where the Java had it.
  const allowed = id === true || !context.hibernate || origin?.strategy !== undefined;
  const fresh = freshValueOf(attribute);
  // In a model with a zone, they write the clock of the JVM.
  if (fresh) return [{ fresh: fresh === 'nowInUtc' && zonesOf(context.settings).jvm !== 'UTC' ? 'now' : fresh }];
  switch (generated?.kind) {
    case undefined:
      return [{}];
    case 'timestamp':
      return [
        { extensions: { timestamp: generated.on, auditing: isAuditing(attribute, scope, context) || undefined } },
      ];
    case 'database':
      return [context.hibernate ? { extensions: madeByDatabase(attribute, generated.on, context) } : {}];
    case 'identity':
      return [allowed ? by('identity') : { extensions: { generated: true } }];
    case 'uuid':
      return [uuidGenerating(generated, allowed, context)];
    case 'custom':
      // One of another ORM, such as `cuid`, would keep Hibernate from starting.
      return [
        allowed && (origin || /\.|^increment$/.test(generated.name))
          ? generic(`${scope.entity.name}Generator`, generated.name)
          : {},
      ];
    case 'sequence':
    case 'table':
      return allowed ? counterOptions(generated, origin?.strategy, context) : [{}];
  }
}

/** JPA's generators overwrite what the application gives, so a mere default becomes the field's initializer. */
export function freshValueOf({ generated, type, converter, origin }: BasicAttribute): FreshValue | undefined {
  if (!isOverridable(generated) || converter !== undefined) return undefined;
  if (generated?.kind === 'uuid') return type.kind === 'uuid' || type.kind === 'string' ? 'uuid' : undefined;
  if (generated?.kind !== 'timestamp' || generated.on !== 'insert') return undefined;
  if (type.kind === 'instant' || type.kind === 'long') return 'now';
  if (!type.kind.startsWith('local')) return undefined;
  // Node's ORMs write UTC to a column without a zone.
  return origin?.javaType === undefined ? 'nowInUtc' : 'now';
}

function madeByDatabase(
  { id, version, insertable, updatable }: BasicAttribute,
  generatedOn: HintedExtensions['generatedOn'],
  { settings, format }: Context,
): HintedExtensions {
  const isWritten = (generatedOn !== 'update' && insertable !== false) || (generatedOn && updatable !== false);
  // Hibernate 5 has no `writable`.
  const isWritable = isWritten && !id && !version && (settings.provider !== 'hibernate5' || format === 'xml');
  return { generated: true, generatedOn, unwritten: isWritable ? undefined : true };
}

/** Hibernate 7 makes the columns of its own timestamps NOT NULL, so a nullable one was Spring Data's. */
function isAuditing({ origin, table, column }: BasicAttribute, scope: AttributeScope, context: Context): boolean {
  if (!context.hibernate) return true;
  const { nullable } = context.index.column(table ?? scope.table, column);
  return context.settings.provider === 'hibernate' && nullable && origin?.javaType !== undefined;
}

function uuidGenerating({ format }: UuidGeneration, allowed: boolean, { hibernate, settings }: Context): Generating {
  if (!allowed) return settings.provider === 'hibernate' ? { extensions: { uuidGenerator: {} } } : {};
  if (format === 'standard') return settings.provider === 'hibernate5' ? generic('uuid', 'uuid2') : by('uuid');
  if (format === 'hex' && hibernate) return generic('uuid-hex', 'uuid');
  return { mapping: { generatedValue: { ...here, generator: format === 'hex' ? 'uuid-hex' : 'uuid-string' } } };
}

function counterOptions(counter: Counter, original: GenerationStrategy | undefined, context: Context): Generating[] {
  const { start, allocationSize } = counter;
  const keyed = counter.kind === 'table' && counter.key !== undefined;
  const strategy = keyed ? 'table' : 'sequence';
  // Providers differ in what the database holds for a given initial value.
  const initialValues = [...new Set([start, ...(keyed ? [start + 1, start - 1] : [start - allocationSize + 1])])];
  const declared = initialValues.map((initialValue) => generatorOf(counter, initialValue, context));
  return [
    ...(original === strategy ? [by(strategy), by(undefined)] : [by(undefined), by(strategy)]),
    ...declared.map((generator) => by(strategy, generator)),
    ...(context.hibernate && declared[0] ? [withOptimizer(counter, declared[0])] : []),
  ];
}

function generatorOf(counter: Counter, initialValue: number, context: Context): DeclaredGenerator {
  const { name, schema } =
    counter.kind === 'table' ? context.index.table(counter.table) : { ...counter, name: counter.sequence };
  const key = counter.kind === 'table' ? counter.key : undefined;
  const common = {
    ...here,
    // Some providers know a generator by its name in the whole unit, so only equal generators may share one.
    name: [schema, name, key?.value].filter(Boolean).join('_'),
    schema: schema && context.spell(schema),
    initialValue: initialValue === (key ? 0 : 1) ? undefined : initialValue,
    allocationSize: counter.allocationSize === 50 ? undefined : counter.allocationSize,
  };
  // Where there are no sequences, Hibernate makes a table with one row of a sequence generator.
  if (counter.kind === 'sequence' || !key) return { ...common, kind: 'sequence', sequenceName: context.spell(name) };
  return {
    ...common,
    kind: 'table',
    table: context.spell(name),
    pkColumnName: context.spell(key.column),
    valueColumnName: context.spell(counter.valueColumn),
    pkColumnValue: key.value,
  };
}

/** For a generator whose optimizer is not that of the unit. */
function withOptimizer(counter: Counter, generator: DeclaredGenerator): Generating {
  const name = generator.name ?? '';
  const { allocationSize, hilo } = counter;
  const common = hilo
    ? { increment_size: hilo.legacy ? hilo.size - 1 : hilo.size, optimizer: hilo.legacy ? 'legacy-hilo' : 'hilo' }
    : { increment_size: allocationSize, optimizer: isLow(counter) ? 'pooled-lo' : 'pooled' };
  if (generator.kind !== 'table') {
    const { sequenceName, schema } = generator.kind === 'sequence' ? generator : {};
    return generic(name, 'enhanced-sequence', {
      sequence_name: sequenceName,
      schema,
      initial_value: counter.start,
      ...common,
    });
  }
  return generic(name, 'enhanced-table', {
    table_name: generator.table,
    schema: generator.schema,
    segment_column_name: generator.pkColumnName,
    segment_value: generator.pkColumnValue,
    value_column_name: generator.valueColumnName,
    initial_value: counter.start + (counter.drawn.startsWith('before') ? 1 : 0),
    ...common,
  });
}

export const isLow = ({ drawn }: Counter): boolean => drawn === 'first' || drawn === 'beforeFirst';
