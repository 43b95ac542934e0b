import type { ClassPath } from './class-path.ts';
import { Constants } from './constants.ts';
import { Lombok, type LombokConfig } from './lombok.ts';
import { Names } from './names.ts';
import { TypeRefs } from './type-refs.ts';

/** What a compiler would know about the sources, worked out on demand. */
export interface Symbols {
  readonly names: Names;
  readonly types: TypeRefs;
  readonly constants: Constants;
  readonly lombok: Lombok;
}

export function createSymbols(
  classPath: ClassPath,
  lombokConfig: LombokConfig,
  typeOverrides?: Readonly<Record<string, string>>,
): Symbols {
  const names = new Names(classPath);
  const lombok = new Lombok(names, lombokConfig);
  return { names, lombok, types: new TypeRefs(names, typeOverrides), constants: new Constants(names, lombok) };
}
