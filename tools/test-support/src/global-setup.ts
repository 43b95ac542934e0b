import { startPostgres } from '../../../packages/cli/src/conform/embedded-postgres.ts';

/** Gives a vitest run one PostgreSQL, unless the environment already names a server. */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.JPA_BRIDGE_POSTGRES_URL) return undefined;
  const server = await startPostgres();
  process.env.JPA_BRIDGE_POSTGRES_URL = server.url;
  return async () => {
    delete process.env.JPA_BRIDGE_POSTGRES_URL;
    await server.stop();
  };
}
