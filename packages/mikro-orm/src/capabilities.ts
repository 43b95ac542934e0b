import { type Capabilities, COMMON_CAPABILITIES } from '@jpa-bridge/core/internal';
import { featuresFor } from './features.ts';

const native = { level: 'native' } as const;

export const capabilities: Capabilities = {
  layout: featuresFor,
  features: {
    ...COMMON_CAPABILITIES,
    basicValue: native,
    enum: native,
    converter: {
      level: 'mapped',
      note: 'Its code is translated, or ported once. A custom type applies it, except to null.',
    },
    largeObject: {
      level: 'mapped',
      note: 'A generated type reads and writes the content. Replaced content stays until `vacuumlo` runs.',
    },
    readOnlyColumn: native,
    lazyBasic: native,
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
      note: 'Equal elements are one: they load as one, and removing one deletes all.',
    },
    secondaryTable: { level: 'mapped', note: 'A class for the table, saved and removed with its owner.' },

    assignedId: native,
    identityId: native,
    sequenceId: { level: 'mapped', note: 'A generated hook draws the ids.' },
    tableId: {
      level: 'mapped',
      note: 'A generated hook draws the ids, and in a transaction uses one of each block.',
      shownBy: ['ids: a table, across blocks'],
    },
    uuidId: { level: 'mapped', note: 'A generated function sets the id.' },
    compositeId: native,
    derivedId: native,
    version: {
      level: 'runtime',
      risk: 'dataLoss',
      narrow: true,
      note: 'A stale update is refused, but a stale remove deletes the row.',
    },
    versionedCollection: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'Changing the collection keeps the version, so two writers both succeed.',
    },

    toOne: native,
    mappedBy: native,
    joinColumnCollection: native,
    joinTable: native,
    orderBy: native,
    orderColumn: { level: 'runtime', risk: 'dataLoss', note: 'The order is read, but not written.' },
    map: { level: 'mapped', note: 'A collection. Look up and set the keys yourself.' },

    eager: {
      ...native,
      except: [
        {
          diagnostic: 'mikro-orm-eager-limit',
          level: 'runtime',
          risk: 'failure',
          note: 'It stays lazy, since one find would join too much or never end.',
        },
      ],
    },
    cascadePersist: native,
    cascadeMerge: {
      level: 'runtime',
      risk: 'dataLoss',
      note: "MikroORM's `merge` takes a detached entity for unchanged, so its edits are not written.",
    },
    cascadeRemove: {
      level: 'runtime',
      risk: 'leftovers',
      note: 'It does not reach a collection that is not loaded. Those rows stay, or fail on their foreign key.',
    },
    cascadeRefresh: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'A refresh does not cascade, so edits that JPA would discard are written.',
    },
    cascadeDetach: { level: 'runtime', risk: 'failure', note: 'MikroORM cannot detach a single entity.' },
    orphanRemoval: {
      level: 'runtime',
      risk: 'leftovers',
      note: 'Orphans keep their rows if the collection is not loaded or has a join table, and under a one-way one-to-one.',
    },
    restriction: { level: 'mapped', note: 'A default filter, if the condition only compares columns with constants.' },

    singleTable: {
      ...native,
      except: [{ diagnostic: 'inheritance-emulated', level: 'mapped', note: 'One class for the whole hierarchy.' }],
    },
  },
};
