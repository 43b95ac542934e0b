import type {
  DeclaredJoin,
  DeclaredMember,
  DeclaredRelation,
  MemberMapping,
  RelationKind,
} from '@jpa-bridge/core/internal';
import type { Choices } from './choices.ts';
import { type Draft, field, here, isHibernate, own, typeOf, type World } from './parts.ts';
import { mayRequire } from './values.ts';

const INVERSE = {
  manyToOne: 'oneToMany',
  oneToOne: 'oneToOne',
  manyToMany: 'manyToMany',
  oneToMany: undefined,
} as const;

function relation(kind: RelationKind, choices: Choices, more: Partial<DeclaredRelation> = {}): DeclaredRelation[] {
  const cascade = choices.pick([
    undefined,
    undefined,
    ['all'],
    ['persist', 'merge'],
    ['remove'],
    ['refresh', 'detach'],
  ]);
  const fetch = choices.pick([undefined, 'lazy', 'eager']);
  return [{ ...here, kind, cascade, fetch, orphanRemoval: choices.maybe(4, kind.startsWith('oneTo')), ...more }];
}

function joinTo(target: Draft, prefix: string, nullable?: boolean): DeclaredJoin {
  return {
    ...here,
    columns: target.keyColumns.map((key) => ({
      ...here,
      name: `${prefix}_${key}`,
      referencedColumnName: key,
      nullable,
    })),
  };
}

/** Adds a relation to `owner`, and perhaps its inverse side to the target. */
export function addRelation(name: string, owner: Draft, world: World, choices: Choices): void {
  const kind = choices.pick(['manyToOne', 'manyToOne', 'oneToOne', 'oneToMany', 'manyToMany']);
  const target = choices.pick(world.entities);
  const toOne = kind.endsWith('One');
  const throughTable =
    kind === 'manyToMany' || (toOne ? choices.oneIn(6) : choices.oneIn(2) || target.strategy === 'tablePerClass');
  const link = throughTable
    ? joinTable(name, owner, target, toOne, world, choices)
    : joinColumns(name, owner, target, toOne, world, choices);
  const onDelete =
    isHibernate(world) && kind === 'manyToOne' && !throughTable ? choices.maybe(5, 'cascade') : undefined;
  const mapping = { ...link, relations: relation(kind, choices) };
  owner.members.push(
    toOne
      ? field(name, own(target.name), mapping, { extensions: onDelete && { onDelete } })
      : toMany(name, target, mapping, throughTable ? world : undefined, choices),
  );
  const inverseKind = INVERSE[kind];
  if (!inverseKind || !choices.oneIn(2)) return;
  const inverseName = target.names.claim(`${name}Of`);
  const inverse = { relations: relation(inverseKind, choices, { mappedBy: name }) };
  target.members.push(
    inverseKind === 'oneToOne'
      ? field(inverseName, own(owner.name), inverse)
      : toMany(inverseName, owner, inverse, undefined, choices),
  );
}

function joinColumns(
  name: string,
  owner: Draft,
  target: Draft,
  toOne: boolean,
  world: World,
  choices: Choices,
): MemberMapping {
  if (!toOne) return { join: joinTo(owner, target.names.claim(`${name}_owner`)) };
  // A key that is NOT NULL only points backwards, so that there is an order in which rows can be inserted.
  const backwards = world.entities.indexOf(target) < world.entities.indexOf(owner) && target.names !== owner.names;
  const nullable = choices.maybe(3, !(backwards && mayRequire(owner)));
  const named = owner.strategy === 'tablePerClass' ? undefined : { name: world.tables.claim(`fk_${name}`) };
  const foreignKey = choices.pick([undefined, undefined, named, { constraint: false }]);
  const explicit = choices.oneIn(2) || target.keyColumns.length > 1;
  return explicit ? { join: { ...joinTo(target, `${name}_ref`, nullable), foreignKey } } : {};
}

function joinTable(
  name: string,
  owner: Draft,
  target: Draft,
  toOne: boolean,
  world: World,
  choices: Choices,
): MemberMapping {
  const plain = !toOne && owner.keyColumns.length + target.keyColumns.length === 2 && !owner.parent && !target.parent;
  if (plain && world.tables.first(`${owner.name}_${target.name}`) && choices.oneIn(2)) return {};
  const table = world.tables.claim(`${name}_links`);
  return { joinTable: { ...here, name: table, join: joinTo(owner, 'from'), inverseJoin: joinTo(target, 'to') } };
}

/** `world` is given when there is a join table, which has room for the columns of an order or a key. */
function toMany(
  name: string,
  target: Draft,
  mapping: MemberMapping,
  world: World | undefined,
  choices: Choices,
): DeclaredMember {
  const element = own(target.name);
  const shape = choices.pick([
    'set',
    'bag',
    'sorted',
    'byId',
    ...(world ? (['indexed', 'byText', 'byEntity'] as const) : []),
  ]);
  const list = (more: MemberMapping): DeclaredMember =>
    field(name, typeOf('java.util.List', element), { ...mapping, ...more });
  const keyEntity = world?.entities[0];
  if (shape === 'bag') return list({});
  if (shape === 'indexed') return list({ orderColumn: here });
  if (shape === 'sorted')
    return list({ orderBy: { ...here, value: target.idType ? choices.pick(['', 'id DESC']) : '' } });
  if (shape === 'byText') return field(name, typeOf('java.util.Map', typeOf('String'), element), mapping);
  if (shape === 'byId' && target.idType)
    return field(name, typeOf('java.util.Map', target.idType, element), { ...mapping, mapKey: here });
  if (shape === 'byEntity' && keyEntity) {
    return field(name, typeOf('java.util.Map', own(keyEntity.name), element), {
      ...mapping,
      mapKeyJoin: joinTo(keyEntity, 'key'),
    });
  }
  return field(name, typeOf('java.util.Set', element), mapping);
}
