// Reads Spring Data's repository interfaces in full.
import { basename } from 'node:path';
import {
  compact,
  type DeclaredRepositories,
  type DeclaredRepository,
  flag,
  groupBy,
  type Outcome,
  type RepositoryMethod,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import { headerScope } from '../java/symbols/names.ts';
import type { Symbols } from '../java/symbols/symbols.ts';
import { OBJECT } from '../java/symbols/type-refs.ts';
import { cleanJavadoc } from '../java/syntax/javadoc.ts';
import { allTypes, type JavaMethod, type JavaType, lastSegment } from '../java/syntax/tree.ts';
import type { Disk } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { annotationsOf, readAnnotations } from './annotations.ts';
import { listRepositories, SPRING_REPOSITORIES } from './list.ts';
import { MentionedTypes } from './mentioned-types.ts';
import { erased, plain, resolveIn, springName } from './signatures.ts';

const CRUD_METHOD = /^(save(All)?(AndFlush)?|find(All)?ById|findAll|existsById|count|delete(All)?(ById)?(InBatch)?)$/;

interface Declared {
  readonly owner: JavaType;
  readonly method: JavaMethod;
  readonly types: readonly TypeRef[];
}

/** The repositories under the given paths. What they extend and mention may lie anywhere in the project. */
export function readRepositories(project: Project, symbols: Symbols, disk: Disk): Outcome<DeclaredRepositories> {
  const { diagnostics } = symbols.names.classPath;
  const reported = diagnostics.length;
  const given = new Set(project.given);
  const listed = listRepositories(project.classPath, (path) => disk.skimFor(path, ['interface']));
  const paths = new Set(listed.map(({ path }) => path).filter((path) => given.has(path)));
  const reader = new RepositoryReader(project, symbols);
  const interfaces = [...paths]
    .sort()
    .flatMap((path) => allTypes(symbols.names.classPath.parseFile(path)?.types ?? []))
    .filter((type) => reader.isRepository(type) && symbols.names.find(type.qualifiedName) === type);
  const repositories = interfaces.filter((type) => !isBase(type)).map((type) => reader.read(type));
  const declaring = new Set(
    interfaces.flatMap((type) => symbols.names.lineage(type)).filter((type) => reader.isRepository(type)),
  );
  const methods = [...declaring].flatMap((type) => type.methods.filter(isInstanceMethod)).length;
  return { value: { repositories, types: reader.mentioned.all, methods }, diagnostics: diagnostics.slice(reported) };
}

const hasAnnotation = ({ annotations = [] }: Partial<Pick<JavaType, 'annotations'>>, name: string): boolean =>
  annotations.some(({ parts }) => parts.at(-1) === name);
const isBase = (type: JavaType): boolean => hasAnnotation(type, 'NoRepositoryBean') || type.typeParameters.length > 0;
const isInstanceMethod = ({ modifiers }: JavaMethod): boolean =>
  !modifiers.includes('static') && !modifiers.includes('private');

class RepositoryReader {
  readonly mentioned: MentionedTypes;
  readonly #symbols: Symbols;
  readonly #implementations: ReadonlyMap<string, readonly string[]>;

  constructor({ classPath }: Project, symbols: Symbols) {
    this.mentioned = new MentionedTypes(symbols);
    this.#symbols = symbols;
    const files = classPath.filter((path) => path.endsWith('Impl.java'));
    this.#implementations = groupBy(files, (path) => basename(path, 'Impl.java'));
  }

  isRepository(type: JavaType): boolean {
    if (type.kind !== 'interface') return false;
    return (
      hasAnnotation(type, 'RepositoryDefinition') ||
      this.#libraries(type).some((name) => SPRING_REPOSITORIES.has(springName(name)))
    );
  }

  read(type: JavaType): DeclaredRepository {
    const { names } = this.#symbols;
    const libraries = this.#libraries(type);
    const [domain = OBJECT, id = OBJECT] = this.#typeArguments(type, libraries);
    const entity = domain.kind === 'class' ? names.find(domain.name) : undefined;
    const implemented = this.#implementedMethods(type);
    const groups = groupBy(
      this.#declarations(type),
      ({ method, types }) => `${method.name}(${types.map(erased).join()})`,
    );
    const methods = [...groups.values()].map((group) => this.#method(group, type, implemented));
    const replaced = [...implemented].filter(
      ([name]) => CRUD_METHOD.test(name) && !methods.some((each) => each.name === name),
    );
    const isPersistable = entity && this.#libraries(entity).some((name) => springName(name) === 'Persistable');
    this.mentioned.add(id);
    return compact<DeclaredRepository>({
      name: type.name,
      doc: cleanJavadoc(type.javadoc),
      location: type.file.source.locate(type.span),
      domain: entity ? names.lineage(entity).map(({ qualifiedName }) => qualifiedName) : [erased(domain)],
      id: plain(id),
      crud: libraries.some((name) => /^(Jpa|(List)?(Crud|PagingAndSorting))Repository/.test(springName(name))),
      notCarried: [
        ...libraries
          .filter(
            (name) =>
              !name.startsWith('java.') &&
              (!SPRING_REPOSITORIES.has(springName(name)) || name.endsWith('RevisionRepository')),
          )
          .map((name) => `the methods of ${lastSegment(name)}`),
        ...replaced.map(([name, owner]) => `${owner}.${name}`),
        ...(isPersistable ? [`${entity.name}.isNew, so save goes by the version and the id`] : []),
      ],
      methods,
    });
  }

  /** The names of the supertypes whose source is not in the project. */
  #libraries(type: JavaType): string[] {
    const { names } = this.#symbols;
    const all = names
      .lineage(type)
      .flatMap((owner) => owner.interfaces.map(({ parts }) => names.resolve(parts, headerScope(owner))));
    return [...new Set(all)].filter((name) => names.find(name) === undefined);
  }

  /** The entity and its id. */
  #typeArguments(type: JavaType, libraries: readonly string[]): readonly (TypeRef | undefined)[] {
    const definition = annotationsOf(type.annotations, type, this.#symbols).find(
      (each) => each.simpleName === 'RepositoryDefinition',
    );
    if (definition) return [definition.type('domainClass'), definition.type('idClass')];
    const base = libraries.find((name) => SPRING_REPOSITORIES.has(springName(name)));
    return this.#symbols.types.argumentsOf(type, base ?? '') ?? [];
  }

  /** An interface stands before those that it extends, so that of equal signatures the first overrides the others. */
  #declarations(heir: JavaType): Declared[] {
    const { names } = this.#symbols;
    return names
      .lineage(heir)
      .toSorted((a, b) => names.lineage(b).length - names.lineage(a).length)
      .flatMap((owner) =>
        owner.methods.filter(isInstanceMethod).map((method) => ({
          owner,
          method,
          types: method.parameters.map(({ type }) => resolveIn(this.#symbols, type, { heir, owner, method })),
        })),
      );
  }

  /** Spring finds the code of a fragment, or of a base interface, in a class that has its name and `Impl`. */
  #implementedMethods(type: JavaType): Map<string, string> {
    const { names } = this.#symbols;
    const classes = names.lineage(type).flatMap((owner) =>
      (this.#implementations.get(owner.name) ?? [])
        .flatMap((path) => names.classPath.parseFile(path)?.types ?? [])
        .filter((each) => each.kind === 'class' && (owner === type || names.lineage(each).includes(owner)))
        .flatMap((each) => names.lineage(each).filter(({ kind }) => kind === 'class')),
    );
    const isPublic = ({ modifiers }: JavaMethod): boolean => modifiers.includes('public');
    return new Map(
      classes.flatMap((each) => each.methods.filter(isPublic).map(({ name }) => [name, each.name] as const)),
    );
  }

  #method(group: readonly Declared[], heir: JavaType, implemented: ReadonlyMap<string, string>): RepositoryMethod {
    const [{ owner, method, types }] = group as [Declared];
    const { source } = owner.file;
    const returns = method.returnType && resolveIn(this.#symbols, method.returnType, { heir, owner, method });
    for (const type of [returns, ...types]) this.mentioned.add(type);
    const annotated = readAnnotations(group, heir, this.#symbols, this.mentioned);
    const { start, end } = method.extent ?? method.span;
    const indent = source.locate({ start, end }).column - 1;
    const implementation = annotated.query ? undefined : this.#implementationOf(group, heir, implemented);
    return compact<RepositoryMethod>({
      name: method.name,
      doc: group.map((each) => cleanJavadoc(each.method.javadoc)).find(Boolean),
      location: source.locate(method.span),
      source: source.text.slice(start, end).replace(new RegExp(`\n[ \t]{0,${indent}}`, 'g'), '\n'),
      declarations: group
        .filter((each) => this.isRepository(each.owner))
        .map((each) => `${each.owner.qualifiedName}#${each.owner.methods.indexOf(each.method)}`),
      parameters: method.parameters.map((parameter, at) => {
        const param = annotationsOf(parameter.annotations ?? [], owner, this.#symbols).find(
          (each) => each.simpleName === 'Param',
        );
        const nullable = flag(hasAnnotation(parameter, 'Nullable'));
        return compact({ name: parameter.name, binding: param?.string(), type: types[at] ?? OBJECT, nullable });
      }),
      returns,
      ...annotated,
      obstacle: method.body
        ? 'it has a default body'
        : implementation
          ? `${implementation} implements it`
          : annotated.obstacle,
    });
  }

  /**
   * A class's methods are known by name alone. So a name that a fragment declares too counts only for the fragment's own
   * signatures, and the repository's other overloads stay queries.
   */
  #implementationOf(
    group: readonly Declared[],
    heir: JavaType,
    implemented: ReadonlyMap<string, string>,
  ): string | undefined {
    const name = group[0]?.method.name ?? '';
    if (group.some(({ owner }) => owner !== heir)) return implemented.get(name);
    const isInFragment = this.#symbols.names
      .lineage(heir)
      .some((owner) => owner !== heir && owner.methods.some((each) => each.name === name));
    return isInFragment ? undefined : implemented.get(name);
  }
}
