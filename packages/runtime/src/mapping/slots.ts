import {
  type Field,
  type OrmFeatures,
  type Placement,
  placementsOf,
  type TableClass,
  tableId,
  unmappedPropertyName,
} from '@jpa-bridge/core/internal';
import type { Sources } from './entity-types.ts';
import { routedFields } from './tables.ts';
import type { MappedColumn, Mirror, Shape, Slot } from './types.ts';

/** Finds the fields that stand for attributes and columns. */
export class Slots {
  readonly #sources: Sources;
  readonly #features: OrmFeatures;
  readonly #placements = new Map<TableClass, readonly Placement[]>();

  constructor(sources: Sources, features: OrmFeatures) {
    this.#sources = sources;
    this.#features = features;
  }

  /** `entity` is the one that declares the attribute, or the class of a collection's rows. */
  ofAttribute(shape: Shape, entity: string, path: string): Slot | undefined {
    for (const [part, tableClass] of shape.parts.entries()) {
      const found = this.#placementsOf(tableClass).find(
        (placement) => placement.entity === entity && placement.path === path,
      );
      if (found) return { part, route: found.route, field: found.field };
    }
    return undefined;
  }

  /** Every scalar field of the shape's objects, in embeddables and secondary tables too, with its column. */
  scalars(shape: Shape): Mirror[] {
    const { layout, tables } = this.#sources;
    const visit = (tableClass: TableClass, part: number, outer: readonly Field[]): Mirror[] =>
      routedFields(layout, layout.fields(tableClass)).flatMap(({ route, field }) => {
        if (field.kind === 'inverse' && field.traits.holds === 'secondary') {
          return visit(layout.tableClass(field.target), part, [...outer, field]);
        }
        const column =
          field.kind === 'scalar' && tables.table(tableId(tableClass.table)).columns.get(field.column.name);
        return column ? [{ column, slot: { part, route: [...outer, ...route], field } }] : [];
      });
    return shape.parts.flatMap((tableClass, part) => visit(tableClass, part, []));
  }

  ofColumn(shape: Shape, column: MappedColumn): Slot | undefined {
    return this.scalars(shape).find((scalar) => scalar.column === column)?.slot;
  }

  /** A property for a relation that the ORM could only keep as a fact. */
  unknownToOrm(shape: Shape, path: string, many: boolean): Slot {
    const name = unmappedPropertyName(path);
    const field = {
      kind: 'inverse',
      name,
      target: '',
      opposite: '',
      many,
      traits: {},
    } as const;
    return { part: shape.parts.length - 1, route: [], field, unknownToOrm: true };
  }

  #placementsOf(tableClass: TableClass): readonly Placement[] {
    const { layout } = this.#sources;
    const parent = layout.parent(tableClass);
    const placements = this.#placements.get(tableClass) ?? [
      ...(parent ? this.#placementsOf(parent) : []),
      ...placementsOf(layout, this.#features, tableClass),
    ];
    this.#placements.set(tableClass, placements);
    return placements;
  }
}
