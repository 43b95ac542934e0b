import { readFileSync } from 'node:fs';
import {
  callbackFiles,
  converterScaffold,
  entityName,
  enumSource,
  EXPORTED_CLASSES,
  formatWith,
  type GeneratedFile,
  lowerModel,
  type Model,
  type Outcome,
  pruneSupport,
  rulesOfManager,
  scriptType,
  SharedSupport,
  standardSchemaFiles,
  supportNeeds,
  withImportExtension,
  type WriteOptions,
} from '@jpa-bridge/core/internal';
import { deleteDateOf } from '../delete-date.ts';
import { features } from '../features.ts';
import { classFile } from './class-source.ts';
import { Writing } from './writing.ts';
import { plainCosts } from './costs.ts';
import { fixedSupportFiles, modelSupportFiles } from './support-files.ts';

export { writeTypeOrmRepositories } from './repositories.ts';

/**
 * Writes a model as TypeORM entities with decorators: a file for each class, an `index.ts` that exports `entities`,
 * and their support code. The result depends on TypeORM alone. A Java `long` is a string unless `options.long` is
 * `number`, since TypeORM cannot save an entity whose key is a bigint.
 */
export async function writeTypeOrm(model: Model, options: WriteOptions = {}): Promise<Outcome<GeneratedFile[]>> {
  const { value: layout, diagnostics } = lowerModel(model, features);
  const writing = new Writing(model, layout, options);
  const files = [
    indexFile(writing),
    ...layout.classes.map((owner) => classFile(writing, owner)),
    ...typeFiles(writing),
    ...callbackFiles(model, layout, EXPORTED_CLASSES),
    ...standardSchemaFiles(model, new SharedSupport(readFileSync), 'support/'),
    ...modelSupportFiles(writing),
    ...fixedSupportFiles(),
  ];
  const filtered = writing.index.tableClasses.filter((owner) => deleteDateOf(writing.index, owner)).map(entityName);
  const rules = rulesOfManager(model, features.name, new Set(filtered));
  const output = await formatWith(() => import('@jpa-bridge/loader/format'), pruneSupport(files, supportNeeds(model)));
  return {
    value: withImportExtension(output.value, options.importExtension),
    diagnostics: [...diagnostics, ...rules, ...plainCosts(writing), ...writing.diagnostics, ...output.diagnostics],
  };
}

function typeFiles(writing: Writing): GeneratedFile[] {
  const { enums, converters } = writing.index.layout;
  const types = { long: writing.long, enumName: () => 'string' };
  return [
    ...enums.map((each) => ({
      path: `${writing.typeName(each.name)}.ts`,
      content: enumSource(each, writing.typeName(each.name)),
    })),
    ...converters.map((each) =>
      converterScaffold(each, writing.typeName(each.name), {
        ...types,
        storedType: scriptType(each.databaseType, types),
        exactJson: '../support/exact-json.js',
      }),
    ),
  ];
}

function indexFile(writing: Writing): GeneratedFile {
  const { layout, tableClasses } = writing.index;
  const entities = tableClasses.map(({ name }) => name).sort();
  const names = [
    ...layout.classes.map(({ name }) => name),
    ...layout.enums.map(({ name }) => writing.typeName(name)),
  ].sort();
  const content = `${entities.map((name) => `import { ${name} } from './${name}.js';\n`).join('')}
${names.map((name) => `export { ${name} } from './${name}.js';\n`).join('')}
/** For the \`entities\` option of a \`DataSource\`. Each gets its name back, in case a minifier took it. */
export const entities = Object.entries({ ${entities.join(', ')} }).map(([name, entity]) => Object.defineProperty(entity, 'name', { value: name }));
`;
  return { path: 'index.ts', content };
}
