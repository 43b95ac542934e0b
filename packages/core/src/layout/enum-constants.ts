import type { EnumConstant } from '../model/index.ts';
import { NameScope } from './names.ts';

/** Names the constants of an enum of which an ORM knows only the stored values: `in-stock` becomes `IN_STOCK`. */
export function constantsFor(values: readonly (string | number)[]): EnumConstant[] {
  const scope = new NameScope({ ignoreCase: false });
  return values.map((value) => {
    const name = String(value)
      .replace(/[^\p{L}\p{N}_]+/gu, '_')
      .toUpperCase();
    return { name: scope.claim(/^\p{L}/u.test(name) ? name : `VALUE_${name}`), value };
  });
}
