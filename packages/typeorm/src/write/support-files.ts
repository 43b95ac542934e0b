import { readdirSync, readFileSync } from 'node:fs';
import {
  code,
  FACTS_VERSION,
  type GeneratedFile,
  nonEmpty,
  printValue,
  queriesOf,
  SharedSupport,
  SupportFolder,
  withoutSource,
} from '@jpa-bridge/core/internal';
import type { Writing } from './writing.ts';

/** The support code that is the same for every model. */
export function fixedSupportFiles(): GeneratedFile[] {
  const own = new SupportFolder('@jpa-bridge/typeorm', import.meta.url, readFileSync);
  const names = readdirSync(own.path).flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? []);
  return names.sort().map((name) => own.module(name));
}

export function modelSupportFiles(writing: Writing): GeneratedFile[] {
  const shared = new SharedSupport(readFileSync);
  return [
    shared.module('exact-json'),
    shared.module('wall-clock'),
    shared.ids(writing.dialect),
    { path: 'support/index.ts', content: modelFacts(writing) },
  ];
}

function modelFacts(writing: Writing): string {
  const { settings, enums, converters, sequences } = writing.index.layout;
  const valued = enums.filter(({ constants }) => constants.some(({ value }) => value !== undefined));
  const values = valued.map(({ name, constants }) => [
    writing.typeName(name),
    Object.fromEntries(constants.map((constant) => [constant.name, constant.value])),
  ]);
  const facts = {
    formatVersion: FACTS_VERSION,
    settings,
    enums: nonEmpty(
      enums.map((each) => ({
        name: each.name,
        constants: code(writing.typeName(each.name)),
        values: valued.includes(each) ? code(`enumValues.${writing.typeName(each.name)}`) : undefined,
      })),
    ),
    converters: nonEmpty(
      converters.map(({ name, attributeType, databaseType }) => ({ name, attributeType, databaseType })),
    ),
    sequences: nonEmpty(sequences),
    ...withoutSource(queriesOf(writing.index.layout)),
  };
  const imports = enums.map(
    ({ name }) => `import { ${writing.typeName(name)} } from '../${writing.typeName(name)}.js';\n`,
  );
  const table = `/** What the database holds for each constant. */\nexport const enumValues = ${printValue(Object.fromEntries(values))};\n\n`;
  return `${imports.join('')}import { jpaDecorator } from './decorator.js';

export { JsonNumber } from './exact-json.js';
export * from './transformers.js';

${valued.length > 0 ? table : ''}/** States what JPA says of a class or a field, where TypeORM's decorators cannot. Every entity needs it. */
export const Jpa = jpaDecorator(${printValue(facts)});
`;
}
