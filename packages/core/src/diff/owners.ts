import type { SourceLocation } from '../diagnostics/index.ts';
import { type Model, ModelIndex, type TableId } from '../model/index.ts';
import { columnUses } from './column-uses.ts';

/** Says which attribute a column or a table is there for, so that a difference can carry its name. */
export class Owners {
  readonly #columns = new Map<string, string>();
  readonly #tables = new Map<TableId, string>();
  readonly #index: ModelIndex;

  constructor(model: Model) {
    this.#index = new ModelIndex(model);
    const uses = model.entities.flatMap((entity) => columnUses(this.#index, entity));
    // The last one stays: an attribute that writes the column, and among equals the first by name.
    const rank = (role: string): number => (role === 'writes' ? 1 : 0);
    uses.sort((a, b) => rank(a.role) - rank(b.role) || (a.subject < b.subject ? 1 : -1));
    for (const { subject, tables, column, role, ownsTable } of uses) {
      if (role === 'references') continue;
      for (const table of tables) {
        this.#columns.set(JSON.stringify([table, column]), subject);
        if (ownsTable) this.#tables.set(table, subject);
      }
    }
  }

  /** The one owner of all these columns, or else of their table. */
  of(table: TableId, columns: readonly string[] = []): string | undefined {
    const owners = new Set(columns.map((column) => this.#columns.get(JSON.stringify([table, column]))));
    return (owners.size === 1 ? [...owners][0] : undefined) ?? this.#tables.get(table);
  }

  /** Of `Entity` or `Entity.attribute`, as near as the model knows. */
  location(subject: string): SourceLocation | undefined {
    const [name, attribute] = subject.split('.');
    const entity = this.#index.model.entities.find((candidate) => candidate.name === name);
    return entity?.attributes.find((candidate) => candidate.name === attribute)?.location ?? entity?.location;
  }
}
