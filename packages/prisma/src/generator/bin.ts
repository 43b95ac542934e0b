#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { importExtensionIn } from '@jpa-bridge/core/internal';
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

function usualExtension(folder: string): string {
  const found = getTsconfig(folder);
  const extension = found ? importExtensionIn(folder, found.config.compilerOptions ?? {}, readFileSync) : 'js';
  return extension === 'none' ? '' : extension;
}
