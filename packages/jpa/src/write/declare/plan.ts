import { type Column, type Model, ModelIndex, type Table, type TableId, tableId } from '@jpa-bridge/core/internal';

/** What a provider derives from other things is settled after them. */
export const PHASES = { names: 0, keyNames: 1, joinNames: 2, types: 2, columns: 3, keys: 4 } as const;

/** The model that the declarations so far amount to. */
export class Trial extends ModelIndex {
  readonly #tables: ReadonlyMap<TableId, Table>;
  readonly #entities: ReadonlySet<string>;

  constructor(model: Model) {
    super(model);
    this.#tables = new Map(model.tables.map((table) => [tableId(table), table]));
    this.#entities = new Set(model.entities.map(({ name }) => name));
  }

  findEntity(name: string): Model['entities'][number] | undefined {
    return this.#entities.has(name) ? this.entity(name) : undefined;
  }

  findTable(id: TableId): Table | undefined {
    return this.#tables.get(id);
  }

  findColumn(table: TableId, name: string): Column | undefined {
    return this.findTable(table)?.columns.find((column) => column.name === name);
  }
}

export interface Choice<Option> {
  readonly key: readonly (string | undefined)[];
  readonly phase: number;
  /** From the one that says least to the one that says most. */
  readonly options: readonly Option[];
  readonly fits: (trial: Trial) => boolean;
  /** For when none fits. Default: the last. */
  readonly otherwise?: Option;
}

/**
 * Decides how much a mapping has to say. Each choice starts with its shortest option, the resolver shows what that
 * amounts to, and the choices that miss move on. So the providers' defaults are written down once, in the resolver.
 */
export class Plan {
  readonly #positions = new Map<string, number>();
  readonly #mentioned = new Set<string>();
  #open = new Map<string, Pick<Choice<unknown>, 'phase' | 'fits'>>();
  #mentionedBefore = 0;

  choose<Option>(choice: Choice<Option>): Option {
    const key = JSON.stringify(choice.key);
    const position = this.#positions.get(key) ?? 0;
    const last = choice.options.length - ('otherwise' in choice ? 0 : 1);
    if (position < last) this.#open.set(key, choice);
    return (position < choice.options.length ? choice.options[position] : choice.otherwise) as Option;
  }

  /** Providers look up a column that a key or a join names by the name in its mapping, so that must be there. */
  mention(table: TableId, column: string): void {
    this.#mentioned.add(JSON.stringify([table, column]));
  }

  isMentioned(table: TableId, column: string): boolean {
    return this.#mentioned.has(JSON.stringify([table, column]));
  }

  /** Moves on the earliest choices that miss. False when nothing is left to try. */
  advance(trial: Trial): boolean {
    const missed = [...this.#open].filter(([, { fits }]) => !fits(trial));
    const phase = missed.reduce((earliest, [, choice]) => Math.min(earliest, choice.phase), Infinity);
    for (const [key, choice] of missed) {
      if (choice.phase === phase) this.#positions.set(key, (this.#positions.get(key) ?? 0) + 1);
    }
    const newlyMentioned = this.#mentioned.size > this.#mentionedBefore;
    this.#mentionedBefore = this.#mentioned.size;
    this.#open = new Map();
    return missed.length > 0 || newlyMentioned;
  }
}
