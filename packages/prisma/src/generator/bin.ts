#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import helper, { type GeneratorOptions } from '@prisma/generator-helper';
import { getTsconfig } from 'get-tsconfig';
import { generateSource } from './source.ts';

helper.generatorHandler({
  onManifest: () => ({ prettyName: 'jpa-bridge model', defaultOutput: './generated/jpa' }),
  onGenerate: generate,
});

async function generate({ generator, otherGenerators, datamodel, schemaPath }: GeneratorOptions): Promise<void> {
  const home = path.dirname(generator.sourceFilePath);
  const output = path.resolve(home, generator.output?.value ?? './generated/jpa');
  const converters = path.resolve(home, String(generator.config['converters'] ?? './converters'));
  const stated = [generator, ...otherGenerators].map(({ config }) => config['importFileExtension']);
  const extension = String(stated.find((each) => each !== undefined) ?? usualExtension(output));

  const { value: source, diagnostics } = await generateSource(
    [{ path: schemaPath, text: datamodel.replaceAll('\r\n', '\n') }],
    (name) => {
      if (!existsSync(path.join(converters, `${name}.ts`))) return undefined;
      const folder = path.relative(output, converters).split(path.sep).join('/');
      return `${folder.startsWith('..') ? '' : './'}${path.posix.join(folder, name)}${extension && `.${extension}`}`;
    },
  );
  if (source === undefined) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    throw new Error(
      errors.map(({ subject, message, fix }) => `${subject ?? schemaPath}: ${message} ${fix}`).join('\n'),
    );
  }
  await mkdir(output, { recursive: true });
  await writeFile(path.join(output, 'index.ts'), source);
}

/** A project that may import TypeScript files by their own names may also be running them as they are. */
function usualExtension(folder: string): string {
  const options: Record<string, unknown> = getTsconfig(folder)?.config.compilerOptions ?? {};
  if (options['allowImportingTsExtensions'] || options['rewriteRelativeImportExtensions']) return 'ts';
  return /^(bundler|node|node10)$/i.test(String(options['moduleResolution'])) ? '' : 'js';
}
