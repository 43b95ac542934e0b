import { columnsNamed, idColumnsOf } from '../mapping/joins.ts';
import { mapKeyColumns } from '../mapping/rows.ts';
import type { MappedColumn, RelationProperty, Shape } from '../mapping/types.ts';
import type { Instance } from './instance.ts';
import type { Member } from './members.ts';

/** Where one member of a map has its key. */
export interface KeySite {
  readonly holder: Instance<Shape>;
  readonly columns: readonly MappedColumn[];
}

export function keySiteOf(relation: RelationProperty, { target, row }: Member): KeySite | undefined {
  const key = relation.collection?.key;
  if (key?.kind === 'attribute' && target) {
    const { basics, relations } = target.type;
    const isKey = ({ path }: { readonly path: string }): boolean => `${path}.`.startsWith(`${key.attribute}.`);
    const columns = [
      ...basics.filter(isKey).map(({ column }) => column),
      ...relations.flatMap((other) => (other.kind === 'reference' && isKey(other) ? other.join.columns : [])),
    ];
    return { holder: target, columns: key.attribute === '' ? idColumnsOf(target.type) : columns };
  }
  const names = mapKeyColumns(key);
  if (relation.kind === 'rows' && row)
    return { holder: row, columns: names.flatMap((name) => relation.table.columns.get(name) ?? []) };
  return relation.kind === 'children' && target
    ? { holder: target, columns: columnsNamed(target.type, names) }
    : undefined;
}
