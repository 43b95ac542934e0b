// The TypeScript parameters of a method.
import { NameScope, propertyKey, type RepositoryMethod, type TypeRef } from '@jpa-bridge/core/internal';
import type { ParameterDescription } from '../../jpql/description.ts';
import type { ArgumentKind } from '../repository.ts';
import { invalid } from './diagnostics.ts';
import { propertyTypeAt } from './expressions.ts';
import { elementOf, specialRole, unwrapped, valueKindOf } from './java-types.ts';
import type { Project } from './project.ts';
import { arrayOf, orNull, type ScriptTypes } from './script-types.ts';
import type { Binding, MethodParameter, MethodSource } from './statement.ts';

/** Java allows these as names, and JavaScript does not. */
const RESERVED = /^(arguments|await|debugger|delete|eval|export|function|in|let|typeof|undefined|var|with|yield)$/;

export function parametersOf(method: RepositoryMethod): MethodParameter[] {
  const scope = new NameScope({ ignoreCase: false });
  return method.parameters.map((parameter) => ({
    ...parameter,
    variable: scope.claim(RESERVED.test(parameter.name) ? `${parameter.name}_` : parameter.name),
  }));
}

export function argumentKindOf(declared: TypeRef, project: Project): ArgumentKind {
  const type = unwrapped(declared);
  const [role, kind] = [specialRole(type), valueKindOf(type)];
  if (role) return role === 'limit' ? 'scalar' : role;
  if (elementOf(type)) return 'array';
  if (kind === 'boolean') return kind;
  return (kind && kind !== 'json') || project.mentioned(type)?.kind === 'enum' ? 'scalar' : 'object';
}

/** Types each parameter as the attribute that the query compares it with, or else as its Java type. */
export function printParameters(
  source: MethodSource,
  types: ScriptTypes,
  bindings: readonly Binding[] = [],
  described: readonly ParameterDescription[] = [],
): string {
  const typeOf = (declared: TypeRef, uses: readonly Binding[], isNullable: boolean): string => {
    const java = unwrapped(declared);
    const element = elementOf(java);
    const [use] = uses.flatMap(({ name, isText, path }) =>
      isText || path?.length === 0 ? [] : (described.find((each) => each.name === name) ?? []),
    );
    const one = valueType(element ?? java, use && (use.many || !element) ? use : undefined, source, types);
    const isArray = element !== undefined && (!use || use.many || use.type.kind !== 'basic' || !use.type.attribute);
    const type = isArray ? `readonly ${arrayOf(one)}` : element && use ? types.query(use.type) : one;
    const takesNull = isNullable || java !== declared || uses.some((each) => each.takesNull);
    return takesNull && java.kind !== 'primitive' ? orNull(type) : type;
  };
  const printed = source.parameters.map((parameter) => {
    if (!source.bindable.includes(parameter)) return `${parameter.variable}: ${types.java(parameter.type)}`;
    const uses = bindings.filter((binding) => binding.parameter === parameter);
    const inner = source.project.entityOf(parameter.type) ? [] : uses.filter(({ path }) => path?.length);
    const whole = uses.filter(({ path }) => !path?.length);
    if (inner.length === 0)
      return `${parameter.variable}: ${typeOf(parameter.type, whole, parameter.nullable === true)}`;

    // The class itself is not carried over, so the argument is any object with the properties that the query reads.
    const objectAt = (depth: number, within: readonly Binding[]): string => {
      const members = [...new Set(within.map(({ path = [] }) => path[depth] ?? ''))].map((name) => {
        const here = within.filter(({ path = [] }) => path[depth] === name);
        const deeper = here.filter(({ path = [] }) => path.length > depth + 1);
        const java = propertyTypeAt(parameter, here[0]?.path ?? [], source) ?? parameter.type;
        return `readonly ${propertyKey(name)}: ${deeper.length > 0 ? objectAt(depth + 1, deeper) : typeOf(java, here, false)}`;
      });
      return `{ ${members.join('; ')} }`;
    };
    return `${parameter.variable}: ${objectAt(0, inner)}`;
  });
  return printed.join(', ');
}

function valueType(
  java: TypeRef,
  use: ParameterDescription | undefined,
  { project }: MethodSource,
  types: ScriptTypes,
): string {
  const type = use?.type;
  if (project.entityOf(java)) return types.java(java);
  if (type?.kind === 'entity' && valueKindOf(java))
    throw invalid(`its query compares :${use?.name}, which is no entity, with ${type.entity} and not with its id`);
  if (type?.kind === 'entity') return types.entity(type.entity);
  if (type?.kind === 'object' || (type?.kind === 'basic' && type.attribute)) return types.query(type);
  const usual = types.java(java, true);
  // No attribute decides here, and such a long is often a count or a time.
  return valueKindOf(java) === 'long' && usual !== 'number' ? `${usual} | number` : usual;
}
