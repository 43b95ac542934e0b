import {
  type CascadeType,
  code,
  type Column,
  type EmbeddedField,
  factsOf,
  type FieldTraits,
  flag,
  formatSqlType,
  type InverseField,
  type KeyColumn,
  type LayoutIndex,
  type PivotField,
  type ReferenceField,
  type ReferentialAction,
  type RelationField,
  rowBehaviour,
  sameData,
  sqlDialect,
  type TableClass,
} from '@jpa-bridge/core/internal';
import { mikroOrmDiagnostics } from '../diagnostics.ts';
import { DATABASES } from '../databases.ts';
import { withoutDetails } from './column-options.ts';
import { isEager } from './eager.ts';
import { stateRestriction } from './filters.ts';
import { stateOrder } from './order.ts';
import { isSubclass, type Property, someFacts } from './scalars.ts';
import { isReadOnlyTwin, rivalsOf, spareColumnName } from './shared-columns.ts';
import { foreignKeyUnder, implicitIndexes } from './table-keys.ts';
import { Chain, type ClassWriting, CORE, placeOf } from './writing.ts';

export const RULES: Readonly<Record<ReferentialAction, string>> = {
  cascade: 'cascade',
  setNull: 'set null',
  setDefault: 'set default',
  restrict: 'restrict',
};

function start({ imports }: ClassWriting, method: string, target: string): Chain {
  return new Chain('p').call(method, code(imports.addClass(target)));
}

/** MikroORM pairs the columns of a key with those of the target's by position. */
export function inKeyOrder(index: LayoutIndex, columns: readonly KeyColumn[], target: TableClass): KeyColumn[] {
  const key = orderedKey(index, target);
  return columns.toSorted((a, b) => key.indexOf(a.references) - key.indexOf(b.references));
}

export function orderedKey(index: LayoutIndex, owner: TableClass): string[] {
  return index.fields(owner).flatMap((field) => {
    if (field.kind === 'scalar' && field.primary) return [field.column.name];
    if (field.kind !== 'reference' || !field.primary) return [];
    return joinColumnNames(index, field);
  });
}

export function joinColumnNames(index: LayoutIndex, { columns, target }: ReferenceField): string[] {
  return namesOf(inKeyOrder(index, columns, index.tableClass(target)));
}

function namesOf(columns: readonly KeyColumn[]): string[] {
  return columns.map(({ column }) => column.name);
}

export function hasTargetType(index: LayoutIndex, { column, references }: KeyColumn, target: TableClass): boolean {
  const columns = index.fields(target).flatMap((field) => index.columns(field));
  return sameData(column.type, columns.find(({ name }) => name === references)?.type);
}

export function embeddedProperty(context: ClassWriting, field: EmbeddedField): Property {
  const columns = context.writing.index.columns(field);
  const isNullable = columns.every(({ nullable }) => nullable);
  const chain = start(context, 'embedded', field.target).call('prefix', false).callIf(isNullable, 'nullable');
  // MikroORM names the properties of a nested embeddable after this, and two uses must not get the same names.
  chain.callIf(context.owner.kind === 'embeddable', 'fieldName', field.target);
  const required =
    isSubclass(context) && !isNullable ? columns.filter(({ nullable }) => !nullable).map(withoutDetails) : undefined;
  return { chain, facts: someFacts({ ...factsOf(field, {}), columns: required }) };
}

export function referenceProperty(context: ClassWriting, field: ReferenceField, isUnique: boolean): Property {
  const { index, dialect } = context.writing;
  const { traits, primary } = field;
  const target = index.tableClass(field.target);
  const columns = inKeyOrder(index, field.columns, target);
  const isTwin = isReadOnlyTwin(index, context.owner, field);
  const statesRequired = isSubclass(context) && traits.required;
  const isNullable = !primary && !statesRequired && (traits.optional ?? columns.some(({ column }) => column.nullable));

  const chain = start(context, field.oneToOne ? 'oneToOne' : 'manyToOne', field.target);
  chain.callIf(field.opposite, 'inversedBy', field.opposite).callEach('joinColumn', namesOf(columns));
  const targetKey = alternateKey(index, field);
  chain.callIf(targetKey, 'targetKey', targetKey);
  const hasOwnTypes = !columns.every((column) => hasTargetType(index, column, target));
  if (hasOwnTypes) {
    chain.callEach(
      'columnType',
      columns.map(({ column }) => formatSqlType({ ...column.type, unsigned: undefined }, dialect)),
    );
    chain.callIf(
      DATABASES[dialect].hasUnsignedKeys,
      'unsigned',
      columns.every(({ column }) => column.type.unsigned),
    );
  }
  chain.callIf(primary, 'primary').callIf(isNullable, 'nullable').callIf(isTwin, 'persist', false);
  chain.callIf(field.oneToOne && !isUnique && !(primary && isWholeKey(context, field)), 'unique', false);
  if (!isTwin) stateDefinition(context, field, chain, isNullable);
  if (columns.length > 1 && !primary) stateOwnColumns(context, field, chain);

  const stated = {
    ...stateConstraint(chain, field, isNullable || isSubclass(context), orderedKey(index, target)),
    ...stateBehaviour(context, chain, field),
  };
  const isPlain = (column: Column): boolean =>
    column.nullable === (isNullable || isSubclass(context)) && column.default === undefined && !column.autoIncrement;
  const odd = isTwin ? [] : columns.map(({ column }) => column).filter((column) => !isPlain(column));
  const facts = {
    ...factsOf(field, { ...stated, required: flag(statesRequired) }),
    columns: odd.length > 0 ? odd.map(withoutDetails) : undefined,
  };
  return { chain, facts: isTwin ? facts : someFacts(facts) };
}

/** What only migrations compare. */
function stateDefinition(
  { writing, owner }: ClassWriting,
  field: ReferenceField,
  chain: Chain,
  nullable: boolean,
): void {
  const table = writing.table(writing.index.tableClass(owner.name).table);
  const key = foreignKeyUnder(writing, table, field);
  const comment = field.columns.length === 1 ? field.columns[0]?.column.comment : undefined;
  chain.callIf(key?.deferrable, 'deferMode', key?.deferrable).callIf(comment, 'comment', comment);
  writing.statedColumns.set(field, { nullable, comment });
  if (!sqlDialect(writing.dialect).ddl.indexesForeignKeys) return;
  // MikroORM indexes each many-to-one under a name of its own. MySQL indexes only a foreign key that has no index.
  const isInOrder = sameData(key?.columns, joinColumnNames(writing.index, field));
  const implicit = key && isInOrder && implicitIndexes(writing, table).find(({ columns }) => columns === key.columns);
  if (implicit && implicit.name !== undefined) chain.call('index', implicit.name);
  else chain.callIf(!implicit && !field.oneToOne, 'index', false);
}

function isWholeKey({ writing, owner }: ClassWriting, field: ReferenceField): boolean {
  return writing.index.keyColumns(owner).length === field.columns.length;
}

/** The property that the key points at, unless that is the target's primary key. */
export function alternateKey(index: LayoutIndex, { columns, target }: ReferenceField): string | undefined {
  const owner = index.tableClass(target);
  const [only] = columns;
  if (columns.length > 1 || sameData(orderedKey(index, owner), [only?.references])) return undefined;
  return index.fields(owner).find((field) => field.kind === 'scalar' && field.column.name === only?.references)?.name;
}

/** An update through this key must leave alone the columns that are read-only here, or belong to the primary key. */
function stateOwnColumns({ writing: { index }, owner }: ClassWriting, field: ReferenceField, chain: Chain): void {
  if (rivalsOf(index, owner, field).length === 0 && field.traits.writability === undefined) return;
  const key = index.keyColumns(owner).map(({ name }) => name);
  const isOwn = (name: string): boolean =>
    !key.includes(name) && (field.traits.writability?.[name] ?? field.traits).updatable !== false;
  chain.call('ownColumns', ...namesOf(field.columns).filter(isOwn));
}

/** MikroORM gives nullable keys, composite keys and primary keys a rule of its own unless it is told otherwise. */
function stateConstraint(
  chain: Chain,
  field: ReferenceField,
  isNullable: boolean,
  targetKey: readonly string[],
): FieldTraits {
  const { constraint, constraintName, onDelete, onUpdate } = field.traits;
  if (constraint === false) {
    chain.call('createForeignKeyConstraint', false);
    return { constraint };
  }
  chain.callIf(constraintName, 'foreignKeyName', constraintName);
  chain.callIf(onDelete ?? (isNullable || field.primary), 'deleteRule', onDelete ? RULES[onDelete] : 'no action');
  const cascadesUpdates = field.primary || targetKey.length > 1;
  chain.callIf(onUpdate ?? cascadesUpdates, 'updateRule', onUpdate ? RULES[onUpdate] : 'no action');
  return { constraintName, onDelete, onUpdate };
}

export function pivotProperty(context: ClassWriting, field: PivotField): Property {
  const { index, dialect } = context.writing;
  const [owner, target] = [index.tableClass(context.owner.name), index.tableClass(field.target)];
  const [near, far] = [inKeyOrder(index, field.ownerColumns, owner), inKeyOrder(index, field.targetColumns, target)];
  // Without a schema of its own, the table would be looked for in its owner's.
  const schema = field.table.schema ?? (owner.table.schema ? sqlDialect(dialect).names.defaultSchema : undefined);
  const chain = start(context, 'manyToMany', field.target)
    .callIf(field.opposite, 'inversedBy', field.opposite)
    .call('pivotTable', schema === undefined ? field.table.name : `${schema}.${field.table.name}`)
    .callEach('joinColumn', namesOf(near))
    .callEach('inverseJoinColumn', namesOf(far));
  const spare = spareColumnName(index, owner, field);
  chain.callIf(spare, 'fieldName', spare);
  const { foreignKeys, ...otherKeys } = field.traits.joinTable ?? {};
  const isUnconstrained = foreignKeys?.length === 0;
  if (isUnconstrained) chain.call('createForeignKeyConstraint', false);
  else chain.call('deleteRule', 'no action').call('updateRule', 'no action');

  const stated = { ...stateBehaviour(context, chain, field), ...stateOrder(context, chain, field) };
  stateRestriction(context, chain, field);
  const odd = (columns: readonly KeyColumn[], end: TableClass): KeyColumn[] =>
    columns.filter((key) => key.column.nullable || key.column.default !== undefined || !hasTargetType(index, key, end));
  const columns = [...odd(near, owner), ...odd(far, target)].map(({ column }) => withoutDetails(column));
  const facts = {
    ...factsOf(field, stated),
    ...(isUnconstrained ? { joinTable: Object.keys(otherKeys).length > 0 ? otherKeys : undefined } : {}),
    columns: columns.length > 0 ? columns : undefined,
  };
  return { chain, facts: someFacts(facts) };
}

export function inverseProperty(context: ClassWriting, field: InverseField): Property {
  const { traits, many } = field;
  const isPivot = context.writing.index.opposite(field)?.kind === 'pivot';
  const chain = start(context, isPivot ? 'manyToMany' : many ? 'oneToMany' : 'oneToOne', field.target);
  chain.call('mappedBy', field.opposite).callIf(!many, 'nullable');
  const spare = many ? undefined : spareColumnName(context.writing.index, context.owner, field);
  chain.callIf(spare, 'fieldName', spare);
  const stated = { ...stateBehaviour(context, chain, field), ...stateOrder(context, chain, field) };
  stateRestriction(context, chain, field);
  // Otherwise MikroORM would write the keys of rows that were added to it, or unlink all others.
  const writes = rowBehaviour(traits)?.owned ?? traits.owning ?? stated.orphanRemoval;
  chain.callIf(many && !writes, 'persist', false);
  return { chain, facts: someFacts(factsOf(field, traits.holds === undefined ? stated : {})) };
}

const NATIVE_CASCADES: readonly CascadeType[] = ['persist', 'merge', 'remove'];

function stateBehaviour(context: ClassWriting, chain: Chain, field: RelationField): FieldTraits {
  const { writing, imports } = context;
  const rows = rowBehaviour(field.traits);
  const wanted = rows ? (rows.owned ? NATIVE_CASCADES : []) : (field.traits.cascade ?? []);
  const cascade = NATIVE_CASCADES.filter((type) => wanted.includes(type));
  const names = cascade.length === NATIVE_CASCADES.length ? ['all'] : cascade;
  // PERSIST alone is the default.
  if (!sameData(cascade, ['persist'])) {
    chain.call('cascade', ...names.map((name) => code(`${imports.add(CORE, 'Cascade')}.${name.toUpperCase()}`)));
  }
  const canOrphan =
    field.kind === 'inverse'
      ? writing.index.opposite(field)?.kind !== 'pivot'
      : field.kind === 'reference' && field.oneToOne;
  const orphanRemoval = flag(canOrphan && (rows?.owned ?? field.traits.orphanRemoval));
  const eager = flag(writing.eager.has(field));
  if (!eager && isEager(field))
    writing.diagnostics.push(mikroOrmDiagnostics.create('mikro-orm-eager-limit', placeOf(context, field)));
  chain.callIf(orphanRemoval, 'orphanRemoval').callIf(eager, 'eager');
  return { cascade, orphanRemoval, eager };
}
