import type { TypeRef } from '@jpa-bridge/core/internal';
import { simpleName } from '../../xml/sourceless.ts';

export function packageName(qualified: string): string {
  return qualified.slice(0, Math.max(0, qualified.lastIndexOf('.')));
}

/** The imports of one file. Where two classes share a simple name, such as a user's `Entity`, one is written in full. */
export class Imports {
  readonly #package: string;
  readonly #generated: ReadonlySet<string>;
  readonly #bySimpleName = new Map<string, string>();

  /** `generated` holds all the classes that are written, since those of a package hide `java.lang`'s. */
  constructor(own: string, generated: ReadonlySet<string>) {
    this.#package = packageName(own);
    this.#generated = generated;
    this.#bySimpleName.set(simpleName(own), own);
  }

  name(qualified: string): string {
    const simple = simpleName(qualified);
    const neighbour = `${this.#package}.${simple}`;
    const holder = this.#bySimpleName.get(simple) ?? (this.#generated.has(neighbour) ? neighbour : qualified);
    if (holder !== qualified) return qualified;
    this.#bySimpleName.set(simple, qualified);
    return simple;
  }

  type(type: TypeRef): string {
    if (type.kind === 'array') return `${this.type(type.element)}[]`;
    if (type.kind !== 'class') return type.name;
    const list = type.arguments.map((argument) => this.type(argument)).join(', ');
    return this.name(type.name) + (list && `<${list}>`);
  }

  header(): string {
    const names = [...this.#bySimpleName.values()].filter(
      (name) => ![this.#package, 'java.lang'].includes(packageName(name)),
    );
    const lines = names.sort().map((name) => `import ${name};\n`);
    return `package ${this.#package};\n\n${lines.join('')}${lines.length > 0 ? '\n' : ''}`;
  }
}
