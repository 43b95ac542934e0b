import type { Diagnostic } from '../../diagnostics/index.ts';
import type { Element, JoinColumn } from '../../model/index.ts';
import { layoutDiagnostics } from '../diagnostics.ts';
import type { OrmFeatures } from '../features.ts';
import { LayoutIndex } from '../layout-index.ts';
import type { Field, KeyColumn, Layout, TableClass } from '../layout.ts';
import { type Placement, placementsOf } from './placements.ts';

/** The state that the steps of one lifting share. */
export class Lifting {
  readonly index: LayoutIndex;
  readonly diagnostics: Diagnostic[] = [];
  readonly #features: OrmFeatures;
  readonly #placements = new Map<TableClass, readonly Placement[]>();

  constructor(layout: Layout, features: OrmFeatures) {
    this.index = new LayoutIndex(layout);
    this.#features = features;
  }

  placements(tableClass: TableClass): readonly Placement[] {
    const placements = this.#placements.get(tableClass) ?? placementsOf(this.index, this.#features, tableClass);
    this.#placements.set(tableClass, placements);
    return placements;
  }

  /** The attribute that a field of the class, or of one that it extends, stands for. */
  placementOf(tableClass: TableClass, field: Field): Placement | undefined {
    const parent = this.index.parent(tableClass);
    const own = this.placements(tableClass).find((placement) => placement.field === field);
    return own ?? (parent && this.placementOf(parent, field));
  }

  reportFacts(subject: string, { location }: Element, problem: string): undefined {
    this.diagnostics.push(layoutDiagnostics.create('facts-invalid', { subject, location }, { problem }));
    return undefined;
  }
}

export function joinColumns(columns: readonly KeyColumn[]): JoinColumn[] {
  return columns.map(({ column, references }) => ({ name: column.name, references }));
}
