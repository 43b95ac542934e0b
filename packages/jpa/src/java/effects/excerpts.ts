// What the text of some code shows, where its effect cannot be followed.
import type { JavaType, Span } from '../syntax/tree.ts';

export interface Excerpt {
  readonly owner: JavaType;
  readonly span: Span;
}

/** The code without its strings and comments. */
export function textOf({ owner, span }: Excerpt): string {
  const text = owner.file.source.text.slice(span.start, span.end);
  return text.replace(/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\/.*|\/\*[^]*?\*\//g, ' ');
}

/** A variable that changes is not followed. */
export function isAssigned(variable: string, code: Excerpt): boolean {
  const name = variable.replaceAll('$', '\\$');
  const operator = String.raw`(?:(?:[-+*/%|&^]|<<|>>>?)?=(?!=)|\+\+|--)`;
  return new RegExp(String.raw`(?<![.\w$])${name}\s*${operator}|(?:\+\+|--)\s*${name}\b`).test(textOf(code));
}
