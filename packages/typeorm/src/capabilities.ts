import { type Capabilities, COMMON_CAPABILITIES } from '@jpa-bridge/core/internal';
import { features } from './features.ts';

const native = { level: 'native' } as const;

export const capabilities: Capabilities = {
  layout: () => features,
  features: {
    ...COMMON_CAPABILITIES,
    basicValue: native,
    enum: native,
    converter: { level: 'mapped', note: 'Its code is translated, or ported once. A column transformer applies it.' },
    largeObject: {
      level: 'mapped',
      note: 'It cannot stand in a `where`, and replaced content stays until `vacuumlo` runs.',
    },
    readOnlyColumn: native,
    lazyBasic: { level: 'runtime', risk: 'reading', note: 'The column is always selected.' },
    formula: native,
    embedded: native,
    elementCollection: {
      level: 'runtime',
      risk: 'failure',
      narrow: true,
      note: 'A class for its table. Removing the owner fails unless the elements are loaded.',
    },
    elementBag: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'Equal elements are one: a second is not stored, and removing one deletes all.',
    },
    secondaryTable: { level: 'mapped', note: 'A class for the table, saved and removed with its owner.' },

    assignedId: {
      level: 'runtime',
      risk: 'dataLoss',
      note: '`save` overwrites the row that has the same id, where JPA refuses.',
    },
    identityId: native,
    sequenceId: { level: 'mapped', note: 'A generated subscriber draws the ids.' },
    tableId: {
      level: 'mapped',
      note: "A generated subscriber uses one id of each block, and locks the generator's row until you commit.",
      shownBy: ['ids: a table, across blocks'],
    },
    uuidId: { level: 'mapped', note: 'A generated subscriber sets the id.' },
    compositeId: native,
    derivedId: native,
    version: {
      level: 'runtime',
      risk: 'dataLoss',
      narrow: true,
      note: 'A stale `save` is refused, but one after a delete inserts the row again.',
    },
    versionedCollection: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'Changing the collection keeps the version, so two writers both succeed.',
    },

    toOne: native,
    mappedBy: native,
    joinColumnCollection: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'Taking an entity out of the collection is not written.',
    },
    joinTable: {
      level: 'runtime',
      risk: 'dataLoss',
      narrow: true,
      note: '`save` deletes the links that someone else added since you loaded the collection.',
    },
    orderBy: { level: 'runtime', risk: 'reading', note: 'The array comes in no order unless each query asks for one.' },
    orderColumn: { level: 'runtime', risk: 'dataLoss', note: 'The order is neither read nor written.' },
    map: { level: 'mapped', note: 'An array. Look up and set the keys yourself.' },

    eager: {
      ...native,
      except: [
        {
          diagnostic: 'typeorm-eager-not-loaded',
          level: 'runtime',
          risk: 'failure',
          note: 'It stays lazy, since it closes a cycle or would make one find join too much.',
          shownBy: ['fetch: an eager cycle', 'fetch: an eager reference to its own class, five levels deep'],
        },
      ],
    },
    cascadePersist: {
      ...native,
      on: {
        mysql: {
          level: 'mapped',
          note: 'New entities of one class that refer to each other need separate saves.',
          shownBy: ['cascade: persist along a chain', 'cascade: persist around a cycle'],
        },
      },
    },
    cascadeMerge: native,
    cascadeRemove: {
      level: 'runtime',
      risk: 'leftovers',
      note: 'It reaches only what is loaded. The rest stays, or fails on its foreign key.',
    },
    cascadeRefresh: { level: 'runtime', risk: 'failure', note: 'TypeORM has no refresh.' },
    cascadeDetach: { level: 'runtime', risk: 'failure', note: 'TypeORM has no persistence context to detach from.' },
    orphanRemoval: {
      level: 'runtime',
      risk: 'leftovers',
      note: 'An entity that is taken out of the relation keeps its row.',
    },
    restriction: {
      level: 'runtime',
      risk: 'reading',
      note: 'Hidden rows are read, unless a date that is not null hides them.',
    },

    singleTable: {
      ...native,
      except: [{ diagnostic: 'inheritance-emulated', level: 'mapped', note: 'One class for the whole hierarchy.' }],
    },
  },
};
