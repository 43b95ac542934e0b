import { readFileSync } from 'node:fs';
import {
  callbackFiles,
  converterScaffold,
  enumSource,
  EXPORTED_CLASSES,
  formatWith,
  type GeneratedFile,
  lowerModel,
  type Model,
  type Outcome,
  pruneSupport,
  rulesOfManager,
  replacesNull,
  scriptType,
  SharedSupport,
  standardSchemaFiles,
  supportNeeds,
  withImportExtension,
  type WriteOptions,
} from '@jpa-bridge/core/internal';
import { mikroOrmDiagnostics } from '../diagnostics.ts';
import { featuresFor } from '../features.ts';
import { classFiles } from './class-files.ts';
import { classSource } from './class-source.ts';
import { existingSchemaFile } from './existing-schema.ts';
import { referencedColumns } from './keys.ts';
import { supportFiles } from './support-files.ts';
import { Writing } from './writing.ts';

export { writeMikroOrmRepositories } from './repositories.ts';

/**
 * Writes a model as MikroORM 7 entities that fit its database unchanged. `index.ts` exports them as `entities`, and
 * the extension for migrations as `existingSchema`. The files depend on `@mikro-orm/core` alone, and writing them loads no ORM.
 */
export async function writeMikroOrm(model: Model, options: WriteOptions = {}): Promise<Outcome<GeneratedFile[]>> {
  const { value: layout, diagnostics } = lowerModel(model, featuresFor(model));
  const writing = new Writing(model, layout, options);
  const referenced = referencedColumns(writing.index);
  const sources = layout.classes.map((owner) => classSource(writing, owner, referenced.get(owner.name) ?? []));
  const files = [
    { path: 'index.ts', content: indexSource(writing) },
    existingSchemaFile(writing, referenced),
    ...classFiles(writing.index, sources),
    ...layout.enums.map((type) => ({
      path: `${writing.typeName(type.name)}.ts`,
      content: enumSource(type, writing.typeName(type.name)),
    })),
    ...converterFiles(writing),
    ...callbackFiles(model, layout, EXPORTED_CLASSES),
    ...standardSchemaFiles(model, new SharedSupport(readFileSync), 'support/'),
    ...supportFiles(writing),
  ];
  const rules = rulesOfManager(model, 'MikroORM', writing.filtered);
  const nulls = layout.converters
    .filter(replacesNull)
    .map(({ name, location }) =>
      mikroOrmDiagnostics.create('mikro-orm-null-not-converted', { subject: name, location }),
    );
  const output = await formatWith(() => import('@jpa-bridge/loader/format'), pruneSupport(files, supportNeeds(model)));
  return {
    value: withImportExtension(output.value, options.importExtension),
    diagnostics: [...diagnostics, ...rules, ...writing.diagnostics, ...nulls, ...output.diagnostics],
  };
}

function indexSource({ index, typeName }: Writing): string {
  const classes = index.layout.classes.map(({ name }) => name).sort();
  const enums = index.layout.enums.map(({ name }) => typeName(name)).sort();
  return [
    // It checks MikroORM's version, before an entity can fail on it.
    "import './support/jpa.js';",
    ...classes.map((name) => `import { ${name} } from './${name}.js';`),
    `\nexport { ${classes.join(', ')} };`,
    ...enums.map((name) => `export { ${name} } from './${name}.js';`),
    "export { existingSchema } from './existing-schema.js';",
    `\n/** For MikroORM's option \`entities\`. */\nexport const entities = [${classes.join(', ')}];`,
  ].join('\n');
}

function converterFiles({ index, script, typeName }: Writing): GeneratedFile[] {
  return index.layout.converters.map((converter) => {
    const { databaseType } = converter;
    const file = converterScaffold(converter, typeName(converter.name), {
      ...script,
      storedType: scriptType(databaseType, script),
      exactJson: '../support/exact-json.js',
    });
    const element = databaseType.kind === 'array' ? databaseType.element : databaseType;
    if (element.kind !== 'enum') return file;
    const name = typeName(element.name);
    return { ...file, content: `import type { ${name} } from '../${name}.js';\n\n${file.content}` };
  });
}
