import {
  type DeclaredClass,
  type DeclaredJoinedTable,
  type Entity,
  type SecondaryTable,
  type TableId,
  tablesOf,
} from '@jpa-bridge/core/internal';
import { lifecycleOf } from './callbacks.ts';
import { needsDynamicInsert } from './column-defaults.ts';
import { columnDefinition, hasSameDefinition, needsName } from './columns.ts';
import { type AttributeScope, type Context, here, unlessBare } from './context.ts';
import { joiningOf } from './joins.ts';
import { PHASES, type Trial } from './plan.ts';
import { declareRowRules } from './row-rules.ts';
import { tableOf } from './tables.ts';

export function scopeOf(entity: Entity, { index }: Context): AttributeScope | undefined {
  const table = entity.table ?? index.descendants(entity).find((subclass) => subclass.table !== undefined)?.table;
  if (table === undefined) return undefined;
  return {
    entity,
    path: [entity.name],
    table,
    inId: false,
    twins: (trial) => trial.findEntity(entity.name)?.attributes,
  };
}

/** All that the entity's class says besides its members. `claimed` holds the tables whose keys are already stated. */
export function entityMapping(entity: Entity, claimed: Set<TableId>, context: Context): Partial<DeclaredClass> {
  const { index } = context;
  const { name, table: id, superclass, superclassJoin, inheritance } = entity;
  const twin = (trial: Trial): Entity | undefined => trial.findEntity(name);
  const ownsTable = id !== undefined && (superclass === undefined || index.strategy(entity) !== 'singleTable');
  const table = ownsTable
    ? tableOf(
        { key: [name], id, phase: PHASES.names, twin: (trial) => twin(trial)?.table, keys: !claimed.has(id) },
        context,
      )
    : undefined;
  if (ownsTable) claimed.add(id);
  const joining =
    superclassJoin && superclass !== undefined && id !== undefined
      ? joiningOf(
          {
            ...{ key: [name, '(superclass)'], columns: superclassJoin, table: id, target: index.entity(superclass) },
            ...{ twin: (trial) => twin(trial)?.superclassJoin, inKey: true, bare: true, extensible: context.hibernate },
          },
          context,
        )
      : undefined;
  return {
    entityName: entity.entityName,
    abstract: entity.abstract === true,
    ...lifecycleOf(entity, context),
    table: table && unlessBare(table),
    secondaryTables: entity.secondaryTables?.map((secondary) => secondaryTableOf(secondary, entity, context)),
    inheritance: inheritance && { ...here, strategy: inheritance.strategy },
    discriminatorColumn: discriminatorOf(entity, context),
    discriminatorValue: context.plan.choose({
      key: [name, '(discriminator value)'],
      phase: PHASES.names,
      options: isTextual(entity, context) ? [undefined, entity.discriminatorValue] : [entity.discriminatorValue],
      fits: (trial) => twin(trial)?.discriminatorValue === entity.discriminatorValue,
    }),
    primaryKeyJoin: joining?.join,
    extensions: unlessBare({
      immutable: entity.immutable,
      dynamicInsert: entity.dynamicInsert ?? (needsDynamicInsert(entity, context) || undefined),
      onDelete: joining?.extensions?.onDelete,
      ...declareRowRules(entity, context),
    }),
  };
}

function secondaryTableOf({ table, columns }: SecondaryTable, entity: Entity, context: Context): DeclaredJoinedTable {
  const key = [entity.name, '(secondary)', table];
  const twin = (trial: Trial) =>
    trial.findEntity(entity.name)?.secondaryTables?.find((other) => other.table === table)?.columns;
  const { join } = joiningOf({ key, columns, table, target: entity, twin, bare: true }, context);
  return { ...tableOf({ key, id: table, phase: PHASES.names }, context), join };
}

/** Only a string discriminator has a default that all providers share. */
function isTextual(entity: Entity, context: Context): boolean {
  return discriminatorTypeOf(context.index.root(entity), context) === undefined;
}

function discriminatorTypeOf(root: Entity, { index }: Context): 'char' | 'integer' | undefined {
  const name = root.inheritance?.discriminator;
  if (name === undefined || root.table === undefined) return undefined;
  const { type } = index.column(root.table, name);
  const values = [root, ...index.descendants(root)].flatMap((entity) => entity.discriminatorValue ?? []);
  if (/int|numeric/.test(type.name)) return values.every((value) => /^-?\d+$/.test(value)) ? 'integer' : 'char';
  return type.length === 1 ? 'char' : undefined;
}

function discriminatorOf(entity: Entity, context: Context): DeclaredClass['discriminatorColumn'] {
  const name = entity.inheritance?.discriminator;
  if (name === undefined) return undefined;
  const [table = ''] = tablesOf(context.index, entity);
  const place = { key: [entity.name, '(discriminator)'], table, name };
  const column = context.index.column(table, name);
  const fits = (trial: Trial): boolean => trial.findEntity(entity.name)?.inheritance?.discriminator === name;
  const definition = columnDefinition(place, {}, context);
  const size = context.plan.choose({
    key: [...place.key, 'type'],
    phase: PHASES.types,
    options: [{}, { length: column.type.length }, { columnDefinition: definition }],
    fits: (trial) => hasSameDefinition(place, trial, context),
  });
  const named = needsName(place, { phase: PHASES.names, fits }, context);
  return unlessBare({
    ...here,
    name: named ? context.spell(name) : undefined,
    type: discriminatorTypeOf(entity, context),
    ...size,
  });
}
