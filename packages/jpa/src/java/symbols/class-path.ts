import { basename, dirname, sep } from 'node:path';
import type { Diagnostic } from '@jpa-bridge/core/internal';
import type { ParseJava } from '../syntax/parser.ts';
import { SourceText } from '../syntax/source-text.ts';
import { type JavaFile, type JavaType, qualify } from '../syntax/tree.ts';
import { isLibraryClass, librarySource } from './library-classes.ts';

/** Gives a file's text, or nothing after reporting why not. */
export type ReadSource = (path: string) => SourceText | undefined;

const TYPE_DECLARATION = /\b(?:class|interface|enum|record)\s+([\w$\x80-\uffff]+)/g;

/** Finds top-level classes by name, and parses a file only when one of its classes is asked for. */
export class ClassPath {
  /** Syntax errors and exceeded limits in the files parsed so far. */
  readonly diagnostics: Diagnostic[] = [];
  readonly #parse: ParseJava;
  readonly #read: ReadSource;
  readonly #byFileName = new Map<string, string[]>();
  readonly #byFolder = new Map<string, string[]>();
  readonly #namesInFolder = new Map<string, Map<string, string[]>>();
  readonly #packages = new Map<string, string>();
  readonly #parsed = new Map<string, JavaFile | undefined>();
  readonly #paths = new Map<JavaFile, string>();
  readonly #types = new Map<string, JavaType>();

  constructor(parse: ParseJava, read: ReadSource) {
    this.#parse = parse;
    this.#read = read;
  }

  get parsedFiles(): number {
    return this.#parsed.size;
  }

  /** Of two files that declare one class, the one added first counts. */
  add(paths: Iterable<string>): void {
    for (const path of paths) {
      const cut = path.lastIndexOf(sep);
      append(this.#byFileName, path.slice(cut + 1, -'.java'.length), path);
      append(this.#byFolder, path.slice(0, cut), path);
    }
  }

  parseFile(path: string): JavaFile | undefined {
    if (this.#parsed.has(path)) return this.#parsed.get(path);
    const source = this.#read(path);
    const file = source && this.#register(source);
    this.#parsed.set(path, file);
    if (file) this.#paths.set(file, path);
    return file;
  }

  isParsed(path: string): boolean {
    return this.#parsed.has(path);
  }

  /** Absent for a built-in library class. */
  pathOf(file: JavaFile): string | undefined {
    return this.#paths.get(file);
  }

  /** The files named after a top-level class that declare its package, the one that counts first. */
  filesOf(packageName: string, name: string): string[] {
    return this.#byFileName.get(name)?.filter((path) => this.#packageOf(path) === packageName) ?? [];
  }

  /** Answers without parsing. */
  has(packageName: string, name: string): boolean {
    const qualified = qualify(packageName, name);
    return this.#types.has(qualified) || isLibraryClass(qualified) || this.#fileOf(packageName, name) !== undefined;
  }

  find(packageName: string, name: string): JavaType | undefined {
    const qualified = qualify(packageName, name);
    if (!this.#types.has(qualified)) {
      const path = this.#fileOf(packageName, name);
      const builtIn = path === undefined ? librarySource(qualified) : undefined;
      if (path !== undefined) this.parseFile(path);
      else if (builtIn) this.#register(new SourceText(`${qualified} (built in)`, builtIn));
    }
    return this.#types.get(qualified);
  }

  /** Finds a class that is not public and lies in a file of another name: beside `near`, or anywhere. */
  findSecondary(packageName: string, name: string, near?: JavaFile): JavaType | undefined {
    const nearPath = near && this.pathOf(near);
    const folders = near ? (nearPath === undefined ? [] : [dirname(nearPath)]) : this.#foldersOf(packageName);
    for (const folder of folders) {
      for (const path of this.#declaredIn(folder).get(name) ?? []) this.parseFile(path);
    }
    return this.#types.get(qualify(packageName, name));
  }

  #foldersOf(packageName: string): string[] {
    const folders = [...this.#byFolder.keys()];
    const named = folders.filter((folder) => endsWithPackage(folder, packageName));
    if (named.length > 0) return named;
    return folders.filter((folder) => this.#packageOf(this.#byFolder.get(folder)?.[0] ?? '') === packageName);
  }

  #register(source: SourceText): JavaFile | undefined {
    const { value: file, diagnostics } = this.#parse(source);
    this.diagnostics.push(...diagnostics);
    for (const type of file?.types ?? []) {
      if (!this.#types.has(type.qualifiedName)) this.#types.set(type.qualifiedName, type);
    }
    return file;
  }

  #fileOf(packageName: string, name: string): string | undefined {
    // Java does not insist that folders follow packages, so the declaration decides.
    return this.#byFileName.get(name)?.find((path) => this.#packageOf(path) === packageName);
  }

  #packageOf(path: string): string {
    let name = this.#packages.get(path);
    if (name === undefined) this.#packages.set(path, (name = declaredPackage(this.#read(path)?.text ?? '')));
    return name;
  }

  #declaredIn(folder: string): ReadonlyMap<string, string[]> {
    let names = this.#namesInFolder.get(folder);
    if (names) return names;
    this.#namesInFolder.set(folder, (names = new Map()));
    for (const path of this.#byFolder.get(folder) ?? []) {
      for (const [, name = ''] of this.#read(path)?.text.matchAll(TYPE_DECLARATION) ?? []) {
        if (name !== basename(path, '.java')) append(names, name, path);
      }
    }
    return names;
  }
}

export function endsWithPackage(folder: string, packageName: string): boolean {
  return packageName !== '' && folder.endsWith(sep + packageName.replaceAll('.', sep));
}

export function declaredPackage(text: string): string {
  for (const [token, name] of text.matchAll(
    /\/\/.*|\/\*[^]*?(?:\*\/|$)|\bpackage\s+([^;/]{1,500})|\b(?:import|class)\s/g,
  )) {
    if (!token.startsWith('/')) return name?.replace(/\s/g, '') ?? '';
  }
  return '';
}

function append(map: Map<string, string[]>, key: string, value: string): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
