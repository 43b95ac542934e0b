import type { Diagnostic, SourceLocation } from '@jpa-bridge/core/internal';
import { xmlDiagnostics } from './diagnostics.ts';
import { describe, notCarried } from './not-carried.ts';
import type { XmlElement } from './parse-xml.ts';

/** Reads an element's values by type, and remembers what was read, so that the rest can be reported. */
export class Cursor {
  readonly element: XmlElement;
  readonly diagnostics: Diagnostic[];
  /** What its diagnostics, and those of the elements inside it, are about. */
  subject: string | undefined;
  readonly #parent: Cursor | undefined;
  readonly #children: readonly Cursor[];
  readonly #askedAttributes = new Set<string>();
  readonly #askedChildren = new Set<string>(['description']);
  #state: 'unread' | 'read' | 'skipped' = 'unread';

  constructor(element: XmlElement, diagnostics: Diagnostic[], parent?: Cursor) {
    this.element = element;
    this.diagnostics = diagnostics;
    this.#parent = parent;
    this.#children = element.children.map((child) => new Cursor(child, diagnostics, this));
  }

  get name(): string {
    return this.element.name;
  }

  get location(): SourceLocation {
    return this.element.location;
  }

  get place(): { subject?: string; location: SourceLocation } {
    return { subject: this.subject ?? this.#parent?.place.subject, location: this.location };
  }

  get description(): string | undefined {
    const text = this.element.children.find((child) => child.name === 'description')?.text;
    return text?.replace(/\n[ \t]+/g, '\n') || undefined;
  }

  /** The children with any of these names, in the order of the file. */
  all(...names: string[]): Cursor[] {
    for (const name of names) this.#askedChildren.add(name);
    const found = this.#children.filter((child) => names.includes(child.name));
    for (const child of found) child.#state = 'read';
    return found;
  }

  child(name: string): Cursor | undefined {
    this.#askedChildren.add(name);
    const found = this.#children.find((child) => child.name === name);
    if (found) found.#state = 'read';
    return found;
  }

  childText(name: string): string | undefined {
    return this.child(name)?.element.text || undefined;
  }

  /** As in annotations, an empty value is the same as none. */
  string(attribute: string): string | undefined {
    this.#askedAttributes.add(attribute);
    return this.element.attributes.get(attribute)?.trim() || undefined;
  }

  required(attribute: string): string | undefined {
    const value = this.string(attribute);
    if (value === undefined) this.missing(`"${attribute}" attribute`);
    return value;
  }

  boolean(attribute: string): boolean | undefined {
    return this.choice(attribute, BOOLEANS);
  }

  integer(attribute: string): number | undefined {
    const text = this.string(attribute);
    if (text === undefined) return undefined;
    return /^[+-]?\d+$/.test(text) ? Number(text) : this.#invalid(`"${attribute}"`, text, 'a whole number');
  }

  choice<Value>(attribute: string, values: Readonly<Record<string, Value>>): Value | undefined {
    return this.#choose(`"${attribute}"`, this.string(attribute), values);
  }

  /** As `choice`, of the element's text. */
  textChoice<Value>(values: Readonly<Record<string, Value>>): Value | undefined {
    return this.#choose(`<${this.name}>`, this.element.text || undefined, values);
  }

  missing(what: string): void {
    this.diagnostics.push(xmlDiagnostics.create('xml-missing-value', this.place, { element: this.name, what }));
  }

  /** For an element that was refused as a whole: what is inside needs no report of its own. */
  skip(): void {
    this.#state = 'skipped';
  }

  /** Reports each element and attribute, here or below, that nothing has read. */
  reportUnread(): void {
    if (this.#state === 'skipped') return;
    for (const name of this.element.attributes.keys()) {
      if (!this.#askedAttributes.has(name)) this.#unread(this, name, `The attribute "${name}"`, this.#askedAttributes);
    }
    for (const child of this.#children) {
      if (child.#state !== 'unread') child.reportUnread();
      else if (child.name !== 'description')
        this.#unread(child, child.name, describe(child.element), this.#askedChildren);
    }
  }

  #unread(at: Cursor, name: string, what: string, asked: ReadonlySet<string>): void {
    const fix = notCarried(name);
    if (fix === null) return;
    const candidates = [...asked].filter((candidate) => candidate !== name);
    this.diagnostics.push(
      fix === undefined
        ? xmlDiagnostics.create('xml-unknown', at.place, { what, parent: this.name, name, candidates })
        : xmlDiagnostics.create('xml-not-carried', at.place, { what, fix }),
    );
  }

  #choose<Value>(what: string, text: string | undefined, values: Readonly<Record<string, Value>>): Value | undefined {
    if (text === undefined) return undefined;
    return Object.hasOwn(values, text) ? values[text] : this.#invalid(what, text, Object.keys(values).join(' or '));
  }

  #invalid(what: string, value: string, expected: string): undefined {
    this.diagnostics.push(xmlDiagnostics.create('xml-invalid-value', this.place, { what, value, expected }));
    return undefined;
  }
}

export const BOOLEANS = { true: true, false: false, 1: true, 0: false } as const;
