// The two kinds of test that are followed: null checks, and those of the entity's class.
import { bodyScope, headerScope } from '../symbols/names.ts';
import type { Symbols } from '../symbols/symbols.ts';
import type { Code } from '../syntax/code.ts';
import type { JavaType, TypeSyntax } from '../syntax/tree.ts';
import { staticName } from './library-calls.ts';
import { refuse } from './terms.ts';

/** `owner` is the class that has the code. */
export function nullCheck(
  test: Code,
  owner: JavaType,
  symbols: Symbols,
): { operand: Code; isNull: boolean } | undefined {
  if (test.kind === 'call' && test.arguments[0]) {
    const name = staticName(test.target, test.name, bodyScope(owner), symbols) ?? '';
    const isCheck = /^java\.util\.Objects\.(?:is|non)Null$/.test(name);
    return isCheck ? { operand: test.arguments[0], isNull: test.name === 'isNull' } : undefined;
  }
  if (test.kind !== 'binary' || !['==', '!='].includes(test.operator)) return undefined;
  const isNull = (code: Code): boolean => code.kind === 'literal' && code.text === 'null';
  const operand = isNull(test.right) ? test.left : isNull(test.left) ? test.right : undefined;
  return operand && { operand, isNull: test.operator === '==' };
}

/** It refuses where a missing source leaves the answer open. */
export function isSubtype(entity: JavaType, type: TypeSyntax, owner: JavaType, { names }: Symbols): boolean {
  const target = type.kind === 'named' ? names.find(names.resolve(type.parts, bodyScope(owner))) : undefined;
  const lineage = names.lineage(entity);
  const isWhole = (each: JavaType): boolean =>
    [each.superclass ?? [], each.interfaces].flat().every(({ parts }) => {
      const name = names.resolve(parts, headerScope(each));
      return name.startsWith('java.') || names.find(name) !== undefined;
    });
  return lineage.includes(target ?? refuse()) || (!lineage.every(isWhole) && refuse());
}
