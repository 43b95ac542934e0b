import type {
  Declarations,
  DeclaredClass,
  DeclaredConverter,
  DeclaredGenerator,
  DeclaredQuery,
  Diagnostic,
  Outcome,
} from '@jpa-bridge/core/internal';
import { javaDiagnostics, notCarriedDiagnostics } from './diagnostics.ts';
import { Annotations } from './mapping/annotations.ts';
import { annotatedKind } from './mapping/class.ts';
import { appliesAutomatically } from './mapping/converter.ts';
import { DeclarationContext } from './mapping/declaration-context.ts';
import { reportLeftovers } from './mapping/leftovers.ts';
import { readGenerators } from './mapping/overrides.ts';
import { readQueries } from './mapping/queries.ts';
import type { SourceLoader } from './source-loader.ts';
import { allTypes, type JavaFile, type JavaType } from './syntax/tree.ts';

/** A file that holds neither word need not be searched further. */
export const TELLTALES = ['.persistence', '@Entity'];
const MARKER = /@\s*(?:\w+\s*\.\s*)*(?:(Entity)\b|Converter\s*\([^)]{0,100}autoApply)/g;

/**
 * Says cheaply whether a file may hold what no other class leads to: an entity, or a converter that applies by itself.
 * Everything else is found through those.
 */
export function mayDeclare(text: string): 'entity' | 'converter' | undefined {
  let found: 'converter' | undefined;
  for (const [, entity] of text.matchAll(MARKER)) {
    if (entity) return 'entity';
    found = 'converter';
  }
  return found;
}

export interface Seeds {
  /** The files to take entities and converters from, and `package-info.java` files. */
  readonly files: readonly string[];
  /** The files to take only converters from. */
  readonly converterFiles: readonly string[];
  readonly isWanted: (type: JavaType) => boolean;
}

/** The annotated entities and the automatic converters. What they refer to is added later. */
export function readAnnotated(seeds: Seeds, loader: SourceLoader): Outcome<Declarations> {
  const { symbols } = loader;
  const parse = (paths: readonly string[]): JavaFile[] =>
    paths.flatMap((path) => symbols.names.classPath.parseFile(path) ?? []);
  const diagnostics: Diagnostic[] = [];
  const files = parse(seeds.files);
  const types = files.flatMap((file) => allTypes(file.types));
  const isFirst = (type: JavaType): boolean => checkUnique(type, loader, diagnostics);

  const entities = types.filter(
    (type) => annotatedKind(type, symbols) === 'entity' && isFirst(type) && seeds.isWanted(type),
  );
  const converters = [...types, ...parse(seeds.converterFiles).flatMap((file) => allTypes(file.types))]
    .filter((type) => appliesAutomatically(type, symbols) && isFirst(type) && seeds.isWanted(type))
    .flatMap((type) => loadConverter(type, loader, diagnostics));
  const byPackage = new Map(
    files
      .filter((file) => file.packageAnnotations.length > 0)
      .map((file) => [file.packageName, readPackage(file, loader, diagnostics)]),
  );
  const classes = entities.flatMap((type) => {
    const declared = loader.loadClass(type.qualifiedName);
    return declared ? withPackageDefaults(declared, byPackage.get(type.file.packageName)?.generators ?? []) : [];
  });
  const packages = [...byPackage.values()];
  const generators = packages.flatMap((each) => each.generators).filter(({ name }) => name !== undefined);
  const queries = packages.flatMap((each) => each.queries);
  const value = { classes, enums: [], converters, generators, ...(queries.length > 0 && { queries }), defaults: {} };
  return { value, diagnostics };
}

function checkUnique(type: JavaType, loader: SourceLoader, diagnostics: Diagnostic[]): boolean {
  const used = loader.symbols.names.find(type.qualifiedName) ?? type;
  if (used === type) return true;
  const place = { subject: type.name, location: type.file.source.locate(type.span) };
  diagnostics.push(javaDiagnostics.create('class-duplicate', place, used.file.source.file));
  return false;
}

function loadConverter(type: JavaType, loader: SourceLoader, diagnostics: Diagnostic[]): DeclaredConverter[] {
  const converter = loader.loadConverter(type.qualifiedName);
  if (converter) return [converter];
  const place = { subject: type.name, location: type.file.source.locate(type.span) };
  const effect = 'the sources do not show which types it converts';
  diagnostics.push(notCarriedDiagnostics.create('annotation-not-carried', place, { what: '@Converter', effect }));
  return [];
}

function readPackage(
  file: JavaFile,
  { symbols }: SourceLoader,
  diagnostics: Diagnostic[],
): { generators: DeclaredGenerator[]; queries: DeclaredQuery[] } {
  const context = new DeclarationContext(symbols, { file, type: undefined }, file.packageName, []);
  const annotations = new Annotations(file.packageAnnotations, context);
  const generators = readGenerators(annotations);
  const queries = readQueries(annotations);
  reportLeftovers(annotations);
  diagnostics.push(...context.findings.map(({ diagnostic }) => diagnostic));
  return { generators, queries };
}

/** A generator without a name on a package serves each entity there that asks for its kind and has none of its own. */
function withPackageDefaults(entity: DeclaredClass, ofPackage: readonly DeclaredGenerator[]): DeclaredClass {
  const own = [entity, ...entity.members.map(({ mapping }) => mapping)].flatMap(({ generators = [] }) => generators);
  const use = entity.members.find(({ mapping }) => mapping.generatedValue)?.mapping.generatedValue;
  const strategy = use?.strategy ?? 'auto';
  const recipe = ofPackage.find(({ name, kind }) => name === undefined && (strategy === 'auto' || strategy === kind));
  if (!recipe || use?.generator !== undefined || own.some(({ name }) => name === undefined)) return entity;
  return { ...entity, generators: [...(entity.generators ?? []), recipe] };
}
