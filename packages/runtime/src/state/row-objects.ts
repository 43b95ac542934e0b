// The link and element objects that a collection holds where its ORM cannot hold the targets or the values themselves.
import { IllegalArgumentError } from '../errors.ts';
import type { JoinTableProperty, ManagedType } from '../mapping/types.ts';
import type { PersistenceUnit } from './persistence-context.ts';

/** Says what the item is, if it cannot stand for a row. Taken for one, it would have no values and be left out. */
export function misfitOf(unit: PersistenceUnit, type: ManagedType, item: unknown): string | undefined {
  const { access, adapter, mapping } = unit;
  if (typeof item !== 'object' || item === null) return `a ${typeof item}`;
  const [rowClass] = type.parts;
  const className = adapter.objects.classOf(item);
  if (className !== undefined) return className === rowClass?.name ? undefined : `an object of ${className}`;
  if (rowClass?.traits.role !== undefined && access.isEntity(item))
    return `an object of ${access.instanceOf(item).type.name}`;
  if (item instanceof Date || ArrayBuffer.isView(item) || Array.isArray(item)) return 'a bare value';
  const row = { type, parts: [item] };
  const isSet = ({ location }: ManagedType['basics' | 'relations' | 'syntheticFields'][number]): boolean =>
    access.get(row, location) !== undefined;
  if (type.relations.some(isSet) || type.basics.some(isSet) || type.syntheticFields.some(isSet)) return undefined;
  const fields = rowClass ? mapping.layout.fields(rowClass) : [];
  const stray = Object.keys(item).find((key) => !fields.some(({ name }) => name === key));
  return stray === undefined ? undefined : `an object with ${stray}`;
}

export function wrongRow(
  { access, adapter }: PersistenceUnit,
  { subject, targetSide }: JoinTableProperty,
  type: ManagedType,
  what: string,
): Error {
  const names = [...type.relations, ...type.basics].map(({ location }) => (location.route[0] ?? location.field).name);
  const fields = `{ ${[...new Set(names)].map((name) => `${name}: …`).join(', ')} }`;
  const hasClass = adapter.objects.classOf(access.create(type).parts[0] as object) !== undefined;
  const example = hasClass ? `Object.assign(new ${type.name}(), ${fields})` : fields;
  return new IllegalArgumentError(
    `${subject} holds ${targetSide ? 'link' : 'element'} objects of ${type.name}, but has ${what}. ` +
      `Add ${example} in its place.`,
  );
}
