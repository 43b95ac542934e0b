import {
  type DeclaredForeignKey,
  type DeclaredJoin,
  type DeclaredJoinColumn,
  type Entity,
  type ForeignKey,
  type JoinColumn,
  type MemberExtensions,
  sameData,
  sameMembers,
  type TableId,
  tablesOf,
  type Writability,
} from '@jpa-bridge/core/internal';
import { constantName } from '../../xml/vocabulary.ts';
import { columnDefinition, constraintsOf, hasSameDefinition, needsName } from './columns.ts';
import { type Context, here, unlessBare } from './context.ts';
import { PHASES, type Trial } from './plan.ts';
import { spell } from './sql-names.ts';

export interface JoinRequest {
  readonly key: readonly string[];
  readonly columns: readonly (JoinColumn & Writability)[];
  /** The table that holds the columns. */
  readonly table: TableId;
  readonly target: Entity;
  readonly twin: (trial: Trial) => readonly JoinColumn[] | undefined;
  /** The columns are part of an entity's key, after which other joins are named. */
  readonly inKey?: boolean;
  /** Another mapping, or the provider, decides whether they are nullable or unique. */
  readonly bare?: boolean;
  readonly secondary?: boolean;
  /** Whether a provider's annotation on the member would apply to this join. */
  readonly extensible?: boolean;
}

export interface Joining {
  readonly join?: DeclaredJoin;
  readonly spelledOut: DeclaredJoin;
  readonly extensions?: Pick<MemberExtensions, 'onDelete' | 'foreignKey'>;
}

export function joiningOf(request: JoinRequest, context: Context): Joining {
  const { key, columns, table, twin } = request;
  const pairs = (list: readonly JoinColumn[] = []): string[] =>
    list.map((column) => `${column.name}\0${column.references}`);
  const naming = {
    phase: request.inKey ? PHASES.keyNames : PHASES.joinNames,
    fits: (trial: Trial) => sameMembers(pairs(twin(trial)), pairs(columns)),
  };
  const named = columns.map(({ name }) => needsName({ key, table, name }, naming, context)).includes(true);
  const details = columns.map((column) => detailsOf(column, request, context));
  const { foreignKey, extensions } = constraintOf(request, context);
  const listed = details.some((each) => unlessBare(each));
  // Several columns can be told apart only by their names, and a key's definition names its columns too.
  const withNames =
    named ||
    inheritsQuotes(request.target, context) ||
    (listed && columns.length > 1) ||
    foreignKey?.definition !== undefined;
  const spelledOut = { ...here, columns: withNamesOf(details, request, withNames, context), foreignKey };
  const join = withNames ? spelledOut : { ...here, columns: listed ? details : [], foreignKey };
  return { join: join.columns.length > 0 || foreignKey ? join : undefined, spelledOut, extensions };
}

/** Hibernate quotes an implicit join column, and so keeps its case, if any table of the target's hierarchy is quoted. */
function inheritsQuotes(target: Entity, context: Context): boolean {
  const names = tablesOf(context.index, target).map((table) => context.index.table(table).name);
  return context.hibernate && target.superclass !== undefined && names.some((name) => context.spell(name) !== name);
}

function withNamesOf(
  details: readonly DeclaredJoinColumn[],
  request: JoinRequest,
  used: boolean,
  context: Context,
): DeclaredJoinColumn[] {
  const { index } = context;
  const targets = tablesOf(index, request.target);
  const primaryKey = index.table(targets[0] ?? request.table).primaryKey;
  return request.columns.map(({ name, references }, position) => {
    const toPrimaryKey = request.columns.length === 1 && sameMembers(primaryKey, [references]);
    if (!toPrimaryKey && used) for (const table of targets) context.plan.mention(table, references);
    const referencedColumnName = toPrimaryKey ? undefined : context.spell(references);
    return { ...here, name: context.spell(name), referencedColumnName, ...details[position] };
  });
}

function detailsOf(column: JoinColumn & Writability, request: JoinRequest, context: Context): DeclaredJoinColumn {
  const { table } = request;
  const place = { key: [...request.key, column.name], table, name: column.name };
  const actual = context.index.column(table, column.name);
  const defined = context.plan.choose({
    key: [...place.key, 'type'],
    phase: PHASES.columns,
    options: actual.autoIncrement ? [false] : [false, true],
    fits: (trial) => hasSameDefinition(place, trial, context),
  });
  return {
    ...here,
    table: request.secondary ? context.spell(context.index.table(table).name) : undefined,
    ...(request.bare ? {} : constraintsOf(place, context)),
    insertable: column.insertable,
    updatable: column.updatable,
    columnDefinition: defined ? columnDefinition(place, {}, context) : undefined,
  };
}

interface Constraint extends Pick<Joining, 'extensions'> {
  readonly foreignKey?: DeclaredForeignKey;
}

function constraintOf(request: JoinRequest, context: Context): Constraint {
  const { table, columns, target } = request;
  const targets = tablesOf(context.index, target);
  const isOver = (key: ForeignKey): boolean =>
    targets.includes(key.referencedTable) &&
    sameMembers(
      key.columns,
      columns.map(({ name }) => name),
    );
  const essence = (key: ForeignKey | undefined): unknown => key && [key.name, key.onDelete, key.onUpdate];
  const wanted = context.index.table(table).foreignKeys.find(isOver);
  return context.plan.choose<Constraint>({
    key: [...request.key, 'foreignKey'],
    phase: PHASES.columns,
    options: [{}, wanted ? statedConstraint(wanted, request, context) : { foreignKey: { constraint: false } }],
    fits: (trial) => sameData(essence(trial.findTable(table)?.foreignKeys.find(isOver)), essence(wanted)),
  });
}

function statedConstraint(key: ForeignKey, { extensible }: JoinRequest, context: Context): Constraint {
  const { settings, hibernate, format } = context;
  const name = key.name && spell(key.name, { ...settings, naming: 'jpa' });
  const { onDelete, onUpdate } = key;
  if (settings.provider === 'openjpa' && extensible)
    return { extensions: { foreignKey: { name, constraint: true }, onDelete } };
  const hasAnnotation = onDelete === 'cascade' || (onDelete === 'setNull' && settings.provider === 'hibernate');
  if (hibernate && format === 'java' && extensible && hasAnnotation && !onUpdate) {
    return { foreignKey: unlessBare({ name }), extensions: { onDelete } };
  }
  return {
    foreignKey: unlessBare({ name, definition: onDelete || onUpdate ? definitionOf(key, context) : undefined }),
  };
}

function definitionOf(key: ForeignKey, context: Context): string {
  const list = (names: readonly string[]): string => names.map((name) => context.spell(name)).join(', ');
  const { schema, name } = context.index.table(key.referencedTable);
  const table = (schema === undefined ? '' : `${context.spell(schema)}.`) + context.spell(name);
  const rule = (event: string, action: string | undefined): string =>
    action === undefined ? '' : ` ON ${event} ${constantName(action).replace('_', ' ')}`;
  const rules = rule('DELETE', key.onDelete) + rule('UPDATE', key.onUpdate);
  return `FOREIGN KEY (${list(key.columns)}) REFERENCES ${table} (${list(key.referencedColumns)})${rules}`;
}
