import { isLibraryPackage } from '../symbols/library-names.ts';
import { headerScope } from '../symbols/names.ts';
import { qualifier } from '../syntax/tree.ts';
import { Annotation } from './annotation.ts';
import { Site } from './site.ts';

/** The annotations on the declaration of an annotation that the project defines itself. */
export function metaAnnotations({ name, site }: Annotation): Annotation[] {
  const type = isLibraryPackage(qualifier(name)) ? undefined : site.symbols.names.find(name);
  if (type?.kind !== 'annotation') return [];
  const there = new Site(site.symbols, headerScope(type), site.subject, site.findings);
  return type.annotations.map((syntax) => new Annotation(syntax, there));
}
