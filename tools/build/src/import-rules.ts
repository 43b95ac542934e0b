import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import ts from 'typescript';

const adapters = ['typeorm', 'mikro-orm', 'prisma'];

/** The packages of ours that each package may import. */
const layers: Readonly<Record<string, readonly string[]>> = {
  core: [],
  jpa: ['core'],
  runtime: ['core'],
  loader: ['core'],
  conformance: ['core', 'runtime'],
  ...Object.fromEntries(adapters.map((adapter) => [adapter, ['core', 'runtime', 'loader']])),
  nestjs: ['runtime', ...adapters],
  cli: ['core', 'jpa', 'runtime', 'loader', 'conformance', ...adapters],
};

const orm = /^(typeorm|@mikro-orm\/.*|prisma|@prisma\/(client|adapter-.*))$/;
const inputOutput = /^(node:)?(fs|child_process|net|https?|os|process|worker_threads)(\/|$)/;
const tooling = /^(prettier|oxfmt|tsx|typescript|esbuild|web-tree-sitter|@jpa-bridge\/loader|@prisma\/.*-wasm)$/;

interface Import {
  readonly file: string;
  readonly line: number;
  readonly specifier: string;
  /** `static` imports load with the file, `dynamic` ones on demand, `type` ones never. */
  readonly kind: 'static' | 'dynamic' | 'type';
}

interface Package {
  readonly name: string;
  readonly source: string;
  readonly declared: ReadonlySet<string>;
  readonly imports: ReadonlyMap<string, readonly Import[]>;
}

/** Checks the sources under `<root>/packages`, and returns one `file:line: reason` for each broken rule. */
export function checkImportRules(root: string): string[] {
  return readdirSync(path.join(root, 'packages')).flatMap((name) => {
    if (!Object.hasOwn(layers, name)) return [`packages/${name}: no rule says what this package may import`];
    const owner = readPackage(path.join(root, 'packages', name));
    const direct = [...owner.imports.values()].flat().map((item) => [item, faultOf(owner, item)] as const);
    return [...direct, ...entryFaults(owner)].flatMap(([item, fault]) =>
      fault ? `${path.relative(root, item.file)}:${item.line}: '${item.specifier}': ${fault}` : [],
    );
  });
}

function faultOf(owner: Package, item: Import): string | undefined {
  if (item.specifier.startsWith('.')) {
    const inside = targetOf(item).startsWith(path.dirname(owner.source) + path.sep);
    return inside ? undefined : 'a relative import must stay inside its package';
  }
  if (item.specifier.startsWith('#')) return undefined;
  if (isBuiltin(item.specifier)) {
    return owner.name === 'core' && inputOutput.test(item.specifier) ? 'core does no I/O' : undefined;
  }
  const dependency = packageOf(item);
  const ours = /^@jpa-bridge\/(.*)/.exec(dependency)?.[1];
  if (ours === owner.name) return undefined;
  if (ours && !layers[owner.name]?.includes(ours)) return `${owner.name} may not import ${ours}`;
  if (orm.test(dependency) && ![...adapters, 'nestjs', 'cli'].includes(owner.name))
    return `${owner.name} may not import an ORM`;
  return owner.declared.has(dependency) ? undefined : 'not among the dependencies in package.json';
}

/** What an entry must not load, however indirectly. */
function entryFaults(owner: Package): (readonly [Import, string])[] {
  const forbid = (entry: string, pattern: RegExp, reason: string): (readonly [Import, string])[] =>
    loadedBy(owner, path.join(owner.source, entry))
      .filter((item) => pattern.test(packageOf(item)))
      .map((item) => [item, reason]);
  if (owner.name === 'cli')
    return ['index.ts', 'bin.ts', 'terminal/program.ts'].flatMap((entry) => forbid(entry, orm, 'load ORMs on demand'));
  if (owner.name === 'nestjs') {
    return ['index', ...adapters].flatMap((entry) => {
      const others = new RegExp(adapters.filter((adapter) => adapter !== entry).join('|'));
      return forbid(`${entry}.ts`, others, 'an entry loads no ORM but its own');
    });
  }
  if (!adapters.includes(owner.name)) return [];
  return [
    ...forbid('write/index.ts', orm, 'a writer loads no ORM'),
    ...forbid('index.ts', tooling, 'the runtime entry loads no parser or formatter'),
  ];
}

function loadedBy(owner: Package, entry: string): Import[] {
  const files = new Set([entry]);
  const loaded: Import[] = [];
  for (const file of files) {
    for (const item of owner.imports.get(file) ?? []) {
      if (item.kind !== 'static') continue;
      if (item.specifier.startsWith('.')) files.add(targetOf(item));
      else loaded.push(item);
    }
  }
  return loaded;
}

function targetOf(item: Import): string {
  return path.resolve(path.dirname(item.file), item.specifier);
}

function packageOf({ specifier }: Import): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function readPackage(folder: string): Package {
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Record<string, object>;
  const source = path.join(folder, 'src');
  const files = (existsSync(source) ? readdirSync(source, { recursive: true, encoding: 'utf8' }) : [])
    .filter((file) => /\.[cm]?[jt]s$/.test(file))
    .map((file) => path.join(source, file));
  const { dependencies, peerDependenciesMeta, peerDependencies, optionalDependencies } = manifest;
  return {
    name: path.basename(folder),
    source,
    declared: new Set(
      Object.keys({ ...dependencies, ...peerDependencies, ...peerDependenciesMeta, ...optionalDependencies }),
    ),
    imports: new Map(files.map((file) => [file, importsOf(file)])),
  };
}

function importsOf(file: string): Import[] {
  const tree = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const imports: Import[] = [];
  const add = (node: ts.Node | undefined, kind: Import['kind']): void => {
    if (!node || !ts.isStringLiteralLike(node)) return;
    imports.push({ file, line: tree.getLineAndCharacterOfPosition(node.end).line + 1, specifier: node.text, kind });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node)) {
      add(node.moduleSpecifier, node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword ? 'type' : 'static');
    } else if (ts.isExportDeclaration(node)) {
      add(node.moduleSpecifier, node.isTypeOnly ? 'type' : 'static');
    } else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      add(node.argument.literal, 'type');
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      add(node.arguments[0], 'dynamic');
    }
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return imports;
}
