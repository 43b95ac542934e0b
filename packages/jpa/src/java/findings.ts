import type { Declarations, DeclaredClass, Diagnostic } from '@jpa-bridge/core/internal';
import type { Finding } from './mapping/declaration-context.ts';
import type { SourceLoader } from './source-loader.ts';

/** Of all that was found while reading classes, what matters to the finished model. */
export function relevantFindings({ classes, defaults }: Declarations, loader: SourceLoader): Diagnostic[] {
  const byName = new Map(classes.map((declared) => [declared.name, declared]));
  return classes
    .filter(({ kind }) => kind !== 'unmapped')
    .flatMap((declared) => {
      const holds = ({ attribute, needs }: Finding): boolean => {
        if (attribute === undefined) return true;
        const byProperty = usesProperties(declared, byName) ?? defaults.access === 'property';
        const members = declared.members.filter(({ name }) => name === attribute);
        if (members.some(({ mapping }) => mapping.transient && !members.some((each) => each.mapping.access)))
          return false;
        const getter = members.find(({ kind }) => kind === 'getter');
        const throughGetter = getter?.hasSetter === true && (byProperty || getter.mapping.access?.type === 'property');
        return throughGetter || (needs !== 'propertyAccess' && !byProperty);
      };
      return loader
        .findingsOf(declared.name)
        .filter(holds)
        .map(({ diagnostic }) => diagnostic);
    });
}

/** Where the class or its superclasses place their mappings. */
export function usesProperties(
  declared: DeclaredClass,
  classes: ReadonlyMap<string, DeclaredClass>,
): boolean | undefined {
  if (declared.access) return declared.access.type === 'property';
  const lineage = new Set([declared]);
  for (const { superclass } of lineage) {
    const parent = superclass && classes.get(superclass.name);
    if (parent) lineage.add(parent);
  }
  const members = [...lineage].flatMap((each) => (each.kind === 'unmapped' ? [] : each.members));
  const telling =
    members.find(({ mapping }) => mapping.id ?? mapping.embeddedId) ??
    members.find(({ mapping }) => !mapping.transient && !mapping.access && Object.keys(mapping).length > 0);
  return telling && telling.kind === 'getter';
}
