import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';

export interface Page {
  /** Relative to the repository's root. */
  readonly path: string;
  /** `info` is all that follows the opening fence. */
  readonly blocks: readonly { readonly info: string; readonly code: string }[];
  readonly links: readonly string[];
  readonly anchors: readonly string[];
}

/** The README and the pages under docs/. */
export function readManual(root: string): Page[] {
  return globSync(['README.md', 'docs/*.md'], { cwd: root }).map((file) => {
    const tokens: Token[] = [];
    void marked.walkTokens(
      marked.lexer(readFileSync(path.join(root, file), 'utf8')),
      (token) => void tokens.push(token),
    );
    const slugger = new GithubSlugger();
    return {
      path: file,
      blocks: tokens.flatMap((token) => (token.type === 'code' ? { info: token.lang ?? '', code: token.text } : [])),
      links: tokens.flatMap(linksOf),
      anchors: tokens.flatMap((token) => (token.type === 'heading' ? slugger.slug(token.text) : [])),
    };
  });
}

function linksOf(token: Token): string[] {
  if (token.type === 'link' || token.type === 'image') return [token.href];
  return token.type === 'html' ? (token.raw.match(/(?<=src=")[^"]+/g) ?? []) : [];
}
