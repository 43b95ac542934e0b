// Finds the queries in a Java file by its text alone, so that every conversion can afford to count them.

export interface QueryCall {
  readonly offset: number;
  /** Whether the text is put together as the program runs. If not, it is a literal or a constant. */
  readonly isBuilt: boolean;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?<!\\)"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/g;
const CALL = /[.\s]create(?:Native|NativeMutation|Selection|Mutation|SQL)?Query\s*\(/g;
const CONSTANT = /^(?:"\s*"|(?:[\w$]+\.)*[A-Z][A-Z\d_]*)$/;

/** The same text with blanks for comments and for what is inside quotes, so that offsets stay. */
export function blanked(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (found) =>
    found.startsWith('/') ? ' '.repeat(found.length) : `"${' '.repeat(found.length - 2)}"`,
  );
}

/** The calls of `createQuery` and its likes that take text. Those of the Criteria API take a class or an object. */
export function queryCalls(code: string): QueryCall[] {
  return [...code.matchAll(CALL)].flatMap(({ 0: call, index }) => {
    const argument = expressionAt(code, index + call.length);
    const name = /^[\w$]+/.exec(argument)?.[0];
    const declaration = name === undefined ? undefined : declarationOf(name, code.slice(0, index));
    // A method's own header has a type and a name there.
    const isText =
      !/^$|\.class$|^[\w$.<>?[\] ]+[\w>\]] +[\w$]+$/.test(argument) &&
      !/^Criteria|^Jpa|Query$/.test(declaration?.type ?? '');
    if (!isText) return [];
    const value = name === argument && declaration?.value !== undefined ? declaration.value : argument;
    return { offset: index + 1, isBuilt: !value.split('+').every((part) => CONSTANT.test(part.trim())) };
  });
}

/** The last declaration of a variable. It has a value only if nothing assigns to it later. */
function declarationOf(name: string, before: string): { type: string; value?: string } | undefined {
  const variable = name.replaceAll('$', '\\$');
  const pattern = new RegExp(String.raw`\b([A-Z]\w*|var)(?:<[^;=(){}]*>\s*|\s+)${variable}\s*([=;,)])`, 'g');
  const found = [...before.matchAll(pattern)].at(-1);
  if (found === undefined) return undefined;
  const end = found.index + found[0].length;
  const value = found[2] === '=' ? expressionAt(before, end) : undefined;
  const isChanged = new RegExp(String.raw`\b${variable}\s*\+?=(?!=)`).test(before.slice(end));
  const isCriteria = found[1] === 'var' && /\.create(?:\w*Query|Criteria\w+)\s*\(/.test(value ?? '');
  return { type: isCriteria ? 'CriteriaQuery' : (found[1] ?? ''), value: isChanged ? undefined : value };
}

function expressionAt(code: string, start: number): string {
  let [end, depth] = [start, 0];
  for (; end < code.length; end++) {
    const character = code.charAt(end);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) ? depth-- === 0 : depth === 0 && ',;'.includes(character)) break;
  }
  return code.slice(start, end).trim();
}
