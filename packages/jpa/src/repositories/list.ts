// Finds Spring Data's repository interfaces by their text alone, so that every conversion can afford to count them.
import { LimitError } from '../java/limits.ts';
import { makeSkeleton } from '../java/syntax/skeleton.ts';

/** Spring Data's interfaces that make a JPA repository of whatever extends them. */
export const SPRING_REPOSITORIES: ReadonlySet<string> = new Set([
  ...['Repository', 'RevisionRepository', 'CrudRepository', 'ListCrudRepository', 'PagingAndSortingRepository'],
  ...['ListPagingAndSortingRepository', 'JpaRepository', 'JpaRepositoryImplementation'],
]);

export interface ListedRepository {
  readonly path: string;
  readonly name: string;
  /** The names of the methods that it declares itself, default ones included. */
  readonly methods: readonly string[];
}

const HEADER = /\binterface\s+([\w$\x80-\uffff]+)([^{;/*"]*(?:\/[/*][^{;]*)?)\{/g;
const LITERAL = /"""[^]*?(?<!\\)"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/g;

/**
 * The interfaces among these files that extend a repository of Spring Data, directly or through each other. `textOf`
 * may give nothing for a file without the word `interface`.
 */
export function listRepositories(paths: Iterable<string>, textOf: (path: string) => string): ListedRepository[] {
  const candidates: { path: string; text: string; name: string; supertypes: string[]; isSpring: boolean }[] = [];
  for (const path of paths) {
    const text = textOf(path);
    for (const [, name = '', header = ''] of text.matchAll(HEADER)) {
      const supertypes = withoutNested(header, '<', '>').match(/[\w$\x80-\uffff]+/g) ?? [];
      const isDefined = text.includes('@RepositoryDefinition');
      if (supertypes.length === 0 && !isDefined) continue;
      const extendsSpring = supertypes.some((each) => SPRING_REPOSITORIES.has(each));
      const isSpring = (extendsSpring || isDefined) && text.includes('org.springframework.data.');
      candidates.push({ path, text, name, supertypes, isSpring });
    }
  }
  const found = new Set(candidates.filter(({ isSpring }) => isSpring));
  for (const { name } of found) {
    for (const candidate of candidates) if (candidate.supertypes.includes(name)) found.add(candidate);
  }
  return candidates
    .filter((candidate) => found.has(candidate))
    .flatMap(({ path, name, text }) => {
      const methods = methodsOf(name, text);
      return methods ? [{ path, name, methods }] : [];
    });
}

/** Nothing if the interface stood in a comment. */
function methodsOf(name: string, text: string): string[] | undefined {
  let code: string;
  try {
    code = makeSkeleton(text).text.replace(LITERAL, '""');
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }
  const header = [...code.matchAll(HEADER)].find((match) => match[1] === name);
  if (!header) return undefined;
  const body = withoutNested(withoutNested(code.slice(header.index + header[0].length), '(', ')'), '{', '}');
  return body.split(/[;{]/).flatMap((member) => {
    const declaration = member.replace(/@[\w$.]+\s*\(?/g, ' ');
    if (/=|\b(?:static|private|class|interface|enum|record)\s/.test(declaration)) return [];
    return /([\w$\x80-\uffff]+)\s*\(/.exec(declaration)?.[1] ?? [];
  });
}

/** Of each outermost pair of brackets, only the opening one stays. A closing one without a partner ends the text. */
function withoutNested(text: string, open: string, close: string): string {
  let [kept, depth] = ['', 0];
  for (const character of text) {
    if (depth === 0 && character === close) break;
    if (depth === 0) kept += character;
    if (character === open) depth++;
    else if (character === close) depth--;
  }
  return kept;
}
