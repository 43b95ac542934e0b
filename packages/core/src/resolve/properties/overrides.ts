import type {
  DeclaredAssociationOverride,
  DeclaredAttributeOverride,
  DeclaredConvert,
  DeclaredOverrides,
  MemberMapping,
} from '../../declared/index.ts';
import type { Context } from '../context.ts';
import { given } from '../support.ts';
import type { Property } from './property.ts';

/** Overrides on their way down to the attribute that they name. The outermost comes first, and wins. */
export interface Overrides {
  readonly columns: readonly DeclaredAttributeOverride[];
  readonly associations: readonly DeclaredAssociationOverride[];
  readonly converts: readonly (DeclaredConvert & { readonly name: string })[];
}

export function overridesOf(sources: readonly DeclaredOverrides[], outer?: Overrides): Overrides {
  const converts = sources.flatMap((source) => source.converts ?? []);
  return {
    columns: [...(outer?.columns ?? []), ...sources.flatMap((source) => source.attributeOverrides ?? [])],
    associations: [...(outer?.associations ?? []), ...sources.flatMap((source) => source.associationOverrides ?? [])],
    converts: [
      ...(outer?.converts ?? []),
      ...converts.map((convert) => ({ ...convert, name: given(convert.attributeName) ?? '' })),
    ],
  };
}

function renamed(overrides: Overrides, rename: (name: string) => string | undefined): Overrides {
  const each = <T extends { readonly name: string }>(items: readonly T[]): T[] =>
    items.flatMap((item) => {
      const name = rename(item.name);
      return name === undefined ? [] : [{ ...item, name }];
    });
  return {
    columns: each(overrides.columns),
    associations: each(overrides.associations),
    converts: each(overrides.converts),
  };
}

function strip(name: string, prefix: string): string | undefined {
  if (name === prefix) return '';
  return name.startsWith(`${prefix}.`) ? name.slice(prefix.length + 1) : undefined;
}

/** Those for one attribute. The empty name then means the attribute itself. */
export function below(overrides: Overrides, attribute: string): Overrides {
  return renamed(overrides, (name) => strip(name, attribute));
}

/** Those for a collection's elements, which may go with or without a prefix. */
export function forElements(overrides: Overrides, map: boolean): Overrides {
  if (!map) return renamed(overrides, (name) => strip(name, 'element') || name);
  return renamed(overrides, (name) => (strip(name, 'key') === undefined ? (strip(name, 'value') ?? name) : undefined));
}

export function forItself<T extends { readonly name: string }>(items: readonly T[]): T | undefined {
  return items.find((item) => item.name === '');
}

export function overridden(mapping: MemberMapping, overrides: Overrides, { profile }: Context): MemberMapping {
  const override = forItself(overrides.columns)?.column;
  const length = profile.attributes.overrideKeepsLength ? mapping.column?.length : undefined;
  const column = override && { length, ...override };
  const association = forItself(overrides.associations);
  return {
    ...mapping,
    ...(column && { column }),
    ...(association?.join?.columns.length && { join: association.join }),
    ...(association?.joinTable && { joinTable: association.joinTable }),
  };
}

/** Providers pass over an override that names nothing, which hides a misspelling until the column is missed. */
export function checkOverrides(
  source: DeclaredOverrides,
  subject: string,
  names: () => readonly string[],
  { report }: Context,
): void {
  const { columns, associations, converts } = overridesOf([source]);
  const overrides = [...columns, ...associations, ...converts].filter((override) => override.name !== '');
  const candidates = overrides.length > 0 ? names() : [];
  for (const { name, location } of overrides) {
    if (!candidates.includes(name)) report('unknown-override', { subject, location }, { name, candidates });
  }
}

/** The dotted names of the properties, and of those inside them, as an override would spell them. */
export function overridableNames(properties: readonly Property[]): string[] {
  return properties.flatMap((property) => [
    property.name,
    ...namesInside(property).map((name) => `${property.name}.${name}`),
  ]);
}

export function namesInside(property: Property): string[] {
  if (property.kind === 'embedded') return overridableNames(property.properties);
  if (property.kind !== 'elements' && property.kind !== 'relation') return [];
  const key = property.collection?.key;
  const element = property.kind === 'elements' ? property.element : undefined;
  const inElement = element?.kind === 'embedded' ? overridableNames(element.properties) : [];
  const inKey = key?.kind === 'embedded' ? overridableNames(key.properties) : [];
  const prefixed = (prefix: string, names: string[]): string[] => [prefix, ...names.map((name) => `${prefix}.${name}`)];
  return [...inElement, ...prefixed(key ? 'value' : 'element', inElement), ...(key ? prefixed('key', inKey) : [])];
}
