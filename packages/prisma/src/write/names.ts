import type { Dialect, QualifiedName } from '@jpa-bridge/core/internal';
import { DEFAULT_SCHEMA } from '../schema/meaning.ts';

/** Takes the name, or the first numbered form of it that is not taken. */
export function freeName(name: string, taken: Set<string>): string {
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = `${name}${number}`;
  taken.add(candidate);
  return candidate;
}

export type ConstraintKind = 'id' | 'unique' | 'index' | 'foreignKey';

const SUFFIXES: Record<ConstraintKind, string> = { id: '_pkey', unique: '_key', index: '_idx', foreignKey: '_fkey' };
const MAX_BYTES: Record<Dialect, number> = { postgresql: 63, mysql: 64 };

/**
 * Prisma gives every constraint a name and refuses a schema in which two clash or one is too long,
 * which a JPA mapping is free to cause. Such a constraint gets a stand-in.
 */
export class ConstraintNames {
  readonly #taken = new Set<string>();
  readonly #dialect: Dialect;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  /** Returns what to put in `map`: the stated name, nothing if there is none, or a stand-in for either. */
  claim(table: QualifiedName, kind: ConstraintKind, columns: readonly string[], stated?: string): string | undefined {
    if (kind === 'id' && this.#dialect === 'mysql') return undefined;
    const stem = kind === 'id' ? table.name : [table.name, ...columns].join('_');
    const scopes = this.#scopes(table, kind);
    for (let number = 1; ; number++) {
      const name =
        number === 1 && stated ? stated : this.#shortened(stem, SUFFIXES[kind] + (number === 1 ? '' : number));
      const keys = scopes.map((scope) => JSON.stringify([scope, name]));
      if (Buffer.byteLength(name) > MAX_BYTES[this.#dialect] || keys.some((key) => this.#taken.has(key))) continue;
      for (const key of keys) this.#taken.add(key);
      return number === 1 ? stated : name;
    }
  }

  #scopes({ name, schema = DEFAULT_SCHEMA }: QualifiedName, kind: ConstraintKind): string[][] {
    if (this.#dialect === 'mysql') return kind === 'foreignKey' ? [[]] : [[schema, name]];
    return [...(kind === 'foreignKey' ? [] : [[schema]]), ...(kind === 'index' ? [] : [[schema, name]])];
  }

  #shortened(stem: string, suffix: string): string {
    const room = new Uint8Array(MAX_BYTES[this.#dialect] - suffix.length);
    return stem.slice(0, new TextEncoder().encodeInto(stem, room).read) + suffix;
  }
}
