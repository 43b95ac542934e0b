// Prints the class of one repository.
import {
  type DeclaredRepository,
  type Diagnostic,
  docComment,
  type Entity,
  groupBy,
  NameScope,
  printValue,
  scriptFieldName,
} from '@jpa-bridge/core/internal';
import type { ArgumentKind } from '../repository.ts';
import { repositoryDiagnostics } from './diagnostics.ts';
import { INHERITED, kindsOf, signatureOf } from './inherited.ts';
import type { Translated } from './method.ts';
import { argumentKindOf } from './parameters.ts';
import type { Project } from './project.ts';
import { type ScriptTypes, TYPES_MODULE } from './script-types.ts';

/** The members of `Repository`, and one that would make every instance look like a promise. */
const TAKEN = ['em', 'jpql', 'derived', 'sql', 'concat', 'escape', 'asNumber', 'valueAt', 'fits', 'then'];

interface ClassParts {
  readonly project: Project;
  readonly repository: DeclaredRepository;
  readonly entity: Entity;
  readonly name: string;
  readonly methods: readonly Translated[];
  readonly types: ScriptTypes;
}

export function classSource(parts: ClassParts, diagnostics: Diagnostic[]): string {
  const { project, repository, entity, name, methods, types } = parts;
  const groups = groupBy(methods, ({ source }) => source.method.name);
  const names = new NameScope({ ignoreCase: false });
  for (const taken of new Set([...TAKEN, ...INHERITED.map((each) => each.name), ...groups.keys()])) names.claim(taken);
  const members = [...groups].flatMap(([method, group]) => groupSource(method, group, parts, names, diagnostics));

  const manager = types.imports.add(TYPES_MODULE, `type ${project.importedAs('EntityManager')}`);
  const base = repository.crud
    ? `${types.runtime('JpaRepository', true)}<${types.entity(entity)}, ${types.id(entity)}, ${manager}>`
    : `${types.runtime('Repository', true)}<${manager}>`;
  const isAbstract = methods.some(({ body }) => body === undefined);
  const given = types.runtime('AnyEntityManager');
  return `${types.imports.print()}
${docComment(repository.doc)}export ${isAbstract ? 'abstract ' : ''}class ${name} extends ${base} {
constructor(em: ${given}) {
super(em, ${printValue(entity.name)});
}

${members.join('\n\n')}
}
`;
}

/** JavaScript has one method of a name, so Java's overloads become one that looks at its arguments. */
function groupSource(
  javaName: string,
  group: readonly Translated[],
  parts: ClassParts,
  names: NameScope,
  diagnostics: Diagnostic[],
): string[] {
  const { project, repository, types } = parts;
  const name = TAKEN.includes(javaName) ? `${javaName}_` : scriptFieldName(javaName);
  const all = repository.crud ? INHERITED.filter((each) => each.name === name) : [];
  const own = group.filter(({ delegates, source }) => !delegates || source.method.doc !== undefined);
  const inherited = all.filter((each) => !own.some(({ redeclares }) => redeclares === each));
  const kindsIn = ({ source }: Translated): ArgumentKind[] =>
    source.parameters.map(({ type }) => argumentKindOf(type, project));
  for (const method of own) types.imports.merge(method.types.imports);

  const signatures = all.map((each) => kindsOf(each, parts));
  const renamed: string[] = [];
  const sayRenamed = ({ source }: Translated, to: string, isOverload: boolean): void => {
    const place = { subject: `${repository.name}.${javaName}`, location: source.method.location };
    diagnostics.push(repositoryDiagnostics.create('repository-method-renamed', place, { name: to, isOverload }));
  };
  const overloads = own.filter((method) => {
    const clashes = signatures.some((other) => looksAlike(kindsIn(method), other));
    if (!clashes) signatures.push(kindsIn(method));
    if (!clashes && name !== javaName) sayRenamed(method, name, false);
    if (!clashes || (method.redeclares && all.length > 0)) return true;
    const numbered = names.claim(javaName);
    sayRenamed(method, numbered, true);
    renamed.push(docOf(method, true) + methodSource(method, numbered));
    return false;
  });
  const override = all.length > 0 ? 'override ' : '';
  const [only] = overloads;
  if (only === undefined) return renamed;
  if (overloads.length === 1 && inherited.length === 0)
    return [docOf(only, true) + methodSource(only, name, '', override), ...renamed];

  const variants = overloads
    .filter(({ delegates }) => !delegates)
    .map((method, at) => ({ method, name: names.claim(`${javaName}_${at + 1}`) }));
  const hasSuper = inherited.length > 0 || variants.length < overloads.length;
  const branches = variants.map((variant, at) => {
    const kinds = kindsIn(variant.method);
    const call = `return this.${variant.name}(...(given as Parameters<typeof this.${variant.name}>));`;
    if (!hasSuper && at === variants.length - 1) return call;
    const isToldByLength = signatures.filter(({ length }) => length === kinds.length).length === 1;
    return `if (${isToldByLength ? `given.length === ${kinds.length}` : `this.fits(${['given', ...kinds.map(printValue)].join(', ')})`}) ${call}`;
  });
  const passed = all.some(({ role }) => role !== undefined) ? '...(given as [never])' : '';
  const dispatcher = [
    ...overloads.map((method) => `${docOf(method, false)}${override}${name}${method.signature};`),
    ...inherited.map((each) => `${override}${name}${signatureOf(each, parts, types)};`),
    `${override}${name}(...given: unknown[]): Promise<unknown> {`,
    ...branches,
    ...(hasSuper ? [`return super.${name}(${passed});`] : []),
    '}',
  ];
  const bodies = variants.map(
    ({ method, name: inner }) => (method.body ? '' : docOf(method, true)) + methodSource(method, inner, 'protected '),
  );
  return [dispatcher.join('\n'), ...bodies, ...renamed];
}

/** An empty array may be a sort, and an empty object a pageable. */
function looksAlike(some: readonly ArgumentKind[], others: readonly ArgumentKind[]): boolean {
  const broad = (kind: ArgumentKind | undefined) => (kind === 'sort' ? 'array' : kind === 'pageable' ? 'object' : kind);
  return some.length === others.length && some.every((kind, at) => broad(kind) === broad(others[at]));
}

function methodSource({ signature, body }: Translated, name: string, visibility = '', override = ''): string {
  if (body === undefined) return `${visibility}abstract ${override}${name}${signature};`;
  return `${visibility}${override}async ${name}${signature} {\n${body}\n}`;
}

function docOf({ source: { method }, reason }: Translated, withJava: boolean): string {
  const porting =
    withJava && reason ? `Port this by hand, because ${reason}.\n\n\`\`\`java\n${method.source}\n\`\`\`` : '';
  return docComment([method.doc, porting].filter(Boolean).join('\n\n'));
}
