import type { Facts } from './tree.ts';

const TAG = '@jpa';
const TAGGED = /^\s*@jpa(?![\w.-])/;
const WIDTH = 110;

/** The lines of a doc comment: the text, then the facts as JSON objects, as many to a line as fit. */
export function commentLines(doc: string | undefined, facts: Facts): string[] {
  const text = doc ? doc.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => escapeText(line.trimEnd())) : [];
  const lines: string[] = [];
  for (const member of Object.entries(facts).flatMap(([key, value]) => members(key, value))) {
    const last = lines.at(-1);
    const fits = last !== undefined && !last.includes(member.key) && last.length + member.text.length < WIDTH;
    if (fits) lines[lines.length - 1] = `${last}, ${member.text}`;
    else lines.push(member.text);
  }
  return [...text, ...lines.map((line) => `${TAG} { ${line} }`)];
}

/** A long list of objects takes one line for each of them. Reading joins them again. */
function members(name: string, value: unknown): { key: string; text: string }[] {
  if (value === undefined) return [];
  const key = `${json(name)}: `;
  const whole = json(value);
  const splits = whole.length > WIDTH && Array.isArray(value) && typeof value[0] === 'object';
  return splits ? value.map((item) => ({ key, text: key + json([item]) })) : [{ key, text: key + whole }];
}

/** Prisma copies these comments into the JSDoc of its client, which a star and a slash would end. */
function escapeText(line: string): string {
  return line.replace(TAGGED, (tag) => tag.replace('@', '\\@')).replaceAll('*/', '*\\/');
}

function json(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(json).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    return entries.length === 0
      ? '{}'
      : `{ ${entries.map(([key, item]) => `${json(key)}: ${json(item)}`).join(', ')} }`;
  }
  return JSON.stringify(value)
    .replaceAll('*/', '*\\/')
    .replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

export interface ParsedComment {
  readonly doc?: string;
  readonly facts: Facts;
  /** Why some of its facts could not be read. */
  readonly problems: readonly string[];
}

export function parseComment(comment: string | undefined): ParsedComment {
  const text: string[] = [];
  const facts = new Map<string, unknown>();
  const problems: string[] = [];
  for (const line of comment?.split(/\r?\n/) ?? []) {
    if (!TAGGED.test(line)) {
      text.push(line.replace(/^(\s*)\\@jpa/, '$1@jpa').replaceAll('*\\/', '*/'));
      continue;
    }
    const parsed = parseObject(line.replace(TAGGED, ''));
    if (typeof parsed === 'string') problems.push(parsed);
    else for (const [key, value] of Object.entries(parsed)) facts.set(key, joined(facts.get(key), value));
  }
  const doc = text.join('\n').trim();
  return { ...(doc ? { doc } : {}), facts: Object.fromEntries(facts), problems };
}

function parseObject(text: string): object | string {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : 'it is not a JSON object';
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

function joined(earlier: unknown, later: unknown): unknown {
  return Array.isArray(earlier) && Array.isArray(later) ? [...earlier, ...later] : later;
}
