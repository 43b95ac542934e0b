import { HINT_TARGET } from '../xml/hints.ts';

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export type XmlNode =
  | {
      readonly kind: 'element';
      readonly name: string;
      readonly attributes: Attributes;
      readonly children: readonly XmlNode[];
    }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'hint'; readonly data: object };

export type Content = XmlNode | undefined | false | readonly Content[];

export function element(name: string, attributes: Attributes = {}, ...content: Content[]): XmlNode {
  return { kind: 'element', name, attributes, children: flatten(content) };
}

export function textElement(name: string, text: string | undefined): XmlNode | undefined {
  return text === undefined ? undefined : element(name, {}, text !== '' && { kind: 'text', text });
}

function flatten(content: Content): XmlNode[] {
  if (!content) return [];
  return 'kind' in content ? [content] : content.flatMap(flatten);
}

const WIDTH = 120;

export function printDocument(root: XmlNode): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${print(root, '')}\n`;
}

function print(node: XmlNode, indent: string): string {
  if (node.kind === 'text') return escape(node.text, /[&<>\r]/g);
  // `?>` can only stand inside a JSON string, where an escape means the same.
  if (node.kind === 'hint') return `<?${HINT_TARGET} ${JSON.stringify(node.data).replaceAll('?>', '?\\u003e')}?>`;
  const attributes = Object.entries(node.attributes).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}="${escape(String(value), /[&<"\t\n\r]/g)}"`,
  );
  const fits = indent.length + node.name.length + attributes.join(' ').length + 4 <= WIDTH;
  const open = `<${[node.name, ...attributes].join(fits ? ' ' : `\n${indent}    `)}`;
  const [first] = node.children;
  if (!first) return `${open}/>`;
  // White space would count as content, which some elements must not have.
  if (node.children.length === 1 && first.kind !== 'element') return `${open}>${print(first, '')}</${node.name}>`;
  const inner = `${indent}  `;
  return `${open}>\n${node.children.map((child) => `${inner}${print(child, inner)}\n`).join('')}${indent}</${node.name}>`;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  // XML has no way at all to write the other control characters.
  const legal = text.replace(/[^\P{Cc}\t\n\r]/gu, '\uFFFD');
  return legal.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
