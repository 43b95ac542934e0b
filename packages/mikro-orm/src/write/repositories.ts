import {
  type DeclaredRepositories,
  lowerModel,
  type Model,
  type Outcome,
  scriptType,
  typeNamer,
  type WriteOptions,
} from '@jpa-bridge/core/internal';
import type { GeneratedRepositories } from '@jpa-bridge/runtime/internal';
import { featuresFor } from '../features.ts';

/** Writes the folder `repositories` for the entities that `writeMikroOrm` gives with the same options. */
export async function writeMikroOrmRepositories(
  model: Model,
  declared: DeclaredRepositories,
  options: WriteOptions = {},
): Promise<Outcome<GeneratedRepositories>> {
  const { generateRepositories } = await import('@jpa-bridge/runtime/internal');
  const features = featuresFor(model);
  const { value: layout } = lowerModel(model, features);
  const [typeName, long] = [typeNamer(layout, features), options.long ?? 'bigint'] as const;
  return generateRepositories(model, declared, {
    package: '@jpa-bridge/mikro-orm',
    layout,
    features,
    entities: '../index.js',
    importExtension: options.importExtension,
    loadFormatter: () => import('@jpa-bridge/loader/format'),
    typeName,
    manager: (imports) => imports.add('@jpa-bridge/mikro-orm', 'type StrictMikroOrmEntityManager'),
    valueType: (type) => scriptType(type, { long, enumName: typeName }),
    isUsual: ({ traits }) => traits.converter === undefined,
  });
}
