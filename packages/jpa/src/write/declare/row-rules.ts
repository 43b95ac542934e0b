import {
  type Attribute,
  type CollectionRules,
  collectionRulesOf,
  compact,
  type DeclaredClass,
  type DeclaredRowRules,
  leavesOf,
  sameData,
} from '@jpa-bridge/core/internal';
import { unlessBare, type AttributeScope, type Context, type Use } from './context.ts';

/** Only Hibernate has such rules, and `@SoftDelete` came with its version 6.4. What is left out here is reported. */
export function declareRowRules(rules: CollectionRules, context: Context): DeclaredRowRules {
  if (!context.hibernate) return {};
  const flag = context.settings.provider === 'hibernate' ? rules.softDelete : undefined;
  const isDefault = flag?.column === (flag?.strategy === 'active' ? 'active' : 'deleted');
  const softDelete = flag && compact({ ...flag, column: isDefault ? undefined : context.spell(flag.column) });
  return { ...collectionRulesOf(rules), softDelete };
}

/** Hibernate reads the annotations about changes on an entity's own attributes, and not inside an embeddable. */
export function withRules(use: Use, attribute: Attribute, { path }: AttributeScope, context: Context): Use {
  if (!context.hibernate) return use;
  const leaves =
    path.length > 1
      ? []
      : leavesOf([attribute]).flatMap(({ attribute: leaf }) => (leaf.kind === 'formula' ? [] : leaf));
  const [first] = leaves;
  const rules = compact({
    ...('collection' in attribute && declareRowRules(attribute.collection, context)),
    naturalId: first && leaves.every(({ naturalId }) => naturalId) ? ('immutable' as const) : undefined,
    versioned: leaves.every(({ versioned }) => versioned === first?.versioned) ? first?.versioned : undefined,
  });
  return { ...use, member: { ...use.member, extensions: unlessBare({ ...use.member.extensions, ...rules }) } };
}

/**
 * Moves a `@SoftDelete` that all the entities below a mapped superclass share up to it. On an entity's own class it would
 * also reach that class's collections.
 */
export function withSharedSoftDeletes(classes: readonly DeclaredClass[]): DeclaredClass[] {
  const flags = new Map(classes.map((type) => [type, type.extensions?.softDelete]));
  for (const base of classes.filter(({ kind }) => kind === 'mappedSuperclass')) {
    const heirs = classes.filter(({ superclass }) => superclass?.name === base.name);
    const flag = heirs[0]?.extensions?.softDelete;
    const hasCollections = base.members.some(
      ({ mapping }) => mapping.elementCollection ?? mapping.relations?.some(({ kind }) => kind.endsWith('ToMany')),
    );
    if (!flag || hasCollections || !heirs.every(({ extensions }) => sameData(extensions?.softDelete, flag))) continue;
    flags.set(base, flag);
    for (const heir of heirs) flags.set(heir, undefined);
  }
  return classes.map((type) => {
    const softDelete = flags.get(type);
    return softDelete === type.extensions?.softDelete
      ? type
      : { ...type, extensions: unlessBare({ ...type.extensions, softDelete }) };
  });
}
