import type { Capabilities } from '@jpa-bridge/core/internal';
import { capabilities as mikroOrm } from '@jpa-bridge/mikro-orm/internal';
import { capabilities as prisma } from '@jpa-bridge/prisma/internal';
import { capabilities as typeorm } from '@jpa-bridge/typeorm/internal';
import type { Orm } from '../conform/orms.ts';

export const CAPABILITIES: Readonly<Record<Orm, Capabilities>> = { typeorm, 'mikro-orm': mikroOrm, prisma };

export function byOrm<T>(make: (orm: Orm) => T): Record<Orm, T> {
  return { typeorm: make('typeorm'), 'mikro-orm': make('mikro-orm'), prisma: make('prisma') };
}
