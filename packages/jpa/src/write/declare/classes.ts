import {
  type DeclaredClass,
  type DeclaredMember,
  type Entity,
  sameData,
  type TableId,
} from '@jpa-bridge/core/internal';
import { declareAttributes } from './attributes.ts';
import { withAuditors } from './callbacks.ts';
import { type Context, here, type Use } from './context.ts';
import { entityMapping, scopeOf } from './entities.ts';
import { IdClasses } from './id-classes.ts';
import { canShare, Embeddables, noOverrides, type Overrides, plainest, stated } from './sharing.ts';
import { classShell } from './shells.ts';

interface Draft {
  readonly entity: Entity;
  /** Its mapped superclasses, nearest first. */
  readonly chain: readonly string[];
  /** Those that no mapped superclass has taken yet. */
  uses: readonly Use[];
  readonly overrides: Overrides;
}

/** The entities, mapped superclasses, embeddables and id classes, with as much mapping as the plan asks for so far. */
export function declareClasses(context: Context): DeclaredClass[] {
  const { model } = context.index;
  const ids = new IdClasses(context);
  // Where entities share a table, the first decides its key. A reader meets them in the order of their files.
  const path = ({ name }: Entity): string => `${context.classOf(name).name.replaceAll('.', '/')}.java`;
  const drafts = model.entities
    .toSorted((a, b) => (path(a) < path(b) ? -1 : 1))
    .map((entity): Draft => {
      const scope = scopeOf(entity, context);
      const uses = scope
        ? withAuditors(declareAttributes(entity.attributes, scope, ids, context), entity, context)
        : [];
      return { entity, chain: chainOf(entity, context), uses, overrides: noOverrides() };
    });
  const embeddables = new Embeddables(drafts.flatMap(({ uses }) => uses));
  const superclasses = model.mappedSuperclasses.flatMap(({ name, doc, mappedSuperclass }): DeclaredClass[] => {
    const heirs = drafts.filter(({ chain }) => chain.includes(name));
    const above = mappedSuperclass ?? heirs[0]?.entity.superclass;
    const shell = classShell('mappedSuperclass', context.classOf(name).name, doc);
    const superclass = above === undefined ? undefined : context.classOf(above);
    return heirs.length > 0
      ? [{ ...shell, abstract: true, superclass, members: takeShared(name, heirs, embeddables) }]
      : [];
  });
  const claimed = new Set<TableId>();
  const entities = drafts.map(({ entity, chain, uses, overrides }): DeclaredClass => {
    const above = chain[0] ?? entity.superclass;
    const idClass = ids.idClassOf(entity);
    return {
      ...classShell('entity', context.classOf(entity.name).name, entity.doc),
      ...entityMapping(entity, claimed, context),
      ...stated(overrides),
      superclass: above === undefined ? undefined : context.classOf(above),
      idClass: idClass?.kind === 'class' ? { ...here, name: idClass.name } : undefined,
      // Hibernate 5 demands it of an entity that is its own key, or that is joined by another column than its key.
      serializable: context.settings.provider === 'hibernate5' && entity.superclass === undefined,
      members: uses.map((use) => embeddables.withOverrides(use)),
    };
  });
  const values = model.embeddables.map(({ name, doc }) => ({
    ...classShell('embeddable', context.classOf(name).name, doc),
    serializable: true,
    members: embeddables.membersOf(name),
  }));
  return [...superclasses, ...entities, ...values, ...ids.classes];
}

/** Empty if entities with different superclasses claim the same mapped superclass, which Java could not say. */
function chainOf(entity: Entity, { index: { model } }: Context): string[] {
  const walk = (name: string | undefined): string[] =>
    name === undefined
      ? []
      : [name, ...walk(model.mappedSuperclasses.find((type) => type.name === name)?.mappedSuperclass)];
  const chain = walk(entity.mappedSuperclass);
  const isRival = (other: Entity): boolean =>
    other.superclass !== entity.superclass && walk(other.mappedSuperclass).at(-1) === chain.at(-1);
  return chain.length > 0 && model.entities.some(isRival) ? [] : chain;
}

/** Moves up the members that all heirs can share. One whose type differs, as a generic id's does, stays with each. */
function takeShared(superclass: string, heirs: readonly Draft[], embeddables: Embeddables): DeclaredMember[] {
  const declared = heirs[0]?.entity.attributes.filter(({ origin }) => origin?.declaredIn === superclass) ?? [];
  return declared.flatMap(({ name }) => {
    const uses = heirs.flatMap((heir) => heir.uses.filter((use) => use.member.name === name));
    const whole = uses.map((use) => embeddables.withOverrides(use));
    const alike = whole.every((member) => sameData(member, whole[0]));
    const shared = alike ? whole[0] : plainest(uses.map((use) => use.member));
    if (!shared || uses.length < heirs.length || !(alike || uses.every((use) => canShare(use.member, shared))))
      return [];
    for (const [position, heir] of heirs.entries()) {
      const use = uses[position];
      if (use && !alike) embeddables.override(use, shared, name, heir.overrides);
      heir.uses = heir.uses.filter((other) => other !== use);
    }
    return [shared];
  });
}
