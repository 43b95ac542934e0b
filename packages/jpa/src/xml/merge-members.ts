import {
  type AccessType,
  compact,
  type DeclaredClass,
  type DeclaredMember,
  type MemberMapping,
  type Provider,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';
import { xmlDiagnostics } from './diagnostics.ts';
import type { MappingFile } from './mapping-file.ts';
import { readMemberMapping } from './member-mapping.ts';
import { overlay } from './overlay.ts';
import { sourcelessMember } from './sourceless.ts';
import { ACCESS_TYPES, ATTRIBUTE_ELEMENTS } from './vocabulary.ts';

export interface MemberSource {
  readonly file: MappingFile;
  /** The class and then its superclasses. Empty when it has no source. */
  readonly lineage: readonly DeclaredClass[];
  readonly access: AccessType;
  readonly provider: Provider;
}

const KINDS = { field: 'field', property: 'getter' } as const;

export function attributeElements(element: Cursor): Cursor[] {
  return element.child('attributes')?.all(...ATTRIBUTE_ELEMENTS) ?? [];
}

/** An attribute's element takes the place of all its JPA annotations. Other members stay as they are. */
export function mergeMembers(element: Cursor, source: MemberSource): DeclaredMember[] {
  let members = [...(source.lineage[0]?.members ?? [])];
  const seen = new Map<string, Cursor>();
  for (const attribute of attributeElements(element)) {
    const name = attribute.required('name');
    attribute.subject = `${element.subject}.${name ?? attribute.name}`;
    if (name === undefined || mappedBefore(attribute, name, seen)) {
      attribute.skip();
      continue;
    }
    const member = readMember(attribute, name, source);
    if (!member) continue;
    const isOld = (other: DeclaredMember): boolean => other.name === member.name && other.kind === member.kind;
    // The field's annotations give way too when it is the getter that is mapped, and the reverse.
    const others = members.map((other) => (other.name === member.name ? { ...other, mapping: {} } : other));
    members = members.some(isOld) ? others.map((other) => (isOld(other) ? member : other)) : [...others, member];
  }
  return members;
}

export function mappedBefore(element: Cursor, name: string, seen: Map<string, Cursor>): boolean {
  const first = seen.get(name)?.location;
  if (!first) seen.set(name, element);
  else
    element.diagnostics.push(
      xmlDiagnostics.create('xml-mapped-twice', element.place, { first: `${first.file}:${first.line}` }),
    );
  return first !== undefined;
}

function readMember(
  attribute: Cursor,
  name: string,
  { file, lineage, access, provider }: MemberSource,
): DeclaredMember | undefined {
  const own = attribute.choice('access', ACCESS_TYPES) ?? access;
  const kind = KINDS[own];
  const { location } = attribute;
  const mapping: MemberMapping = {
    ...readMemberMapping(attribute, file),
    ...(own !== access && { access: { location, type: own } }),
  };
  if (lineage.length === 0)
    return mapping.transient ? undefined : sourcelessMember(attribute, { kind, name, mapping }, file);
  const candidates = lineage.flatMap((type) => type.members).filter((member) => member.kind === kind);
  const found = findMember(candidates, name);
  if (found) {
    // EclipseLink's own mapping files add this element.
    const extensions = attribute.child('private-owned') ? { ...found.extensions, dependent: true } : found.extensions;
    const merged = provider === 'hibernate' ? overlay(found.mapping, mapping) : mapping;
    const inherited = !lineage[0]?.members.includes(found);
    return inherited && mapping.transient ? undefined : compact({ ...found, location, mapping: merged, extensions });
  }
  // Providers accept a `<transient>` that names nothing.
  if (mapping.transient) return undefined;
  const details = { name, kind, candidates: candidates.map((member) => member.name) };
  attribute.diagnostics.push(xmlDiagnostics.create('xml-unknown-member', attribute.place, details));
  return undefined;
}

/** Providers look for `get` and the name with a capital, so `uRL` and `URL` both find `getURL`. */
export function findMember(members: readonly DeclaredMember[], name: string): DeclaredMember | undefined {
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  return (
    members.find((member) => member.name === name) ??
    members.find((member) => member.kind === 'getter' && capital(member.name) === capital(name))
  );
}
