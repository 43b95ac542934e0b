import type { Node } from 'web-tree-sitter';
import { LIMITS } from '../limits.ts';
import type {
  Catch,
  Code,
  CodeForm,
  CodeMethod,
  Initializer,
  Statement,
  StatementForm,
  SwitchCase,
  TypeCode,
} from './code.ts';
import { readConstructor } from './read-members.ts';
import { readType, spanOf, withDimensions } from './read-type.ts';
import type { Skeleton } from './skeleton.ts';
import type { JavaType } from './tree.ts';

const OTHER = { kind: 'other' } as const;

function childrenOf(node: Node | null | undefined): Node[] {
  return (node?.namedChildren ?? []).filter(({ type }) => !type.endsWith('_comment'));
}

function modifiersOf(node: Node): string[] {
  return node.firstChild?.type === 'modifiers' ? node.firstChild.children.map(({ type }) => type) : [];
}

const known = new WeakMap<JavaType, TypeCode | undefined>();

/** The bodies and initializers of a type. There are none if its members have a syntax error or exceed a limit. */
export function codeOf(type: JavaType): TypeCode | undefined {
  if (!known.has(type)) {
    const code = type.file.parseWhole((root) => {
      const declaration = root.descendantForIndex(type.span.start, type.span.end)?.parent;
      const body = declaration?.childForFieldName('body');
      return declaration && body && !body.children.some(({ isError }) => isError)
        ? readTypeCode(declaration, type.file.source.text)
        : undefined;
    });
    known.set(type, code);
  }
  return known.get(type);
}

function readTypeCode(declaration: Node, text: string): TypeCode {
  const reader = new CodeReader({ text, javadoc: new Map(), imports: [], origin: (offset) => offset });
  const members = childrenOf(declaration.childForFieldName('body')).flatMap((node) =>
    node.type === 'enum_body_declarations' ? childrenOf(node) : [node],
  );
  const named = (pattern: RegExp): Node[] => members.filter(({ type }) => pattern.test(type));
  return {
    methods: named(/^method_declaration$/).map((node) => reader.method(node, node)),
    constructors: named(/constructor_declaration$/).map((node) =>
      reader.method(node, node.type.startsWith('compact') ? declaration : node),
    ),
    initializers: members.flatMap((node) => reader.initializers(node)),
    enumConstants: named(/^enum_constant$/).map((node) => ({
      name: node.childForFieldName('name')?.text ?? '',
      arguments: reader.arguments(node),
      hasBody: node.childForFieldName('body') !== null,
    })),
  };
}

class CodeReader {
  readonly #whole: Skeleton;
  #depth = 0;

  constructor(whole: Skeleton) {
    this.#whole = whole;
  }

  /** `header` is the declaration that has the parameters. */
  method(node: Node, header: Node): CodeMethod {
    const [type, body] = [node.childForFieldName('type'), node.childForFieldName('body')];
    return {
      name: type ? (node.childForFieldName('name')?.text ?? '') : '<init>',
      span: spanOf(node, this.#whole),
      modifiers: modifiersOf(node),
      parameters: readConstructor(header, this.#whole).parameters,
      returnType: type && type.type !== 'void_type' ? readType(type, this.#whole) : undefined,
      body: body ? this.#statement(body) : undefined,
      isCompact: header !== node,
    };
  }

  initializers(node: Node): Initializer[] {
    if (node.type === 'block') return [{ kind: 'block', static: false, body: this.#statement(node) }];
    if (node.type === 'static_initializer')
      return childrenOf(node).map((block) => ({ kind: 'block', static: true, body: this.#statement(block) }));
    const isStatic = node.type === 'constant_declaration' || modifiersOf(node).includes('static');
    return node.childrenForFieldName('declarator').flatMap((declarator): Initializer[] => {
      const [name, value] = [declarator.childForFieldName('name'), declarator.childForFieldName('value')];
      return name && value ? [{ kind: 'field', static: isStatic, name: name.text, value: this.#code(value) }] : [];
    });
  }

  arguments(node: Node): Code[] {
    return childrenOf(node.childForFieldName('arguments')).map((each) => this.#code(each));
  }

  #within<Form>(node: Node, read: () => Form): Form | typeof OTHER {
    if (node.hasError || this.#depth > LIMITS.nesting) return OTHER;
    this.#depth++;
    const form = read();
    this.#depth--;
    return form;
  }

  #statement(node: Node): Statement {
    return { ...this.#within(node, () => this.#statementForm(node)), span: spanOf(node, this.#whole) };
  }

  #code(node: Node): Code {
    return { ...this.#within(node, () => this.#codeForm(node)), span: spanOf(node, this.#whole) };
  }

  #statementForm(node: Node): StatementForm {
    // A node without errors has every part that its kind requires.
    const part = (name: string): Node => node.childForFieldName(name) ?? node;
    const [first, ...rest] = childrenOf(node);
    switch (node.type) {
      case 'block':
      case 'constructor_body':
        return { kind: 'block', statements: childrenOf(node).map((each) => this.#statement(each)) };
      case 'local_variable_declaration':
        return this.#local(node);
      case 'expression_statement':
        return first ? { kind: 'expression', value: this.#code(first) } : OTHER;
      case 'switch_expression':
      case 'explicit_constructor_invocation':
        return { kind: 'expression', value: this.#code(node) };
      case 'return_statement':
        return { kind: 'return', value: first && this.#code(first) };
      case 'throw_statement':
      case 'yield_statement':
        return first ? { kind: node.type === 'throw_statement' ? 'throw' : 'yield', value: this.#code(first) } : OTHER;
      case 'break_statement':
      case 'continue_statement':
        return first ? OTHER : { kind: node.type === 'break_statement' ? 'break' : 'continue' };
      case 'if_statement': {
        const no = node.childForFieldName('alternative');
        const [test, yes] = [this.#code(part('condition')), this.#statement(part('consequence'))];
        return { kind: 'if', test, yes, no: no ? this.#statement(no) : undefined };
      }
      case 'enhanced_for_statement':
        return {
          kind: 'forEach',
          name: part('name').text,
          items: this.#code(part('value')),
          body: this.#statement(part('body')),
        };
      case 'try_statement':
        if (rest.some(({ type }) => type !== 'catch_clause')) return OTHER;
        return { kind: 'try', body: this.#statement(part('body')), catches: rest.map((each) => this.#catch(each)) };
      default:
        return OTHER;
    }
  }

  #local(node: Node): StatementForm {
    const [declarator, second] = node.childrenForFieldName('declarator');
    if (!declarator || second) return OTHER;
    const [element, value] = [
      readType(node.childForFieldName('type'), this.#whole),
      declarator.childForFieldName('value'),
    ];
    return {
      kind: 'local',
      name: declarator.childForFieldName('name')?.text ?? '',
      type: withDimensions(element, declarator.childForFieldName('dimensions'), this.#whole),
      value: value ? this.#code(value) : undefined,
    };
  }

  #catch(node: Node): Catch {
    const [parameter] = childrenOf(node);
    const types = childrenOf(childrenOf(parameter).find(({ type }) => type === 'catch_type'));
    return {
      types: types.map((type) => readType(type, this.#whole)),
      name: parameter?.childForFieldName('name')?.text ?? '',
      body: this.#statement(node.childForFieldName('body') ?? node),
    };
  }

  #codeForm(node: Node): CodeForm {
    const text = (name: string): string => node.childForFieldName(name)?.text ?? '';
    const code = (name: string): Code => this.#code(node.childForFieldName(name) ?? node);
    const [first] = childrenOf(node);
    switch (node.type) {
      case 'identifier':
      case 'type_identifier':
        return { kind: 'name', name: node.text };
      case 'this':
      case 'super':
        return { kind: node.type };
      case 'parenthesized_expression':
        return first ? this.#code(first) : OTHER;
      case 'field_access':
        return childrenOf(node).length === 2 ? { kind: 'field', target: code('object'), name: text('field') } : OTHER;
      case 'method_invocation': {
        if (childrenOf(node)[1]?.type === 'super') return OTHER;
        const target = node.childForFieldName('object') ? code('object') : undefined;
        return { kind: 'call', target, name: text('name'), arguments: this.arguments(node) };
      }
      case 'explicit_constructor_invocation':
        return { kind: 'call', target: code('constructor'), name: '<init>', arguments: this.arguments(node) };
      case 'object_creation_expression':
        return this.#creation(node);
      case 'class_literal':
        return { kind: 'class', type: readType(first, this.#whole) };
      case 'lambda_expression':
        return this.#lambda(node);
      case 'method_reference':
        return first ? { kind: 'reference', target: this.#code(first), name: node.lastChild?.text ?? '' } : OTHER;
      case 'array_access':
        return { kind: 'index', target: code('array'), index: code('index') };
      case 'unary_expression':
        return { kind: 'unary', operator: text('operator'), operand: code('operand') };
      case 'binary_expression':
      case 'assignment_expression': {
        const kind = node.type === 'binary_expression' ? 'binary' : 'assign';
        return { kind, operator: text('operator'), left: code('left'), right: code('right') };
      }
      case 'ternary_expression':
        return { kind: 'conditional', test: code('condition'), yes: code('consequence'), no: code('alternative') };
      case 'instanceof_expression': {
        const [type, name] = [node.childForFieldName('right'), node.childForFieldName('name')?.text];
        return type ? { kind: 'instanceof', operand: code('left'), type: readType(type, this.#whole), name } : OTHER;
      }
      case 'cast_expression':
        return { kind: 'cast', type: readType(node.childForFieldName('type'), this.#whole), operand: code('value') };
      case 'switch_expression':
        return {
          kind: 'switch',
          subject: code('condition'),
          cases: childrenOf(node.childForFieldName('body')).flatMap((each) => this.#cases(each)),
        };
      default:
        return /_literal$|^true$|^false$/.test(node.type) ? { kind: 'literal', text: node.text } : OTHER;
    }
  }

  #creation(node: Node): CodeForm {
    if (node.firstChild?.type !== 'new') return OTHER;
    const members = childrenOf(node).find(({ type }) => type === 'class_body');
    const body = members && (childrenOf(members).length > 0 ? 'members' : 'empty');
    return {
      kind: 'new',
      type: readType(node.childForFieldName('type'), this.#whole),
      arguments: this.arguments(node),
      body,
    };
  }

  #lambda(node: Node): CodeForm {
    const [list, body] = [node.childForFieldName('parameters'), node.childForFieldName('body')];
    if (!list || !body) return OTHER;
    const parameters = (list.type === 'identifier' ? [list] : childrenOf(list)).map(
      (each) => (each.childForFieldName('name') ?? each).text,
    );
    if (body.type === 'block') return { kind: 'lambda', parameters, body: this.#statement(body) };
    const value = this.#code(body);
    return { kind: 'lambda', parameters, body: { kind: 'return', value, span: value.span } };
  }

  /** One case for each label of a group, of which only the last has statements. */
  #cases(node: Node): SwitchCase[] {
    const fallsThrough = node.type !== 'switch_rule';
    const labels = childrenOf(node).filter(({ type }) => type === 'switch_label');
    const statements = childrenOf(node)
      .slice(labels.length)
      .map((each) => this.#statement(each))
      .map((each): Statement => (each.kind === 'expression' && !fallsThrough ? { ...each, kind: 'yield' } : each));
    return labels.map((label, at) => ({
      labels: childrenOf(label).map((each) => this.#code(each)),
      statements: at === labels.length - 1 ? statements : [],
      fallsThrough,
    }));
  }
}
