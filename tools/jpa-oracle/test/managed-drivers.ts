import type { Driver } from '@jpa-bridge/conformance';
import * as mikroOrm from '@jpa-bridge/mikro-orm/conformance';
import * as prisma from '@jpa-bridge/prisma/conformance';
import { createScratch } from '@jpa-bridge/test-support';
import * as typeorm from '@jpa-bridge/typeorm/conformance';
import { afterAll } from 'vitest';

const scratch = await createScratch('drivers');
afterAll(() => scratch.remove());

const options = { directory: scratch.path };

export const drivers: Record<string, Driver> = {
  typeorm: typeorm.managedDriver(options),
  'mikro-orm': mikroOrm.managedDriver(options),
  prisma: prisma.managedDriver(options),
};
