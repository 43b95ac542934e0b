// Statements as data. They know tables and columns by name, and nothing of entities or of any one database.
import type { LockStrength, QualifiedName, RowLock, SqlType } from '@jpa-bridge/core/internal';

export type Operator = '=' | '<>' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | '/' | 'LIKE';

export type Expression =
  | { readonly kind: 'column'; readonly name: string; readonly table?: string }
  /** `comparedWith` is the type of the column that the value is compared with. */
  | { readonly kind: 'parameter'; readonly value: unknown; readonly comparedWith?: SqlType }
  /** SQL from a dialect or a mapping, around the SQL of its operands. It must use each of them once, in order. */
  | { readonly kind: 'fragment'; readonly operands: readonly Expression[]; print(...operands: string[]): string }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Expression[] }
  | { readonly kind: 'not' | 'isNull'; readonly operand: Expression }
  /** Each row has one expression for each operand. */
  | { readonly kind: 'in'; readonly operands: readonly Expression[]; readonly rows: readonly (readonly Expression[])[] }
  | { readonly kind: 'inQuery'; readonly operand: Expression; readonly query: Query }
  | { readonly kind: 'subquery' | 'exists'; readonly query: Query }
  | { readonly kind: 'case'; readonly branches: readonly Branch[]; readonly otherwise?: Expression }
  /** Without an operand, `COUNT` counts rows. */
  | {
      readonly kind: 'aggregate';
      readonly name: Aggregate;
      readonly operand?: Expression;
      readonly distinct?: boolean;
    };

export type Aggregate = 'COUNT' | 'SUM' | 'MIN' | 'MAX' | 'AVG';

export interface Branch {
  readonly when: Expression;
  readonly result: Expression;
}

export type Source =
  | { readonly table: QualifiedName; readonly alias?: string }
  | { readonly query: Query; readonly alias: string }
  /** Tables that are joined to each other before they are joined to the rest. */
  | { readonly first: Source; readonly joins: readonly Join[] };

export interface Join {
  readonly kind: 'inner' | 'left' | 'right' | 'full' | 'cross';
  readonly source: Source;
  readonly on?: Expression;
}

export interface SortKey {
  readonly expression: Expression;
  readonly direction: 'asc' | 'desc';
  readonly nulls?: 'first' | 'last';
}

export interface Select {
  readonly kind: 'select';
  readonly distinct?: boolean;
  /** They come back as `c0`, `c1` and so on. */
  readonly columns: readonly Expression[];
  /** They keep their own names instead. */
  readonly keepsNames?: boolean;
  readonly from?: Source;
  readonly joins?: readonly Join[];
  readonly where?: Expression;
  readonly groupBy?: readonly Expression[];
  readonly having?: Expression;
  readonly orderBy?: readonly SortKey[];
  readonly limit?: number;
  readonly offset?: number;
  readonly lock?: LockStrength | RowLock;
}

export interface SetOperation {
  readonly kind: 'setOperation';
  readonly operator: `${'UNION' | 'INTERSECT' | 'EXCEPT'}${'' | ' ALL'}`;
  readonly queries: readonly Query[];
}

export type Query = Select | SetOperation;

export interface Insert {
  readonly kind: 'insert';
  readonly table: QualifiedName;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Expression[])[];
  readonly returning?: readonly Expression[];
}

export interface Update {
  readonly kind: 'update';
  readonly table: QualifiedName;
  readonly assignments: readonly (readonly [column: string, value: Expression])[];
  readonly where?: Expression;
}

export interface Delete {
  readonly kind: 'delete';
  readonly table: QualifiedName;
  readonly where?: Expression;
}

/** The application's own statement, which writes to `table`. */
export interface Custom {
  readonly kind: 'custom';
  readonly table: QualifiedName;
  readonly text: Expression;
}

export type Statement = Query | Insert | Update | Delete | Custom;

export function sqlText(text: string): Expression {
  return { kind: 'fragment', operands: [], print: () => text };
}

export function around(operand: Expression, print: (operand: string) => string): Expression {
  return { kind: 'fragment', operands: [operand], print };
}

/** Puts operands into SQL in which `{0}` stands for the first, each as often as it is named. */
export function filled(template: string, ...operands: readonly Expression[]): Expression {
  const parts = template.split(/\{(\d+)\}/);
  return {
    kind: 'fragment',
    operands: parts.filter((_, at) => at % 2 === 1).map((position) => operands[Number(position)] as Expression),
    print: (...printed) => parts.map((part, at) => (at % 2 === 0 ? part : printed[(at - 1) / 2])).join(''),
  };
}

export function allOf(...operands: readonly (Expression | undefined)[]): Expression | undefined {
  const present = operands.filter((operand) => operand !== undefined);
  return present.length > 1 ? { kind: 'and', operands: present } : present[0];
}

export function equal(left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator: '=', left, right };
}

/** SQL that the application's own conversion gives in place of a value, as a transformer of TypeORM's may. */
export class SqlValue {
  readonly sql: string;

  constructor(sql: string) {
    this.sql = sql;
  }
}
