import { sqlDialect } from '../dialect/index.ts';
import type { OrmFeatures } from '../layout/index.ts';
import type { Dialect, Model } from '../model/index.ts';
import type { Feature } from './vocabulary.ts';

/**
 * What goes wrong without the entity manager, from the worst down. With no error, `dataLoss` drops or overwrites what JPA
 * stores, and `leftovers` keeps rows that JPA deletes. `failure` throws, and `reading` shows other objects than JPA does.
 */
export const RISKS = ['dataLoss', 'leftovers', 'failure', 'reading'] as const;

export type Risk = (typeof RISKS)[number];

/** How an ORM holds one feature. Each `note` is a sentence for the user. */
export type Support =
  /** The plain ORM does what JPA does. */
  | { readonly level: 'native' }
  /** The plain ORM stores what JPA does, in another shape or through generated code. */
  | { readonly level: 'mapped'; readonly note: string }
  /** Only the entity manager does what JPA does. With `narrow`, the plain ORM passes most of the feature's scenarios. */
  | { readonly level: 'runtime'; readonly note: string; readonly risk: Risk; readonly narrow?: true }
  /** Neither does, and converting says so. */
  | { readonly level: 'unsupported'; readonly note: string };

export type SupportLevel = Support['level'];

/** Holds instead of the entry for each attribute about which the writer reports `diagnostic`. */
export type SupportException = Support & {
  readonly diagnostic: string;
  /** Conformance scenarios in which the plain ORM differs for this reason. */
  readonly shownBy?: readonly string[];
};

export type Capability = Support & {
  /** For `mapped`: scenarios of the feature in which the plain ORM differs by the cost that the note names. */
  readonly shownBy?: readonly string[];
  /** For `unsupported`: the warning that converting gives. */
  readonly refusal?: string;
  readonly except?: readonly SupportException[];
  /** What holds instead on a family of databases. */
  readonly on?: Readonly<Partial<Record<Dialect, Capability>>>;
};

export function capabilityOn(dialect: Dialect, capability: Capability): Capability {
  return capability.on?.[sqlDialect(dialect).family] ?? capability;
}

/** An adapter's claims. Tests hold each against the conformance scenarios of its feature. */
export interface Capabilities {
  /** What the writer lowers a model with. */
  readonly layout: (model: Model) => OrmFeatures;
  readonly features: Readonly<Record<Feature, Capability>>;
}

/** The entries that are the same for every ORM, since they follow from what a model and a layout can hold. */
export const COMMON_CAPABILITIES = {
  customGenerator: {
    level: 'unsupported',
    note: 'The generator is Java code. Set the value yourself before the insert.',
    refusal: 'custom-generator',
  },
  naturalId: { level: 'runtime', risk: 'dataLoss', note: 'A change is written, where Hibernate refuses it.' },
  softDelete: { level: 'runtime', risk: 'dataLoss', note: 'Removing deletes the row for good.' },
  joined: { level: 'mapped', note: 'A class for each table, with a one-to-one to that of its superclass.' },
  tablePerClass: { level: 'mapped', note: 'A class for each concrete entity. Query each in turn.' },
  tablePerClassTarget: {
    level: 'unsupported',
    note: 'The target may lie in several tables, so only the key has fields.',
    refusal: 'attribute-without-field',
  },
} as const satisfies Partial<Capabilities['features']>;

/** Holds for every feature and ORM. */
export const WITHOUT_FIELD: SupportException = {
  level: 'unsupported',
  note: 'The attribute has no field of its own. Use the fields of its columns.',
  diagnostic: 'attribute-without-field',
};
