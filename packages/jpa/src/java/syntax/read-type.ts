import type { PrimitiveName } from '@jpa-bridge/core/internal';
import type { Node } from 'web-tree-sitter';
import { checkNesting } from '../limits.ts';
import type { Skeleton } from './skeleton.ts';
import type { NamedTypeSyntax, Span, TypeSyntax } from './tree.ts';

const OBJECT: NamedTypeSyntax = { kind: 'named', parts: ['java', 'lang', 'Object'], arguments: [] };

export function textOf(node: Node, skeleton: Skeleton): string {
  return skeleton.text.slice(node.startIndex, node.endIndex);
}

export function spanOf(node: Node, skeleton: Skeleton): Span {
  const start = node.startIndex;
  return { start: skeleton.origin(start), end: skeleton.origin(Math.max(start, node.endIndex - 1)) + 1 };
}

/** Splits a dotted name, leaving out the annotations and type arguments that may stand within it. */
export function nameParts(text: string): string[] {
  if (!/[\s@<]/.test(text)) return text.split('.');
  return text.replace(/@[\w$.]+(?:\([^)]*\))?|<.*>|\s/gs, '').split('.');
}

export function readType(node: Node | null | undefined, skeleton: Skeleton, depth = 0): TypeSyntax {
  if (!node) return OBJECT;
  if (depth > 0) checkNesting(depth, skeleton.origin(node.startIndex));
  switch (node.type) {
    case 'integral_type':
    case 'floating_point_type':
    case 'boolean_type':
      return { kind: 'primitive', name: textOf(node, skeleton) as PrimitiveName };
    case 'type_identifier':
    case 'scoped_type_identifier':
    case 'void_type':
      return { kind: 'named', parts: nameParts(textOf(node, skeleton)), arguments: [] };
    case 'generic_type': {
      const [name, list] = node.namedChildren;
      const typeArguments = (list?.namedChildren ?? []).map((child) => readType(child, skeleton, depth + 1));
      return name ? { kind: 'named', parts: nameParts(textOf(name, skeleton)), arguments: typeArguments } : OBJECT;
    }
    case 'array_type':
      return withDimensions(readType(node.firstNamedChild, skeleton, depth + 1), node.lastNamedChild, skeleton);
    case 'annotated_type':
    case 'wildcard':
      return readType(node.lastNamedChild, skeleton, depth + 1);
    default:
      return OBJECT;
  }
}

export function withDimensions(
  element: TypeSyntax,
  dimensions: Node | null | undefined,
  skeleton: Skeleton,
): TypeSyntax {
  if (!dimensions) return element;
  const count = textOf(dimensions, skeleton).split('[').length - 1;
  checkNesting(count, skeleton.origin(dimensions.startIndex));
  let type = element;
  for (let i = 0; i < count; i++) type = { kind: 'array', element: type };
  return type;
}
