import { entityName, type EntityTypeSource, printValue } from '@jpa-bridge/core/internal';

/** The types of the entity manager's objects, from the default output of its generator. */
export const GENERATED_TYPES: EntityTypeSource = {
  imports: `// @ts-ignore The generator jpa-bridge-prisma makes this file. A project without the entity manager lacks it.
import type { Entities } from '../generated/jpa/index.js';`,
  typeOf: (owner) => `Entities[${printValue(entityName(owner))}]`,
};
