// Bean Validation's annotations, as what is checked. `validation.ts` reads what they do to a column.
import {
  compact,
  CONSTRAINT_KINDS,
  type ConstraintAnnotation,
  DECIMAL,
  type DeclaredConstraint,
  javaRegExp,
  PATTERN_FLAGS,
} from '@jpa-bridge/core/internal';
import { getterSuffix } from '../symbols/beans.ts';
import { HIBERNATE_VALIDATOR, modernName, VALIDATION } from '../symbols/library-names.ts';
import { bodyScope } from '../symbols/names.ts';
import { isWhole, toText } from '../symbols/values.ts';
import { type AnnotationSyntax, type ArgumentAnnotations, type JavaType, lastSegment } from '../syntax/tree.ts';
import { Annotation } from './annotation.ts';
import { DeclarationContext, nonEmpty } from './declaration-context.ts';
import { metaAnnotations } from './meta-annotations.ts';
import { isConstraint } from './validation.ts';

const DEEPEST_COMPOSITION = 5;
const REGROUPING =
  /^(?:jakarta\.validation\.(?:GroupSequence|groups\.ConvertGroup)|org\.hibernate\.validator\.group\.)/;
const ELEMENTS = ['value', 'min', 'max', 'inclusive', 'integer', 'fraction', 'regexp'] as const;

export function readConstraints(
  syntax: readonly AnnotationSyntax[],
  typeArguments: readonly ArgumentAnnotations[] = [],
  { symbols, scope, subject }: DeclarationContext,
): readonly DeclaredConstraint[] | undefined {
  // What is wrong with an annotation is reported where the mapping is read.
  const context = new DeclarationContext(symbols, scope, subject, []);
  const read = (all: readonly AnnotationSyntax[]): DeclaredConstraint[] =>
    all.flatMap((each) => constraintsOf(new Annotation(each, context), 0));
  const inner = typeArguments.flatMap(({ own }, at) =>
    read(own).map((each): DeclaredConstraint => ({ ...each, on: at < typeArguments.length - 1 ? 'keys' : 'elements' })),
  );
  const nested = notCarried(read(typeArguments.flatMap((each) => each.nested)), 'it stands inside a type argument');
  return nonEmpty([...read(syntax), ...inner, ...(nested ?? [])]);
}

/** Those on the class, and on the getters of its interfaces. */
export function readClassConstraints(
  type: JavaType,
  context: DeclarationContext,
): readonly DeclaredConstraint[] | undefined {
  const { symbols, subject } = context;
  const inherited = symbols.names
    .lineage(type)
    .filter(({ kind }) => kind === 'interface')
    .flatMap((each) => {
      const getters = each.methods.filter((method) => getterSuffix(method) !== undefined);
      const syntax = [each, ...getters].flatMap(({ annotations }) => annotations);
      return readConstraints(syntax, [], new DeclarationContext(symbols, bodyScope(each), subject, [])) ?? [];
    });
  return nonEmpty([
    ...(readConstraints(type.annotations, [], context) ?? []),
    ...(notCarried(inherited, 'it stands in an interface') ?? []),
  ]);
}

/** For constraints that would be carried over if they stood elsewhere. */
export function notCarried(
  constraints: readonly DeclaredConstraint[] | undefined,
  reason: string,
): DeclaredConstraint[] | undefined {
  return constraints?.map((each) =>
    each.kind === 'other'
      ? each
      : compact({ kind: 'other', name: each.kind, reason, location: each.location, groups: each.groups }),
  );
}

function constraintsOf(annotation: Annotation, depth: number): DeclaredConstraint[] {
  const { name, simpleName, location } = annotation;
  if (name === 'jakarta.validation.Valid') return [{ kind: 'Valid', location }];
  if (REGROUPING.test(name))
    return [{ kind: 'other', name: simpleName, reason: 'it changes which groups are validated', location }];
  const isStandard = name.startsWith(`${VALIDATION}.`) || name.startsWith(`${HIBERNATE_VALIDATOR}.`);
  const metas = isStandard || depth > DEEPEST_COMPOSITION ? [] : metaAnnotations(annotation);
  if (simpleName === 'List') return annotation.annotations().flatMap((each) => constraintsOf(each, depth + 1));
  const marker = metas.find((meta) => meta.name === 'jakarta.validation.Constraint');
  if (!isStandard && !marker) return [];
  const groups = nonEmpty(annotation.classNames('groups').map(modernName));
  const other = (reason: string): DeclaredConstraint =>
    compact({ kind: 'other', name: simpleName, reason, location, groups });
  if (!marker) {
    const read = standardOf(annotation);
    return [typeof read === 'string' ? other(read) : compact({ ...read, location, groups })];
  }
  const source = annotation.context.symbols.names.find(name);
  const text = source?.file.source.text ?? '';
  if (/@(?:OverridesAttribute|ConstraintComposition)\b/.test(text))
    return [other('it overrides or combines other constraints')];
  const parts = metas
    .flatMap((meta) => constraintsOf(meta, depth + 1))
    .map((part) => compact({ ...part, location, groups }));
  const [validator] = marker.classNames('validatedBy');
  return validator === undefined && parts.length > 0
    ? parts
    : [...parts, other(`it has a validator of its own${validator ? `, ${lastSegment(validator)}` : ''}`)];
}

/** The annotation, or why it cannot be checked. */
function standardOf(annotation: Annotation): ConstraintAnnotation | string {
  const kind = CONSTRAINT_KINDS.find((each) => each === annotation.simpleName);
  if (!kind || !isConstraint(annotation)) return 'it is not among those that are translated';
  const texts = new Map<string, string>();
  for (const element of ELEMENTS.filter((each) => annotation.has(each))) {
    const value = annotation.peek(element);
    if (!value || value.kind === 'unknown') return `its "${element}" is not known`;
    texts.set(element, isWhole(value) ? String(value.value) : toText(value));
  }
  const [value, min, max, regexp] = ['value', 'min', 'max', 'regexp'].map((element) => texts.get(element));
  if (
    [/Min$|Max$/.test(kind) ? (value ?? '') : value, min, max].some(
      (bound) => bound !== undefined && !DECIMAL.test(bound),
    )
  )
    return 'its bound is no number';
  const written = annotation.writtenNames('flags');
  const flags = PATTERN_FLAGS.filter((each) => written.includes(each));
  if (flags.length < new Set(written).size || (regexp === undefined ? kind === 'Pattern' : !javaRegExp(regexp, flags)))
    return 'its regular expression has no certain equal in JavaScript';
  const message = annotation.peek('message');
  const count = (element: string): number | undefined =>
    /^\d{1,9}$/.test(texts.get(element) ?? '') ? Number(texts.get(element)) : undefined;
  return {
    ...{ kind, value, min, max },
    inclusive: texts.get('inclusive') === 'false' ? false : undefined,
    ...{ integer: count('integer'), fraction: count('fraction'), regexp, flags: nonEmpty(flags) },
    message: message?.kind === 'string' ? message.value : undefined,
  };
}
