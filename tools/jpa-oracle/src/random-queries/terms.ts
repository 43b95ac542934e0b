// What a query can name in a model: its variables, and the paths from them.
import type { BasicValue } from '@jpa-bridge/conformance';
import type { Rows } from '@jpa-bridge/conformance/internal';
import type { Attribute, Entity, Model } from '@jpa-bridge/core';
import { type Collection, isToOne, leavesOf, ModelIndex, type ValueType } from '@jpa-bridge/core/internal';

export interface Basic {
  readonly kind: 'basic';
  readonly text: string;
  readonly type: ValueType;
  /** Values that it has in some row, to compare it with. */
  readonly samples: readonly BasicValue[];
  /** It goes through a relation. */
  readonly isJoined?: boolean;
}

export interface EntityTerm {
  readonly kind: 'entity';
  readonly text: string;
  readonly entity: Entity;
  /** Absent for a variable. */
  readonly attribute?: Attribute;
  readonly isJoined?: boolean;
}

export interface Embedded {
  readonly kind: 'embedded';
  readonly text: string;
  readonly attributes: readonly Attribute[];
  /** The entity in whose tables it lies. */
  readonly entity?: Entity;
  readonly isJoined?: boolean;
}

export interface Plural {
  readonly kind: 'plural';
  readonly text: string;
  readonly attribute: Extract<Attribute, { collection: Collection }>;
  readonly isJoined?: boolean;
}

export type Single = Basic | EntityTerm | Embedded;
export type Term = Single | Plural;

/** A large object can be selected, but not compared. */
const LARGE_OBJECT = 'oid';

export class Terms extends ModelIndex {
  readonly #rows: Rows;

  constructor(model: Model, rows: Rows) {
    super(model);
    this.#rows = rows;
  }

  /** The term, and the paths that go on from it through at most so many relations. */
  from(term: Term, relations: number): Term[] {
    if (term.kind === 'basic' || term.kind === 'plural') return [term];
    const isRelation = term.kind === 'entity' && term.attribute !== undefined;
    if (isRelation && relations === 0) return [term];
    const attributes = term.kind === 'entity' ? this.attributes(term.entity) : term.attributes;
    const next = attributes.flatMap((attribute) =>
      this.#step(`${term.text}.${attribute.name}`, attribute, term.entity),
    );
    const isJoined = isRelation || term.isJoined;
    return [term, ...next.flatMap((each) => this.from({ ...each, isJoined }, relations - Number(isRelation)))];
  }

  /** What a variable for the collection's elements stands for. */
  element({ attribute }: Plural, text: string): Single {
    if (attribute.kind !== 'elementCollection') return { kind: 'entity', text, entity: this.entity(attribute.target) };
    const { element } = attribute;
    return element.kind === 'basic'
      ? this.basic(text, element.type, element.column)
      : { kind: 'embedded', text, attributes: element.attributes };
  }

  basic(text: string, type: ValueType, column: string, entity?: Entity): Basic {
    return { kind: 'basic', text, type, samples: this.#samples(type, column, entity) };
  }

  hasCompositeId(entity: Entity): boolean {
    return leavesOf(this.attributes(entity)).filter(({ id }) => id).length > 1;
  }

  #step(text: string, attribute: Attribute, entity: Entity | undefined): Term[] {
    if (attribute.kind === 'formula') return [];
    if (attribute.kind === 'embedded') return [{ kind: 'embedded', text, attributes: attribute.attributes, entity }];
    if (isToOne(attribute)) return [{ kind: 'entity', text, entity: this.entity(attribute.target), attribute }];
    if (attribute.kind !== 'basic') return [{ kind: 'plural', text, attribute }];
    const columns = this.model.tables.flatMap((table) => table.columns);
    const isLarge = columns.some(({ name, type }) => name === attribute.column && type.name === LARGE_OBJECT);
    return isLarge ? [] : [this.basic(text, attribute.type, attribute.column, entity)];
  }

  #samples(type: ValueType, column: string, entity: Entity | undefined): BasicValue[] {
    if (type.kind === 'enum')
      return this.model.enums.flatMap((each) =>
        each.name === type.name ? each.constants.map(({ name }) => name) : [],
      );
    const family = entity ? [...this.lineage(entity), ...this.descendants(entity)] : [];
    const valuesIn = (tables: readonly string[]): BasicValue[] =>
      tables
        .flatMap((table) => (this.#rows[table] ?? []).flatMap((row) => Object.entries(row)))
        .flatMap(([name, value]) => (name.toLowerCase() === column && value !== null ? [value] : []));
    const own = valuesIn(family.map(({ name }) => name.toLowerCase()));
    const values = own.length > 0 ? own : valuesIn(Object.keys(this.#rows));
    const dashed = (value: BasicValue): string => String(value).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    if (type.kind === 'uuid') return values.map(dashed);
    return type.kind === 'long' ? values.map(String) : values;
  }
}
