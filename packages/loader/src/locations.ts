import type { SourceLocation } from '@jpa-bridge/core/internal';
import type { NamedDeclaration, Node, ObjectLiteralExpression, SourceFile } from 'typescript';
import { ts } from './typescript.ts';

export interface Declaration {
  readonly location: SourceLocation;
  readonly properties: ReadonlyMap<string, SourceLocation>;
}

export function locationOf(source: SourceFile, position: number): SourceLocation {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return { file: source.fileName, line: line + 1, column: character + 1 };
}

/** Classes, and schemas of the form `{ name: 'Book', properties: { … } }`. It only serves to point at a line. */
export function declarationsIn(source: SourceFile): [string, Declaration][] {
  const found: [string, Declaration][] = [];
  const add = (name: Node & { text: string }, members: readonly NamedDeclaration[]): void => {
    const at = (node: Node): SourceLocation => locationOf(source, node.getStart(source));
    const named = members.flatMap(({ name: key }) => (key && 'text' in key ? [[key.text, at(key)] as const] : []));
    found.push([name.text, { location: at(name), properties: new Map(named) }]);
  };
  const visit = (node: Node): void => {
    if (ts.isClassDeclaration(node) && node.name) add(node.name, node.members);
    if (ts.isObjectLiteralExpression(node)) {
      const [name] = valuesOf(node, ['name']);
      const groups = valuesOf(node, ['properties', 'columns', 'relations']).filter(ts.isObjectLiteralExpression);
      const members = groups.flatMap((group) => [...group.properties]);
      if (name && ts.isStringLiteral(name) && groups.length > 0) add(name, members);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

function valuesOf(object: ObjectLiteralExpression, keys: readonly string[]): Node[] {
  return object.properties
    .filter(ts.isPropertyAssignment)
    .filter(({ name }) => ts.isIdentifier(name) && keys.includes(name.text))
    .map(({ initializer }) => initializer);
}
