import { writeFileSync } from 'node:fs';
import { renderSupportPage, supportPagePath } from './support-page.ts';

writeFileSync(supportPagePath, await renderSupportPage());
