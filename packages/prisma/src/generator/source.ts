import { formatWith, hasErrors, liftLayout, type Outcome, printValue, propertyKey } from '@jpa-bridge/core/internal';
import { features } from '../features.ts';
import { readLayout } from '../read/layout.ts';
import type { SchemaFile } from '../read/outline.ts';
import { converterNames } from '../write/companions.ts';
import { modelDataOf } from './model-data.ts';
import { EntityTypes } from './types.ts';

/** Gives what to import a converter's file by, or nothing if there is no such file. */
export type ConverterLookup = (fileName: string) => string | undefined;

/** The module with the model and the entity types of a schema. There is none if the schema has errors. */
export async function generateSource(
  files: readonly SchemaFile[],
  lookUp: ConverterLookup,
): Promise<Outcome<string | undefined>> {
  const { value: read, diagnostics: found } = readLayout(files);
  const { value: model, diagnostics: lifted } = liftLayout(read.layout, features);
  const diagnostics = [...found, ...lifted];
  if (!read.schema || hasErrors(diagnostics)) return { value: undefined, diagnostics };

  const data = modelDataOf(read.layout, read.schema);
  const ported = [...converterNames(read.layout)].flatMap(([converter, name]) => {
    const specifier = lookUp(name);
    return specifier === undefined ? [] : [{ converter, name, specifier }];
  });
  const types = new EntityTypes(
    read.layout,
    model,
    data.fields,
    new Map(ported.map(({ converter, name }) => [converter, name])),
  ).print();
  const hasDecimals = types.some((text) => /: Decimal\b/.test(text));
  const content = [
    '// Generated from the Prisma schema by jpa-bridge-prisma. Do not edit it: run `prisma generate`.',
    "import type { PrismaModel } from '@jpa-bridge/prisma';",
    ...(hasDecimals ? ["import type { Decimal } from '@prisma/client/runtime/client';"] : []),
    ...ported.map(({ name, specifier }) => `import { ${name} } from ${printValue(specifier)};`),
    '',
    ...types,
    '/** Pass this to `createEntityManager`. */',
    'export const model: PrismaModel<Entities> = {',
    `converters: { ${ported.map(({ converter, name }) => `${propertyKey(converter)}: ${name}`).join(', ')} },`,
    `json: ${printValue(JSON.stringify(data))},`,
    '};',
  ].join('\n');
  const output = await formatWith(() => import('@jpa-bridge/loader/format'), [{ path: 'index.ts', content }]);
  return { value: output.value[0]?.content, diagnostics };
}
