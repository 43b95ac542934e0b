import { createRequire } from 'node:module';
import { DEFAULT_SETTINGS, type Layout, liftLayout, type Model, type Outcome } from '@jpa-bridge/core/internal';
import { inspectProject } from '@jpa-bridge/loader';
import { features } from '../features.ts';

const NOTHING: Layout = { settings: DEFAULT_SETTINGS, classes: [], enums: [], converters: [], sequences: [] };

/**
 * Reads TypeORM entities through the metadata builder of the project's own TypeORM, with no connection. `paths` are
 * folders, entity files, or the file of a data source, whose naming strategy then applies.
 *
 * This runs those files, in a child process.
 */
export async function readTypeOrm(paths: readonly string[]): Promise<Outcome<Model>> {
  const inspector = createRequire(import.meta.url).resolve('#inspect');
  const inspected = await inspectProject<Layout>({ paths, inspector });
  const { value, diagnostics } = liftLayout(inspected.value ?? NOTHING, features);
  return { value, diagnostics: [...inspected.diagnostics, ...(inspected.value ? diagnostics : [])] };
}
