import type { Attribute, BasicAttribute, EmbeddedAttribute } from './attribute.ts';
import type { Generation } from './generation.ts';
import { leavesOf } from './navigation.ts';
import type { Column } from './table.ts';
import type { Literal, ValueType } from './value-type.ts';

/** Whether it is what a Java primitive starts with, or the same number in another type. */
export function isZero(value: Literal | undefined, { kind }: ValueType): boolean {
  if (kind === 'char') return value === '\0';
  return value === false || (!['string', 'enum', 'json'].includes(kind) && /^0(\.0*)?$/.test(String(value)));
}

export function isOverridable(generated: Generation | undefined): boolean {
  return generated !== undefined && 'overridable' in generated && generated.overridable === true;
}

/** Whether it starts with a constant, or with what an initializer makes anew. */
export function hasInitialValue({
  initial,
  storedInitial,
  generated,
}: Pick<BasicAttribute, 'initial' | 'storedInitial' | 'generated'>): boolean {
  return (initial ?? storedInitial) !== undefined || (isOverridable(generated) && generated?.kind !== 'database');
}

/** Whether a new instance of what holds the attribute has this embeddable. */
export function startsEmbedded({ fresh, startsNull, attributes }: EmbeddedAttribute): boolean {
  return fresh ?? (!startsNull && hasInitialValues(attributes));
}

/** The embedded attributes at any depth, with their dotted paths. It passes over those that `isWanted` refuses. */
export function embeddedIn(
  attributes: readonly Attribute[],
  isWanted: (attribute: EmbeddedAttribute) => boolean = () => true,
  prefix = '',
): { path: string; attribute: EmbeddedAttribute }[] {
  return attributes.flatMap((attribute) => {
    if (attribute.kind !== 'embedded' || !isWanted(attribute)) return [];
    const path = prefix + attribute.name;
    return [{ path, attribute }, ...embeddedIn(attribute.attributes, isWanted, `${path}.`)];
  });
}

/** Whether making an embeddable of these attributes gives any of them a value. */
export function hasInitialValues(attributes: readonly Attribute[]): boolean {
  return leavesOf(attributes).some(
    ({ attribute, initialIn }) => attribute.kind === 'basic' && hasInitialValue(attribute) && !initialIn,
  );
}

/** Whether the attribute, if it is not set, gets its value from the default of its column. */
export function takesDefault(attribute: BasicAttribute, column: Column | undefined): boolean {
  const { id, version, initial = attribute.storedInitial, startsNull, insertable, generated } = attribute;
  if (column?.default === undefined || id || version || initial !== undefined || startsNull) return false;
  return insertable !== false && (generated === undefined || generated.kind === 'database');
}
