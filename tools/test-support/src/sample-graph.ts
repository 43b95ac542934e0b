import {
  type Field,
  type Layout,
  type LayoutClass,
  type PivotField,
  type ReferenceField,
  type ScalarField,
  type TableClass,
  tableId,
} from '@jpa-bridge/core/internal';
import { type SampleValue, sampleValue } from './sample-values.ts';

/** One object to insert. What is generated, read-only or supplied by a reference has no value here. */
export interface SampleRow {
  readonly class: TableClass;
  /** `path` leads from the object through its embedded fields to the scalar. */
  readonly values: readonly {
    readonly path: readonly string[];
    readonly field: ScalarField;
    readonly value: SampleValue;
  }[];
  /** To rows that come earlier. */
  readonly references: readonly { readonly field: ReferenceField; readonly target: SampleRow }[];
}

/** A link to write once all rows exist. */
export interface SampleLink {
  readonly row: SampleRow;
  readonly field: ReferenceField | PivotField;
  readonly target: SampleRow;
}

export interface SampleGraph {
  /** In an order in which they can be inserted. */
  readonly rows: readonly SampleRow[];
  readonly links: readonly SampleLink[];
  /** Classes that cannot have a first row, since they require each other or an abstract class. */
  readonly impossible: readonly string[];
}

/** Makes at least one row of each class that can have any, with every writable field and relation set. */
export function sampleGraph(layout: Layout): SampleGraph {
  return new Sampler(layout).sample();
}

class Sampler {
  readonly #layout: Layout;
  readonly #classes: ReadonlyMap<string, LayoutClass>;
  readonly #rows: SampleRow[] = [];
  /** Each key points at a row only once, which satisfies any unique constraint over it. */
  readonly #taken = new Map<string, Set<SampleRow>>();
  readonly #counters = new Map<string, number>();
  readonly #underway = new Set<TableClass>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#classes = new Map(layout.classes.map((each) => [each.name, each]));
  }

  sample(): SampleGraph {
    const impossible = this.#concreteClasses()
      .filter((each) => !this.#rows.some((row) => row.class === each) && !this.#newRow(each))
      .map((each) => each.name);
    const links = [...this.#rows].flatMap((row) => this.#lateLinks(row));
    return { rows: this.#rows, links, impossible };
  }

  #concreteClasses(): TableClass[] {
    const tables = this.#layout.classes.filter((each) => each.kind === 'table');
    // The root of a JOINED or merged hierarchy has rows even when it is abstract.
    return tables
      .filter(({ traits, discriminator, extends: parent }) => {
        const inherits = discriminator !== undefined || this.#classes.get(parent ?? '')?.kind === 'table';
        return traits.role !== 'table' && !(traits.abstract && inherits);
      })
      .filter((each) => tables.every((other) => !this.#shutsOut(other, each)));
  }

  /** A subclass's NOT NULL column leaves no room in a single table for rows of the other classes, in JPA too. */
  #shutsOut(subclass: TableClass, other: TableClass): boolean {
    if (subclass === other || tableId(subclass.table) !== tableId(other.table) || subclass.extends === undefined)
      return false;
    const columnsOf = (fields: readonly Field[]) =>
      fields.flatMap((field) =>
        field.kind === 'scalar'
          ? [field.column]
          : field.kind === 'reference'
            ? field.columns.map(({ column }) => column)
            : [],
      );
    const own = columnsOf(this.#fields(other)).map(({ name }) => name);
    return columnsOf(subclass.fields).some(
      (column) => !column.nullable && column.default === undefined && !own.includes(column.name),
    );
  }

  #lineage(owner: LayoutClass): LayoutClass[] {
    const parent = owner.kind === 'embeddable' ? undefined : this.#classes.get(owner.extends ?? '');
    return parent ? [...this.#lineage(parent), owner] : [owner];
  }

  #fields(owner: LayoutClass): Field[] {
    return this.#lineage(owner).flatMap((each) => each.fields);
  }

  /** The references that write their columns. Of several over one column, the first does. */
  #writers(owner: TableClass): ReferenceField[] {
    const written = new Set<string>();
    return this.#fields(owner).filter((field): field is ReferenceField => {
      if (field.kind !== 'reference') return false;
      const names = field.columns.map(({ column }) => column.name);
      if (names.some((name) => written.has(name))) return false;
      if (field.traits.insertable === false && field.traits.constraint === false) return false;
      for (const name of names) written.add(name);
      return true;
    });
  }

  #newRow(owner: TableClass): SampleRow | undefined {
    if (this.#underway.has(owner)) return undefined;
    this.#underway.add(owner);
    const writers = this.#writers(owner);
    const references = writers.flatMap((field) => {
      const target = isRequired(field) ? this.#anyTarget(owner, field) : this.#takeExisting(owner, field);
      return target ? [{ field, target }] : [];
    });
    this.#underway.delete(owner);
    if (writers.some((field) => isRequired(field) && !references.some((each) => each.field === field)))
      return undefined;
    const keyColumns = new Set(writers.flatMap((field) => field.columns.map(({ column }) => column.name)));
    this.#underway.add(owner);
    const values = this.#withExistingKeys(owner, this.#values(owner, owner, [], keyColumns));
    this.#underway.delete(owner);
    const row = { class: owner, values, references };
    this.#rows.push(row);
    return row;
  }

  /** Scalars under a foreign key that no reference maps take the values of a row that exists, where those are known. */
  #withExistingKeys(owner: TableClass, values: SampleRow['values']): SampleRow['values'] {
    const known = new Map<string, SampleValue | undefined>();
    for (const { columns, referencedTable, referencedColumns } of owner.traits.foreignKeys ?? []) {
      const candidates = this.#concreteClasses().filter((each) => tableId(each.table) === referencedTable);
      const target =
        this.#rows.find((row) => candidates.includes(row.class)) ?? (candidates[0] && this.#newRow(candidates[0]));
      for (const [at, name] of columns.entries()) {
        known.set(name, target?.values.find(({ field }) => field.column.name === referencedColumns[at])?.value);
      }
    }
    return values.map((each) => ({ ...each, value: known.get(each.field.column.name) ?? each.value }));
  }

  #takeExisting(owner: TableClass, field: ReferenceField | PivotField): SampleRow | undefined {
    const place =
      field.kind === 'pivot' ? [tableId(field.table)] : [tableId(owner.table), field.columns[0]?.column.name];
    const taken = this.#taken.get(place.join()) ?? new Set();
    const row = this.#rows.find((each) => !taken.has(each) && this.#isA(each.class, field.target));
    if (row) this.#taken.set(place.join(), taken.add(row));
    return row;
  }

  #anyTarget(owner: TableClass, field: ReferenceField | PivotField): SampleRow | undefined {
    const existing = this.#takeExisting(owner, field);
    if (existing) return existing;
    const made = this.#concreteClasses().some((each) => this.#isA(each, field.target) && this.#newRow(each));
    return made ? this.#takeExisting(owner, field) : undefined;
  }

  #isA(candidate: TableClass, name: string): boolean {
    return this.#lineage(candidate).some((each) => each.name === name);
  }

  #lateLinks(row: SampleRow): SampleLink[] {
    const pivots = this.#fields(row.class).filter((field) => field.kind === 'pivot');
    const unset = this.#writers(row.class).filter(
      (field) => field.traits.updatable !== false && !row.references.some((each) => each.field === field),
    );
    return [...unset, ...pivots].flatMap((field) => {
      const target = this.#anyTarget(row.class, field);
      return target ? [{ row, field, target }] : [];
    });
  }

  #values(owner: TableClass, holder: LayoutClass, prefix: string[], written: Set<string>): SampleRow['values'] {
    return this.#fields(holder).flatMap((field) => {
      const path = [...prefix, field.name];
      const embeddable = field.kind === 'embedded' ? this.#classes.get(field.target) : undefined;
      if (embeddable) return this.#values(owner, embeddable, path, written);
      if (field.kind !== 'scalar' || written.has(field.column.name) || !this.#needsValue(owner, field)) return [];
      written.add(field.column.name);
      return [{ path, field, value: this.#value(owner, field) }];
    });
  }

  #needsValue(owner: TableClass, { column, traits, primary }: ScalarField): boolean {
    if (column.nullable && owner.traits.softDelete?.column === column.name) return false;
    if (this.#lineage(owner).some((each) => each.kind === 'table' && each.discriminator === column.name)) return false;
    // An ORM that does not know of the hierarchy leaves the discriminator to its user, even a read-only one.
    if (owner.traits.discriminator === column.name) return true;
    if (column.autoIncrement || traits.version || (traits.insertable === false && !primary)) return false;
    return traits.generated === undefined || traits.generated.kind === 'custom';
  }

  #value(owner: TableClass, field: ScalarField): SampleValue {
    // The indicator of a soft delete has a check, and any other value would hide the row.
    if (field.traits.invented && field.traits.initial !== undefined) return field.traits.initial;
    const own = [owner.traits, ...(owner.traits.merged ?? [])];
    const entity = owner.traits.entity ?? owner.name;
    const below = this.#layout.classes.map(({ traits }) => traits).filter(({ superclass }) => superclass === entity);
    const isDiscriminator = own.some(({ discriminator }) => discriminator === field.column.name);
    const kind = isDiscriminator ? [...own, ...below].find((each) => each.discriminatorValue) : undefined;
    if (kind?.discriminatorValue)
      return field.type.kind === 'int' ? Number(kind.discriminatorValue) : kind.discriminatorValue;
    const place = `${tableId(owner.table)}.${field.column.name}`;
    const n = (this.#counters.get(place) ?? 0) + 1;
    this.#counters.set(place, n);
    return sampleValue(field.type, field.column.type, n, this.#layout.enums);
  }
}

function isRequired(field: ReferenceField): boolean {
  return field.primary || field.traits.required === true || field.columns.some(({ column }) => !column.nullable);
}
