import { readJpa } from '@jpa-bridge/jpa';
import { createScratch } from '@jpa-bridge/test-support';
import { afterAll, expect } from 'vitest';
import { checkModel, DEFAULT_SETTINGS, ModelIndex, resolveModel } from '../../src/internal.ts';

const IMPORTS = ['jakarta.persistence.*', 'java.io.Serializable', 'java.math.*', 'java.time.*', 'java.util.*'];
const scratch = await createScratch('resolve');
let folders = 0;

afterAll(() => scratch.remove());

/** Resolves Java sources, each of which is a package of its own. A source's first line is line 1. */
export async function resolveJava(sources, { defaults = {}, ...settings } = {}) {
  const files = [sources].flat().map((source, index) => ({
    path: `p${index}/Model.java`,
    content: `package p${index}; ${IMPORTS.map((name) => `import ${name}; `).join('')}${source}`,
  }));
  const { declarations } = (await readJpa([await scratch.write(`model${folders++}`, files)])).value;
  const { value: model, diagnostics } = resolveModel(
    { ...declarations, defaults: { ...declarations.defaults, ...defaults } },
    { ...DEFAULT_SETTINGS, ...settings },
  );
  expect(checkModel(model)).toEqual([]);
  const index = new ModelIndex(model);
  const attribute = (subject) => {
    const [entity, ...path] = subject.split('.');
    return index.leaf(index.entity(entity), path.join('.'))?.attribute;
  };
  return { model, diagnostics, declarations, index, attribute };
}
