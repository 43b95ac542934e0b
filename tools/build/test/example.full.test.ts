import { repositoryRoot } from '@jpa-bridge/test-support';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { startService } from '../src/service-process.ts';

test('`pnpm example` serves the requests that the manual shows', async () => {
  const service = await startService(manifest.scripts.example.split(' ').slice(1), repositoryRoot);
  onTestFinished(() => service.stop());
  const acme = { name: 'Acme', magazines: [{ title: 'Garden Monthly', price: '4.50' }] };
  const subscribe = () => service.call('POST /magazines/1/subscriptions', { email: 'ann@example.org' });

  expect(await service.call('POST /companies', acme)).toMatchObject({ status: 201, body: { id: '1', ...acme } });
  expect(await service.call('POST /companies', acme)).toMatchObject({ status: 409 });
  expect([(await subscribe()).status, (await subscribe()).status]).toEqual([201, 409]);
  // The second sale was rolled back.
  expect((await service.call('GET /companies/1')).body).toMatchObject({ ...acme, revenue: '4.50' });
  expect((await service.call('GET /magazines?title=garden&sort=price,desc')).body).toMatchObject({
    content: acme.magazines,
    totalElements: 1,
  });
});
