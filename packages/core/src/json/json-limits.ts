import { INPUT_LIMITS } from '../input/index.ts';

/** The first place at which JSON text passes a limit. It builds nothing, so it is safe on text of any shape. */
export function passedLimit(text: string): { readonly offset: number; readonly limit: string } | undefined {
  const { nesting, jsonValues } = INPUT_LIMITS;
  let [depth, values, inString] = [0, 0, false];
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') inString = !inString;
    else if (inString) offset += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth = Math.max(depth - 1, 0);
    else if (character === '{' || character === '[' || character === ',') {
      if (character !== ',' && ++depth > nesting) return { offset, limit: `JSON nests at most ${nesting} deep` };
      if (++values > jsonValues) return { offset, limit: `it may hold ${jsonValues.toLocaleString('en')} values` };
    }
  }
  return undefined;
}
