import type { ConstraintAnnotation, DeclaredMember } from '@jpa-bridge/core/internal';
import { HIBERNATE_VALIDATOR, VALIDATION } from '../../java/symbols/library-names.ts';
import type { Imports } from './imports.ts';
import { type Annotation, annotation, inlineAnnotation, list, memberOf, type Value } from './syntax.ts';

/** Those on the member itself, or on one of its type arguments. */
export function constraintAnnotations(
  { constraints = [] }: DeclaredMember,
  on?: ConstraintAnnotation['on'],
): Annotation[] {
  return constraints.flatMap((constraint) => {
    if (constraint.on !== on || constraint.kind === 'other') return [];
    return constraint.kind === 'Valid' ? annotation('jakarta.validation.Valid') : standardAnnotation(constraint);
  });
}

function standardAnnotation({
  kind,
  value,
  min,
  max,
  inclusive,
  integer,
  fraction,
  regexp,
  flags,
  message,
}: ConstraintAnnotation): Annotation {
  const whole = (digits: string | undefined): Value | undefined =>
    digits === undefined ? undefined : Math.abs(Number(digits)) < 2 ** 31 ? Number(digits) : { kind: 'long', digits };
  return annotation(`${kind === 'Length' || kind === 'Range' ? HIBERNATE_VALIDATOR : VALIDATION}.${kind}`, {
    value: kind.startsWith('Decimal') ? value : whole(value),
    ...{ min: whole(min), max: whole(max), inclusive, integer, fraction, regexp },
    flags: list(flags?.map((flag) => memberOf(`${VALIDATION}.Pattern`, `Flag.${flag}`))),
    message,
  });
}

/** The member's type, with the constraints on its type arguments. */
export function constrainedType(member: DeclaredMember, imports: Imports): string {
  const { type } = member;
  if (type.kind !== 'class' || type.arguments.length === 0) return imports.type(type);
  const printed = type.arguments.map((argument, at) => {
    const annotations = constraintAnnotations(member, at < type.arguments.length - 1 ? 'keys' : 'elements');
    const before = annotations.map((each) => `${inlineAnnotation(each, imports)} `).join('');
    // In a qualified name, the annotation of a type stands before its last part.
    return imports.type(argument).replace(/^(?:[^.<]+\.)*/, (qualifier) => qualifier + before);
  });
  return `${imports.name(type.name)}<${printed.join(', ')}>`;
}
