import type { Listing } from '../src/compare/html/page-data.ts';
import { ORM_ORDER, ormTitle } from '../src/compare/words.ts';
import { type Child, html } from './dom.ts';
import type { View } from './view.ts';

const KEYWORDS =
  'abstract|class|const|enum|export|extends|final|implements|model|new|private|protected|public|return|static|void';

/** Enough to tell Java, TypeScript and Prisma's parts apart. Each group is one of `TOKEN_KINDS`. */
const TOKENS = new RegExp(
  String.raw`(//.*|/\*[^]*?(?:\*/|$))|("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|(@+[\w.]+)|\b(${KEYWORDS})\b`,
  'g',
);
const TOKEN_KINDS = ['comment', 'string', 'annotation', 'keyword'];

/** An entity that starts later than this in its file is scrolled to. */
const NEAR_THE_TOP = 25;

export function sourcePanes({ service }: View, name: string): HTMLElement {
  const { source, translations } = service.sources.find(({ entity }) => entity === name) ?? {};
  const listings = (positions: readonly number[] = []): Listing[] =>
    positions.flatMap((position) => service.listings[position] ?? []);
  return html(
    'div',
    { class: 'sources' },
    pane('Source', listings(source && [source.listing]), 'The input gives no source for this entity.', source?.line),
    ORM_ORDER.map((orm) =>
      pane(ormTitle(orm), listings(translations?.[orm]), 'It has no table, so its attributes stand in its subclasses.'),
    ),
  );
}

export function scrollToEntity(within: HTMLElement): void {
  const line = within.querySelector<HTMLElement>('.line.start');
  line?.closest('.code')?.scrollTo(0, line.offsetTop - 4 * line.offsetHeight);
}

function pane(title: string, listings: readonly Listing[], absent: string, start?: number): HTMLElement {
  const [first] = listings;
  const body = listings.map((listing) => [
    listing !== first && html('p', { class: 'small' }, listing.file === first?.file ? '⋯' : listing.file),
    html('pre', {}, lines(listing, start)),
  ]);
  return html(
    'figure',
    { class: 'card' },
    html(
      'figcaption',
      {},
      html('b', {}, title),
      first && html('span', { class: 'small', title: first.file }, first.file.split('/').at(-1)),
    ),
    html(
      'div',
      { class: 'code', tabindex: 0, role: 'group', 'aria-label': title },
      first ? body : html('p', { class: 'small' }, absent),
    ),
  );
}

function lines({ text, firstLine }: Listing, start: number | undefined): HTMLElement[] {
  const rows: Child[][] = [[]];
  const add = (part: string, kind?: string): void =>
    part.split('\n').forEach((piece, index) => {
      if (index > 0) rows.push([]);
      if (piece) rows.at(-1)?.push(kind === undefined ? piece : html('span', { class: kind }, piece));
    });
  let done = 0;
  for (const match of text.matchAll(TOKENS)) {
    add(text.slice(done, match.index));
    add(match[0], TOKEN_KINDS[match.slice(1).findIndex(Boolean)]);
    done = match.index + match[0].length;
  }
  add(text.slice(done));
  return rows.map((row, index) => {
    const isStart = firstLine + index === start && index > NEAR_THE_TOP;
    return html('span', { class: isStart ? 'line start' : 'line', 'data-line': firstLine + index }, row, '\n');
  });
}
