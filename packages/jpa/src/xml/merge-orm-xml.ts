import {
  type AccessType,
  compact,
  type Declarations,
  type DeclaredClass,
  type DeclaredConverter,
  type DeclaredGenerator,
  type Diagnostic,
  type Outcome,
  type Provider,
  type Settings,
} from '@jpa-bridge/core/internal';
import type { ClassLoader } from '../java/class-loader.ts';
import { Cursor } from './cursor.ts';
import { xmlDiagnostics } from './diagnostics.ts';
import { withFileSchema } from './file-schema.ts';
import { HINT_TARGET, readHints } from './hints.ts';
import { MappingFile } from './mapping-file.ts';
import { readGenerators } from './mapping-parts.ts';
import { mergeClass } from './merge-class.ts';
import { mappedBefore } from './merge-members.ts';
import { parseDocument, type XmlSource } from './parse-xml.ts';
import { readQueries } from './queries.ts';
import { hintedType, simpleName, sourcelessEnums, sourcelessIdClass } from './sourceless.ts';

interface Entry {
  readonly element: Cursor;
  readonly file: MappingFile;
}

/** Applies the mapping files of one persistence unit to what its annotations declare. */
export function mergeOrmXml(
  sources: readonly XmlSource[],
  annotated: Declarations,
  loader: ClassLoader,
  provider: Provider,
): Outcome<Declarations> {
  const diagnostics: Diagnostic[] = [];
  const files = sources.flatMap((source) => {
    const parsed = parseDocument(source, 'entity-mappings');
    diagnostics.push(...parsed.diagnostics);
    return parsed.value ? new MappingFile(new Cursor(parsed.value, diagnostics), loader) : [];
  });
  if (files.length === 0) return { value: annotated, diagnostics };
  const value = new Merge(files, annotated, loader, provider).declarations();
  for (const file of files) file.root.reportUnread();
  return { value, diagnostics };
}

/** The settings that a mapping file of our own writing states. */
export function readOrmXmlSettings(source: XmlSource): Settings | undefined {
  const root = source.text.includes(`<?${HINT_TARGET}`) ? parseDocument(source, 'entity-mappings').value : undefined;
  return root && readHints(new Cursor(root, []), 'file').find((hint) => 'settings' in hint)?.settings;
}

class Merge {
  readonly #files: readonly MappingFile[];
  readonly #loader: ClassLoader;
  readonly #provider: Provider;
  readonly #complete: boolean;
  readonly #annotated: Declarations;
  readonly #entries = new Map<string, Entry>();
  readonly #classes: Map<string, DeclaredClass>;
  readonly #merged = new Set<string>();

  constructor(files: readonly MappingFile[], annotated: Declarations, loader: ClassLoader, provider: Provider) {
    this.#provider = provider;
    this.#files = files;
    this.#loader = loader;
    this.#complete = files.some((file) => file.complete);
    const defaults = Object.assign({}, annotated.defaults, ...files.map((file) => file.unitDefaults));
    const ignored = this.#complete && { classes: [], converters: [], generators: [], queries: [] };
    this.#annotated = { ...annotated, ...ignored, defaults };
    this.#classes = new Map(this.#annotated.classes.map((type) => [type.name, type]));
  }

  declarations(): Declarations {
    this.#listClasses();
    for (const name of this.#entries.keys()) this.#merge(name);
    for (const [name, entry] of this.#entries) this.#finish(name, entry);
    const generators = this.#files.flatMap((file) => readGenerators(file.root, file.schema));
    const fromXml = new Set(
      [...generators, ...[...this.#classes.values()].flatMap(generatorsOf)]
        .filter((g) => this.#inXml(g))
        .map((g) => g.name),
    );
    // A generator's name holds for the whole unit, so XML replaces an annotation wherever that stands.
    const stays = (generator: DeclaredGenerator): boolean =>
      generator.name === undefined || !fromXml.has(generator.name) || this.#inXml(generator);
    const enums = this.#files.flatMap(sourcelessEnums).filter(({ name }) => !this.#hasSource(name));
    const queries = this.#files.flatMap((file) =>
      [file.root, ...file.classes].flatMap((holder) => readQueries(holder, file)),
    );
    return {
      ...this.#annotated,
      ...(queries.length > 0 && { queries: [...(this.#annotated.queries ?? []), ...queries] }),
      classes: [...this.#classes.values()].map((type) => keepingGenerators(type, stays)),
      enums: [...this.#annotated.enums, ...enums],
      converters: this.#converters(),
      generators: [...this.#annotated.generators.filter(stays), ...generators],
    };
  }

  #listClasses(): void {
    const seen = new Map<string, Cursor>();
    for (const file of this.#files) {
      for (const element of file.classes) {
        const className = element.required('class');
        const name = className && file.qualify(className);
        element.subject = name && simpleName(name);
        if (name === undefined || mappedBefore(element, name, seen)) element.skip();
        else this.#entries.set(name, { element, file });
      }
    }
  }

  /** Superclasses come first, because a class takes its access type from them. */
  #merge(name: string): void {
    const entry = this.#entries.get(name);
    if (!entry || this.#merged.has(name)) return;
    this.#merged.add(name);
    const complete = entry.element.boolean('metadata-complete') || this.#complete;
    const own = complete ? this.#withoutAnnotations(name) : (this.#classes.get(name) ?? this.#loader.loadClass(name));
    const ancestors = own ? this.#ancestors(own) : [];
    const inherited = ancestors.find((type) => this.#entries.has(type.name) && type.access)?.access?.type;
    const defaultAccess: AccessType | undefined = inherited ?? this.#annotated.defaults.access;
    const lineage = own ? [own, ...ancestors] : [];
    this.#classes.set(
      name,
      mergeClass(entry.element, { name, file: entry.file, lineage, defaultAccess, provider: this.#provider }),
    );
  }

  /** Bean Validation is no mapping, so its constraints still shape the schema. */
  #withoutAnnotations(name: string): DeclaredClass | undefined {
    const [plain, annotated] = [this.#loader.loadClass(name, { annotations: false }), this.#loader.loadClass(name)];
    const members = plain?.members.map((member) => {
      const same = annotated?.members.find((other) => other.name === member.name && other.kind === member.kind);
      const validation = same?.extensions?.validation;
      return compact({ ...member, extensions: validation && { validation } });
    });
    return plain && members && { ...plain, members };
  }

  #ancestors(type: DeclaredClass): DeclaredClass[] {
    const found: DeclaredClass[] = [];
    for (let name = type.superclass?.name; name !== undefined; name = found.at(-1)?.superclass?.name) {
      this.#merge(name);
      const ancestor = this.#classes.get(name) ?? this.#loader.loadClass(name, { annotations: !this.#complete });
      if (!ancestor || found.some((other) => other.name === ancestor.name)) break;
      if (this.#complete) this.#classes.set(name, ancestor);
      found.push(ancestor);
    }
    return found;
  }

  /** The steps that need the other classes as they finally are. */
  #finish(name: string, { element, file }: Entry): void {
    const type = this.#classes.get(name);
    if (!type) return;
    const root = this.#ancestors(type).findLast((ancestor) => ancestor.kind === 'entity');
    const sharesTable = root && (root.inheritance?.strategy ?? 'singleTable') === 'singleTable';
    this.#classes.set(name, withFileSchema(type, file, type.kind === 'entity' && !sharesTable));
    const idClass = element.child('id-class');
    if (idClass && type.idClass && !this.#hasSource(type.idClass.name) && !this.#classes.has(type.idClass.name)) {
      this.#classes.set(type.idClass.name, sourcelessIdClass(idClass, type, file));
    }
  }

  #converters(): DeclaredConverter[] {
    const converters = new Map(this.#annotated.converters.map((converter) => [converter.name, converter]));
    for (const file of this.#files) {
      for (const element of file.root.all('converter')) {
        const converter = this.#converter(element, file);
        if (converter) converters.set(converter.name, converter);
      }
    }
    return [...converters.values()];
  }

  #converter(element: Cursor, file: MappingFile): DeclaredConverter | undefined {
    const [className, autoApply] = [element.required('class'), element.boolean('auto-apply')];
    if (className === undefined) return undefined;
    const name = file.qualify(className);
    const loaded = this.#loader.loadConverter(name);
    if (loaded) return { ...loaded, autoApply: autoApply ?? (loaded.autoApply && !this.#complete) };
    const [hint] = readHints(element, 'converter');
    if (!hint) {
      element.diagnostics.push(xmlDiagnostics.create('xml-unknown-class', element.place, { name, converter: true }));
      return undefined;
    }
    const types = {
      attributeType: hintedType(hint.attributeType, file),
      databaseType: hintedType(hint.databaseType, file),
    };
    return { name, simpleName: simpleName(name), location: element.location, autoApply: autoApply ?? false, ...types };
  }

  /** The loader says whether a type is serializable exactly when it has found its source. */
  #hasSource(name: string): boolean {
    const type = this.#loader.loadType(name);
    return type.kind === 'class' && type.serializable !== undefined;
  }

  #inXml({ location }: DeclaredGenerator): boolean {
    return this.#files.some((file) => file.root.location.file === location.file);
  }
}

function generatorsOf(type: DeclaredClass): DeclaredGenerator[] {
  return [type, ...type.members.map((member) => member.mapping)].flatMap((holder) => holder.generators ?? []);
}

function keepingGenerators(type: DeclaredClass, stays: (generator: DeclaredGenerator) => boolean): DeclaredClass {
  if (generatorsOf(type).every(stays)) return type;
  const members = type.members.map((member) => ({
    ...member,
    mapping: compact({ ...member.mapping, generators: member.mapping.generators?.filter(stays) }),
  }));
  return compact({ ...type, generators: type.generators?.filter(stays), members });
}
