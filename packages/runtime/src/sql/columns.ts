import { quoteIdentifier, sqlDialect, type SqlType, type StatementDialect } from '@jpa-bridge/core/internal';
import type { MappedColumn, MappedTable } from '../mapping/types.ts';
import type { OrmAdapter, Tuple, ValueCodec } from '../port.ts';
import { fingerprintOf } from '../state/fingerprints.ts';
import { groupBy } from '../state/groups.ts';
import { around, type Expression, sqlText, SqlValue } from './tree.ts';

/** The alias of the table that a select reads, which a formula may need. */
export const ROW = 'row';

export interface Keys {
  readonly columns: readonly MappedColumn[];
  /** No tuple holds a null. */
  readonly tuples: readonly Tuple[];
  /** Only the rows that pass these are found. */
  readonly filters?: readonly RowFilter[];
}

/** A condition on the rows of one table. `on` takes the table's alias, which an UPDATE or a DELETE does not have. */
export interface RowFilter {
  readonly kind: 'filter';
  readonly table: MappedTable;
  /** Filters of one table with the same name let the same rows pass. */
  readonly name: string;
  on(alias: string | undefined): Expression;
}

export type Condition =
  | RowFilter
  | { readonly kind: 'null'; readonly column: MappedColumn }
  /** From `from` up to, but not including, `below`. A `Date` has milliseconds, and its column may have more. */
  | { readonly kind: 'range'; readonly column: MappedColumn; readonly from: unknown; readonly below: unknown };

/** Turns mapped columns, and values as entities hold them, into the expressions of a statement, and results back. */
export class Columns {
  readonly #values: ValueCodec;
  readonly #dialect: StatementDialect;
  readonly #row: string;

  constructor({ values, layout: { settings } }: OrmAdapter) {
    this.#values = values;
    this.#dialect = sqlDialect(settings.dialect).statements;
    this.#row = quoteIdentifier(ROW, settings.dialect);
  }

  /** A select must name its table, or a column called `c0` would be taken for a result in its ORDER BY. */
  reference(column: MappedColumn, table?: string): Expression {
    // A column may be written as it is and read through a formula, as a large object is on TypeORM.
    const formula = table === undefined ? undefined : this.#values.storageOf(column).formula;
    return formula ? sqlText(`(${formula(this.#row)})`) : { kind: 'column', name: column.name, table };
  }

  selection(column: MappedColumn, table?: string): Expression {
    return this.selected(column, this.reference(column, table));
  }

  /** Makes an expression with the column's kind of values readable. */
  selected(column: MappedColumn, reference: Expression): Expression {
    const { readAs, select } = this.#values.storageOf(column);
    const { largeObjects } = this.#dialect;
    if (readAs === 'nothing') return sqlText('NULL');
    if (readAs === 'json') return around(reference, (sql) => this.#dialect.jsonText(sql, column.sqlType));
    if (readAs === 'labels') return around(reference, (sql) => this.#dialect.labels(sql));
    if (readAs === 'largeObject' && largeObjects) return around(reference, (sql) => largeObjects.read(sql));
    return select ? around(reference, select) : reference;
  }

  /** Returns the function that converts what the driver gives for the column. */
  reader(column: MappedColumn): (stored: unknown) => unknown {
    const values = this.#values;
    // A `char` column pads the name of a constant with spaces.
    if (column.source.field.type.kind === 'enum' && column.sqlType?.name === 'char')
      return (stored) => values.fromSql(column, typeof stored === 'string' ? stored.trimEnd() : stored);
    return (stored) => values.fromSql(column, stored);
  }

  value(column: MappedColumn, value: unknown): Expression {
    const parameter = this.#parameter(column, value);
    const { largeObjects } = this.#dialect;
    const isLarge = largeObjects !== undefined && this.#values.storageOf(column).readAs === 'largeObject';
    return isLarge ? around(parameter, (sql) => largeObjects.write(sql)) : parameter;
  }

  /** The same as one result of a CASE, where parameters would otherwise decide its type between them. */
  result(column: MappedColumn, value: unknown): Expression {
    const expression = this.value(column, value);
    if (expression.kind !== 'parameter') return expression;
    if (expression.value === null) return sqlText('NULL');
    const isFlag = typeof expression.value === 'boolean' && column.sqlType?.name === 'bit';
    return isFlag ? sqlText(expression.value ? 'TRUE' : 'FALSE') : expression;
  }

  /** Holds for the rows with one of the keys that meet all the conditions. */
  where(keys: Keys | undefined, conditions: readonly Condition[] = [], table?: string): Expression | undefined {
    const all = [...(keys?.filters ?? []), ...conditions];
    const operands = [...(keys ? [this.among(keys, table)] : []), ...all.map((each) => this.#condition(each, table))];
    return operands.length > 0 ? { kind: 'and', operands } : undefined;
  }

  among({ columns, tuples }: Keys, table?: string): Expression {
    const list = (own: readonly MappedColumn[], rows: readonly Tuple[]): Expression => ({
      kind: 'in',
      operands: own.map((column) => this.reference(column, table)),
      rows: rows.map((row) => own.map((column, at) => this.comparand(column, row[at]))),
    });
    const [first, last, ...more] = columns;
    if (first === undefined || last === undefined || more.length > 0 || tuples.length < 3) return list(columns, tuples);
    // Most rows share the second half of a key, such as a version, and lists of single values are planned much faster.
    const groups = [...groupBy(tuples, (tuple) => fingerprintOf(last, tuple[1])).values()];
    const operands = groups.map((group): Expression => ({
      kind: 'and',
      operands: [list([first], group), list([last], [group[0].slice(1)])],
    }));
    return { kind: 'or', operands };
  }

  #condition(condition: Condition, table: string | undefined): Expression {
    if (condition.kind === 'filter') return condition.on(table);
    const { column } = condition;
    const left = this.reference(column);
    if (condition.kind === 'null') return { kind: 'isNull', operand: left };
    return {
      kind: 'and',
      operands: [
        { kind: 'binary', operator: '>=', left, right: this.comparand(column, condition.from) },
        { kind: 'binary', operator: '<', left, right: this.comparand(column, condition.below) },
      ],
    };
  }

  comparand(column: MappedColumn, value: unknown): Expression {
    return this.#parameter(column, value, column.sqlType);
  }

  #parameter(column: MappedColumn, given: unknown, comparedWith?: SqlType): Expression {
    const value = this.#values.toSql(column, given);
    return value instanceof SqlValue ? sqlText(value.sql) : { kind: 'parameter', value, comparedWith };
  }
}
