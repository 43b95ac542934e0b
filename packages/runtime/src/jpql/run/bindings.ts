import { type Entity, type QualifiedName, quoteIdentifier, type TableId } from '@jpa-bridge/core/internal';
import { IllegalArgumentError, IllegalStateError } from '../../errors.ts';
import { eagerColumns } from '../../load/records.ts';
import { rootOf, sourcesOf } from '../../mapping/joins.ts';
import type { EntityType, MappedColumn } from '../../mapping/types.ts';
import { coerced, idFrom } from '../../operations/find.ts';
import { Columns } from '../../sql/columns.ts';
import { qualify } from '../../sql/qualify.ts';
import { around, type Expression, sqlText } from '../../sql/tree.ts';
import { isComplete, PendingId, resolved } from '../../state/fingerprints.ts';
import { finerDigitsOf, withFinerDigits } from '../../state/fractions.ts';
import { idOf } from '../../state/keys.ts';
import type { PersistenceContext } from '../../state/persistence-context.ts';
import type { Selections } from '../translate/results.ts';
import type { Origin } from '../translate/terms.ts';
import type { Bindings, ParameterName, Use } from '../translate/translation.ts';
import { isTemporal } from '../translate/types.ts';
import { ContextRules } from './row-rules.ts';

/** Connects the names of the model to the ORM's conversions and objects, for one run of a query. */
export class OrmBindings implements Bindings, Selections {
  readonly context: PersistenceContext;
  readonly columns: Columns;
  readonly rules: ContextRules;
  readonly #values: ReadonlyMap<ParameterName, unknown>;

  constructor(context: PersistenceContext, values: ReadonlyMap<ParameterName, unknown>) {
    this.context = context;
    this.columns = new Columns(context.unit.adapter);
    this.rules = new ContextRules(context);
    this.#values = values;
  }

  valueOf(name: ParameterName): unknown {
    return this.#values.get(name);
  }

  qualified(table: QualifiedName): QualifiedName {
    return this.context.connection.qualified(table);
  }

  columnOf({ entity, path, table, column }: Origin): MappedColumn {
    const { mapping } = this.context.unit;
    if (column !== undefined) return mapping.tables.column(mapping.tables.table(table), column);
    const formula = sourcesOf(mapping.type(entity))[0]?.basics.find((each) => each.path === path);
    if (formula) return formula.column;
    throw new IllegalArgumentError(`The ORM has no field for the formula ${entity}.${path}.`);
  }

  bind(origin: Origin, given: unknown, use: Use): Expression {
    const column = this.columnOf(origin);
    const { type, traits } = column.source.field;
    // ISO text means the same on every ORM, whichever way that holds dates.
    const isText = typeof given === 'string' && isTemporal(type) && traits.converter === undefined;
    const value = isText ? this.context.values.toOrm(column, given) : coerced(this.context, column, given);
    const bound = use === 'stored' ? this.columns.value(column, value) : this.columns.comparand(column, value);
    const digits = isText && value instanceof Date ? finerDigitsOf(given) : '';
    if (digits === '' || bound.kind !== 'parameter') return bound;
    if (typeof bound.value === 'string') return { ...bound, value: withFinerDigits(bound.value, digits) };
    const { sqlType } = column;
    if (typeof bound.value !== 'object' || !sqlType?.name.includes('time')) return bound;
    // Only the driver knows in which zone it prints a `Date`, so the database adds what that lacks.
    const microseconds = Number(digits.padEnd(3, '0').slice(0, 3));
    return around(bound, (sql) => this.context.connection.dialect.plusMicroseconds(sql, sqlType, microseconds));
  }

  idOf(entity: Entity, value: unknown): readonly unknown[] {
    const { context } = this;
    const type = context.unit.mapping.type(entity.name);
    const isObject = typeof value === 'object' && value !== null;
    if (!isObject && context.unit.mapping.model.settings.provider !== 'hibernate') return idFrom(context, type, value);
    if (!isObject || Array.isArray(value))
      throw new IllegalArgumentError(
        `The query needs the entity ${entity.name}. To pass an id, compare it with the id.`,
      );
    const instance = this.#instanceOf(value, type);
    if (rootOf(instance.type) !== rootOf(type))
      throw new IllegalArgumentError(`Expected ${entity.name}, but got ${instance.type.name}.`);
    const id = idOf(context, instance).map(resolved);
    if (isComplete(id) && !id.some((part) => part instanceof PendingId)) return id;
    throw new IllegalStateError(`A parameter is a new ${instance.type.name}, which has no id. Persist it first.`);
  }

  /** A row of Prisma's own has no class, and is taken for the entity that the query needs. */
  #instanceOf(value: object, type: EntityType): ReturnType<PersistenceContext['instanceOf']> {
    try {
      return this.context.instanceOf(value);
    } catch {
      return this.context.instanceOf(value, sourcesOf(type)[0]);
    }
  }

  entityNamedBy(token: unknown): string | undefined {
    const { adapter, mapping } = this.context.unit;
    const name = typeof token === 'string' ? token : adapter.nameOf(token);
    if (name !== undefined) return mapping.findType(name)?.name;
    return typeof token === 'object' && token !== null ? this.context.instanceOf(token).type.name : undefined;
  }

  formula(origin: Origin, alias: string): string | undefined {
    return this.#formulaOf(this.columnOf(origin), alias);
  }

  value(origin: Origin, sql: Expression, alias: string | undefined): Expression {
    const column = this.columnOf(origin);
    // A column may be written as it is and read through a formula, as a large object is on TypeORM.
    const formula = alias === undefined ? undefined : this.#formulaOf(column, alias);
    return this.columns.selected(column, formula === undefined ? sql : sqlText(`(${formula})`));
  }

  row(entity: Entity, table: TableId, alias: string): Expression[] {
    return this.eagerColumns(entity, table).map((column) => {
      const formula = this.#formulaOf(column, alias);
      return this.columns.selected(
        column,
        formula === undefined ? { kind: 'column', table: alias, name: column.name } : sqlText(`(${formula})`),
      );
    });
  }

  eagerColumns(entity: Entity, table: TableId): readonly MappedColumn[] {
    const { mapping } = this.context.unit;
    const source = mapping.type(entity.name);
    return eagerColumns(source, source.tablePerClass ? [source] : source.family, mapping.tables.table(table));
  }

  #formulaOf(column: MappedColumn, alias: string): string | undefined {
    const { dialect } = this.context.unit.mapping.model.settings;
    const sql = this.context.values.storageOf(column).formula?.(quoteIdentifier(alias, dialect));
    return sql && qualify(sql, alias, dialect, [...column.table.columns.keys()]);
  }
}
