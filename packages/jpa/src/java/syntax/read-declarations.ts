import type { Node } from 'web-tree-sitter';
import { checkNesting } from '../limits.ts';
import { readAnnotation } from './read-expression.ts';
import {
  readComponents,
  readConstructor,
  readDeclaration,
  readEnumConstant,
  readFields,
  readMethod,
  readSignature,
} from './read-members.ts';
import { nameParts, readType, spanOf, textOf } from './read-type.ts';
import type { Skeleton } from './skeleton.ts';
import type { SourceText } from './source-text.ts';
import type {
  AnnotationSyntax,
  Import,
  JavaFile,
  JavaMethod,
  JavaType,
  NamedTypeSyntax,
  TypeParameter,
} from './tree.ts';
import { qualify } from './tree.ts';

type Draft<T> = { -readonly [K in keyof T]: T[K] extends readonly (infer Item)[] ? Item[] : T[K] };

const TYPE_KINDS = new Map<string, JavaType['kind']>([
  ['class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['record_declaration', 'record'],
  ['annotation_type_declaration', 'annotation'],
]);

/** What `import module` brings in, as far as a model can use it. */
const MODULE_IMPORTS = ['java.util', 'java.time', 'java.math', 'java.io', 'java.net', 'jakarta.persistence'];

export function isTopLevelNode(node: Node): boolean {
  return TYPE_KINDS.has(node.type) || /^(?:import|module)_declaration$/.test(node.type) || isPackage(node);
}

/** The grammar takes `@A package name;` for a variable when the name has no dot. */
function isPackage(node: Node): boolean {
  if (node.type === 'package_declaration') return true;
  return node.type === 'local_variable_declaration' && node.childForFieldName('type')?.text === 'package';
}

export function readFile(
  root: Node,
  source: SourceText,
  skeleton: Skeleton,
  parseWhole: JavaFile['parseWhole'],
): JavaFile {
  const file: Draft<JavaFile> = {
    source,
    parseWhole,
    packageName: '',
    packageAnnotations: [],
    imports: skeleton.imports.flatMap(readImport),
    types: [],
  };
  for (const node of root.namedChildren) {
    const type = node.type;
    const kind = TYPE_KINDS.get(type);
    if (type === 'import_declaration') file.imports.push(...readImport(textOf(node, skeleton)));
    else if (kind) file.types.push(readTypeDeclaration(node, kind, { file, outer: undefined, skeleton, depth: 0 }));
    else if (isPackage(node)) Object.assign(file, readPackage(node, skeleton));
  }
  return file;
}

function readPackage(node: Node, skeleton: Skeleton): { packageName: string; packageAnnotations: AnnotationSyntax[] } {
  const children = node.namedChildren.flatMap((child) => (child.type === 'modifiers' ? child.namedChildren : child));
  const name = children.findLast((child) => /identifier$|declarator$/.test(child.type));
  const annotations = children.filter((child) => child.type.endsWith('annotation'));
  return {
    packageName: name ? nameParts(textOf(name, skeleton)).join('.') : '',
    packageAnnotations: annotations.map((annotation) => readAnnotation(annotation, skeleton)),
  };
}

function readImport(text: string): Import[] {
  if (text.startsWith('import module ')) return MODULE_IMPORTS.map((name) => ({ name, static: false, onDemand: true }));
  const name = text.replace(/^import\s+(?:static\s)?|[\s;]/g, '');
  const onDemand = name.endsWith('.*');
  return [{ name: onDemand ? name.slice(0, -2) : name, static: /^import\s+static\s/.test(text), onDemand }];
}

interface Surroundings {
  readonly file: JavaFile;
  readonly outer: JavaType | undefined;
  readonly skeleton: Skeleton;
  readonly depth: number;
}

function readTypeDeclaration(node: Node, kind: JavaType['kind'], around: Surroundings): JavaType {
  const { file, outer, skeleton } = around;
  const children = new Map(node.namedChildren.map((child) => [child.type, child]));
  const declaration = readDeclaration(node, children.get('identifier'), skeleton);
  checkNesting(around.depth, declaration.span.start);
  const interfaces = (children.get('super_interfaces') ?? children.get('extends_interfaces'))?.firstNamedChild;
  const type: Draft<JavaType> = {
    ...declaration,
    modifiers: [...declaration.modifiers],
    annotations: [...declaration.annotations],
    kind,
    qualifiedName: qualify(outer?.qualifiedName ?? file.packageName, declaration.name),
    file,
    outer,
    typeParameters:
      children.get('type_parameters')?.namedChildren.map((each) => readTypeParameter(each, skeleton)) ?? [],
    superclass: readSupertypes(children.get('superclass'), skeleton)[0],
    interfaces: readSupertypes(interfaces, skeleton),
    fields: readComponents(children.get('formal_parameters'), skeleton),
    methods: [],
    constructors: [],
    enumConstants: [],
    types: [],
  };
  readBody(node.childForFieldName('body'), type, { ...around, outer: type, depth: around.depth + 1 });
  return type;
}

function readSupertypes(list: Node | null | undefined, skeleton: Skeleton): NamedTypeSyntax[] {
  return (list?.namedChildren ?? []).map((node) => readType(node, skeleton)).filter((type) => type.kind === 'named');
}

function readTypeParameter(node: Node, skeleton: Skeleton): TypeParameter {
  const children = node.namedChildren;
  const name = children.find((child) => child.type === 'type_identifier') ?? node;
  const bound = children.find((child) => child.type === 'type_bound');
  return { name: textOf(name, skeleton), bound: bound && readType(bound.firstNamedChild, skeleton) };
}

/** Any interface may be a repository, where all of a method matters. */
function readInterfaceMethod(node: Node, skeleton: Skeleton): JavaMethod {
  const signature = readSignature(node, skeleton);
  const nodes = node.childForFieldName('parameters')?.namedChildren ?? [];
  const variables = node.childForFieldName('type_parameters')?.namedChildren ?? [];
  return {
    ...readDeclaration(node, node.childForFieldName('name'), skeleton),
    ...signature,
    parameters: signature.parameters.map((parameter, at) => ({
      ...parameter,
      annotations: readDeclaration(nodes[at] ?? node, undefined, skeleton).annotations,
    })),
    typeParameters: variables.map((each) => readTypeParameter(each, skeleton)),
    extent: spanOf(node, skeleton),
  };
}

function readBody(body: Node | null, type: Draft<JavaType>, around: Surroundings): void {
  const { skeleton } = around;
  for (const node of body?.namedChildren ?? []) {
    const nodeType = node.type;
    const kind = TYPE_KINDS.get(nodeType);
    if (kind) type.types.push(readTypeDeclaration(node, kind, around));
    else if (nodeType === 'method_declaration')
      type.methods.push(type.kind === 'interface' ? readInterfaceMethod(node, skeleton) : readMethod(node, skeleton));
    else if (nodeType === 'block') type.hasInitializerBlock = true;
    else if (nodeType === 'enum_constant') type.enumConstants.push(readEnumConstant(node, skeleton));
    else if (nodeType === 'enum_body_declarations') readBody(node, type, around);
    else if (nodeType === 'field_declaration' || nodeType === 'constant_declaration') {
      for (const field of readFields(node, skeleton)) type.fields.push(field);
    } else if (nodeType === 'constructor_declaration') {
      type.constructors.push(readConstructor(node, skeleton));
    }
  }
}
