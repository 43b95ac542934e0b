import { type GeneratedFile, type Layout, type Model, printValue } from '@jpa-bridge/core/internal';
import { loadGenerated } from '@jpa-bridge/loader';
import type { Converter } from '../runtime/codecs.ts';
import { converterNames } from '../write/companions.ts';

/** Runs the files of the translated converters, as the generator's module would. The others only pass values through. */
export async function loadConverters(
  { converters }: Model,
  layout: Layout,
  files: readonly GeneratedFile[],
  folder: string,
): Promise<Record<string, Converter>> {
  const lines = [...converterNames(layout)]
    .filter(([converter]) => converters.some(({ name, logic }) => name === converter && logic))
    .map(([converter, name]) => `export { ${name} as ${converter} } from ${printValue(`./converters/${name}.js`)};`);
  if (lines.length === 0) return {};
  const own = files.filter(({ path }) => path.startsWith('converters/') || path === 'exact-json.ts');
  const entry = { path: 'all-converters.ts', content: lines.join('\n') };
  return (await loadGenerated([...own, entry], folder, 'all-converters')) as Record<string, Converter>;
}
