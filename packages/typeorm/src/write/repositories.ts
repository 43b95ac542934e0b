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
import { features } from '../features.ts';

/** Writes the folder `repositories` for the entities that `writeTypeOrm` gives with the same options. */
export async function writeTypeOrmRepositories(
  model: Model,
  declared: DeclaredRepositories,
  options: WriteOptions = {},
): Promise<Outcome<GeneratedRepositories>> {
  const { generateRepositories } = await import('@jpa-bridge/runtime/internal');
  const { value: layout } = lowerModel(model, features);
  const [typeName, long] = [typeNamer(layout, features), options.long === 'number' ? 'number' : 'string'] as const;
  return generateRepositories(model, declared, {
    package: '@jpa-bridge/typeorm',
    layout,
    features,
    entities: '../index.js',
    importExtension: options.importExtension,
    loadFormatter: () => import('@jpa-bridge/loader/format'),
    typeName,
    manager: (imports) => imports.add('@jpa-bridge/typeorm', 'type StrictTypeOrmEntityManager'),
    valueType: (type) => scriptType(type, { long, enumName: typeName }),
    isUsual: ({ traits }) => traits.converter === undefined,
  });
}
