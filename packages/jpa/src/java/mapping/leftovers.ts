// Whatever the readers did not take is either known to be harmless, or reported.
import type { Diagnostic } from '@jpa-bridge/core/internal';
import { javaDiagnostics, notCarriedDiagnostics as notCarried } from '../diagnostics.ts';
import { HIBERNATE, JPA, SPRING_DATA } from '../symbols/library-names.ts';
import { qualifier } from '../syntax/tree.ts';
import type { Annotation } from './annotation.ts';
import type { Annotations } from './annotations.ts';
import {
  DDL,
  EFFECTS,
  FETCH_HINTS,
  FILTERS,
  HARMLESS,
  PERSISTENCE_PACKAGES,
  QUERIES,
  SQL_EFFECTS,
  UNMAPPABLE,
} from './leftover-kinds.ts';
import { metaAnnotations } from './meta-annotations.ts';
import { isConstraint } from './validation.ts';

const DDL_ELEMENTS = ['comment', 'options', 'indexes', 'uniqueConstraints', 'deferred'];

export function reportLeftovers(annotations: Annotations): void {
  const { context } = annotations;
  const queries = new Map<string, Annotation[]>();
  for (const annotation of annotations.all) {
    const query = isPersistenceAnnotation(annotation) ? QUERIES.exec(annotation.simpleName) : null;
    if (annotations.taken.has(annotation)) reportUnreadElements(annotation);
    else if (query) collectQueries(annotation, queries);
    else for (const diagnostic of describe(annotation, annotations)) context.report(diagnostic);
  }
  for (const [annotation, all] of queries) {
    const names = all.flatMap((query) => knownString(query, 'name') ?? []);
    context.report(notCarried.create('query-not-carried', all[0]?.place ?? {}, { annotation, names }));
  }
}

export function isPersistenceAnnotation(annotation: Annotation): boolean {
  return PERSISTENCE_PACKAGES.test(annotation.name) && !isConstraint(annotation);
}

function collectQueries(annotation: Annotation, queries: Map<string, Annotation[]>): void {
  for (const query of annotation.simpleName.endsWith('s') ? annotation.annotations() : [annotation]) {
    const known = queries.get(query.simpleName);
    if (known) known.push(query);
    else queries.set(query.simpleName, [query]);
  }
}

function reportUnreadElements(taken: Annotation): void {
  for (const { annotation, element, text } of taken.unread()) {
    if (text === '""' || text === '{}') continue;
    const what = `"${element} = ${text}" of @${annotation.simpleName}`;
    const { place } = annotation;
    const isDdl = DDL_ELEMENTS.includes(element);
    taken.context.report(
      isDdl
        ? notCarried.create('ddl-not-carried', place, what)
        : notCarried.create('annotation-not-carried', place, { what }),
    );
  }
}

function describe(annotation: Annotation, siblings: Annotations): Diagnostic[] {
  const { name, simpleName } = annotation;
  if (qualifier(name) === SPRING_DATA && ['Id', 'Version', 'Transient'].includes(simpleName)) {
    return siblings.has(JPA, simpleName)
      ? []
      : [javaDiagnostics.create('annotation-lookalike', annotation.place, simpleName)];
  }
  if (isPersistenceAnnotation(annotation)) return isHarmless(annotation) ? [] : [describeExtension(annotation)];
  const isBinder = metaAnnotations(annotation).some((meta) => qualifier(meta.name) === HIBERNATE);
  return isBinder
    ? [
        notCarried.create('annotation-not-carried', annotation.place, {
          what: `@${simpleName}`,
          effect: 'the Hibernate extension behind it does not run',
        }),
      ]
    : [];
}

function isHarmless(annotation: Annotation): boolean {
  if (annotation.simpleName === 'Fetch') return !annotation.writtenNames('value').includes('JOIN');
  if (annotation.simpleName === 'TypeDefs') return annotation.annotations().every(isHarmless);
  if (annotation.simpleName === 'TypeDef') return !annotation.has('defaultForType');
  return HARMLESS.has(annotation.simpleName);
}

function describeExtension(annotation: Annotation): Diagnostic {
  const { simpleName, place, context } = annotation;
  const sql = ['sql', 'clause', 'condition', 'constraints', 'value']
    .map((element) => knownString(annotation, element))
    .find(Boolean);
  const sqlEffect = SQL_EFFECTS.get(simpleName);
  if (sqlEffect) return notCarried.create('sql-not-carried', place, { annotation: simpleName, sql, effect: sqlEffect });
  if (FILTERS.has(simpleName)) return notCarried.create('filter-not-carried', place, { annotation: simpleName, sql });
  if (FETCH_HINTS.has(simpleName)) return notCarried.create('fetch-hint-not-carried', place, simpleName);
  const what = `${ownerOf(annotation)}@${simpleName}${sql === undefined ? '' : ` (${sql})`}`;
  if (DDL.has(simpleName) && qualifier(annotation.name) !== JPA)
    return notCarried.create('ddl-not-carried', place, what);
  if (UNMAPPABLE.has(simpleName) && context.dispensable) {
    context.leftOut = true;
    return notCarried.create('attribute-not-carried', place, simpleName);
  }
  return notCarried.create('annotation-not-carried', place, { what, effect: EFFECTS.get(simpleName) });
}

/** Several providers use JPA's names, and each other's. */
function ownerOf({ name }: Annotation): string {
  if (name.startsWith('org.hibernate.')) return "Hibernate's ";
  if (name.startsWith('org.eclipse.')) return "EclipseLink's ";
  return name.startsWith('org.apache.') ? "OpenJPA's " : '';
}

function knownString(annotation: Annotation, element: string): string | undefined {
  const value = annotation.peek(element);
  return value?.kind === 'string' ? value.value.replace(/\s+/g, ' ').trim().slice(0, 200) : undefined;
}
