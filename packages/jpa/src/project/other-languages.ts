import { extname } from 'node:path';
import type { Diagnostic } from '@jpa-bridge/core/internal';
import { projectDiagnostics } from './diagnostics.ts';
import type { Disk } from './disk.ts';

const LANGUAGES = new Map([
  ['.kt', 'Kotlin'],
  ['.groovy', 'Groovy'],
  ['.scala', 'Scala'],
]);
const ANNOTATED = /^[ \t]*@(?:[\w.]+\.)?(?:Entity|Embeddable|MappedSuperclass)\b[^]{0,4000}?\bclass\s+(\w+)/gm;
const MAPPED = /<(?:class|subclass|joined-subclass|union-subclass)\s[^<>]*?\bname\s*=\s*["'](?:[\w.]+\.)?([\w$]+)/g;

/** Lists the persistent classes that are declared in something other than Java and orm.xml. */
export function reportOtherLanguages(files: readonly string[], disk: Disk): Diagnostic[] {
  return files.flatMap((path) => {
    const isHbm = path.endsWith('.hbm.xml');
    const language = isHbm ? 'hbm.xml' : LANGUAGES.get(extname(path));
    const source =
      language !== undefined && (isHbm || /(?:jakarta|javax)\.persistence/.test(disk.skim(path))) && disk.read(path);
    if (!source) return [];
    return [...source.text.matchAll(isHbm ? MAPPED : ANNOTATED)].map(({ 0: text, 1: subject = '', index }) => {
      const location = source.locate({ start: index + text.length - subject.length, end: index + text.length });
      return projectDiagnostics.create('language-not-read', { subject, location }, language);
    });
  });
}
