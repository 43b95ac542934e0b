import { entityName } from '../layout/lift/placements.ts';
import type { Layout, TableClass } from '../layout/layout.ts';
import { type Callback, distinctCallbacks, type Model, ModelIndex } from '../model/index.ts';
import type { GeneratedFile } from '../output.ts';
import { docLines, printValue, propertyKey } from './literal.ts';

/** How generated code names the type of a class's objects. */
export interface EntityTypeSource {
  readonly imports: string;
  typeOf(owner: TableClass): string;
}

/** For the ORMs whose `index.ts` exports every class. */
export const EXPORTED_CLASSES: EntityTypeSource = {
  imports: "import type * as Entities from '../index.js';",
  typeOf: ({ name }) => `Entities.${name}`,
};

/**
 * The user's place for each callback that was not translated, and an index that gathers them for the entity manager.
 * Each has its own file, so that one added later gets its scaffold too. The types stand in the index, which is kept up
 * to date.
 */
export function callbackFiles(model: Model, layout: Layout, types: EntityTypeSource): GeneratedFile[] {
  const unported = distinctCallbacks(
    model.entities.flatMap(({ callbacks = [] }) => callbacks).filter(({ steps }) => steps === undefined),
  );
  if (unported.length === 0) return [];
  const taken = new Set(['index', 'callbacks', 'callback', 'callbackcontext', 'entities']);
  const places = unported.map((callback) => {
    let file = callback.name.replace(/[^\p{L}\p{Nd}_]/gu, '_').replace(/^(?=\p{Nd})/u, '_');
    while (taken.has(file.toLowerCase()) || !/\p{Lu}|_/u.test(file)) file += '_';
    taken.add(file.toLowerCase());
    return { callback, file, key: propertyKey(callback.name), classes: classesWith(callback, model, layout) };
  });
  const typeOf = (classes: readonly TableClass[]): string =>
    classes.map((owner) => types.typeOf(owner)).join(' | ') || 'never';
  const index = `${types.imports}
${places.map(({ file }) => `import { callback as ${file} } from './${file}.js';\n`).join('')}
export interface CallbackContext {
  readonly event: 'prePersist' | 'postPersist' | 'preUpdate' | 'postUpdate' | 'preRemove' | 'postRemove' | 'postLoad';
  /** Loads a lazy attribute and gives its value. */
  load<Entity extends object, Name extends keyof Entity & string>(entity: Entity, name: Name): Promise<Entity[Name]>;
  /** What the entity manager's option of this name gives. */
  currentUser(): Promise<unknown>;
}

/** A function, which may be asynchronous, or \`'waived'\` if the service does without it. */
type Callback<Entity> = ((entity: Entity, context: CallbackContext) => unknown) | 'waived' | undefined;

export type Callbacks = {
${places.map(({ key, classes }) => `${key}: Callback<${typeOf(classes)}>;\n`).join('')}};

/** For the entity manager's option \`callbacks\`. */
export const callbacks: Callbacks = {
${places.map(({ key, file }) => `${key}: ${file},\n`).join('')}};
`;
  return [
    { path: 'callbacks/index.ts', content: index },
    ...places.map(({ callback, file }) => scaffold(callback, file)),
  ];
}

/** The classes of the objects that the callback is given: of each entity, that of the topmost one that has it. */
function classesWith({ name }: Callback, model: Model, { classes }: Layout): TableClass[] {
  const index = new ModelIndex(model);
  const has = (entity: string | undefined): boolean =>
    entity !== undefined && index.entity(entity).callbacks?.some((callback) => callback.name === name) === true;
  const topmost = model.entities
    .filter((entity) => has(entity.name) && (index.strategy(entity) === 'tablePerClass' || !has(entity.superclass)))
    .map((entity) => entity.name);
  return classes.flatMap((owner) => {
    if (owner.kind !== 'table' || owner.traits.role !== undefined) return [];
    const held = [entityName(owner), ...(owner.traits.merged ?? []).map(({ entity }) => entity)];
    return held.some((entity) => topmost.includes(entity)) ? [owner] : [];
  });
}

function scaffold({ name, on, java }: Callback, file: string): GeneratedFile {
  const lines = [
    `Port ${name} here, as \`(entity, context) => { … }\`, or put 'waived' to do without it.`,
    `Until then, the entity manager warns when it starts. It is called at ${on.join(', ')}.`,
    ...(java === undefined ? [] : ['', java]),
  ];
  // `@ts-` would make the user's text an order to the compiler.
  const comment = lines.flatMap(docLines).map((line) => `// ${line.replaceAll('@ts-', '@\\ts-')}`.trimEnd());
  const content = `// This file is yours: it is written once and never replaced.
import type { Callbacks } from './index.js';

${comment.join('\n')}
export const callback: Callbacks[${printValue(name)}] = undefined;
`;
  return { path: `callbacks/${file}.ts`, content, scaffold: true, ports: name };
}
