import { code, type Code, type GeneratedFile, printValue, ScriptImports } from '@jpa-bridge/core/internal';
import type { SupportName, TypeOrmName } from '../features.ts';

const SUPPORT = './support/index.js';

/** One class's file: it notes what its code uses, and imports that. */
export class SourceFile {
  readonly #name: string;
  readonly #imports = new ScriptImports('typeorm');

  constructor(name: string) {
    this.#name = name;
  }

  /** One of TypeORM's decorators, on a line of its own. Trailing arguments that say nothing are left out. */
  decorator(name: TypeOrmName, ...parts: unknown[]): string {
    const printed = parts.map(printValue);
    while (['undefined', '{}'].includes(printed.at(-1) ?? '')) printed.pop();
    return `@${this.#use('typeorm', name, true)}(${printed.join(', ')})\n`;
  }

  facts(facts: object, evenIfEmpty = false): string {
    const printed = printValue(facts);
    if (printed === '{}' && !evenIfEmpty) return '';
    return `@${this.#use(SUPPORT, 'Jpa', true)}(${printed === '{}' ? '' : printed})\n`;
  }

  support(name: SupportName, ...parts: unknown[]): Code {
    const used = this.#use(SUPPORT, name, true);
    return code(parts.length === 0 ? used : `${used}(${parts.map(printValue).join(', ')})`);
  }

  /** Keeps `emitDecoratorMetadata` from touching a class that an import cycle has not defined yet. */
  relationType(name: string): string {
    return `${this.#use('typeorm', 'Relation', false)}<${this.type(name)}>`;
  }

  value(name: string, folder = ''): string {
    return name === this.#name ? name : this.#use(`./${folder}${name}.js`, name, true);
  }

  type(name: string, folder = ''): string {
    return name === this.#name ? name : this.#use(`./${folder}${name}.js`, name, false);
  }

  finish(body: string): GeneratedFile {
    return { path: `${this.#name}.ts`, content: `${this.#imports.print()}\n${body}` };
  }

  #use(module: string, name: string, asValue: boolean): string {
    return this.#imports.add(module, asValue ? name : `type ${name}`);
  }
}
