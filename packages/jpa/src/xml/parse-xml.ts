import type { Diagnostic, Outcome, SourceLocation } from '@jpa-bridge/core/internal';
import * as parser from '@rgrove/parse-xml';
import { xmlDiagnostics } from './diagnostics.ts';

/** A file's decoded text. */
export interface XmlSource {
  readonly file: string;
  readonly text: string;
}

export interface XmlElement {
  /** Without its prefix: each version of JPA has a namespace of its own for the same elements. */
  readonly name: string;
  /** Without namespace declarations and `xsi:` attributes. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlElement[];
  readonly instructions: readonly XmlInstruction[];
  /** Its own text, trimmed. */
  readonly text: string;
  readonly location: SourceLocation;
}

export interface XmlInstruction {
  readonly name: string;
  readonly content: string;
  readonly location: SourceLocation;
}

type Locate = (offset: number, length: number) => SourceLocation;

/** Gives the root element. The parser does no I/O and ignores a DTD, so no entity is ever loaded or expanded. */
export function parseXml(source: XmlSource): Outcome<XmlElement | undefined> {
  const text = source.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const locate = locator(source.file, text);
  const entities = new Set<string>();
  try {
    const { root } = parser.parseXml(text, {
      includeOffsets: true,
      resolveUndefinedEntity: (reference) => (entities.add(reference), reference),
    });
    const diagnostics = [...entities].map((reference) => {
      const location = locate(text.indexOf(reference, root?.start), reference.length);
      return xmlDiagnostics.create('xml-entity', { location }, { reference });
    });
    return { value: root ? convert(root, locate) : undefined, diagnostics };
  } catch (error) {
    return { value: undefined, diagnostics: [syntaxError(error, source.file)] };
  }
}

/** As `parseXml`, for a file whose root must have this name. */
export function parseDocument(source: XmlSource, expected: string): Outcome<XmlElement | undefined> {
  const { value: root, diagnostics } = parseXml(source);
  if (!root || root.name === expected) return { value: root, diagnostics };
  const wrong = xmlDiagnostics.create('xml-wrong-root', { location: root.location }, { found: root.name, expected });
  return { value: undefined, diagnostics: [...diagnostics, wrong] };
}

function syntaxError(error: unknown, file: string): Diagnostic {
  if (error instanceof RangeError) {
    const location = { file, line: 1, column: 1 };
    return xmlDiagnostics.create('xml-syntax', { location }, { reason: 'its elements are nested too deeply' });
  }
  if (!(error instanceof parser.XmlError)) throw error;
  const reason = error.message.replace(/ \(line \d+, column \d+\).*/s, '');
  return xmlDiagnostics.create(
    'xml-syntax',
    { location: { file, line: error.line, column: error.column } },
    { reason },
  );
}

function convert(element: parser.XmlElement, locate: Locate): XmlElement {
  const nodes = element.children;
  return {
    name: element.name.replace(/^.*:/, ''),
    attributes: new Map(Object.entries(element.attributes).filter(([name]) => name !== 'xmlns' && !name.includes(':'))),
    children: nodes.filter((node) => node instanceof parser.XmlElement).map((child) => convert(child, locate)),
    instructions: nodes
      .filter((node) => node instanceof parser.XmlProcessingInstruction)
      .map(({ name, content, start }) => ({ name, content, location: locate(start, name.length + 2) })),
    text: nodes
      .map((node) => (node instanceof parser.XmlText ? node.text : ''))
      .join('')
      .trim(),
    location: locate(element.start, element.name.length + 1),
  };
}

function locator(file: string, text: string): Locate {
  const starts = [0, ...[...text.matchAll(/\n/g)].map((match) => match.index + 1)];
  return (offset, length) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1, length };
  };
}
