import {
  type Declarations,
  type DeclaredRepositories,
  type Diagnostic,
  isKnownEncoding,
  type Outcome,
  type Settings,
} from '@jpa-bridge/core/internal';
import { loadJavaParser } from './java/syntax/parser.ts';
import { type CodeToPort, findCodeToPort } from './left-to-port/index.ts';
import { readDeclarations } from './project/declarations.ts';
import { detect, fixSettings } from './project/detect.ts';
import { projectDiagnostics } from './project/diagnostics.ts';
import { Disk } from './project/disk.ts';
import { gatherEvidence } from './project/evidence.ts';
import { chooseMappingFiles } from './project/mapping-files.ts';
import { reportOtherLanguages } from './project/other-languages.ts';
import { isJava, openProject, type Project } from './project/project.ts';
import { createLoader } from './project/sources.ts';
import { chooseUnit } from './project/units.ts';
import { readRepositories } from './repositories/read.ts';
import { readOrmXmlSettings } from './xml/index.ts';

/** A provider, naming or dialect given here is used as it is; the others are detected. */
export interface ReadJpaOptions extends Partial<Settings> {
  /** The persistence unit to read. Default: the only one, or of several the one that fits best, with a warning. */
  readonly unit?: string;
  /**
   * Glob patterns for files and folders whose entities and settings are left out. They are relative to a given path,
   * the project or the working folder; one without a slash fits at any depth.
   */
  readonly exclude?: readonly string[];
  /** Java types to read as others, by qualified name: `{ 'com.acme.Money': 'java.math.BigDecimal' }`. */
  readonly types?: Readonly<Record<string, string>>;
  /**
   * The provider's properties as production has them, by the provider's names. They outrank the project's files, and
   * an empty value says that one is not set: `{ 'hibernate.id.optimizer.pooled.preferred': 'pooled-lo' }`.
   */
  readonly properties?: Readonly<Record<string, string>>;
  /** Of files that are not Unicode. Default: the one that the build declares, else a guess between GBK and Windows-1252. */
  readonly encoding?: string;
  /** Also reads Spring Data's repository interfaces. Default: false. */
  readonly repositories?: boolean;
}

/** What a Java project declares. Pass `declarations` and `settings` to `resolveModel`. */
export interface JpaProject {
  readonly declarations: Declarations;
  /** Present if they were asked for. */
  readonly repositories?: DeclaredRepositories;
  readonly settings: Settings;
  /** Why each setting has its value, as a clause for people to read. */
  readonly reasons: { readonly [K in keyof Settings]: string };
  /** Repositories, queries and the methods of entities, which the model does not hold. */
  readonly codeToPort: readonly CodeToPort[];
  /** The name of the persistence unit that was read. */
  readonly unit?: string;
  readonly files: {
    /** Java files under the given paths, and mapping files that apply. */
    readonly found: number;
    /** Java and mapping files that the model needed, wherever they lie. */
    readonly parsed: number;
  };
}

/**
 * Reads the JPA entities under the given folders and files, from annotations and mapping files. Types, constants and
 * settings are also looked up in the Maven or Gradle project around the paths. Needs no JVM, and runs no project code.
 */
export async function readJpa(paths: readonly string[], options: ReadJpaOptions = {}): Promise<Outcome<JpaProject>> {
  const diagnostics: Diagnostic[] = [];
  const take = <T>(outcome: Outcome<T>): T => {
    for (const diagnostic of outcome.diagnostics) diagnostics.push(diagnostic);
    return outcome.value;
  };
  const disk = new Disk(paths);
  const [parse, opened] = await Promise.all([loadJavaParser(), openProject(paths, options, disk)]);
  const project = take(opened);
  disk.encoding = take(chooseEncoding(project, options.encoding));

  const chosen = take(chooseUnit(project, options, disk));
  const evidence = take(await gatherEvidence(project, chosen, options.properties ?? {}, disk));
  const given = fixSettings(options, 'given');
  const mappingPaths = take(
    chooseMappingFiles(project, evidence, detect(evidence, given).value.settings.dialect, disk),
  );
  const mappingFiles = mappingPaths.flatMap((path) => disk.read(path) ?? []);
  const hinted = mappingFiles.map((source) => fixSettings(readOrmXmlSettings(source), `${source.file} says so`));
  const { settings, reasons, defaults } = take(detect(evidence, Object.assign({}, ...hinted, given)));

  const loader = createLoader(project, parse, disk, options.types);
  const declarations = take(
    readDeclarations({ project, chosen, mappingFiles, defaults, provider: settings.provider }, loader, disk),
  );
  const { classPath } = loader.symbols.names;
  const repositories = options.repositories ? take(readRepositories(project, loader.symbols, disk)) : undefined;
  diagnostics.push(...reportOtherLanguages(project.given, disk));
  diagnostics.push(...disk.diagnostics((path) => classPath.isParsed(path) || mappingPaths.includes(path)));

  const javaFiles = project.given.filter(isJava).length;
  if (!declarations.classes.some(({ kind }) => kind === 'entity') && (project.paths.length > 0 || paths.length === 0)) {
    const skipped = `tests${options.exclude?.length ? ', excluded files' : ''} and build output`;
    diagnostics.push(projectDiagnostics.create('no-entities', {}, { paths, javaFiles, skipped }));
  }
  const codeToPort = findCodeToPort(project, declarations, loader.symbols, disk);
  const files = { found: javaFiles + mappingFiles.length, parsed: classPath.parsedFiles + mappingFiles.length };
  return {
    value: {
      declarations,
      ...(repositories && { repositories }),
      settings,
      reasons,
      ...(chosen.unit && { unit: chosen.unit.name }),
      codeToPort,
      files,
    },
    diagnostics,
  };
}

function chooseEncoding({ modules }: Project, given: string | undefined): Outcome<string | undefined> {
  if (given !== undefined && !isKnownEncoding(given)) {
    return { value: undefined, diagnostics: [projectDiagnostics.create('encoding-unknown', {}, given)] };
  }
  const declared = modules.own.map(
    ({ variables }) => variables['project.build.sourceEncoding'] ?? variables['options.encoding'],
  );
  return { value: given ?? declared.find(Boolean), diagnostics: [] };
}
