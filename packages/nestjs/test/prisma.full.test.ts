import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { expect, test } from 'vitest';
import { openModel } from '../../runtime/test/support/orms.ts';
import { JpaEntityManager, JpaModule } from '../src/prisma.ts';

const { start, sql } = await openModel('@jakarta.persistence.Entity class Mark { @jakarta.persistence.Id int id; }');
const { orm, prismaModel: model } = await start('prisma');
const options = { logger: false, abortOnError: false } as const;

test('a client from a factory takes part in transactions, and hears of the start once', async () => {
  let starts = 0;
  const useFactory = () => orm.$extends({ client: { onModuleInit: () => starts++ } });
  const app = await NestFactory.createApplicationContext(
    JpaModule.forRoot({ client: { provide: 'prisma', useFactory }, model: model! }),
    options,
  );
  const { mark } = app.get('prisma');
  const work = app.get(JpaEntityManager).transaction(async () => {
    await mark.create({ data: { id: 1 } });
    throw new Error('Undone');
  });
  await expect(work).rejects.toThrow('Undone');
  await mark.create({ data: { id: 2 } });
  expect([await sql('select id from Mark'), starts]).toEqual([[{ id: 2 }], 1]);
  await app.close();
});

test('a second provider of the client stops the start', async () => {
  const client = { provide: 'prisma', useFactory: () => orm };
  const module = {
    module: class PrismaModule {},
    providers: [client],
    imports: [JpaModule.forRoot({ client, model: model! })],
  };
  await expect(NestFactory.createApplicationContext(module, options)).rejects.toThrow(
    'PrismaModule provides prisma too',
  );
});
