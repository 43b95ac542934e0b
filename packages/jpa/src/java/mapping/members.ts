import { compact, type DeclaredMember } from '@jpa-bridge/core/internal';
import { javaDiagnostics, notCarriedDiagnostics } from '../diagnostics.ts';
import { JPA } from '../symbols/library-names.ts';
import { bodyScope } from '../symbols/names.ts';
import { cleanJavadoc, parameterDoc } from '../syntax/javadoc.ts';
import { type AnnotationSyntax, type JavaField, type JavaMethod, type JavaType, qualifier } from '../syntax/tree.ts';
import { Annotations } from './annotations.ts';
import { notCarried, readConstraints } from './constraints.ts';
import { DeclarationContext } from './declaration-context.ts';
import { readExtensions } from './extensions.ts';
import { readInitial, unassignedStart } from './initial.ts';
import { IN_OWN_TABLE } from './leftover-kinds.ts';
import { reportLeftovers } from './leftovers.ts';
import { eventOf } from './lifecycle.ts';
import { readMemberMapping } from './member-mapping.ts';
import { findProperties, type Property } from './properties.ts';

const MODIFIERS = ['static', 'transient', 'final'] as const;

type Mapped = Pick<DeclaredMember, 'mapping' | 'extensions' | 'leftOut' | 'keepsColumns'>;

/** Reads the fields and getters of one class. */
export class MemberReader {
  readonly #owner: JavaType;
  readonly #classContext: DeclarationContext;
  readonly #useAnnotations: boolean;

  constructor(owner: JavaType, classContext: DeclarationContext, useAnnotations: boolean) {
    this.#owner = owner;
    this.#classContext = classContext;
    this.#useAnnotations = useAnnotations;
  }

  read(): DeclaredMember[] {
    const owner = this.#owner;
    const properties = findProperties(owner, this.#classContext.symbols);
    const propertyOf = new Map(properties.map((property) => [property.field, property]));
    const fields = new Map(owner.fields.map((field) => [field, this.#readField(field, propertyOf.get(field))]));
    const getters = properties.map((property) =>
      this.#readGetter(property, property.field && fields.get(property.field)),
    );
    const getterMethods = new Set(properties.map(({ getter }) => getter));
    for (const method of owner.methods) if (!getterMethods.has(method)) this.#checkMethod(method);
    return [...[...fields.values()].filter((field) => field !== undefined), ...getters];
  }

  #readField(field: JavaField, property: Property | undefined): DeclaredMember | undefined {
    const owner = this.#owner;
    const context = this.#context(field.name);
    const written = context.symbols.lombok.modifiers(field, owner);
    const modifiers = MODIFIERS.filter((modifier) => written.includes(modifier));
    const mapped = this.#readAnnotations(field.annotations, context);
    if (modifiers.includes('static') && Object.keys(mapped.mapping).length === 0) return undefined;
    const holdsState = !modifiers.includes('static') && !modifiers.includes('transient') && !mapped.mapping.transient;
    return compact<DeclaredMember>({
      kind: 'field',
      name: field.name,
      location: context.locate(field.span),
      type: context.symbols.types.resolve(field.type, context.scope, holdsState),
      doc:
        cleanJavadoc(field.javadoc) ?? (owner.kind === 'record' ? parameterDoc(owner.javadoc, field.name) : undefined),
      modifiers,
      constraints: readConstraints(field.annotations, field.argumentAnnotations, context),
      // A transient field may still back a persistent getter. Nothing is reported of it.
      ...readInitial(
        field,
        owner,
        holdsState ? context : new DeclarationContext(context.symbols, context.scope, context.subject, []),
        property?.name ?? field.name,
      ),
      ...mapped,
    });
  }

  #readGetter(property: Property, field: DeclaredMember | undefined): DeclaredMember {
    const context = this.#context(property.name);
    const mapped = this.#readAnnotations(property.annotations, context);
    const mayPersist = !mapped.mapping.transient && (property.hasSetter || Object.keys(mapped.mapping).length > 0);
    for (const { name, span } of mayPersist ? property.withLogic : []) {
      const diagnostic = notCarriedDiagnostics.create('accessor-not-carried', context.at(span), name);
      context.report(diagnostic, { attribute: property.name, needs: 'propertyAccess' });
    }
    const constraints = readConstraints(property.annotations, property.getter?.argumentAnnotations, context);
    const isComputed = property.withLogic.some((method) => method === property.getter);
    return compact<DeclaredMember>({
      kind: 'getter',
      name: property.name,
      location: context.locate(property.span),
      type: context.symbols.types.resolve(property.type, context.scope, mayPersist),
      doc: cleanJavadoc(property.getter?.javadoc) ?? field?.doc,
      modifiers: [],
      hasSetter: property.hasSetter,
      constraints: isComputed ? notCarried(constraints, 'it stands on a getter with logic') : constraints,
      ...(field
        ? { initial: field.initial, fresh: field.fresh, startsNull: field.startsNull, startsEmpty: field.startsEmpty }
        : unassignedStart(property.type)),
      ...mapped,
    });
  }

  #readAnnotations(syntax: readonly AnnotationSyntax[], context: DeclarationContext): Mapped {
    if (syntax.length === 0 || !this.#useAnnotations) return { mapping: {} };
    const annotations = new Annotations(syntax, context);
    context.dispensable = !annotations.has(JPA, 'Id') && !annotations.has(JPA, 'EmbeddedId');
    const mapped = readExtensions(annotations, readMemberMapping(annotations));
    if (mapped.mapping.transient) return mapped;
    // So far, only a name that cannot be evaluated has left it out, and then its columns are not known.
    const keepsColumns = !context.leftOut && annotations.all.some(({ simpleName }) => IN_OWN_TABLE.has(simpleName));
    reportLeftovers(annotations);
    return context.leftOut ? compact({ ...mapped, leftOut: true, keepsColumns: keepsColumns || undefined }) : mapped;
  }

  #checkMethod(method: JavaMethod): void {
    if (method.annotations.length === 0 || !this.#useAnnotations) return;
    const context = this.#context();
    for (const annotation of new Annotations(method.annotations, context).all) {
      const { name, simpleName, place } = annotation;
      if (qualifier(name) !== JPA || simpleName === 'Transient' || eventOf(annotation)) continue;
      const details = { annotation: simpleName, place: `${method.name}(), which is not a getter` };
      context.report(javaDiagnostics.create('annotation-misplaced', place, details));
    }
  }

  #context(member?: string): DeclarationContext {
    const { symbols, subject, findings } = this.#classContext;
    return new DeclarationContext(
      symbols,
      bodyScope(this.#owner),
      member === undefined ? subject : `${subject}.${member}`,
      findings,
    );
  }
}
