import { mkdtemp, readFile } from 'node:fs/promises';
import path from 'node:path';
import { evaluateGenerated, loadGenerated } from '@jpa-bridge/loader';
import * as runtime from '@jpa-bridge/runtime';
import { type ManagedBackend, managedBackend, type Target } from '@jpa-bridge/runtime/testing';
import { modelDataOf } from '../generator/model-data.ts';
import { readLayout } from '../read/layout.ts';
import { prismaAdapter } from '../runtime/adapter.ts';
import { type Client, delegateOf } from '../runtime/client.ts';
import type { Converter } from '../runtime/codecs.ts';
import type { ModelData } from '../runtime/model.ts';
import { writePrisma, writePrismaRepositories } from '../write/index.ts';
import { driverAdapter, generateClient } from './client.ts';
import { loadConverters } from './converters.ts';
import { type PlainBackend, plainBackend } from './plain-backend.ts';

export interface DriverOptions {
  /** A folder for the generated code. It must exist, and `@prisma/client` must resolve from it. */
  readonly directory: string;
}

interface Started {
  readonly client: Client & {
    $extends(extension: unknown): Client;
    $on(event: 'query', listener: (event: { query: string }) => void): void;
  };
  readonly extension: unknown;
  readonly data: ModelData;
  readonly converters: Readonly<Record<string, Converter>>;
}

/** Runs the conformance suite through the entity manager. */
export function managedDriver(options: DriverOptions): {
  readonly capabilities: readonly ('call' | 'callbacks' | 'converters' | 'jpql' | 'validation')[];
  open(target: Target): Promise<ManagedBackend>;
} {
  return {
    capabilities: ['call', 'callbacks', 'converters', 'jpql', 'validation'],
    async open(target) {
      const { client, data, converters } = await start(target, options);
      return managedBackend(prismaAdapter(client, data, converters, {}), {
        token: (name) => name,
        findAll: (transaction, name) => delegateOf(transaction, name).findMany({}),
        repositories: await repositoriesOf(target),
        close: () => client.$disconnect(),
      });
    },
  };
}

/** Runs the conformance suite through Prisma Client, with the generated extension. */
export function plainDriver(options: DriverOptions): { plain: true; open(target: Target): Promise<PlainBackend> } {
  return {
    plain: true,
    async open(target) {
      const { client, extension, data } = await start(target, options);
      return plainBackend(extension ? client.$extends(extension) : client, data, target.model);
    },
  };
}

async function repositoriesOf({ model, repositories }: Target): Promise<Readonly<Record<string, unknown>> | undefined> {
  const written = repositories && (await writePrismaRepositories(model, repositories));
  return written && evaluateGenerated(written.value.files, 'repositories/index.ts', { '@jpa-bridge/prisma': runtime });
}

async function start(target: Target, { directory }: DriverOptions): Promise<Started> {
  const { value: files } = await writePrisma(target.model);
  const text = files[0]?.content ?? '';
  const { value, diagnostics } = readLayout([{ path: 'schema.prisma', text }]);
  if (!value.schema) throw new Error(`The schema of ${target.name} is invalid: ${diagnostics[0]?.message}`);

  const folder = await mkdtemp(path.join(directory, `prisma-${target.name}-`));
  // All of the client that runs is in this one file. The rest is types.
  const content = await readFile(path.join(await generateClient(text, folder, 'cjs'), 'internal', 'class.ts'), 'utf8');
  const { getPrismaClientClass } = await loadGenerated([{ path: 'client.ts', content }], folder, 'client');
  const PrismaClient = (getPrismaClientClass as () => new (options: object) => Started['client'])();
  const extensionFiles = files.filter((file) => file.path === 'extension.ts');
  const { jpa } = extensionFiles.length > 0 ? await loadGenerated(extensionFiles, folder, 'extension') : {};
  const { onStatement } = target;
  const log = onStatement ? [{ emit: 'event', level: 'query' }] : [];
  const client = new PrismaClient({ adapter: await driverAdapter({ ...target, startsInUtc: false }), log });
  if (onStatement) client.$on('query', ({ query }) => onStatement(query));
  const converters = await loadConverters(target.model, value.layout, files, folder);
  return { client, extension: jpa, converters, data: modelDataOf(value.layout, value.schema) };
}
