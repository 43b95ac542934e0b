import { constantName } from '../../xml/vocabulary.ts';
import type { Imports } from './imports.ts';

export interface Annotation {
  readonly kind: 'annotation';
  readonly type: string;
  readonly elements: Readonly<Record<string, Value | undefined>>;
}

export type Value =
  | string
  | number
  | boolean
  | Annotation
  | { readonly kind: 'member'; readonly type: string; readonly member: string }
  | { readonly kind: 'long'; readonly digits: string }
  | { readonly kind: 'list'; readonly items: readonly Value[] };

export type Annotations = Annotation | undefined | false | readonly Annotations[];

export const INDENT = '    ';
const WIDTH = 120;

export function annotation(type: string, elements: Annotation['elements'] = {}): Annotation {
  return { kind: 'annotation', type, elements };
}

export function jpa(name: string, elements?: Annotation['elements']): Annotation {
  return annotation(`jakarta.persistence.${name}`, elements);
}

export function hibernate(name: string, elements?: Annotation['elements']): Annotation {
  return annotation(`org.hibernate.annotations.${name}`, elements);
}

/** `member` is a constant, or `class`. */
export function memberOf(type: string, member: string): Value {
  return { kind: 'member', type, member };
}

export function jpaConstant(type: string, value: string | undefined): Value | undefined {
  return value && memberOf(`jakarta.persistence.${type}`, constantName(value));
}

/** An array of one needs no braces. */
export function list(items: readonly (Value | undefined)[] = []): Value | undefined {
  const present = items.filter((item) => item !== undefined);
  return present.length > 1 ? { kind: 'list', items: present } : present[0];
}

export function annotationLines(annotations: Annotations, indent: string, imports: Imports): string {
  if (!annotations) return '';
  if (!('kind' in annotations)) return annotations.map((each) => annotationLines(each, indent, imports)).join('');
  return `${indent}${printValue(annotations, { indent, used: indent.length }, imports)}\n`;
}

export function inlineAnnotation(value: Annotation, imports: Imports): string {
  return printValue(value, undefined, imports);
}

/** With no `line`, on one line however long. */
function printValue(value: Value, line: { indent: string; used: number } | undefined, imports: Imports): string {
  if (typeof value !== 'object') return typeof value === 'string' ? stringLiteral(value) : String(value);
  if (value.kind === 'long') return `${value.digits}L`;
  if (value.kind === 'member') return `${imports.name(value.type)}.${value.member}`;
  const parts = value.kind === 'list' ? value.items.map((item) => ['', item] as const) : labelled(value);
  if (value.kind === 'annotation' && parts.length === 0) return `@${imports.name(value.type)}`;
  const [open, close] = value.kind === 'list' ? ['{', '}'] : [`@${imports.name(value.type)}(`, ')'];
  const flat = open + parts.map(([label, part]) => label + printValue(part, undefined, imports)).join(', ') + close;
  if (!line || line.used + flat.length < WIDTH) return flat;
  const indent = line.indent + INDENT;
  const lines = parts.map(
    ([label, part]) => indent + label + printValue(part, { indent, used: indent.length + label.length }, imports),
  );
  return `${open}\n${lines.join(',\n')}\n${line.indent}${close}`;
}

function labelled({ elements }: Annotation): (readonly [string, Value])[] {
  const present = Object.entries(elements).filter((entry): entry is [string, Value] => entry[1] !== undefined);
  return present.map(([name, value]) => [name === 'value' && present.length === 1 ? '' : `${name} = `, value]);
}

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function stringLiteral(text: string, quote = '"'): string {
  // Octal, because javac expands `\u000a` before it looks for the end of the string.
  const control = (character: string): string =>
    ESCAPES[character] ?? `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return (
    quote +
    text
      .replaceAll('\\', '\\\\')
      .replaceAll(quote, `\\${quote}`)
      .replace(/\p{Cc}/gu, control) +
    quote
  );
}

export function javadoc(doc: string | undefined, indent: string): string {
  if (!doc) return '';
  // Neither the end of the comment nor a Unicode escape may stand in it.
  const lines = doc
    .replaceAll('*/', '*&#47;')
    .replaceAll('\\u', '&#92;u')
    .split(/\r\n?|\n/);
  if (lines.length === 1 && doc.length + indent.length + 7 <= WIDTH) return `${indent}/** ${lines[0]} */\n`;
  return `${indent}/**\n${lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join('')}${indent} */\n`;
}
