import type { OrmFeatures } from './features.ts';
import type { Layout } from './layout.ts';
import { NameScope } from './names.ts';

/** Gives each enum and converter its name in generated code. Lowering set the same names aside, in the same order. */
export function typeNamer({ enums, converters }: Layout, { className }: OrmFeatures): (name: string) => string {
  const scope = new NameScope({ ignoreCase: true });
  const names = new Map([...enums, ...converters].map(({ name }) => [name, scope.claim(className(name))]));
  return (name) => names.get(name) ?? name;
}
