import type { CallbackOperand, CallbackStep, CallbackValue, DeclaredClass, TypeRef } from '@jpa-bridge/core/internal';
import { callbacksAt } from '../declare/callbacks.ts';
import { claimAccessor, freshValue, literal, method } from './class-body.ts';
import type { Imports } from './imports.ts';
import { annotationLines, INDENT, jpa, stringLiteral } from './syntax.ts';

/** Gives a class and its superclasses, from the top down. */
export type LineageOf = (className: string) => readonly DeclaredClass[];

interface Accessors {
  readonly type: TypeRef;
  readonly get: string;
  readonly set: string;
}

const UUID_TYPE: TypeRef = { kind: 'class', name: 'java.util.UUID', arguments: [] };

/** They go through accessors, since an inherited field is private. */
export function callbackMethods(type: DeclaredClass, lineageOf: LineageOf, imports: Imports): string[] {
  const accessorsOf = (path: string): Accessors => {
    let found: Accessors = { type: { kind: 'class', name: type.name, arguments: [] }, get: '', set: '' };
    for (const name of path.split('.')) {
      const taken = new Set<string>();
      const members = lineageOf('name' in found.type ? found.type.name : '').flatMap((each) => each.members);
      const suffixes = members.map((member) => claimAccessor(member, taken));
      const at = members.findIndex((member) => member.name === name);
      const held = members[at]?.type ?? found.type;
      const [holder, verb] = [
        found.get && `${found.get}.`,
        held.kind === 'primitive' && held.name === 'boolean' ? 'is' : 'get',
      ];
      found = { type: held, get: `${holder}${verb}${suffixes[at]}()`, set: `${holder}set${suffixes[at]}` };
    }
    return found;
  };
  const text = (operand: CallbackOperand): string => {
    if (typeof operand !== 'object' || operand === null) return stringLiteral(String(operand));
    return 'fresh' in operand ? freshValue('uuid', UUID_TYPE, imports) : accessorsOf(operand.attribute).get;
  };
  const valueOf = (value: CallbackValue, target: TypeRef): string => {
    if (value === null) return 'null';
    if (typeof value !== 'object') {
      // An argument is not narrowed as the right side of an assignment is.
      const narrow = 'name' in target ? /^(?:java\.lang\.)?(byte|short)$/i.exec(target.name)?.[1] : undefined;
      return (narrow ? `(${narrow.toLowerCase()}) ` : '') + (literal(value, target, imports) ?? 'null');
    }
    if ('fresh' in value) return freshValue(value.fresh, target, imports);
    if ('attribute' in value) return text(value);
    return [...(typeof value.concat[0] === 'string' ? [] : ['']), ...value.concat].map(text).join(' + ');
  };
  const linesOf = (steps: readonly CallbackStep[] = []): string[] =>
    steps.flatMap((step) => {
      if ('audit' in step) return [];
      const { type: held, get, set } = accessorsOf('set' in step ? step.set : step.ifNull);
      if ('set' in step) return [`${set}(${valueOf(step.to, held)});`];
      const [yes, no] = [step.steps, step.otherwise].map((each) => linesOf(each).map((line) => INDENT + line)) as [
        string[],
        string[],
      ];
      // An attribute that is never null may be written as a primitive, which cannot be compared with null.
      const tested = held.kind === 'primitive' ? `(Object) ${get}` : get;
      if (yes.length === 0) return [`if (${tested} != null) {`, ...no, '}'];
      return [`if (${tested} == null) {`, ...yes, ...(no.length > 0 ? ['} else {', ...no] : []), '}'];
    });
  return (type.lifecycle?.methods ?? []).map(({ event, name }) => {
    const body = callbacksAt(event, type.callbacks).flatMap((callback) =>
      callback.steps
        ? linesOf(callback.steps)
        : [`// ${callback.name.replace(/[^\p{L}\p{N}_$.]/gu, '_')} belongs here.`],
    );
    return method(`protected void ${name}()`, body, annotationLines(jpa(`P${event.slice(1)}`), INDENT, imports));
  });
}
