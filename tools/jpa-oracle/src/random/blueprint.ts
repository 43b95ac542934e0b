import { CASCADE_TYPES, type CascadeType } from '@jpa-bridge/core/internal';
import * as fc from 'fast-check';

/** A random model: entities with an assigned id and a name, and the relations between them. */
export interface Blueprint {
  readonly entities: readonly { readonly name: string; readonly versioned: boolean }[];
  readonly relations: readonly Relation[];
}

export interface Relation {
  readonly name: string;
  readonly kind: 'manyToOne' | 'oneToOne' | 'oneToManyByColumn' | 'oneToManyByTable' | 'manyToMany';
  readonly owner: End;
  /** Its `attribute` is absent when the relation goes one way. */
  readonly inverse: End;
}

export interface End {
  readonly entity: string;
  readonly attribute?: string;
  /** Whether one instance at this end can be linked to many. */
  readonly holdsMany: boolean;
  readonly cascade: readonly CascadeType[];
  readonly eager: boolean;
  readonly orphanRemoval: boolean;
}

const kinds = {
  manyToOne: { owner: false, inverse: true, canBeTwoWay: true },
  oneToOne: { owner: false, inverse: false, canBeTwoWay: true },
  oneToManyByColumn: { owner: true, inverse: false, canBeTwoWay: false },
  oneToManyByTable: { owner: true, inverse: false, canBeTwoWay: false },
  manyToMany: { owner: true, inverse: true, canBeTwoWay: true },
} as const;

const oneIn = (count: number): fc.Arbitrary<boolean> => fc.constantFrom(true, ...Array<boolean>(count - 1).fill(false));

const endChoices = fc.record({
  entity: fc.nat(11),
  cascade: fc.oneof(fc.constant([]), fc.constant([...CASCADE_TYPES]), fc.subarray([...CASCADE_TYPES])),
  eager: oneIn(3),
  orphanRemoval: oneIn(3),
});

const relationChoices = fc.record({
  kind: fc.constantFrom('manyToOne', ...(Object.keys(kinds) as Relation['kind'][])),
  oneWay: oneIn(3),
  owner: endChoices,
  inverse: endChoices,
});

type Drawn<Source> = Source extends fc.Arbitrary<infer Value> ? Value : never;

export const blueprints: fc.Arbitrary<Blueprint> = fc
  .tuple(
    fc.array(fc.boolean(), { minLength: 2, maxLength: 4 }),
    fc.array(relationChoices, { minLength: 2, maxLength: 5 }),
  )
  .map(([versions, relations]) => {
    const entities = versions.map((versioned, index) => ({ name: `Node${'ABCD'.charAt(index)}`, versioned }));
    const names = entities.map((entity) => entity.name);
    return { entities, relations: relations.map((choices, index) => relationOf(choices, index + 1, names)) };
  });

function relationOf(choices: Drawn<typeof relationChoices>, number: number, entities: readonly string[]): Relation {
  const { kind } = choices;
  const end = (side: 'owner' | 'inverse', attribute: string | undefined): End => {
    const { entity, cascade, eager, orphanRemoval } = choices[side];
    const isShared = kinds[kind][side === 'owner' ? 'inverse' : 'owner'];
    return {
      entity: entities[entity % entities.length] ?? '',
      attribute,
      holdsMany: kinds[kind][side],
      cascade: attribute ? cascade : [],
      // Hibernate loads an inverse one-to-one whatever is asked, so it could not judge a lazy one.
      eager: eager || (kind === 'oneToOne' && side === 'inverse'),
      orphanRemoval: orphanRemoval && !isShared && attribute !== undefined,
    };
  };
  const isTwoWay = kinds[kind].canBeTwoWay && !choices.oneWay;
  return {
    name: `link${number}`,
    kind,
    owner: end('owner', `to${number}`),
    inverse: end('inverse', isTwoWay ? `from${number}` : undefined),
  };
}
