import type { Enum } from '../model/index.ts';
import { docComment, printValue, propertyKey } from './literal.ts';

/** An object and a union type under one name. Unlike an `enum`, that also runs where types are only stripped. */
export function enumSource({ doc, constants }: Enum, name: string): string {
  const members = constants.map(
    (constant) => `${docComment(constant.doc)}${propertyKey(constant.name)}: ${printValue(constant.name)},\n`,
  );
  return [
    `${docComment(doc)}export const ${name} = {\n${members.join('')}} as const;`,
    `export type ${name} = keyof typeof ${name};\n`,
  ].join('\n\n');
}
