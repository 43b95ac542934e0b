import {
  type Dialect,
  quoteIdentifier,
  quoteQualifiedName,
  sqlDialect,
  type StatementDialect,
} from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import type { CompiledStatement, ParameterStyle } from '../port.ts';
import type { Expression, Join, Query, Select, SortKey, Source, Statement } from './tree.ts';

type Of<Kind extends Expression['kind']> = Extract<Expression, { readonly kind: Kind }>;

/** Stands for a placeholder until the end, since a name or a formula may hold a question mark. No SQL can hold this. */
const MARK = '\0';

/** Some SQL names an operand several times, so nesting it in a query could fill the memory. */
const MOST_EXPRESSIONS = 2_000_000;

/** Prints a statement for one database. Values only ever become parameters. */
export function compile(statement: Statement, dialect: Dialect, style: ParameterStyle): CompiledStatement {
  const compiler = new Compiler(dialect, style);
  const marked = compiler.statement(statement);
  const { parameters } = compiler;
  const text = parameters.length > 0 && style.escapeText ? style.escapeText(marked) : marked;
  let position = 0;
  return { sql: text.replaceAll(MARK, () => style.placeholder(++position)), parameters };
}

class Compiler {
  readonly parameters: unknown[] = [];
  readonly #name: Dialect;
  readonly #dialect: StatementDialect;
  readonly #takesArrays: boolean;
  #printed = 0;

  constructor(dialect: Dialect, style: ParameterStyle) {
    this.#name = dialect;
    this.#dialect = sqlDialect(dialect).statements;
    this.#takesArrays = this.#dialect.takesArrays && style.bindsArrays;
  }

  statement(statement: Statement): string {
    if (statement.kind === 'select' || statement.kind === 'setOperation') return this.#query(statement);
    const table = quoteQualifiedName(statement.table, this.#name);
    switch (statement.kind) {
      case 'insert': {
        const { columns, rows, returning } = statement;
        const names = columns.map((name) => this.#quote(name)).join(', ');
        const values = rows.map((row) => `(${this.#list(row)})`).join(', ');
        return `INSERT INTO ${table} (${names}) VALUES ${values}${returning ? ` RETURNING ${this.#results(returning)}` : ''}`;
      }
      case 'update': {
        const assignments = statement.assignments.map(
          ([name, value]) => `${this.#quote(name)} = ${this.#print(value)}`,
        );
        return `UPDATE ${table} SET ${assignments.join(', ')}${this.#clause('WHERE', statement.where)}`;
      }
      case 'custom':
        return this.#print(statement.text);
      case 'delete':
        return `DELETE FROM ${table}${this.#clause('WHERE', statement.where)}`;
    }
  }

  #query(query: Query): string {
    if (query.kind === 'select') return this.#select(query);
    return query.queries.map((each) => `(${this.#query(each)})`).join(` ${query.operator} `);
  }

  #select(select: Select): string {
    const { distinct, from, joins = [], groupBy = [], orderBy = [], limit, offset, lock } = select;
    let sql = `SELECT ${distinct ? 'DISTINCT ' : ''}${select.keepsNames ? this.#list(select.columns) : this.#results(select.columns)}`;
    if (from) sql += ` FROM ${this.#joined(from, joins)}`;
    sql += this.#clause('WHERE', select.where);
    if (groupBy.length > 0) sql += ` GROUP BY ${this.#list(groupBy)}`;
    sql += this.#clause('HAVING', select.having);
    const keys = orderBy.map(
      ({ expression, direction, nulls }) => this.#print(expression) + sortOrder(direction, nulls),
    );
    if (keys.length > 0) sql += ` ORDER BY ${keys.join(', ')}`;
    if (limit !== undefined || offset !== undefined) sql += ` ${this.#dialect.limit(count(limit), count(offset))}`;
    return lock ? `${sql} ${this.#dialect.lock(typeof lock === 'string' ? { strength: lock } : lock)}` : sql;
  }

  #joined(first: Source, joins: readonly Join[]): string {
    let sql = 'first' in first ? this.#joined(first.first, first.joins) : this.#source(first);
    for (const { kind, source, on } of joins)
      sql += ` ${kind.toUpperCase()} JOIN ${this.#source(source)}${this.#clause('ON', on)}`;
    return sql;
  }

  #source(source: Source): string {
    if ('first' in source)
      return source.joins.length === 0 ? this.#source(source.first) : `(${this.#joined(source.first, source.joins)})`;
    const sql = 'table' in source ? quoteQualifiedName(source.table, this.#name) : `(${this.#query(source.query)})`;
    return source.alias === undefined ? sql : `${sql} ${this.#quote(source.alias)}`;
  }

  #print(expression: Expression): string {
    if (++this.#printed > MOST_EXPRESSIONS) throw new IllegalArgumentError('The query is too complex.');
    switch (expression.kind) {
      case 'column':
        return (
          (expression.table === undefined ? '' : `${this.#quote(expression.table)}.`) + this.#quote(expression.name)
        );
      case 'parameter':
        this.parameters.push(expression.value);
        return expression.comparedWith ? this.#dialect.comparand(MARK, expression.comparedWith) : MARK;
      case 'fragment':
        return expression.print(...expression.operands.map((operand) => this.#print(operand)));
      case 'binary':
        return `(${this.#print(expression.left)} ${expression.operator} ${this.#print(expression.right)})`;
      case 'and':
      case 'or':
        return this.#junction(expression.kind, expression.operands);
      case 'not':
        return `(NOT ${this.#print(expression.operand)})`;
      case 'isNull':
        return `(${this.#print(expression.operand)} IS NULL)`;
      case 'in':
        return this.#in(expression);
      case 'inQuery':
        return `(${this.#print(expression.operand)} IN (${this.#query(expression.query)}))`;
      case 'subquery':
        return `(${this.#query(expression.query)})`;
      case 'exists':
        return `EXISTS (${this.#query(expression.query)})`;
      case 'case': {
        const branches = expression.branches.map(
          ({ when, result }) => `WHEN ${this.#print(when)} THEN ${this.#print(result)}`,
        );
        return `CASE ${branches.join(' ')}${this.#clause('ELSE', expression.otherwise)} END`;
      }
      case 'aggregate': {
        const { name, operand, distinct } = expression;
        return `${name}(${distinct ? 'DISTINCT ' : ''}${operand ? this.#print(operand) : '*'})`;
      }
    }
  }

  #junction(kind: 'and' | 'or', operands: readonly Expression[]): string {
    if (operands.length === 0) return kind === 'and' ? '(1 = 1)' : '(1 = 0)';
    const sql = operands.map((operand) => this.#print(operand)).join(kind === 'and' ? ' AND ' : ' OR ');
    return operands.length === 1 ? sql : `(${sql})`;
  }

  #in({ operands, rows }: Of<'in'>): string {
    if (rows.length < 2 || (operands.length > 1 && !this.#dialect.comparesRows)) {
      const matches = rows.map((row): Expression => ({
        kind: 'and',
        operands: operands.map((left, at) => ({ kind: 'binary', operator: '=', left, right: row[at] as Expression })),
      }));
      return this.#junction('or', matches);
    }
    const left = this.#list(operands);
    if (operands.length > 1) return `((${left}) IN (${rows.map((row) => `(${this.#list(row)})`).join(', ')}))`;
    const items = rows.map((row) => row[0] as Expression);
    // One parameter is much cheaper to send and to plan than a list of them.
    if (!this.#takesArrays || !items.every(isSimpleParameter)) return `(${left} IN (${this.#list(items)}))`;
    return `(${left} = ANY(${this.#print({ kind: 'parameter', value: items.map(({ value }) => value) })}))`;
  }

  #results(columns: readonly Expression[]): string {
    return columns.map((column, at) => `${this.#print(column)} AS c${at}`).join(', ');
  }

  #clause(keyword: string, expression: Expression | undefined): string {
    return expression ? ` ${keyword} ${this.#print(expression)}` : '';
  }

  #list(expressions: readonly Expression[]): string {
    return expressions.map((expression) => this.#print(expression)).join(', ');
  }

  #quote(name: string): string {
    return quoteIdentifier(name, this.#name);
  }
}

export function sortOrder(direction: SortKey['direction'], nulls: SortKey['nulls']): string {
  return (direction === 'asc' ? ' ASC' : ' DESC') + (nulls ? (nulls === 'first' ? ' NULLS FIRST' : ' NULLS LAST') : '');
}

function isSimpleParameter(expression: Expression): expression is Of<'parameter'> {
  return (
    expression.kind === 'parameter' && (typeof expression.value === 'string' || typeof expression.value === 'number')
  );
}

/** Limits are printed and not bound, since MySQL takes no parameter there from every driver. */
function count(value: number | undefined): number | undefined {
  if (value === undefined || (Number.isSafeInteger(value) && value >= 0)) return value;
  throw new RangeError(`${String(value)} is no number of rows.`);
}
