import type { Model } from '@jpa-bridge/core';
import { leavesOf, ModelIndex, Owners, type Place, tableId, type TableId } from '@jpa-bridge/core/internal';

/** Finds the entity or attribute that needs a table, a column or a sequence, so that a mismatch points at its source. */
export class Places {
  readonly #owners: Owners;
  readonly #users = new Map<TableId | undefined, string>();

  constructor(model: Model) {
    this.#owners = new Owners(model);
    const index = new ModelIndex(model);
    // Superclasses last, so that a shared table belongs to its root.
    for (const entity of model.entities.toSorted((a, b) => index.lineage(b).length - index.lineage(a).length)) {
      for (const { table } of [entity, ...(entity.secondaryTables ?? [])]) this.#users.set(table, entity.name);
      for (const { path, attribute } of leavesOf(entity.attributes)) {
        const generated = attribute.kind === 'basic' ? attribute.generated : undefined;
        const subject = `${entity.name}.${path}`;
        if (generated?.kind === 'table') this.#users.set(generated.table, subject);
        if (generated?.kind === 'sequence')
          this.#users.set(tableId({ ...generated, name: generated.sequence }), subject);
      }
    }
  }

  /** Of a table or a sequence, or of one column. */
  of(id: TableId, column?: string): Place {
    const subject = this.#owners.of(id, column === undefined ? [] : [column]) ?? this.#users.get(id);
    return subject === undefined ? {} : { subject, location: this.#owners.location(subject) };
  }
}
