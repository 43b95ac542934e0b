import { camelCase } from '../layout/names.ts';

const KEYWORDS = `any arguments as asserts async await bigint boolean break case catch class const continue debugger
  declare default delete do else enum eval export extends false finally for function if implements import in infer
  instanceof interface keyof let module namespace never new null number object package private protected public
  readonly return static string super switch symbol this throw true try type typeof undefined unique unknown var void
  while with yield exports require`;

// Generated code needs these, and a class of the same name would hide them.
const GLOBALS = `Array BigInt Boolean Buffer Date Error Function JSON Map Number Object Partial Promise Readonly Record
  Reflect Set String Symbol Uint8Array`;

// Class names become file names, beside these.
const FILES = /^(index|support|converters|con|prn|aux|nul|com\d|lpt\d)$/i;

const RESERVED = new Set(`${KEYWORDS} ${GLOBALS}`.split(/\s+/));

function identifier(name: string): string {
  const legal = name.replace(/[^\p{ID_Continue}$]/gu, '_');
  return /^[\p{ID_Start}$_]/u.test(legal) ? legal : `_${legal}`;
}

/** A name for a class and its file. `taken` are the names that the generated code imports. */
export function scriptClassName(name: string, taken: ReadonlySet<string> = new Set()): string {
  const legal = identifier(name);
  return RESERVED.has(legal) || FILES.test(legal) || taken.has(legal) ? `${legal}_` : legal;
}

/** A name for a property, which must not be one that every object has. */
export function scriptFieldName(name: string): string {
  const legal = identifier(name);
  return legal in Object.prototype || legal === 'toJSON' || legal === 'prototype' ? `${legal}_` : legal;
}

/** The property in which the entity manager keeps a relation or collection that the ORM has no field for. */
export function unmappedPropertyName(path: string): string {
  return scriptFieldName(path.includes('.') ? camelCase(path) : path);
}
