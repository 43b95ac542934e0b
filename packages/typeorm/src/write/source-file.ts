import { code, type Code, type GeneratedFile, printValue } from '@jpa-bridge/core/internal';
import type { SupportName, TypeOrmName } from '../features.ts';

const SUPPORT = './support/index.js';

/** One class's file: it notes what its code uses, and imports that. */
export class SourceFile {
  readonly #name: string;
  /** By module and name: whether it is used as a value. */
  readonly #imports = new Map<string, Map<string, boolean>>();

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
    const modules = [...this.#imports].sort(
      ([a], [b]) => Number(b === 'typeorm') - Number(a === 'typeorm') || (a < b ? -1 : 1),
    );
    const lines = modules.map(([module, uses]) => {
      const names = [...uses.keys()].sort();
      if (![...uses.values()].includes(true)) return `import type { ${names.join(', ')} } from '${module}';\n`;
      return `import { ${names.map((name) => (uses.get(name) ? name : `type ${name}`)).join(', ')} } from '${module}';\n`;
    });
    return { path: `${this.#name}.ts`, content: `${lines.join('')}\n${body}` };
  }

  #use(module: string, name: string, asValue: boolean): string {
    const uses = this.#imports.get(module) ?? new Map<string, boolean>();
    this.#imports.set(module, uses.set(name, asValue || uses.get(name) === true));
    return name;
  }
}
