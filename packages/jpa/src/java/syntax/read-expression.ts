import type { Node } from 'web-tree-sitter';
import { checkNesting } from '../limits.ts';
import { nameParts, readType, spanOf, textOf } from './read-type.ts';
import type { Skeleton } from './skeleton.ts';
import type { AnnotationSyntax, ChainStep, Expression, ExpressionForm } from './tree.ts';

const DOTTED_NAME = /^[\w$\x80-\uffff\s.]+$/;

export function readAnnotation(node: Node, skeleton: Skeleton, depth = 0): AnnotationSyntax {
  const [name = node, list] = node.namedChildren;
  const elements = new Map<string, Expression>();
  for (const element of list?.namedChildren ?? []) {
    const [key, value] = element.type === 'element_value_pair' ? element.namedChildren : [undefined, element];
    if (!value || value.type === 'ERROR') continue;
    elements.set(key ? textOf(key, skeleton) : 'value', readExpression(value, skeleton, depth + 1));
  }
  const span = spanOf(node, skeleton);
  const nameSpan = { start: span.start, end: skeleton.origin(name.endIndex - 1) + 1 };
  return { kind: 'annotation', parts: nameParts(textOf(name, skeleton)), elements, span, nameSpan };
}

export function readExpression(node: Node, skeleton: Skeleton, depth = 0): Expression {
  const span = spanOf(node, skeleton);
  checkNesting(depth, span.start);
  const type = node.type;
  if (type === 'annotation' || type === 'marker_annotation') return readAnnotation(node, skeleton, depth);
  const inner = type === 'parenthesized_expression' ? node.firstNamedChild : null;
  if (inner) return readExpression(inner, skeleton, depth + 1);
  return { ...readForm(node, type, skeleton, depth + 1), span };
}

export function readArguments(list: Node | null, skeleton: Skeleton, depth = 0): Expression[] {
  return (list?.namedChildren ?? []).map((item) => readExpression(item, skeleton, depth));
}

function readForm(node: Node, type: string, skeleton: Skeleton, depth: number): ExpressionForm {
  const child = (field: string): Expression => {
    const found = node.childForFieldName(field);
    return found ? readExpression(found, skeleton, depth) : { kind: 'other', span: spanOf(node, skeleton) };
  };
  switch (type) {
    case 'identifier':
    case 'field_access': {
      const text = textOf(node, skeleton);
      return DOTTED_NAME.test(text) ? { kind: 'name', parts: nameParts(text) } : { kind: 'other' };
    }
    case 'class_literal':
      return { kind: 'class', type: readType(node.firstNamedChild, skeleton) };
    case 'element_value_array_initializer':
      return { kind: 'array', items: readArguments(node, skeleton, depth) };
    case 'unary_expression':
      return { kind: 'unary', operator: node.firstChild?.type ?? '', operand: child('operand') };
    case 'binary_expression':
      return readChain(node, skeleton, depth);
    case 'ternary_expression':
      return { kind: 'conditional', test: child('condition'), yes: child('consequence'), no: child('alternative') };
    case 'cast_expression':
      return { kind: 'cast', type: readType(node.childForFieldName('type'), skeleton), operand: child('value') };
    case 'object_creation_expression':
    case 'method_invocation':
      return readCall(node, skeleton, depth);
    default:
      return /_literal$|^true$|^false$/.test(type)
        ? { kind: 'literal', text: textOf(node, skeleton) }
        : { kind: 'other' };
  }
}

function readChain(node: Node, skeleton: Skeleton, depth: number): ExpressionForm {
  const steps: ChainStep[] = [];
  let first = node;
  while (first.type === 'binary_expression') {
    const [left, operator, right] = first.children;
    if (!left || !operator || !right) return { kind: 'other' };
    steps.push({ operator: operator.type, operand: readExpression(right, skeleton, depth) });
    first = left;
  }
  return { kind: 'chain', first: readExpression(first, skeleton, depth), steps: steps.reverse() };
}

function readCall(node: Node, skeleton: Skeleton, depth: number): ExpressionForm {
  const list = node.childForFieldName('arguments');
  if (!list || list.endIndex !== node.endIndex) return { kind: 'other' };
  const created = node.childForFieldName('type');
  if (created)
    return { kind: 'new', type: readType(created, skeleton), arguments: readArguments(list, skeleton, depth) };
  const name = skeleton.text.slice(node.startIndex, list.startIndex);
  if (!DOTTED_NAME.test(name)) return { kind: 'other' };
  return { kind: 'call', parts: nameParts(name), arguments: readArguments(list, skeleton, depth) };
}
