import type { Node } from 'web-tree-sitter';
import { readAnnotation, readArguments, readExpression } from './read-expression.ts';
import { readType, spanOf, textOf, withDimensions } from './read-type.ts';
import type { Skeleton } from './skeleton.ts';
import type {
  AnnotationSyntax,
  ArgumentAnnotations,
  Declaration,
  EnumConstant,
  JavaConstructor,
  JavaField,
  JavaMethod,
  Parameter,
} from './tree.ts';

export function readDeclaration(node: Node, name: Node | null | undefined, skeleton: Skeleton): Declaration {
  const modifiers: string[] = [];
  const annotations: AnnotationSyntax[] = [];
  const first = node.firstChild;
  for (const child of first?.type === 'modifiers' ? first.children : []) {
    const type = child.type;
    if (type === 'annotation' || type === 'marker_annotation') annotations.push(readAnnotation(child, skeleton));
    else modifiers.push(type);
  }
  return {
    ...readName(name ?? node, skeleton),
    javadoc: skeleton.javadoc.get(node.startIndex),
    modifiers,
    annotations,
    argumentAnnotations: readArgumentAnnotations(node, skeleton),
  };
}

function readArgumentAnnotations(declaration: Node, skeleton: Skeleton): ArgumentAnnotations[] | undefined {
  const type = declaration.childForFieldName('type');
  if (!type || !textOf(type, skeleton).includes('@') || type.type !== 'generic_type') return undefined;
  return type.lastNamedChild?.namedChildren.map((argument) => {
    const all = argument.descendantsOfType(['annotation', 'marker_annotation']);
    const read = (isOwn: boolean): AnnotationSyntax[] =>
      all.filter(({ parent }) => (parent?.id === argument.id) === isOwn).map((each) => readAnnotation(each, skeleton));
    return { own: read(true), nested: read(false) };
  });
}

function readName(name: Node, skeleton: Skeleton): Pick<Declaration, 'name' | 'span'> {
  const text = textOf(name, skeleton);
  const start = skeleton.origin(name.startIndex);
  return { name: text, span: { start, end: start + text.length } };
}

/** One declaration can declare several fields, which share its annotations. */
export function readFields(node: Node, skeleton: Skeleton): JavaField[] {
  const shared = readDeclaration(node, undefined, skeleton);
  const type = readType(node.childForFieldName('type'), skeleton);
  return node.childrenForFieldName('declarator').map((declarator) => {
    const [name = declarator, ...rest] = declarator.namedChildren;
    const dimensions = rest[0]?.type === 'dimensions' ? rest.shift() : undefined;
    const value = rest.at(-1);
    return {
      ...shared,
      ...readName(name, skeleton),
      type: withDimensions(type, dimensions, skeleton),
      initializer: value && readExpression(value, skeleton),
    };
  });
}

export function readComponents(list: Node | undefined, skeleton: Skeleton): JavaField[] {
  return (list?.namedChildren ?? []).map((node) => {
    const { name, type } = readParameter(node, skeleton);
    const declaration = readDeclaration(node, node.childForFieldName('name'), skeleton);
    return { ...declaration, name, type, modifiers: ['private', 'final'], initializer: undefined };
  });
}

function readParameter(node: Node, skeleton: Skeleton): Parameter {
  if (node.type === 'spread_parameter') {
    const element = readType(
      node.namedChildren.find((child) => child.type !== 'modifiers'),
      skeleton,
    );
    return { name: textOf(node.lastNamedChild ?? node, skeleton), type: { kind: 'array', element } };
  }
  const type = readType(node.childForFieldName('type'), skeleton);
  return {
    name: textOf(node.childForFieldName('name') ?? node, skeleton),
    type: withDimensions(type, node.childForFieldName('dimensions'), skeleton),
  };
}

export function readConstructor(node: Node, skeleton: Skeleton): JavaConstructor {
  const body = node.childForFieldName('body');
  const parameters = node.childForFieldName('parameters')?.namedChildren ?? [];
  return {
    parameters: parameters.map((parameter) => readParameter(parameter, skeleton)),
    body: body ? spanOf(body, skeleton) : undefined,
  };
}

export function readMethod(node: Node, skeleton: Skeleton): JavaMethod {
  const declaration = readDeclaration(node, node.childForFieldName('name'), skeleton);
  // Only an accessor's signature matters; of other methods, the annotations do.
  if (!/^(?:get|is|set)./.test(declaration.name)) {
    return { ...declaration, returnType: undefined, parameters: [], body: undefined };
  }
  return { ...declaration, ...readSignature(node, skeleton) };
}

export function readSignature(node: Node, skeleton: Skeleton): JavaConstructor & Pick<JavaMethod, 'returnType'> {
  const type = node.childForFieldName('type');
  const returnType =
    type?.type === 'void_type'
      ? undefined
      : withDimensions(readType(type, skeleton), node.childForFieldName('dimensions'), skeleton);
  return { ...readConstructor(node, skeleton), returnType };
}

export function readEnumConstant(node: Node, skeleton: Skeleton): EnumConstant {
  return {
    ...readDeclaration(node, node.childForFieldName('name'), skeleton),
    arguments: readArguments(node.childForFieldName('arguments'), skeleton),
  };
}
