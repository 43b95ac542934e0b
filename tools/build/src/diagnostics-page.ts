import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Catalogue, DiagnosticDefinition } from '@jpa-bridge/core/internal';
import { format, resolveConfig } from 'prettier';

export interface Entry extends Pick<DiagnosticDefinition, 'severity' | 'summary'> {
  readonly code: string;
  /** The package whose catalogue has it. */
  readonly owner: string;
}

const root = path.resolve(import.meta.dirname, '../../..');
export const pagePath = path.join(root, 'docs/diagnostics.md');

const headings: Readonly<Record<string, string>> = {
  cli: 'Paths, output and databases',
  jpa: 'Java and XML',
  core: 'The model',
  runtime: 'Repositories',
  loader: 'Loading TypeScript entities',
  typeorm: 'TypeORM',
  'mikro-orm': 'MikroORM',
  prisma: 'Prisma',
};

const introduction = `# Diagnostics

<!-- Generated from the catalogues in the sources by \`pnpm docs:diagnostics\`. -->

Every problem in the input is reported with one of these codes, its place, its cause and a fix. Codes are stable, so
scripts can match on them in the output of \`--json\`.

| severity | meaning | exit code |
| --- | --- | --- |
| error | The result would be wrong or missing. \`convert\` writes nothing. | 1 |
| warning | Something is not carried over, or needs your action. | 0, or 1 with \`--strict\` |
| note | A cost to know about. | 0 |
`;

/** Finds the catalogues by their definition, so that a new one cannot be forgotten. */
export async function collectEntries(): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const file of globSync('packages/*/src/**/*.ts', { cwd: root })) {
    const absolute = path.join(root, file);
    if (!/=\s*defineDiagnostics\(/.test(readFileSync(absolute, 'utf8'))) continue;
    const catalogues = Object.values((await import(pathToFileURL(absolute).href)) as object).filter(isCatalogue);
    if (catalogues.length === 0) throw new Error(`${file} defines diagnostics and does not export them`);
    for (const [code, { severity, summary }] of catalogues.flatMap(({ definitions }) => Object.entries(definitions))) {
      entries.push({ code, severity, summary, owner: file.split(path.sep)[1] ?? '' });
    }
  }
  return entries.sort((a, b) => (a.code < b.code ? -1 : 1));
}

function isCatalogue(value: unknown): value is Catalogue {
  return typeof value === 'object' && value !== null && 'definitions' in value && 'create' in value;
}

export async function renderPage(entries: readonly Entry[]): Promise<string> {
  const owners = new Set([...Object.keys(headings), ...entries.map(({ owner }) => owner)]);
  const sections = [...owners].map((owner) => {
    const rows = entries.filter((entry) => entry.owner === owner).map(rowOf);
    return rows.length === 0
      ? ''
      : `## ${headings[owner] ?? owner}\n\n| code | severity | reported when |\n| --- | --- | --- |\n${rows.join('\n')}\n`;
  });
  return format([introduction, ...sections].join('\n'), { ...(await resolveConfig(pagePath)), filepath: pagePath });
}

function rowOf({ code, severity, summary }: Entry): string {
  // Outside a code span, Markdown would take `<entity>` for HTML.
  const text = summary.replace(/`[^`]*`|</g, (match) => (match === '<' ? '&lt;' : match)).replaceAll('|', '\\|');
  return `| \`${code}\` | ${severity} | ${text} |`;
}
