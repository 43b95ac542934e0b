// Stands in for Java sources that are not there: from hints where the file has them, and otherwise by guessing.
import {
  compact,
  type DeclaredClass,
  type DeclaredEnum,
  type DeclaredMember,
  type MemberMapping,
  type SourceLocation,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';
import { xmlDiagnostics } from './diagnostics.ts';
import { type MemberHint, parseTypeText, readHints } from './hints.ts';
import type { MappingFile } from './mapping-file.ts';

export function simpleName(qualified: string): string {
  return qualified.replace(/^.*\./, '');
}

export function hintedType(text: string, file: MappingFile): TypeRef {
  return parseTypeText(text, (name) => file.type(name));
}

function emptyClass(name: string, location: SourceLocation): DeclaredClass {
  const plain = { abstract: false, serializable: true, typeParameters: [], members: [] };
  return { kind: 'unmapped', name, simpleName: simpleName(name), location, ...plain };
}

export function sourcelessClass(element: Cursor, name: string, file: MappingFile): DeclaredClass {
  const [hint] = readHints(element, 'class');
  const members = element.child('attributes')?.element.children ?? [];
  if (!hint && !members.some((member) => member.instructions.length > 0)) {
    element.diagnostics.push(xmlDiagnostics.create('xml-unknown-class', element.place, { name, converter: false }));
  }
  const superclass = hint?.extends === undefined ? undefined : hintedType(hint.extends, file);
  return compact({
    ...emptyClass(name, element.location),
    abstract: hint?.abstract ?? false,
    superclass: superclass?.kind === 'class' ? superclass : undefined,
    extensions: hint?.extensions,
    callbacks: hint?.callbacks,
  });
}

export function sourcelessIdClass(element: Cursor, owner: DeclaredClass, file: MappingFile): DeclaredClass {
  const { location } = element;
  const hinted = readHints(element, 'idClass')[0]?.fields.map(({ name, type }) => ({
    name,
    type: hintedType(type, file),
  }));
  const fields = hinted ?? owner.members.filter((member) => member.mapping.id);
  const members = fields.map(({ name, type }) => ({
    kind: 'field' as const,
    name,
    type,
    location,
    modifiers: [],
    mapping: {},
  }));
  return { ...emptyClass(owner.idClass?.name ?? '', location), members };
}

export function sourcelessEnums(file: MappingFile): DeclaredEnum[] {
  return file.hints.flatMap((hint) => {
    if (!('enum' in hint)) return [];
    const constants = hint.constants.map((constant) => (typeof constant === 'string' ? { name: constant } : constant));
    const sample = constants[0]?.value;
    const valueType =
      sample === undefined ? undefined : file.type(typeof sample === 'string' ? 'java.lang.String' : 'int');
    const name = file.qualify(hint.enum);
    return compact({ name, simpleName: simpleName(name), location: file.root.location, constants, valueType });
  });
}

export function sourcelessMember(
  element: Cursor,
  member: Pick<DeclaredMember, 'kind' | 'name' | 'mapping'>,
  file: MappingFile,
): DeclaredMember {
  const [hint] = readHints(element, 'member');
  const { location } = element;
  const mapping = { ...member.mapping, ...(hint && hintedMapping(hint, member.mapping, location, file)) };
  return compact({
    ...member,
    location,
    type: hintedType(
      hint?.type ??
        ((mapping.embedded ?? mapping.embeddedId) ? guessedEmbeddable(member.name, file) : guessedType(mapping)),
      file,
    ),
    modifiers: [],
    hasSetter: member.kind === 'getter' || undefined,
    initial: hint?.initial,
    fresh: hint?.fresh,
    startsNull: hint ? hint.startsNull : true,
    constraints: hint?.constraints,
    mapping,
    extensions: hint?.extensions,
  });
}

function hintedMapping(
  hint: MemberHint,
  own: MemberMapping,
  location: SourceLocation,
  file: MappingFile,
): MemberMapping {
  const { lob, enumerated, converter, generatedValue, genericGenerator } = hint;
  return compact({
    lob: lob && { location },
    enumerated: enumerated && { location, storage: enumerated },
    converts: converter ? [...(own.converts ?? []), { location, converter: file.qualify(converter) }] : undefined,
    generatedValue: generatedValue && { location, ...generatedValue },
    generators: genericGenerator && [{ kind: 'generic' as const, location, ...genericGenerator }],
  });
}

/** The one that the attribute is named after, or the only one. Otherwise a class that the resolver will not know. */
function guessedEmbeddable(attribute: string, file: MappingFile): string {
  const names = file.classes.flatMap((element) =>
    element.name === 'embeddable' ? (element.string('class') ?? []) : [],
  );
  const namesake = names.find((name) => attribute.toLowerCase().endsWith(simpleName(name).toLowerCase()));
  return namesake ?? (names.length === 1 ? names[0] : undefined) ?? 'UnknownEmbeddable';
}

/** The resolver takes a target from the mapping itself, so `Object` does for the element type. */
function guessedType(mapping: MemberMapping): string {
  const relation = mapping.relations?.[0];
  if (relation?.kind.endsWith('One')) return 'Object';
  if (relation || mapping.elementCollection) {
    const element = relation ? 'Object' : 'String';
    const keyed = mapping.mapKey ?? mapping.mapKeyClass ?? mapping.mapKeyColumn ?? mapping.mapKeyJoin;
    if (keyed) return `java.util.Map<String, ${element}>`;
    return `java.util.${mapping.orderBy || mapping.orderColumn ? 'List' : 'Set'}<${element}>`;
  }
  if (mapping.temporal) return 'java.util.Date';
  if (mapping.version || mapping.enumerated?.storage === 'ordinal') return 'Integer';
  if (mapping.generatedValue) return mapping.generatedValue.strategy === 'uuid' ? 'java.util.UUID' : 'Long';
  return mapping.column?.precision === undefined ? 'String' : 'java.math.BigDecimal';
}
