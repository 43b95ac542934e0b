import { zonesOf, type Model, ModelIndex } from '../model/index.ts';
import type { GeneratedFile } from '../output.ts';
import { code, printValue, propertyKey } from '../typescript/literal.ts';
import { pruneSupport } from '../typescript/prune-support.ts';
import type { SharedSupport } from '../typescript/support-folder.ts';
import { rulesOf } from './rules.ts';

/**
 * `standard-schemas.ts` and the module that it needs, if any entity has constraints. `folder` is where the support
 * modules go, with its final slash. If the clock needs `wall-clock.ts`, that must lie there too.
 */
export function standardSchemaFiles(model: Model, shared: SharedSupport, folder: string): GeneratedFile[] {
  const index = new ModelIndex(model);
  const zone = zonesOf(model.settings).jvm;
  const entities = model.entities.map((entity) => ({ entity, rules: rulesOf(index, entity, 'request') }));
  if (entities.every(({ rules }) => rules.length === 0)) return [];
  const needsClock =
    zone !== 'UTC' && entities.some(({ rules }) => rules.some(({ kind }) => /^(?:Past|Future)/.test(kind)));
  const members = entities.map(({ entity, rules }) => {
    const printed = rules.map(({ pattern, ...rule }) => ({ ...rule, pattern: pattern && code(String(pattern)) }));
    return `${propertyKey(entity.name)}: standardSchema(${printValue(printed)}${needsClock ? ', clock' : ''}),\n`;
  });
  const clock = `import { clockIn } from './${folder}wall-clock.js';\n\nconst clock = (now: Date): string => clockIn(${printValue(zone)}, now);\n`;
  const content = `import { standardSchema } from './${folder}constraints.js';
${needsClock ? clock : ''}
/** Each entity's constraints as a Standard Schema, for data with the attribute names of its Java class. */
export const schemas = {\n${members.join('')}};
`;
  const kinds = new Set<string>(['NotNull', ...entities.flatMap(({ rules }) => rules.map(({ kind }) => kind))]);
  const checks = { path: `${folder}constraints.ts`, content: onlyChecks(shared.module('constraints').content, kinds) };
  return pruneSupport([{ path: 'standard-schemas.ts', content }, checks], {
    isSupport: (path) => path === checks.path,
  });
}

/** Takes the other kinds out of the module's list and table, so that what checks them is no longer used. */
function onlyChecks(source: string, kinds: ReadonlySet<string>): string {
  return source
    .replace(
      /^export type ConstraintKind = .*$/m,
      `export type ConstraintKind = ${[...kinds].map((kind) => `'${kind}'`).join(' | ')};`,
    )
    .replace(/(?<=^const CHECKS.*\n)[^]*?(?=^\};)/m, (table) =>
      table.replace(/^ {2}(\w+):.*\n(?: {4}.*\n)*/gm, (entry, kind: string) => (kinds.has(kind) ? entry : '')),
    );
}
