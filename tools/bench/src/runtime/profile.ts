import { Session } from 'node:inspector/promises';
import type { Profiler } from 'node:inspector';

export const SHARES = ['entity manager', 'ORM and driver', 'garbage collector', 'waiting'] as const;
export type Profile = Record<(typeof SHARES)[number], number>;

const REPEATS = 30;

/** Where the milliseconds of one call go, by a sampling profiler. */
export async function profileOf(work: () => Promise<unknown>): Promise<Profile> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  for (let repeat = 0; repeat < REPEATS; repeat++) await work();
  const { nodes, samples = [], timeDeltas = [] } = (await session.post('Profiler.stop')).profile;
  session.disconnect();

  const shares = new Map<number, keyof Profile>();
  const inherited = new Map<number, keyof Profile>();
  for (const node of nodes) {
    const share = shareOf(node) ?? inherited.get(node.id) ?? 'ORM and driver';
    shares.set(node.id, share);
    for (const child of node.children ?? []) inherited.set(child, share);
  }
  const profile = Object.fromEntries(SHARES.map((share) => [share, 0])) as Profile;
  // The first interval is the profiler's own start.
  for (const [at, id] of samples.slice(1).entries())
    profile[shares.get(id) ?? 'waiting'] += (timeDeltas[at + 1] ?? 0) / 1000 / REPEATS;
  return profile;
}

/** Undefined for Node's own code, which counts for its caller. */
function shareOf({ callFrame: { functionName, url } }: Profiler.ProfileNode): keyof Profile | undefined {
  if (functionName === '(idle)') return 'waiting';
  if (functionName === '(garbage collector)') return 'garbage collector';
  if (url.includes('/node_modules/')) return 'ORM and driver';
  return /\/packages\/[\w-]+\/src\//.test(url) ? 'entity manager' : undefined;
}
