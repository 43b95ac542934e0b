import { embeddedIn, type Entity, type InheritanceStrategy, leavesOf, rowRulesOf } from '../../model/index.ts';
import { type Mutable, nonEmpty, sameData, withoutSource } from '../data.ts';
import { layoutDiagnostics } from '../diagnostics.ts';
import type { EntityTraits } from '../traits.ts';
import { callbackFacts } from './callbacks.ts';
import type { AttributeHolder, ClassDraft, Lowering } from './draft.ts';
import { entityKey } from './keys.ts';

const EMULATIONS: Readonly<Record<InheritanceStrategy, { readonly mapping: string; readonly fix: string }>> = {
  singleTable: {
    mapping: 'one class holds the fields of all its subclasses',
    fix: 'Set the discriminator field when you write a row, and filter on it to read one subclass.',
  },
  joined: {
    mapping: "each table has a class, with a one-to-one to its superclass's",
    fix: 'Write the row of each superclass together with that of the subclass, and load them together.',
  },
  tablePerClass: {
    mapping: 'each concrete entity has a class of its own with the inherited fields',
    fix: 'Query each class in turn for what JPA would find through the superclass.',
  },
};

/** Gives each entity its class, or a place in another's. */
export function planEntityClasses(lowering: Lowering): void {
  const { index } = lowering;
  const names = new Map(index.model.entities.map((entity) => [entity, lowering.className(entity.name)]));
  const placed = new Map<string, AttributeHolder>();
  for (const root of index.model.entities.filter((entity) => entity.superclass === undefined)) {
    const hierarchy = [root, ...index.descendants(root)];
    const native = hasNativeInheritance(lowering, root, hierarchy);
    for (const entity of hierarchy) {
      const parent = entity.superclass === undefined ? undefined : placed.get(entity.superclass);
      const holder = placeEntity(lowering, entity, { name: names.get(entity) ?? entity.name, parent, native });
      if (holder) placed.set(entity.name, holder);
    }
    if (root.inheritance && hierarchy.length > 1 && placed.get(root.name)?.draft.discriminator === undefined) {
      const details = { orm: lowering.features.name, ...EMULATIONS[root.inheritance.strategy] };
      const place = { subject: root.name, location: root.location };
      lowering.diagnostics.push(layoutDiagnostics.create('inheritance-emulated', place, details));
    }
  }
}

function hasNativeInheritance({ features }: Lowering, { inheritance }: Entity, hierarchy: readonly Entity[]): boolean {
  if (!features.singleTableInheritance || inheritance?.strategy !== 'singleTable') return false;
  if (inheritance.discriminator === undefined) return false;
  if (features.sharedColumns) return true;
  // Such an ORM merges the subclasses' fields, so those that share a column must be alike.
  const columns = hierarchy.flatMap((entity) =>
    leavesOf(entity.attributes).flatMap(({ path, attribute }) =>
      attribute.kind === 'basic' ? [{ entity, column: attribute.column, shape: [path, withoutSource(attribute)] }] : [],
    ),
  );
  return columns.every((a) =>
    columns.every((b) => a.column !== b.column || a.entity === b.entity || sameData(a.shape, b.shape)),
  );
}

interface Placement {
  readonly name: string;
  readonly parent: AttributeHolder | undefined;
  readonly native: boolean;
}

function placeEntity(
  lowering: Lowering,
  entity: Entity,
  { name, parent, native }: Placement,
): AttributeHolder | undefined {
  const { index, features } = lowering;
  if (entity.table === undefined) return undefined;
  const table = index.table(entity.table);
  const strategy = index.strategy(entity);
  const discriminator = index.root(entity).inheritance?.discriminator;
  const inParentTable = strategy === 'singleTable' && parent !== undefined;
  const host = inParentTable ? parent.draft : lowering.classesOn(table)[0];
  const merges = inParentTable ? !native || parent.sharesClass : !features.sharedTables;

  let holder: AttributeHolder;
  if (host && merges) {
    holder = merge(entity, host, inParentTable ? parent.sharesClass : true);
    if (!inParentTable) {
      const place = { subject: entity.name, location: entity.location };
      const details = { orm: features.name, host: host.name };
      lowering.diagnostics.push(layoutDiagnostics.create('entity-shares-class', place, details));
    }
  } else {
    const draft = lowering.addClass({
      name,
      doc: entity.doc,
      location: entity.location,
      table,
      key: entityKey(lowering, entity, table),
      entity,
      parent: inParentTable ? parent.draft : undefined,
      discriminator: native && !inParentTable ? discriminator : undefined,
      traits: { ...entityTraits(entity, native), entity: name === entity.name ? undefined : entity.name },
    });
    holder = { draft, subject: entity.name, traits: draft.traits, entity, secondary: new Map() };
  }

  if (strategy === 'tablePerClass') lowering.holders.push(...inheritedHolders(lowering, entity, holder));
  lowering.holders.push(holder);
  const spansTables = strategy === 'tablePerClass' && index.descendants(entity).some((below) => below.table);
  if (!spansTables) lowering.entityClasses.set(entity.name, holder.draft);
  return holder;
}

function inheritedHolders(
  lowering: Lowering,
  entity: Entity,
  { draft, sharesClass }: AttributeHolder,
): AttributeHolder[] {
  return lowering.index
    .lineage(entity)
    .slice(0, -1)
    .map((ancestor) =>
      ancestor.table === undefined
        ? merge(ancestor, draft, sharesClass)
        : {
            draft,
            subject: ancestor.name,
            traits: {},
            entity: ancestor,
            secondary: new Map(),
            sharesClass,
            repeated: true,
          },
    );
}

function merge(entity: Entity, draft: ClassDraft, sharesClass: true | undefined): AttributeHolder {
  const traits = { entity: entity.name, ...entityTraits(entity, false) };
  draft.traits.merged = [...(draft.traits.merged ?? []), traits];
  return { draft, subject: entity.name, traits, entity, secondary: new Map(), sharesClass };
}

function entityTraits(entity: Entity, native: boolean): Mutable<Omit<EntityTraits, 'entity'>> {
  const { abstract, immutable, dynamicInsert, superclass, inheritance, discriminatorValue } = entity;
  const hierarchy = { superclass, inheritance: inheritance?.strategy, discriminator: inheritance?.discriminator };
  return {
    entityName: entity.entityName,
    abstract,
    immutable,
    dynamicInsert,
    constraints: withoutSource(entity.constraints),
    ...rowRulesOf(entity),
    ...(native ? {} : hierarchy),
    discriminatorValue,
    fresh: nonEmpty(embeddedIn(entity.attributes).flatMap(({ path, attribute }) => (attribute.fresh ? [path] : []))),
    callbacks: callbackFacts(entity),
  };
}
