import type { Converter } from '../model/index.ts';
import type { GeneratedFile } from '../output.ts';
import { docComment } from './literal.ts';

/**
 * The user's place for the logic of one converter. The file exports a type and an object, both called `name`.
 * Each converter has its own, so that one added later gets its scaffold too.
 */
export function converterScaffold(converter: Converter, name: string, storedType: string): GeneratedFile {
  const javaType = converter.attributeType === undefined ? '' : ` In Java it is ${converter.attributeType}.`;
  const content = `// This file is yours: it is written once and never replaced.

${docComment(`The value as entities hold it.${javaType}`)}export type ${name} = ${storedType};

${docComment(`Port ${converter.className ?? converter.name} here. Until then, the stored value passes through. Null never arrives.`)}export const ${name} = {
  toDatabase(value: ${name}): ${storedType} {
    return value;
  },
  fromDatabase(stored: ${storedType}): ${name} {
    return stored;
  },
};
`;
  return { path: `converters/${name}.ts`, content, scaffold: true };
}
