import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic, Outcome } from '@jpa-bridge/core';
import manifest from '../../../package.json' with { type: 'json' };
import { bundlePage } from '../../../page/bundle.ts';
import { messageOf } from '../../result.ts';
import { compareDiagnostics } from '../diagnostics.ts';
import type { Analysis } from '../run.ts';
import { listingsOf, relativeTo } from './listings.ts';
import type { PageData, PageService } from './page-data.ts';

const GENERATOR = '<meta name="generator" content="jpa-bridge">';

/** Gives the file's absolute path, once it is written. */
export async function writePage(file: string, analyses: readonly Analysis[]): Promise<Outcome<string | undefined>> {
  const html = await renderPage({ version: manifest.version, services: analyses.map(pageService) });
  try {
    // `--html` before a list of paths would otherwise overwrite the first of them.
    const earlier = existsSync(file) ? readFileSync(file, 'utf8') : '';
    if (earlier !== '' && !earlier.includes(GENERATOR)) throw new Error('it exists, and is no page of jpa-bridge.');
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, html);
    return { value: path.resolve(file), diagnostics: [] };
  } catch (error) {
    const problem = compareDiagnostics.create(
      'compare-html-unwritable',
      { subject: file },
      { cause: messageOf(error) },
    );
    return { value: undefined, diagnostics: [problem] };
  }
}

/** The page is sent round, so it does not tell where the project lies on this machine. */
function pageService(analysis: Analysis): PageService {
  const { comparison, root, graph } = analysis;
  const placed = <Item extends Pick<Diagnostic, 'location'>>(item: Item): Item => ({
    ...item,
    location: item.location && { ...item.location, file: relativeTo(root, item.location.file) },
  });
  return {
    ...comparison,
    input: { ...comparison.input, paths: [], reasons: {} },
    warnings: comparison.warnings.map(placed),
    portByHand: comparison.portByHand.map(placed),
    leftToPort: comparison.leftToPort && { ...comparison.leftToPort, places: comparison.leftToPort.places.map(placed) },
    graph,
    ...listingsOf(analysis),
  };
}

async function renderPage(data: PageData): Promise<string> {
  const { script, style } = await bundlePage();
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const summaries = data.services.map(
    ({ name, recommendation }) =>
      `<p>${escaped(`${name}: ${recommendation.headline}. ${recommendation.explanation}`)}</p>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${GENERATOR}
<title>Which ORM for ${escaped(data.services.map(({ name }) => name).join(', '))}?</title>
<style>${style}</style>
</head>
<body>
<noscript>${summaries.join('')}<p>The rest of this page needs JavaScript.</p></noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
