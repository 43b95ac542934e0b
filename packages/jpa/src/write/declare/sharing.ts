// A model maps an embeddable or a mapped superclass anew at each use. Here the uses become one class again:
// the one that says least goes into the class, and each other place overrides what it has otherwise.
import {
  type DeclaredAssociationOverride,
  type DeclaredAttributeOverride,
  type DeclaredMember,
  type DeclaredOverrides,
  nonEmpty,
  sameData,
} from '@jpa-bridge/core/internal';
import { here, type Use } from './context.ts';

export interface Overrides {
  readonly attributeOverrides: DeclaredAttributeOverride[];
  readonly associationOverrides: DeclaredAssociationOverride[];
}

export const noOverrides = (): Overrides => ({ attributeOverrides: [], associationOverrides: [] });

export function stated({ attributeOverrides, associationOverrides }: Overrides): DeclaredOverrides {
  return { attributeOverrides: nonEmpty(attributeOverrides), associationOverrides: nonEmpty(associationOverrides) };
}

/** The shortest member, preferring one with no secondary table, which other users of the class may lack. */
export function plainest(members: readonly DeclaredMember[]): DeclaredMember | undefined {
  const weight = (member: DeclaredMember): number =>
    JSON.stringify(member).length + (member.mapping.column?.table ? 1e6 : 0);
  return members.toSorted((a, b) => weight(a) - weight(b))[0];
}

/** Whether overrides can make up for all in which two members differ. */
export function canShare(a: DeclaredMember, b: DeclaredMember): boolean {
  const fixed = (member: DeclaredMember): DeclaredMember => {
    const plural = member.mapping.elementCollection !== undefined;
    return plural
      ? member
      : { ...member, mapping: { ...member.mapping, column: undefined, join: undefined, joinTable: undefined } };
  };
  return sameData(fixed(a), fixed(b));
}

export class Embeddables {
  /** The members of each embeddable, by its name and theirs. */
  readonly #members = new Map<string, Map<string, DeclaredMember>>();

  constructor(uses: readonly Use[]) {
    this.#collect(uses);
  }

  membersOf(embeddable: string): DeclaredMember[] {
    return [...(this.#members.get(embeddable)?.values() ?? [])];
  }

  /** The member with the overrides that the embeddables inside it need. */
  withOverrides(use: Use): DeclaredMember {
    const overrides = noOverrides();
    this.#overrideInside(use, '', overrides);
    return { ...use.member, mapping: { ...use.member.mapping, ...stated(overrides) } };
  }

  /** Adds what it takes to turn `shared` into this use, and likewise for all inside it. */
  override(use: Use, shared: DeclaredMember | undefined, name: string, overrides: Overrides): void {
    const { column, join, joinTable } = use.override ?? {};
    const differs = (key: 'column' | 'join' | 'joinTable' | 'collectionTable'): boolean =>
      !sameData(use.member.mapping[key], shared?.mapping[key]);
    if (column && differs('column')) overrides.attributeOverrides.push({ ...here, name, column });
    if (join && differs('join')) overrides.associationOverrides.push({ ...here, name, join });
    if (joinTable && (differs('joinTable') || differs('collectionTable')))
      overrides.associationOverrides.push({ ...here, name, joinTable });
    this.#overrideInside(use, `${name}.`, overrides);
  }

  #overrideInside(use: Use, outer: string, overrides: Overrides): void {
    for (const { embeddable, prefix, uses } of use.embeddings ?? []) {
      for (const inner of uses) {
        const { name } = inner.member;
        this.override(inner, this.#members.get(embeddable)?.get(name), outer + prefix + name, overrides);
      }
    }
  }

  #collect(uses: readonly Use[]): void {
    for (const embedding of uses.flatMap((use) => use.embeddings ?? [])) {
      const members = this.#members.get(embedding.embeddable) ?? new Map<string, DeclaredMember>();
      this.#members.set(embedding.embeddable, members);
      for (const { member } of embedding.uses) {
        members.set(member.name, plainest([members.get(member.name) ?? member, member]) ?? member);
      }
      this.#collect(embedding.uses);
    }
  }
}
