// The few forms of Spring's expression language that have an exact counterpart.
import { type Attribute, camelCase, printValue } from '@jpa-bridge/core/internal';
import { invalid, Untranslatable } from './diagnostics.ts';
import { valueKindOf } from './java-types.ts';
import type { Binding, MethodParameter, MethodSource } from './statement.ts';

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const REFERENCE = new RegExp(String.raw`^(?:#(${NAME})|\[(\d+)\])((?:\??\.${NAME}(?:\(\))?)*)$`, 'u');

/** The value of `:#{expression}`. Its name is only a suggestion. */
export function bindExpression(written: string, source: MethodSource): Binding {
  const expression = written.trim();
  if (/^T\((java\.lang\.)?System\)\.currentTimeMillis\(\)$/.test(expression))
    return { name: 'now', code: 'Date.now()' };
  const [, className = '', constant = ''] = /^T\(([\w.$]+)\)\.(\w+)(?:\.name\(\))?$/.exec(expression) ?? [];
  const { enums } = source.project.model.model;
  const owner = enums.find((each) => each.className === className.replaceAll('$', '.'));
  const isBoundByName = !source.method.query?.native || expression.endsWith(')');
  if (isBoundByName && owner?.constants.some(({ name }) => name === constant))
    return { name: camelCase(constant), code: printValue(constant) };

  const [, escaped] = /^escape\((.*)\)$/s.exec(expression) ?? [];
  const binding = bindReference(escaped?.trim() ?? expression, source);
  if (binding === undefined) throw new Untranslatable(`its query has the expression #{${expression}}`);
  return escaped === undefined ? binding : { ...binding, code: `this.escape(${binding.code})`, isText: true };
}

function bindReference(expression: string, source: MethodSource): Binding | undefined {
  const [matched, name, position, steps = ''] = REFERENCE.exec(expression) ?? [];
  if (matched === undefined) return undefined;
  const parameter =
    name === undefined
      ? source.parameters[Number(position)]
      : source.parameters.find((each) => (each.binding ?? each.name) === name);
  if (parameter === undefined || !source.bindable.includes(parameter)) return undefined;
  const calls = steps.split(/\??\./).slice(1);
  const own = { name: parameter.name, code: parameter.variable, parameter };
  if (calls.length === 0) return own;

  const type = source.project.mentioned(parameter.type);
  if (type?.kind === 'enum') {
    // An enum's value is its constant's name already.
    if (calls.join() === 'name()') return { ...own, path: [], takesNull: steps.startsWith('?') };
    return calls.join() === 'ordinal()' ? { ...own, path: [], code: ordinalOf(own.code, type.constants) } : undefined;
  }
  if (valueKindOf(parameter.type) || (type === undefined && !source.project.entityOf(parameter.type))) return undefined;
  // `name()` of a record is its component, and at the end of a longer path that of an enum.
  const path = (calls.length > 1 && calls.at(-1) === 'name()' ? calls.slice(0, -1) : calls).map(propertyOf);
  const code = source.project.entityOf(parameter.type)
    ? attributeCode(parameter, path, source)
    : propertyCode(parameter, path, source);
  return code === undefined
    ? undefined
    : { name: camelCase([parameter.name, ...path].join('.')), code, parameter, path };
}

function propertyOf(call: string): string {
  const [, first, rest] = /^(?:get|is)(\p{Lu})(.*)\(\)$/u.exec(call) ?? [];
  return first === undefined ? call.replace('()', '') : first.toLowerCase() + rest;
}

export function ordinalOf(code: string, constants: readonly string[]): string {
  return `${code} === null ? null : ${printValue(constants)}.indexOf(${code})`;
}

/** Nothing if the path names what is no attribute, such as a getter that computes its value. */
export function attributeCode(
  { type, variable }: MethodParameter,
  path: readonly string[],
  { project }: MethodSource,
): string | undefined {
  const entity = project.entityOf(type);
  if (entity === undefined) throw invalid(`${variable} is no entity`);
  let attributes: readonly Attribute[] = project.model.attributes(entity);
  for (const [at, name] of path.entries()) {
    const attribute = attributes.find((each) => each.name === name);
    if (!attribute || 'collection' in attribute || (attribute.kind === 'embedded' && at === path.length - 1))
      return undefined;
    attributes = project.attributesIn(attribute);
  }
  return `this.valueAt(${variable}, ${printValue(entity.name)}, ${printValue(path.join('.'))})`;
}

function propertyCode(parameter: MethodParameter, path: readonly string[], source: MethodSource): string | undefined {
  return propertyTypeAt(parameter, path, source) && [parameter.variable, ...path].join('.');
}

/** The Java type at a path of properties in one of the project's plain classes. */
export function propertyTypeAt(
  parameter: MethodParameter,
  path: readonly string[],
  { project }: MethodSource,
): MethodParameter['type'] | undefined {
  let { type } = parameter;
  for (const name of path) {
    const holder = project.entityOf(type) ? undefined : project.mentioned(type);
    const property =
      holder && 'properties' in holder ? holder.properties.find((each) => each.name === name) : undefined;
    if (property === undefined) return undefined;
    type = property.type;
  }
  return type;
}
