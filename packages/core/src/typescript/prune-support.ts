// Only this project's own support modules are pruned. Prettier has formatted them, so a statement starts at the margin.
import path from 'node:path';
import type { GeneratedFile } from '../output.ts';

const SECTION = /^ *\/\/ #if ([\w| ]+)\n([^]*?)^ *\/\/ #endif\n/gm;
const NAMED = /^(import|export)( type)? \{([^}]*)\} from ['"](.+)['"];$/m;
const STAR = /^export \* from ['"](.+)['"];$/m;
const DECLARATION = /^(?:export )?(?:abstract |async )?(?:const|let|function\*?|class|interface|type) ([\w$]+)/m;
const COMMENT = /^\s*(?:\/\/|\/\*|\*).*$/gm;

interface Statement {
  /** With the comment before it, and the blank lines after it. */
  readonly text: string;
  readonly declares: string | undefined;
}

/** Keeps the sections between `// #if need` and `// #endif` that one of the needs asks for. They do not nest. */
function withSections(content: string, needs: ReadonlySet<string>): string {
  return content.replace(SECTION, (_, names: string, body: string) =>
    names.split('|').some((name) => needs.has(name.trim())) ? body : '',
  );
}

function statementsOf(content: string): Statement[] {
  const texts: string[] = [];
  for (const line of content.split(/(?<=\n)/)) {
    const last = texts.at(-1);
    const isComplete =
      last !== undefined && (/^[^\s/].*$/m.test(last) || last.endsWith('\n\n') || line.startsWith('import '));
    if (last === undefined || (isComplete && /^[\w/]/.test(line))) texts.push(line);
    else texts[texts.length - 1] += line;
  }
  return texts.map((text) => ({ text, declares: DECLARATION.exec(text)?.[1] }));
}

const specifiersOf = (list: string): string[] => list.match(/[\w$][\w$ ]*[\w$]|[\w$]/g) ?? [];
const importedName = (specifier: string): string => specifier.replace(/^type /, '').split(' ')[0] as string;
const localName = (specifier: string): string => specifier.split(' ').at(-1) as string;

/**
 * Cuts the support code down to what the other files import, and to the sections that the model needs. A support file
 * of which nothing is used is left out. `kept` names files that stay whole, for code that users write.
 */
export function pruneSupport(
  files: readonly GeneratedFile[],
  { isSupport = (file) => file.startsWith('support/'), needs = [], kept = [] }: PruneOptions = {},
): GeneratedFile[] {
  const wanted = new Set(needs);
  const modules = new Map(
    files
      .filter((file) => isSupport(file.path))
      .map((file) => [file.path, statementsOf(withSections(file.content, wanted))]),
  );
  /** By file, the names that are used. */
  const used = new Map<string, Set<string>>();
  const resolve = (from: string, specifier: string): string =>
    path.posix.join(path.posix.dirname(from), specifier).replace(/\.js$/, '.ts');

  function scan(file: string, { text }: Statement): void {
    for (const name of text.replace(COMMENT, '').match(/(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g) ?? []) use(file, name);
  }

  /** Without a name, the file is imported for its effects. */
  function use(file: string, name?: string, isImport = false): void {
    const statements = modules.get(file);
    if (statements === undefined) return;
    const isNew = !used.has(file);
    const names = used.get(file) ?? new Set<string>();
    used.set(file, names);
    if (isNew)
      for (const each of statements)
        if (!each.declares && !NAMED.test(each.text) && !STAR.test(each.text)) scan(file, each);
    if (name === undefined) return;
    const isKnown = names.has(name);
    names.add(name);
    for (const statement of statements) {
      const [, keyword, , list = '', from = ''] = NAMED.exec(statement.text) ?? [];
      const specifier = specifiersOf(list).find((each) => localName(each) === name);
      if (specifier && (keyword === 'import' || isImport)) use(resolve(file, from), importedName(specifier), true);
      const star = isImport ? STAR.exec(statement.text)?.[1] : undefined;
      if (star && modules.get(resolve(file, star))?.some(({ declares }) => declares === name))
        use(resolve(file, star), name);
      if (statement.declares === name && !isKnown) scan(file, statement);
    }
  }

  for (const { path: file, content } of files.filter((each) => !modules.has(each.path))) {
    for (const [, list = '', from = ''] of content.matchAll(
      /^(?:import|export)(?: type)? (?:\{([^}]*)\} from )?['"](.+)['"];/gm,
    )) {
      use(resolve(file, from));
      for (const specifier of specifiersOf(list)) use(resolve(file, from), importedName(specifier), true);
    }
  }
  const namespaces = files.flatMap(({ path: file, content }) =>
    Array.from(content.matchAll(/^import \* as \w+ from ['"](.+)['"];/gm), ([, from = '']) => resolve(file, from)),
  );
  for (const file of new Set([...kept, ...namespaces]))
    for (const { declares } of modules.get(file) ?? []) use(file, declares);

  function printed(file: string, { text, declares }: Statement): string {
    const names = used.get(file) as Set<string>;
    const gap = text.endsWith('\n\n') ? '\n' : '';
    const star = STAR.exec(text)?.[1];
    if (star) return used.has(resolve(file, star)) ? text : gap;
    const [whole, keyword, onlyTypes = '', list = '', from = ''] = NAMED.exec(text) ?? [];
    if (whole === undefined) return declares === undefined || names.has(declares) ? text : gap;
    const isWhole = keyword === 'export' && kept.includes(resolve(file, from));
    const specifiers = specifiersOf(list).filter((each) => isWhole || names.has(localName(each)));
    if (specifiers.length === specifiersOf(list).length) return text;
    const statement = `${keyword}${onlyTypes} { ${specifiers.join(', ')} } from '${from}';`;
    return specifiers.length > 0 ? text.replace(whole, () => statement) : gap;
  }

  return files.flatMap((file) => {
    const statements = modules.get(file.path);
    if (statements === undefined) return [file];
    if (!used.has(file.path)) return [];
    const content = statements.map((each) => printed(file.path, each)).join('');
    return [{ ...file, content: `${content.replace(/\n{3,}/g, '\n\n').trim()}\n` }];
  });
}

interface PruneOptions {
  readonly isSupport?: (path: string) => boolean;
  readonly needs?: readonly string[];
  readonly kept?: readonly string[];
}
