import type { DeclaredClass, MemberMapping } from '@jpa-bridge/core/internal';
import { type Choices, Names } from './choices.ts';
import { classOf, type Draft, field, here, own, typeOf, type World } from './parts.ts';

type Identity = Pick<Draft, 'keyColumns' | 'idType' | 'members' | 'declared'>;

/** What the mapped superclass, the embeddables and the ids may bring into an entity's table. */
const RESERVED = ['id', 'region', 'serial', 'createdOn', 'createdBy', 'revision', 'dtype', 'master', 'item'];

export function draftEntity(name: string, world: World, choices: Choices): Draft {
  const parent = choices.maybe(3, choices.pick(world.entities));
  return parent ? subclass(name, parent, world, choices) : root(name, world, choices);
}

function root(name: string, world: World, choices: Choices): Draft {
  const strategy = choices.pick(['singleTable', 'singleTable', 'joined', 'joined', 'tablePerClass']);
  const identity = identityOf(name, strategy, world, choices);
  const version = choices.pick([undefined, undefined, typeOf('Long'), { kind: 'primitive', name: 'int' }]);
  if (version) identity.members.push(field('revision', version, { version: here }));
  // MariaDB's schemas are databases, which tests that share a server would fight over.
  const schema = choices.maybe(8, world.settings.dialect === 'postgresql' ? 'archive' : undefined);
  const secondary = choices.oneIn(5) && strategy !== 'tablePerClass';
  const declared: Partial<DeclaredClass> = {
    ...identity.declared,
    superclass: choices.maybe(4, own('Audited')),
    table: { ...here, name: choices.maybe(2, world.tables.claim(`tbl_${name}`)), schema },
    secondaryTables: secondary ? [{ ...here, name: world.tables.claim(`${name}_extra`) }] : undefined,
    doc: choices.maybe(3, `A ${name}.\n\nIts second paragraph.`),
  };
  return { name, names: new Names(...RESERVED), strategy, ...identity, declared };
}

function subclass(name: string, parent: Draft, world: World, choices: Choices): Draft {
  let top = parent;
  while (top.parent) top = top.parent;
  if (!top.declared.inheritance) {
    const discriminator = parent.strategy === 'tablePerClass' ? undefined : { ...here, name: 'dtype_col', length: 20 };
    top.declared = {
      ...top.declared,
      inheritance: { ...here, strategy: parent.strategy },
      discriminatorColumn: choices.maybe(2, discriminator),
      abstract: choices.oneIn(3),
    };
  }
  const renamesKey = parent.strategy === 'joined' && parent.idType !== undefined && choices.oneIn(3);
  const declared: Partial<DeclaredClass> = {
    superclass: own(parent.name),
    discriminatorValue: top.declared.discriminatorColumn && choices.maybe(2, `is '${name}'`),
    table:
      parent.strategy === 'singleTable'
        ? undefined
        : choices.maybe(2, { ...here, name: world.tables.claim(`tbl_${name}`) }),
    primaryKeyJoin: renamesKey ? { ...here, columns: [{ ...here, name: 'parent_key' }] } : undefined,
  };
  const keyColumns = renamesKey && world.settings.provider !== 'eclipselink' ? ['parent_key'] : parent.keyColumns;
  return { ...parent, name, parent, keyColumns, members: [], declared };
}

function identityOf(name: string, strategy: Draft['strategy'], world: World, choices: Choices): Identity {
  const kind = choices.pick([
    'assigned',
    'identity',
    'sequence',
    'auto',
    'table',
    'uuid',
    'idClass',
    'embedded',
    'mapsId',
    'derived',
  ]);
  const single = (type: string, mapping: MemberMapping = {}): Identity => ({
    keyColumns: ['id'],
    idType: typeOf(type),
    members: [field('id', typeOf(type), { id: here, ...mapping })],
    declared: {},
  });
  const generator = `${name}_ids`;
  const block = {
    ...here,
    name: generator,
    allocationSize: choices.pick([undefined, 1, 20]),
    initialValue: choices.maybe(3, 1000),
  };
  const master = world.entities.find(
    (entity) => entity.idType?.kind === 'class' && !entity.parent && entity.strategy !== 'tablePerClass',
  );
  switch (kind) {
    case 'identity':
      return single('Long', { generatedValue: { ...here, strategy: strategy === 'tablePerClass' ? 'auto' : kind } });
    case 'auto':
      return single('Integer', { generatedValue: here });
    case 'sequence': {
      const declared = { ...block, kind, sequenceName: world.tables.claim(`${name}_numbers`) };
      return single('Long', { generatedValue: { ...here, strategy: kind, generator }, generators: [declared] });
    }
    case 'table': {
      const declared = { ...block, kind, table: 'id_blocks', pkColumnValue: `${name}'s` };
      return single('Long', { generatedValue: { ...here, strategy: kind, generator }, generators: [declared] });
    }
    case 'uuid':
      return single(choices.pick(['String', 'java.util.UUID']), { generatedValue: { ...here, strategy: kind } });
    case 'idClass':
    case 'embedded':
      return composite(`${name}Key`, kind, world);
    case 'mapsId':
    case 'derived':
      return master?.idType && strategy !== 'tablePerClass' ? derived(master, kind) : single('Long');
    case 'assigned':
      return single(choices.pick(['Long', 'String']));
  }
}

function composite(className: string, kind: 'idClass' | 'embedded', world: World): Identity {
  const parts = [field('region', typeOf('String')), field('serial', typeOf('Integer'))];
  world.classes.push(classOf(kind === 'idClass' ? 'unmapped' : 'embeddable', className, parts));
  const keyColumns = ['region', 'serial'];
  if (kind === 'embedded')
    return { keyColumns, members: [field('id', own(className), { embeddedId: here })], declared: {} };
  const members = parts.map((part) => ({ ...part, mapping: { id: here } }));
  return { keyColumns, members, declared: { idClass: { ...here, name: own(className).name } } };
}

function derived(master: Draft, kind: 'mapsId' | 'derived'): Identity {
  const relation: MemberMapping = {
    relations: [{ ...here, kind: 'oneToOne' }],
    join: { ...here, columns: [{ ...here, name: 'id' }] },
  };
  const base = { keyColumns: ['id'], declared: {} };
  if (kind === 'derived' || !master.idType)
    return { ...base, members: [field('master', own(master.name), { ...relation, id: here })] };
  const members = [
    field('id', master.idType, { id: here }),
    field('master', own(master.name), { ...relation, mapsId: here }),
  ];
  return { ...base, idType: master.idType, members };
}
