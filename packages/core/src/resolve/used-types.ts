import type { DeclaredClass, DeclaredConverter, DeclaredEnum, Located } from '../declared/index.ts';
import type { Converter, Enum, JavaType, MappedSuperclass, Model, ValueType } from '../model/index.ts';
import type { Context } from './context.ts';
import type { Hierarchy } from './hierarchy.ts';
import { erasure, formatType } from './properties/java-types.ts';
import type { Composite, Property, Scalar } from './properties/property.ts';
import { databaseTypeOf } from './properties/scalars.ts';
import { compact } from './support.ts';

type UsedTypes = Pick<Model, 'embeddables' | 'mappedSuperclasses' | 'enums' | 'converters'>;
type Declared = Located & { readonly name: string; readonly doc?: string };

/** Lists the types that the entities use, and no others. */
export function usedTypes(hierarchy: Hierarchy, context: Context): UsedTypes {
  const { types } = context;
  const values = hierarchy.entities.flatMap((entity) => entity.properties.flatMap(valuesIn));
  const names = (pick: (value: Scalar | Composite) => string | undefined): string[] => [
    ...new Set(values.flatMap((value) => pick(value) ?? [])),
  ];
  const embeddables = names((value) => (value.kind === 'embedded' ? value.embeddable : undefined));
  const converters = names((value) => (value.kind === 'basic' ? value.converter : undefined)).flatMap(
    (name) => types.converters.get(name) ?? [],
  );
  const enums = new Set([
    ...names((value) => (value.kind === 'basic' ? value.enum?.name : undefined)),
    ...converters.map((each) => erasure(each.databaseType)),
  ]);
  const byValue = new Set(
    names((value) => (value.kind === 'basic' && isByValue(value.type) ? value.enum?.name : undefined)),
  );
  return {
    embeddables: embeddables.flatMap((name) => types.classes.get(name) ?? []).map((type) => javaType(type, context)),
    mappedSuperclasses: mappedSuperclasses(hierarchy, context),
    enums: [...enums]
      .flatMap((name) => types.enums.get(name) ?? [])
      .map((type) => enumOf(type, byValue.has(type.name), context)),
    converters: converters.map((converter) => converterOf(converter, context)),
  };
}

function isByValue(type: ValueType): boolean {
  return type.kind === 'array' ? isByValue(type.element) : type.kind === 'enum' && type.storage === 'value';
}

function valuesIn(property: Property): (Scalar | Composite)[] {
  const key = 'collection' in property ? property.collection?.key : undefined;
  const own = property.kind === 'elements' ? property.element : property.kind === 'formula' ? property.value : property;
  return [own, key].flatMap((value) => {
    if (value?.kind === 'embedded') return [value, ...value.properties.flatMap(valuesIn)];
    return value?.kind === 'basic' ? [value] : [];
  });
}

function javaType(type: Declared, { types }: Context): JavaType {
  return compact({ name: types.nameOf(type), className: type.name, doc: type.doc, location: type.location });
}

function mappedSuperclasses(hierarchy: Hierarchy, context: Context): MappedSuperclass[] {
  const parents = new Map<DeclaredClass, DeclaredClass | undefined>();
  for (const { mappedSuperclasses: chain } of hierarchy.entities) {
    chain.forEach((type, position) => parents.set(type, chain[position + 1]));
  }
  return [...parents].map(([type, parent]) =>
    compact({ ...javaType(type, context), mappedSuperclass: parent && context.types.nameOf(parent) }),
  );
}

function enumOf(type: DeclaredEnum, byValue: boolean, context: Context): Enum {
  const constants = type.constants.map(({ name, doc, value }) =>
    compact({ name, doc, value: byValue ? value : undefined }),
  );
  return { ...javaType(type, context), constants };
}

function converterOf(converter: DeclaredConverter, context: Context): Converter {
  const type = javaType(converter, context);
  const attributeType = formatType(converter.attributeType);
  const place = { subject: type.name, location: converter.location };
  const found = converter.logic;
  const [logic, reason] = typeof found === 'object' ? [found] : [undefined, found];
  if (logic) context.report('converter-translated', place, { attributeType });
  else context.report('converter-not-ported', place, { attributeType, reason });
  return compact({ ...type, attributeType, databaseType: databaseTypeOf(converter, context), logic });
}
