import { type Capabilities, COMMON_CAPABILITIES } from '@jpa-bridge/core/internal';
import { features } from './features.ts';

const native = { level: 'native' } as const;

export const capabilities: Capabilities = {
  layout: () => features,
  features: {
    ...COMMON_CAPABILITIES,
    basicValue: {
      ...native,
      except: [
        {
          diagnostic: 'prisma-unsupported-type',
          level: 'unsupported',
          note: "Only raw SQL reads and writes this column's type.",
        },
        {
          diagnostic: 'prisma-offset-dropped',
          level: 'unsupported',
          note: 'A time with an offset is read without it.',
        },
      ],
    },
    enum: { level: 'mapped', note: 'An `Int` or `String` that holds what the column holds.' },
    converter: {
      level: 'mapped',
      note: 'Its code is translated, or ported once. Call it around each query. The entity manager calls it for you.',
    },
    largeObject: {
      level: 'mapped',
      note: "The field holds the object's id. The generated extension reads and writes the content.",
    },
    readOnlyColumn: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'Whatever you pass is written, also where JPA leaves the column alone.',
    },
    lazyBasic: { level: 'runtime', risk: 'reading', note: 'The column is selected unless each query omits it.' },
    formula: {
      level: 'unsupported',
      note: 'It has no field. Run its SQL yourself.',
      refusal: 'attribute-without-field',
    },
    embedded: { level: 'mapped', note: 'Flattened: `address.city` becomes `addressCity`.' },
    elementCollection: {
      level: 'runtime',
      risk: 'failure',
      narrow: true,
      note: 'A model for its table. Removing the owner fails until you delete the elements.',
    },
    elementBag: { level: 'mapped', note: 'Equal rows cannot be told apart, so replace the list as a whole.' },
    secondaryTable: {
      level: 'runtime',
      risk: 'failure',
      narrow: true,
      note: 'A model for the table. Removing the owner fails until you delete its row there.',
    },

    assignedId: native,
    identityId: native,
    sequenceId: { level: 'mapped', note: 'The generated client extension draws the ids.' },
    tableId: {
      level: 'mapped',
      note: 'The generated client extension draws the ids, and in a transaction uses one of each block.',
      shownBy: ['ids: a table, across blocks'],
    },
    uuidId: {
      ...native,
      except: [
        {
          diagnostic: 'prisma-needs-extension',
          level: 'mapped',
          note: 'The generated client extension makes a UUID of this form.',
        },
      ],
    },
    compositeId: native,
    derivedId: native,
    version: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'A stale write succeeds unless each one has the version in its `where`.',
    },
    versionedCollection: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'Changing the collection keeps the version, so two writers both succeed.',
    },

    toOne: native,
    mappedBy: native,
    joinColumnCollection: native,
    joinTable: {
      level: 'runtime',
      risk: 'failure',
      narrow: true,
      note: 'A model for the table. Removing the owner fails until you delete its links.',
    },
    orderBy: { level: 'runtime', risk: 'reading', note: 'The array comes in no order unless each query asks for one.' },
    orderColumn: { level: 'mapped', note: 'The position is a field. Sort by it and number it yourself.' },
    map: { level: 'mapped', note: 'An array. Look up and set the keys yourself.' },

    eager: { level: 'runtime', risk: 'failure', note: 'Nothing is loaded unless each query includes it.' },
    cascadePersist: {
      level: 'mapped',
      note: 'Write the graph as a nested `create`. A cycle, or the inverse side of a many-to-many, takes a second write.',
      shownBy: [
        'cascade: persist around a cycle',
        'cascade: persist, inverse many-to-many, cascading PERSIST, at flush',
      ],
    },
    cascadeMerge: { level: 'runtime', risk: 'failure', note: 'Prisma cannot save a detached graph.' },
    cascadeRemove: {
      level: 'runtime',
      risk: 'leftovers',
      note: 'Nothing cascades. Related rows stay, or fail on their foreign key.',
    },
    cascadeRefresh: { level: 'runtime', risk: 'failure', note: 'Prisma has no refresh.' },
    cascadeDetach: { level: 'runtime', risk: 'failure', note: 'Prisma has no persistence context to detach from.' },
    orphanRemoval: { level: 'runtime', risk: 'leftovers', note: 'An entity that is disconnected keeps its row.' },
    restriction: { level: 'runtime', risk: 'reading', note: 'Hidden rows are read unless each query leaves them out.' },

    singleTable: {
      level: 'mapped',
      note: 'One model for the whole hierarchy. Set and filter the discriminator yourself.',
    },
  },
};
