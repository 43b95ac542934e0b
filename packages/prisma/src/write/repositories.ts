import {
  type DeclaredRepositories,
  lowerModel,
  type Model,
  type Outcome,
  type ScalarField,
  scriptClassName,
  scriptType,
  typeNamer,
  type ValueType,
  type WriteOptions,
} from '@jpa-bridge/core/internal';
import type { GeneratedRepositories } from '@jpa-bridge/runtime/internal';
import { features } from '../features.ts';
import { OWN_NAMES, PRISMA_TYPES } from '../generator/types.ts';
import { scalarTypeOf } from './scalar-type.ts';

/** Where the generator `jpa-bridge-prisma` writes by default. */
const ENTITIES = '../generated/jpa/index.js';

/** The types that are not those of the other ORMs. */
const OWN_TYPES: Readonly<Partial<Record<ValueType['kind'], string>>> = {
  bigInteger: 'Decimal',
  bigDecimal: 'Decimal',
  bytes: 'Uint8Array',
  localDate: 'Date',
  localTime: 'Date',
  localDateTime: 'Date',
};

const usualType = (type: ValueType): string =>
  OWN_TYPES[type.kind] ?? scriptType(type, { long: 'bigint', enumName: String });

/** Writes the folder `repositories`, which takes its types from what the generator `jpa-bridge-prisma` makes of the schema. */
export async function writePrismaRepositories(
  model: Model,
  declared: DeclaredRepositories,
  options: WriteOptions = {},
): Promise<Outcome<GeneratedRepositories>> {
  const { generateRepositories } = await import('@jpa-bridge/runtime/internal');
  const { value: layout } = lowerModel(model, features);
  const typeName = typeNamer(layout, features);
  // A field's type follows its column, which a real database may have chosen otherwise than Java.
  const isUsual = (field: ScalarField): boolean => {
    const held = scalarTypeOf(field, field.primary, layout.settings.dialect);
    const fits =
      field.type.kind === 'enum' || (held.kind === 'builtIn' && PRISMA_TYPES[held.name] === usualType(field.type));
    return fits && field.traits.converter === undefined;
  };
  return generateRepositories(model, declared, {
    package: '@jpa-bridge/prisma',
    layout,
    features,
    entities: ENTITIES,
    importExtension: options.importExtension,
    loadFormatter: () => import('@jpa-bridge/loader/format'),
    typeName: (name) => scriptClassName(typeName(name), OWN_NAMES),
    manager: (imports) =>
      `${imports.add('@jpa-bridge/prisma', 'type StrictPrismaEntityManager')}<unknown, ${imports.add(ENTITIES, 'type Entities')}>`,
    valueType: (type, imports) =>
      usualType(type) === 'Decimal' ? imports.add('@prisma/client/runtime/client', 'type Decimal') : usualType(type),
    isUsual,
  });
}
