import { allOf, type Expression, type Join, type Select, sqlText } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Name, Node } from '../syntax.ts';
import type { Group, Term, Variable } from './terms.ts';

const ALWAYS = sqlText('(1 = 1)');

/** The FROM clause of one query or subquery, with its variables. */
export class Scope {
  readonly parent: Scope | undefined;
  /** By their names in lower case, since JPQL ignores the case of a variable. */
  readonly variables = new Map<string, Variable & { readonly name: string }>();
  /** Every item that was written, with a name or not. An attribute with no variable before it is looked for in them. */
  readonly items: Variable[] = [];
  readonly roots: Variable[] = [];
  /** The joins that a path may use again, by where they start. */
  readonly reusable = new Map<string, Variable>();
  /** The relations that a path joins as outer ones, by where they start. */
  readonly optional = new Set<string>();
  /** While the select items are translated: the ids of the entities among the earlier ones. */
  readonly selectedRows = new Set<string>();
  /** The select items, those inside `new` too. */
  readonly selected: { readonly alias?: string; readonly node: Node; readonly term: Term }[] = [];
  clause: 'where' | 'set' | undefined;
  /** The item whose ON condition is being translated. */
  joining: Group | undefined;
  isJoiningLeft = false;
  /** Whether a join may give several rows for one of the first root. */
  multiplies = false;
  /** Whether an aggregate was met. */
  aggregates = false;
  readonly #joins: Join[] = [];
  readonly #conditions: (Expression | undefined)[] = [];

  constructor(parent?: Scope) {
    this.parent = parent;
  }

  get isEmpty(): boolean {
    return this.#joins.length === 0;
  }

  declare(alias: Name | null | undefined, variable: Variable): void {
    this.items.push(variable);
    if (!alias) return;
    if (this.variables.has(alias.text.toLowerCase())) throw new Mistake(alias, `${alias.text} is declared twice.`);
    this.variables.set(alias.text.toLowerCase(), { ...variable, name: alias.text });
  }

  /** This scope and those around it, the innermost first. */
  chain(): Scope[] {
    return [this, ...(this.parent?.chain() ?? [])];
  }

  variable(name: string): Variable | undefined {
    return this.variables.get(name.toLowerCase()) ?? this.parent?.variable(name);
  }

  join(kind: Join['kind'], group: Group, on: Expression | undefined): void {
    // A subquery may start with an outer join from a row of the query around it, and needs a row to join to.
    if (this.isEmpty && kind === 'left')
      this.#joins.push({ kind: 'cross', source: { query: { kind: 'select', columns: [sqlText('1')] }, alias: 'one' } });
    if (this.isEmpty || kind === 'cross') {
      this.#joins.push({ kind: 'cross', source: group });
      this.#conditions.push(on);
    } else this.#joins.push({ kind, source: group, on: on ?? ALWAYS });
  }

  restrict(...conditions: readonly (Expression | undefined)[]): void {
    this.#conditions.push(...conditions);
  }

  /** Call it last, since any expression may add a join. */
  select(columns: readonly Expression[]): Select {
    const [first, ...joins] = this.#joins;
    return { kind: 'select', columns, from: first?.source, joins, where: allOf(...this.#conditions) };
  }
}
