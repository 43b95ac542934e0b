import {
  type Constraint,
  type DeclaredClass,
  type DeclaredConstraint,
  type DeclaredMember,
  type Model,
  sameData,
  type UnitDefaults,
  USUAL_OCCASIONS,
} from '@jpa-bridge/core/internal';
import type { Context } from './context.ts';

/** The columns say all that the schema needs, so the constraints must not change them. */
export function validationDefaultsOf({
  entities,
  settings,
}: Model): Pick<UnitDefaults, 'beanValidation' | 'properties'> {
  const all = entities.flatMap(({ constraints = [] }) => constraints);
  if (all.length === 0) return {};
  if (all.every(({ when = USUAL_OCCASIONS }) => sameData(when, ['request']))) return { beanValidation: false };
  return settings.provider.startsWith('hibernate')
    ? { properties: { 'hibernate.validator.apply_to_ddl': 'false' } }
    : {};
}

/** Puts each constraint on the member that its path ends in, and `@Valid` on those on the way. */
export function withConstraints(classes: readonly DeclaredClass[], context: Context): DeclaredClass[] {
  const byName = new Map(classes.map((type) => [type.name, type]));
  const placed = new Map<DeclaredMember, DeclaredConstraint[]>();
  const memberOf = (className: string | undefined, name: string | undefined): DeclaredMember | undefined => {
    const type = byName.get(className ?? '');
    return type && (type.members.find((member) => member.name === name) ?? memberOf(type.superclass?.name, name));
  };
  const place = (
    className: string | undefined,
    [name, ...rest]: readonly string[],
    constraint: DeclaredConstraint,
  ): void => {
    const member = memberOf(className, name);
    if (!member) return;
    const isElements = member.mapping.elementCollection !== undefined;
    const own: DeclaredConstraint =
      rest.length > 0 ? { kind: 'Valid', ...(isElements && { on: 'elements' }) } : constraint;
    const known = placed.get(member) ?? [];
    if (!known.some((other) => sameData(other, own))) placed.set(member, [...known, own]);
    const inner = isElements && member.type.kind === 'class' ? member.type.arguments.at(-1) : member.type;
    if (rest.length > 0 && inner?.kind === 'class') place(inner.name, rest, constraint);
  };
  for (const { name, constraints = [] } of context.index.model.entities)
    for (const constraint of constraints)
      place(context.classOf(name).name, constraint.attribute.split('.'), annotationOf(constraint));
  return classes.map((type) => ({
    ...type,
    members: type.members.map((member) =>
      placed.has(member) ? { ...member, constraints: placed.get(member) } : member,
    ),
  }));
}

function annotationOf({
  attribute: _attribute,
  when: _when,
  midnight: _midnight,
  location: _location,
  ...annotation
}: Constraint): DeclaredConstraint {
  return annotation;
}
