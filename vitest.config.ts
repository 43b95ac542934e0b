import { defineConfig } from 'vitest/config';

const source = '@jpa-bridge/source';
const full = '{packages,tools}/*/test/**/*.full.test.ts';

export default defineConfig({
  ssr: { resolve: { conditions: [source, 'node'] } },
  test: {
    globalSetup: 'tools/test-support/src/global-setup.ts',
    // Code that Node loads itself (through tsx, say) must find the sources too.
    execArgv: [`--conditions=${source}`],
    env: { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    // The default leaves one core free, which on two is half the machine.
    maxWorkers: '100%',
    // Only there to end a hang: no test depends on the machine's speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: 'quick', include: ['{packages,tools}/*/test/**/*.test.ts'], exclude: [full] } },
      { extends: true, test: { name: 'full', include: [full] } },
    ],
  },
});
