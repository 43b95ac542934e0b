import type { Field, FieldTraits, InverseField, LayoutClass, LayoutIndex, PivotField } from '@jpa-bridge/core/internal';
import { mikroOrmDiagnostics } from '../diagnostics.ts';
import { type Chain, type ClassWriting, placeOf } from './writing.ts';

export function stateOrder(context: ClassWriting, chain: Chain, field: InverseField | PivotField): FieldTraits {
  const { index, diagnostics } = context.writing;
  const { orderBy, orderColumn, holds } = field.traits;
  const target = index.class(field.target);
  if (orderColumn !== undefined) {
    const position = index.fields(target).find((other) => other.kind === 'scalar' && other.column.name === orderColumn);
    if (position === undefined) return {};
    chain.call('orderBy', { [position.name]: 'asc' });
    const details = { field: `${target.name}.${position.name}` };
    diagnostics.push(mikroOrmDiagnostics.create('mikro-orm-order-column', placeOf(context, field), details));
    return {};
  }
  const far =
    field.kind === 'inverse' && (holds === 'links' || holds === 'inverseLinks') ? index.farEnd(field) : undefined;
  const items = (orderBy ?? []).map(({ attribute, direction }) => {
    const path = fieldPath(index, far ? index.class(far.target) : target, attribute);
    return (
      path &&
      [...(far ? [far.name] : []), ...path].reduceRight<unknown>((inner, name) => ({ [name]: inner }), direction)
    );
  });
  if (items.length === 0 || items.includes(undefined)) return {};
  chain.call('orderBy', ...items);
  return { orderBy };
}

/** The names of the properties that lead to an attribute, which is empty for the value of a collection table. */
function fieldPath(index: LayoutIndex, owner: LayoutClass, attribute: string): string[] | undefined {
  const pathOf = ({ name, traits }: Field): string => (traits.role === 'value' ? '' : (traits.path ?? name));
  for (const field of index.fields(owner)) {
    const path = pathOf(field);
    if (path === attribute && ['scalar', 'formula', 'reference'].includes(field.kind)) return [field.name];
    if (field.kind !== 'embedded' || !attribute.startsWith(`${path}.`)) continue;
    const inner = fieldPath(index, index.class(field.target), attribute.slice(path.length + 1));
    return inner && [field.name, ...inner];
  }
  return undefined;
}
