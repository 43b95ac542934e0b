import { type Capabilities, COMMON_CAPABILITIES } from '@jpa-bridge/core/internal';
import { featuresFor } from './features.ts';

const native = { level: 'native' } as const;

export const capabilities: Capabilities = {
  layout: featuresFor,
  features: {
    ...COMMON_CAPABILITIES,
    basicValue: native,
    enum: native,
    converter: { level: 'mapped', note: 'Port its code once. A custom type then applies it.' },
    largeObject: {
      level: 'mapped',
      note: 'A generated type reads and writes the content. Replaced content stays until `vacuumlo` runs.',
    },
    readOnlyColumn: native,
    lazyBasic: native,
    formula: native,
    embedded: native,
    elementCollection: { level: 'mapped', note: 'A class for its table, saved and removed with its owner.' },
    elementBag: {
      level: 'runtime',
      risk: 'dataLoss',
      note: 'Equal elements are one: they load as one, and removing one deletes all.',
    },
    secondaryTable: { level: 'mapped', note: 'A class for the table, saved and removed with its owner.' },

    assignedId: native,
    identityId: native,
    sequenceId: { level: 'mapped', note: 'A generated hook draws the ids.' },
    tableId: { level: 'mapped', note: 'A generated hook draws the ids.' },
    uuidId: native,
    compositeId: native,
    derivedId: native,
    version: native,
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

    eager: native,
    cascadePersist: native,
    cascadeMerge: native,
    cascadeRemove: native,
    cascadeRefresh: { level: 'runtime', risk: 'reading', note: 'A refresh does not cascade.' },
    cascadeDetach: { level: 'runtime', risk: 'failure', note: 'MikroORM cannot detach a single entity.' },
    orphanRemoval: native,

    singleTable: {
      ...native,
      except: [{ diagnostic: 'inheritance-emulated', level: 'mapped', note: 'One class for the whole hierarchy.' }],
    },
  },
};
