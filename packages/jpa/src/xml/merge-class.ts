import {
  type AccessType,
  compact,
  type DeclaredClass,
  type DeclaredMember,
  type DeclaredOverrides,
  nonEmpty,
  type Provider,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';
import { mergeLifecycle } from './lifecycle.ts';
import type { MappingFile } from './mapping-file.ts';
import {
  readAssociationOverrides,
  readAttributeOverrides,
  readColumn,
  readConverts,
  readGenerators,
  readJoin,
  readSecondaryTable,
  readTable,
} from './mapping-parts.ts';
import { attributeElements, findMember, mergeMembers } from './merge-members.ts';
import { overlayTable } from './overlay.ts';
import { readFetchPlans } from './queries.ts';
import { sourcelessClass } from './sourceless.ts';
import { ACCESS_TYPES, CLASS_ELEMENTS, DISCRIMINATOR_TYPES, INHERITANCE_TYPES } from './vocabulary.ts';

export interface ClassSource {
  readonly name: string;
  readonly file: MappingFile;
  /** The class and then its superclasses, with the annotations that count. Empty when it has no source. */
  readonly lineage: readonly DeclaredClass[];
  /** What the mapping files say for a superclass, or else for the unit. */
  readonly defaultAccess: AccessType | undefined;
  readonly provider: Provider;
}

/** Lays an `<entity>`, `<mapped-superclass>` or `<embeddable>` over what the class's annotations say. */
export function mergeClass(
  element: Cursor,
  { name, file, lineage, defaultAccess, provider }: ClassSource,
): DeclaredClass {
  const { location } = element;
  const base = lineage[0] ?? sourcelessClass(element, name, file);
  const kind = CLASS_ELEMENTS[element.name as keyof typeof CLASS_ELEMENTS];
  const access =
    element.choice('access', ACCESS_TYPES) ??
    base.access?.type ??
    placement(lineage) ??
    file.access ??
    defaultAccess ??
    likelyAccess(element, lineage, provider);
  const idClass = element.child('id-class');
  const idClassName = idClass?.required('class');
  return {
    ...base,
    ...compact({
      kind,
      location,
      doc: base.doc ?? element.description,
      access: access && { location, type: access },
      members: mergeMembers(element, { file, lineage, provider, access: base.record ? 'field' : (access ?? 'field') }),
      lifecycle: mergeLifecycle(element, base.lifecycle, file.qualify),
      idClass: idClass && idClassName ? { location: idClass.location, name: file.qualify(idClassName) } : undefined,
    }),
    ...(kind === 'entity' &&
      compact({
        ...entityMapping(element, base, provider),
        ...mergedOverrides(element, base, file),
        fetchPlans: added(base.fetchPlans, readFetchPlans(element), ({ name }) => name),
      })),
  };
}

function placement(lineage: readonly DeclaredClass[]): AccessType | undefined {
  const annotated = lineage
    .filter((type) => type.kind !== 'unmapped' || type === lineage[0])
    .flatMap((type) => (type.access ? [] : type.members))
    .filter(
      ({ mapping }) => !mapping.access && Object.entries(mapping).some(([key, value]) => value && key !== 'transient'),
    );
  const member = annotated.find(({ mapping }) => mapping.id ?? mapping.embeddedId) ?? annotated[0];
  return member && (member.kind === 'field' ? 'field' : 'property');
}

/** Nothing says. Hibernate then takes properties and the others fields, if the class has the listed ones. */
function likelyAccess(element: Cursor, lineage: readonly DeclaredClass[], provider: Provider): AccessType | undefined {
  const listed = attributeElements(element).filter((attribute) => !attribute.string('access'));
  const count = (kind: DeclaredMember['kind']): number => {
    const members = lineage.flatMap((type) => type.members).filter((member) => member.kind === kind);
    return listed.filter((attribute) => findMember(members, attribute.string('name') ?? '')).length;
  };
  if (listed.length === 0) return undefined;
  const [getters, fields] = [count('getter'), count('field')];
  return getters > fields || (getters === fields && getters > 0 && provider.startsWith('hibernate'))
    ? 'property'
    : 'field';
}

/** Each of these replaces its annotation as a whole. */
function entityMapping(entity: Cursor, base: DeclaredClass, provider: Provider): Partial<DeclaredClass> {
  const [table, inheritance, column] = ['table', 'inheritance', 'discriminator-column'].map((name) =>
    entity.child(name),
  );
  return {
    entityName: entity.string('name'),
    table: table && overlayTable(provider === 'hibernate' ? base.table : undefined, readTable(table)),
    secondaryTables: nonEmpty(entity.all('secondary-table').map(readSecondaryTable)),
    primaryKeyJoin: readJoin(entity, 'primary-key-'),
    inheritance:
      inheritance &&
      compact({ location: inheritance.location, strategy: inheritance.choice('strategy', INHERITANCE_TYPES) }),
    discriminatorColumn:
      column && compact({ ...readColumn(column), type: column.choice('discriminator-type', DISCRIMINATOR_TYPES) }),
    discriminatorValue: entity.childText('discriminator-value'),
  };
}

/** These add to the annotations, and replace only one of the same name. */
function mergedOverrides(entity: Cursor, base: DeclaredOverrides, file: MappingFile): DeclaredOverrides {
  const byName = ({ name }: { readonly name?: string }): string | undefined => name;
  return {
    attributeOverrides: added(base.attributeOverrides, readAttributeOverrides(entity), byName),
    associationOverrides: added(base.associationOverrides, readAssociationOverrides(entity), byName),
    converts: added(base.converts, readConverts(entity, file.qualify), (convert) => convert.attributeName),
    generators: added(base.generators, readGenerators(entity, file.schema), byName),
  };
}

function added<Item>(
  annotated: readonly Item[] | undefined,
  xml: readonly Item[],
  key: (item: Item) => string | undefined,
): readonly Item[] | undefined {
  return nonEmpty([...(annotated ?? []).filter((item) => !xml.some((other) => key(other) === key(item))), ...xml]);
}
