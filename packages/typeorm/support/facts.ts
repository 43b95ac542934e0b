import type { EntityMetadata } from 'typeorm';
import type { IdGenerator } from './ids.js';

const FACTS = Symbol.for('jpa-bridge.facts');

export type Column = EntityMetadata['columns'][number];
export type Relation = EntityMetadata['relations'][number];

export type Generation =
  // #if generators
  | IdGenerator
  // #endif
  | { kind: 'uuid'; format: 'standard' | 'hex' | 'packed'; overridable?: true }
  | { kind: 'timestamp'; on: 'insert' | 'write'; overridable?: true }
  | { kind: 'identity' }
  | { kind: 'database'; on?: 'update' | 'write'; overridable?: true }
  | { kind: 'custom'; name: string };

/** What JPA says of a class or a field, and TypeORM's decorators cannot. Those named here act on plain TypeORM too. */
export interface Facts {
  generated?: Generation;
  version?: true;
  type?: { kind: string; utc?: true; [detail: string]: unknown };
  /** What a new entity starts with, where an initializer cannot say it. */
  initial?: string | number | boolean;
  /** A new entity starts with what the converter reads from this. */
  storedInitial?: string | number | boolean | null;
  /** A new entity has null here, and the column's default does not apply. */
  startsNull?: true;
  insertable?: false;
  updatable?: false;
  immutable?: true;
  discriminatorValue?: string;
  /** On a one-to-one: it brings no unique constraint of its own. */
  unique?: false;
  /** On a relation: how its join columns differ from what TypeORM derives. */
  columns?: Record<string, { nullable?: boolean; type?: object; default?: string; autoIncrement?: true }>;
  /** The column's type, where TypeORM is told another. Schema tools leave such a column alone. */
  sqlType?: object;
  /** The table's own primary key, where TypeORM is given another. */
  primaryKey?: string[];
  /** What no decorator states. Schema tools leave these alone. */
  foreignKeys?: Key[];
  uniques?: Key[];
  indexes?: Key[];
  /** What else schema tools leave alone in the table. A key is given by its name, or else by its columns. */
  unsynchronized?: { columns?: string[]; keys?: (string | string[])[] };
  [fact: string]: unknown;
}

interface Key {
  name?: string;
  columns: string[];
  [detail: string]: unknown;
}

export interface ModelFacts {
  formatVersion: number;
  settings: { provider: string; naming: string; dialect: string; timeZone?: string; jvmTimeZone?: string };
  [fact: string]: unknown;
}

interface ClassFacts {
  model: ModelFacts;
  own: Facts;
  fields: Map<string, Facts>;
}

/** The facts that this very class was given, not those of its superclasses. */
export function factsOf(target: unknown): ClassFacts | undefined {
  if (typeof target !== 'function') return undefined;
  return Object.getOwnPropertyDescriptor(target, FACTS)?.value as ClassFacts | undefined;
}

export function fieldFacts({ target, propertyName }: Column | Relation): Facts {
  return factsOf(target)?.fields.get(propertyName) ?? {};
}

export function openFacts(target: object, model: ModelFacts): ClassFacts {
  const facts = factsOf(target) ?? { model, own: {}, fields: new Map<string, Facts>() };
  Object.defineProperty(target, FACTS, { value: facts });
  return facts;
}
