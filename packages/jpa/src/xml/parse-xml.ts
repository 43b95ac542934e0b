import {
  type Diagnostic,
  INPUT_LIMITS,
  limitExceeded,
  locationAt,
  type Outcome,
  type SourceLocation,
} from '@jpa-bridge/core/internal';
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

const TOO_DEEP = `elements nest at most ${INPUT_LIMITS.nesting} deep`;

type Locate = (offset: number, length: number) => SourceLocation;

/** Gives the root element. The parser does no I/O and ignores a DTD, so no entity is ever loaded or expanded. */
export function parseXml(source: XmlSource): Outcome<XmlElement | undefined> {
  const text = source.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const refusal = passedLimit(text, source.file);
  if (refusal) return { value: undefined, diagnostics: [refusal] };
  if (text.trim() === '') {
    const location = { file: source.file, line: 1, column: 1 };
    return {
      value: undefined,
      diagnostics: [xmlDiagnostics.create('xml-syntax', { location }, { reason: 'the file is empty' })],
    };
  }
  const locate = locator(source.file, text);
  const entities = new Set<string>();
  try {
    const { root } = parser.parseXml(text, {
      includeOffsets: true,
      resolveUndefinedEntity: (reference) => (entities.add(reference), reference),
    });
    const diagnostics = [...entities].slice(0, INPUT_LIMITS.reports).map((reference) => {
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

/** A comment, CDATA or an instruction, each of which may hold `<`; else a tag's start, or the end of an empty one. */
const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<[/!]?|\/>/g;

/** Counts before the parser builds its tree, which takes a hundred times the memory of the text. */
function passedLimit(text: string, file: string): Diagnostic | undefined {
  const { nesting, xmlElements } = INPUT_LIMITS;
  let [depth, count] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(MARKUP)) {
    if (mark === '</' || mark === '/>') depth = Math.max(depth - 1, 0);
    else if (mark === '<' && ++depth > nesting) return limitExceeded(locationAt(text, index, file), TOO_DEEP);
    else if (++count > xmlElements) {
      return limitExceeded(locationAt(text, index, file), `it may hold ${xmlElements.toLocaleString('en')} elements`);
    }
  }
  return undefined;
}

function syntaxError(error: unknown, file: string): Diagnostic {
  // Text that looks like the end of a tag can hide nesting from the count.
  if (error instanceof RangeError) return limitExceeded({ file, line: 1, column: 1 }, TOO_DEEP);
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
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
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
