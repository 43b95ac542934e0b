// Prisma's parser gives the meaning of a schema but not its places, nor a few details: the names of foreign keys,
// `Unsupported` and ignored fields, long decimals. This splits the text into blocks and members to find those.
import type { SourceLocation } from '@jpa-bridge/core/internal';

export interface SchemaFile {
  readonly path: string;
  readonly text: string;
}

export interface Member {
  /** A field's, a setting's or a block's name, or `@@` and the name of an attribute. */
  readonly name: string;
  /** Its text without comments, and with each string replaced by its position in `strings`, in quotes. */
  readonly code: string;
  readonly strings: readonly string[];
  readonly comment: string;
  readonly location: SourceLocation;
}

export interface Block extends Member {
  readonly keyword: string;
  readonly members: Member[];
}

/** A string or a comment that is never closed is still one token, or each start of one would search to the end. */
export const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[\n()[\]{}]|[^"/\n()[\]{}]+|[^]/g;

export function outline(file: SchemaFile): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const member of statements(file)) {
    const [, keyword, name] = /^(\w+)\s+([^\s{]+)\s*\{$/.exec(member.code) ?? [];
    if (member.code === '}') open = undefined;
    else if (open) open.members.push(member);
    else if (keyword && name) {
      const column = member.location.column + member.code.indexOf(name, keyword.length);
      open = { ...member, keyword, name, location: { ...member.location, column, length: name.length }, members: [] };
      blocks.push(open);
    }
  }
  return blocks;
}

/** A statement ends with its line or at a brace, unless a bracket is open. */
function* statements({ path, text }: SchemaFile): Generator<Member> {
  let [code, strings, comments, depth, line, start] = ['', [] as string[], [] as string[], 0, 1, 1];
  let isBlank = true;
  for (const [token] of `${text}\n`.matchAll(TOKEN)) {
    if (isBlank) start = line;
    line += token.split('\n').length - 1;
    if (token.startsWith('///')) comments.push(token.slice(3).replace(/^ /, ''));
    if (token.startsWith('//') || token.startsWith('/*')) continue;
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    const ends = depth <= 0 && (token === '\n' || token === '{' || token === '}');
    if (!ends || token === '{')
      code += token.length > 1 && token.startsWith('"') ? `"${strings.push(token) - 1}"` : token;
    isBlank = ends || (isBlank && token.trim() === '');
    if (!ends) continue;
    const name = /[^\s(=]+/.exec(code);
    const location = { file: path, line: start, column: (name?.index ?? 0) + 1, length: name?.[0].length ?? 1 };
    if (name) yield { name: name[0], code: code.trim(), strings, comment: comments.join('\n'), location };
    if (token === '}') yield { name: token, code: token, strings: [], comment: '', location };
    if (name || token === '}') comments = [];
    [code, strings] = ['', []];
  }
}

/** The string that follows what the pattern matches. */
export function stringAfter(member: Member | undefined, pattern: RegExp): string | undefined {
  const position = new RegExp(`${pattern.source}\\s*"(\\d+)"`).exec(member?.code ?? '')?.[1];
  const literal = position === undefined ? undefined : member?.strings[Number(position)];
  if (literal === undefined) return undefined;
  try {
    return JSON.parse(literal) as string;
  } catch {
    return literal.slice(1, -1);
  }
}
