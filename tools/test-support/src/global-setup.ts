import { startPostgres } from '../../../packages/cli/src/conform/embedded-postgres.ts';

/** Gives this process and its children one PostgreSQL, unless the environment already names a server. Call the result to stop it. */
export default async function ensurePostgres(): Promise<() => Promise<void>> {
  if (process.env.JPA_BRIDGE_POSTGRES_URL) return () => Promise.resolve();
  const server = await startPostgres();
  process.env.JPA_BRIDGE_POSTGRES_URL = server.url;
  return async () => {
    delete process.env.JPA_BRIDGE_POSTGRES_URL;
    await server.stop();
  };
}
