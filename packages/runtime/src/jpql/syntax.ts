// A statement as grammar.peggy reads it. It knows nothing of a model. Each `at` is an offset in the text.
import type { SimpleValueKind } from '@jpa-bridge/core/internal';

type Optional<Part> = Part | null | undefined;
type Kind<Name extends string, Fields = unknown> = { readonly kind: Name; readonly at: number } & Readonly<Fields>;

export interface Name {
  readonly text: string;
  readonly at: number;
}

export type Names = readonly [Name, ...Name[]];
export type Comparator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** A negated test, such as `not like`, is the test inside a `not`. */
export type Predicate =
  | Kind<'and' | 'or', { operands: readonly Node[] }>
  | Kind<'not', { operand: Node }>
  | Kind<'comparison', { operator: Comparator; operand: Node; right: Node }>
  | Kind<'isNull', { operand: Node }>
  | Kind<'isEmpty', { operand: Node }>
  | Kind<'isTruth', { operand: Node; value: boolean }>
  | Kind<'isDistinct', { operand: Node; right: Node }>
  | Kind<'between', { operand: Node; low: Node; high: Node }>
  | Kind<'like', { operand: Node; pattern: Node; escape: Optional<Node>; ignoreCase: boolean }>
  | Kind<'memberOf', { operand: Node; collection: Node }>
  | Kind<'in', { operand: Node; items: readonly Node[] }>
  | Kind<'exists', { rows: Node }>;

export type Node =
  | Predicate
  /** Without a `base`, it starts with a variable, an attribute, an entity or an enum. */
  | Kind<'path', { base?: Node; names: Names }>
  | Kind<'indexed', { base: Node; index: Node }>
  | Kind<'treat', { operand: Node; entity: Names }>
  | Kind<'literal', { type: SimpleValueKind; text: string }>
  | Kind<'null'>
  | Kind<'parameter', { name: string | number }>
  | Kind<'arithmetic', { operator: '+' | '-' | '*' | '/' | '%' | '||'; left: Node; right: Node }>
  | Kind<'negate', { operand: Node }>
  | Kind<'duration', { amount: Node; unit: string }>
  | Kind<'case', { operand: Optional<Node>; branches: readonly Branch[]; otherwise: Optional<Node> }>
  | Kind<'call', Call>
  | Kind<'cast', { operand: Node; type: Name; sizes: readonly number[] }>
  | Kind<'extract', { field: string; operand: Node }>
  | Kind<'trim', { side: string; character: Optional<Node>; operand: Node }>
  | Kind<'tuple', { items: readonly Node[] }>
  | Kind<'subquery', { query: Query }>
  | Kind<'quantified', { all: boolean; rows: Node }>
  | Kind<'new', { className: string; items: readonly Item[] }>;

export type NodeOf<Name extends Node['kind']> = Extract<Node, { readonly kind: Name }>;

interface Branch {
  readonly when: Node;
  readonly result: Node;
}

interface Call {
  /** In lower case. */
  name: string;
  operands: readonly Node[];
  distinct?: boolean;
  star?: boolean;
  filter?: Optional<Node>;
  over?: Optional<{ readonly partitionBy: Optional<readonly Node[]>; readonly orderBy: Optional<readonly SortKey[]> }>;
}

export interface Item {
  readonly expression: Node;
  readonly alias?: Optional<Name>;
}

export interface SortKey {
  readonly expression: Node;
  readonly direction: 'asc' | 'desc';
  readonly nulls?: 'first' | 'last';
}

/** A `root` stands first, after a comma or after `cross join`. */
export interface FromItem {
  readonly type: 'root' | 'inner' | 'left' | 'right' | 'full';
  readonly path: Node;
  readonly alias?: Optional<Name>;
  readonly fetch?: boolean;
  readonly on?: Optional<Node>;
}

interface Ordered {
  orderBy?: Optional<readonly SortKey[]>;
  limit?: Optional<Node>;
  offset?: Optional<Node>;
}

export type Select = Kind<
  'select',
  Ordered & {
    distinct?: boolean;
    items?: readonly Item[];
    from: readonly FromItem[];
    where: Optional<Node>;
    groupBy: Optional<readonly Node[]>;
    having: Optional<Node>;
  }
>;

export type SetOperation = Kind<
  'set',
  Ordered & { operator: 'union' | 'intersect' | 'except'; all: boolean; left: Query; right: Query }
>;

export type Query = Select | SetOperation;

interface Target {
  entity: Names;
  alias: Optional<Name>;
  where: Optional<Node>;
}

export interface Assignment {
  readonly target: Node;
  readonly value: Node;
}

export type Update = Kind<'update', Target & { versioned: boolean; assignments: readonly Assignment[] }>;
export type Mutation = Update | Kind<'delete', Target>;
export type Statement = Query | Mutation;

/** Visits each object in a tree, with its depth. It does not recurse, so it can measure a tree of any depth. */
export function walk(root: unknown, visit: (part: Partial<Node>, depth: number) => void): void {
  const stack: [unknown, number][] = [[root, 0]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [part, depth] = next;
    if (typeof part !== 'object' || part === null) continue;
    visit(part, depth);
    for (const child of Object.values(part)) stack.push([child, 'kind' in part ? depth + 1 : depth]);
  }
}

/** Equal for nodes that are written alike, wherever they stand. */
export function spelling(node: Node): string {
  return JSON.stringify(node, (key, value: unknown) => (key === 'at' ? undefined : value));
}
