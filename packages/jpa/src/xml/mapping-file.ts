import { type AccessType, compact, type TypeRef, type UnitDefaults } from '@jpa-bridge/core/internal';
import type { ClassLoader } from '../java/class-loader.ts';
import type { Cursor } from './cursor.ts';
import { type Hints, readHints } from './hints.ts';
import { readListeners } from './lifecycle.ts';
import { ACCESS_TYPES, CLASS_ELEMENTS } from './vocabulary.ts';

/** A dollar between two names separates a nested class from the one around it. Any other is a letter. */
const NESTING = /(?<=[^.$])\$(?=[^$])/g;

/** One orm.xml, with the defaults that it gives to its own classes. */
export class MappingFile {
  readonly root: Cursor;
  readonly classes: readonly Cursor[];
  readonly schema: string | undefined;
  readonly catalog: string | undefined;
  readonly access: AccessType | undefined;
  /** Whether it switches off the annotations of the whole unit. */
  readonly complete: boolean;
  readonly unitDefaults: UnitDefaults;
  readonly hints: readonly Hints['file'][];
  readonly #package: string | undefined;
  readonly #loader: ClassLoader;

  constructor(root: Cursor, loader: ClassLoader) {
    this.root = root;
    this.#loader = loader;
    this.#package = root.childText('package');
    root.string('version');
    this.classes = root.all(...Object.keys(CLASS_ELEMENTS));
    this.schema = root.childText('schema');
    this.catalog = root.childText('catalog');
    this.access = root.child('access')?.textChoice(ACCESS_TYPES);
    const metadata = root.child('persistence-unit-metadata');
    const defaults = metadata?.child('persistence-unit-defaults');
    this.complete = metadata?.child('xml-mapping-metadata-complete') !== undefined;
    this.hints = readHints(root, 'file');
    this.unitDefaults = compact({
      ...this.hints.find((hint) => 'settings' in hint)?.defaults,
      schema: defaults?.childText('schema'),
      catalog: defaults?.childText('catalog'),
      access: defaults?.child('access')?.textChoice(ACCESS_TYPES),
      cascadePersist: defaults?.child('cascade-persist') && true,
      listeners: readListeners(defaults, (name) => this.qualify(name)),
      delimitedIdentifiers: defaults?.child('delimited-identifiers') && true,
    });
  }

  /** A name with no package is in that of the file, unless it is one of Java's own. */
  readonly qualify = (name: string): string => {
    const prefixed = this.#package !== undefined && /^[^.]*$|^\p{Lu}/u.test(name) ? `${this.#package}.${name}` : name;
    return (
      this.#loader.loadClass(prefixed)?.name ?? this.#loader.loadClass(name)?.name ?? prefixed.replace(NESTING, '.')
    );
  };

  type(name: string): TypeRef {
    const plain = this.#loader.loadType(name);
    const builtIn = plain.kind !== 'class' || plain.name.startsWith('java.');
    const qualified = this.qualify(name);
    return builtIn && !this.#loader.loadClass(qualified) ? plain : this.#loader.loadType(qualified);
  }
}
