import type { Model } from './model.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

/** What a reader gives when nothing that it found can be relied on. */
export const EMPTY_MODEL: Model = {
  settings: DEFAULT_SETTINGS,
  entities: [],
  embeddables: [],
  mappedSuperclasses: [],
  enums: [],
  converters: [],
  tables: [],
  sequences: [],
};
