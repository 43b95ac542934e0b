import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import type { Diagnostic, Outcome, SourceLocation } from '../diagnostics/index.ts';
import { INPUT_LIMITS, limitExceeded, locationAt } from '../input/index.ts';
import { EMPTY_MODEL, type Model, tableId } from '../model/index.ts';
import { checkModel } from './check-model.ts';
import { jsonDiagnostics } from './diagnostics.ts';
import { passedLimit } from './json-limits.ts';
import { FORMAT_VERSION, type ModelDocument, modelSchemas } from './model-schemas.ts';
import { parseBounded } from './zod.ts';

/** Reads the text of a `model.json`; `file` is its name in diagnostics. After any error the model is empty. */
export function readJson(text: string, file = 'model.json'): Outcome<Model> {
  const source = new JsonSource(text.replace(/^\uFEFF/, ''), file);
  const passed = passedLimit(source.text);
  if (passed) return { value: EMPTY_MODEL, diagnostics: [limitExceeded(source.location(passed.offset), passed.limit)] };
  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch {
    return { value: EMPTY_MODEL, diagnostics: [source.syntaxError()] };
  }
  const invalid = checkShape(data, source);
  if (invalid.length > 0) return { value: EMPTY_MODEL, diagnostics: invalid };
  const { $schema: _schema, formatVersion: _version, ...model } = data as ModelDocument;
  // The model's own locations point into the sources it came from, but the fault lies in this file.
  const broken = checkModel(model)
    .slice(0, INPUT_LIMITS.reports)
    .map((found) => ({ ...found, location: source.at(pathTo(model, found.subject)) }));
  return { value: broken.length > 0 ? EMPTY_MODEL : model, diagnostics: broken };
}

function checkShape(data: unknown, source: JsonSource): Diagnostic[] {
  const found = (data as { formatVersion?: unknown } | null)?.formatVersion;
  if (found !== FORMAT_VERSION) {
    const place = { location: source.at(['formatVersion']) };
    return [jsonDiagnostics.create('json-format-version', place, { found, supported: FORMAT_VERSION })];
  }
  const { z, document } = modelSchemas();
  return (parseBounded(document, data).error?.issues ?? []).slice(0, INPUT_LIMITS.reports).map((issue) => {
    const path = issue.path as Jsonc.JSONPath;
    const location = source.at(issue.code === 'unrecognized_keys' ? [...path, ...issue.keys.slice(0, 1)] : path);
    const details = { path: z.core.toDotPath(path) || 'The document', reason: issue.message };
    return jsonDiagnostics.create('json-invalid', { location }, details);
  });
}

function pathTo(model: Model, subject = ''): Jsonc.JSONPath {
  const table = model.tables.findIndex((candidate) => subject === `table ${tableId(candidate)}`);
  if (table >= 0) return ['tables', table];
  const [name, attribute] = subject.split('.');
  const entity = model.entities.findIndex((candidate) => candidate.name === name);
  const position = model.entities[entity]?.attributes.findIndex((candidate) => candidate.name === attribute);
  return position === undefined ? [] : ['entities', entity, ...(position < 0 ? [] : ['attributes', position])];
}

/** Finds places in the text. Only a faulty file needs that, so only it pays for the second parser. */
class JsonSource {
  readonly text: string;
  readonly #file: string;
  #tree: Jsonc.Node | undefined;

  constructor(text: string, file: string) {
    this.text = text;
    this.#file = file;
  }

  syntaxError(): Diagnostic {
    const first = this.#firstError();
    const reason = this.text.trim() === '' ? 'the file is empty' : first.name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
    return jsonDiagnostics.create('json-syntax', { location: this.location(first.offset) }, { reason });
  }

  /** Of the value at that path, or else of the nearest one around it. */
  at(path: Jsonc.JSONPath): SourceLocation {
    this.#tree ??= jsonc().parseTree(this.text);
    const node = this.#tree && jsonc().findNodeAtLocation(this.#tree, path);
    return node || path.length === 0 ? this.location(node?.offset ?? 0) : this.at(path.slice(0, -1));
  }

  location(offset: number): SourceLocation {
    return locationAt(this.text, offset, this.#file);
  }

  /** The parser would read on past it, and in broken text nest deeper than the limit allows. */
  #firstError(): { name: string; offset: number } {
    let first = { name: 'InvalidSymbol', offset: 0 };
    const stop = new Error('Stopped at the first error');
    const onError = (code: Jsonc.ParseErrorCode, offset: number): never => {
      first = { name: jsonc().printParseErrorCode(code), offset };
      throw stop;
    };
    try {
      jsonc().visit(this.text, { onError }, { disallowComments: true });
    } catch (error) {
      if (error !== stop) throw error;
    }
    return first;
  }
}

function jsonc(): typeof Jsonc {
  return createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
}
