import { readFileSync } from 'node:fs';
import {
  code,
  type Dialect,
  type GeneratedFile,
  joinModules,
  printValue,
  SharedSupport,
  SupportFolder,
  withoutExports,
} from '@jpa-bridge/core/internal';
import type { Stamp } from './stamps.ts';

const NO_LARGE_OBJECTS = { path: 'large-objects.ts', content: 'const largeObjects = {};\n' };

/** The client extension. It is one file, so that no import between files ties it to a way of resolving modules. */
export function extensionFile(
  dialect: Dialect,
  stamps: Readonly<Record<string, Stamp>>,
  hasLargeObjects: boolean,
): GeneratedFile {
  const own = new SupportFolder('@jpa-bridge/prisma', import.meta.url, readFileSync);
  const shared = new SharedSupport(readFileSync);
  return joinModules('extension.ts', [
    own.module('extension'),
    withoutExports(own.module('client')),
    hasLargeObjects ? withoutExports(own.module('large-objects')) : NO_LARGE_OBJECTS,
    withoutExports(shared.ids(dialect)),
    { path: 'stamps.ts', content: stampsSource(stamps) },
    ...(Object.keys(stamps).length > 0 ? [shared.module('wall-clock')] : []),
  ]);
}

export function wallClockFile(): GeneratedFile {
  return { ...new SharedSupport(readFileSync).module('wall-clock'), path: 'wall-clock.ts' };
}

export function exactJsonFile(): GeneratedFile {
  return { ...new SharedSupport(readFileSync).module('exact-json'), path: 'exact-json.ts' };
}

function stampsSource(stamps: Readonly<Record<string, Stamp>>): string {
  const entries = Object.entries(stamps).map(([field, { zone, on }]) => [
    field,
    { on, now: code(`() => shiftDate(new Date(), 'UTC', ${printValue(zone)})`) },
  ]);
  return `/** The fields that get the current time on the clock of a zone, where Prisma would take UTC. */
const STAMPS: Record<string, { on: 'insert' | 'write'; now(): Date } | undefined> = ${printValue(Object.fromEntries(entries))};\n`;
}
