import { writeFileSync } from 'node:fs';
import { collectEntries, pagePath, renderPage } from './diagnostics-page.ts';

writeFileSync(pagePath, await renderPage(await collectEntries()));
