import { readFileSync } from 'node:fs';
import { createScratch } from '@jpa-bridge/test-support';
import ts from 'typescript';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { registerManager } from '../src/decorator/managers.ts';
import { RollbackError, Transactional } from '../src/index.ts';
import { openModel } from './support/orms.ts';

const { start, sql } = await openModel('@jakarta.persistence.Entity class Mark { @jakarta.persistence.Id int id; }');
const orm = await start('typeorm');
// It is not strict, and the decorator joins all the same.
const em = orm.manager();
const scratch = await createScratch('transactional');
afterAll(() => scratch.remove());
beforeEach(() => sql('delete from Mark'));

const add = (id: number) => em.persist(em.create('Mark', { id }));
const stored = async () => (await sql('select id from Mark order by id')).map(({ id }) => id);
const failing = (id: number, error: unknown) => async () => {
  await add(id);
  throw error;
};

describe.each([false, true])('with experimentalDecorators %s', async (experimentalDecorators) => {
  const source = readFileSync(new URL('fixtures/transactional.ts', import.meta.url), 'utf8');
  const compilerOptions = { experimentalDecorators, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  const content = ts.transpileModule(source, { compilerOptions }).outputText;
  const folder = await scratch.write(String(experimentalDecorators), [{ path: 'service.js', content }]);
  const { Service, Reader, Expected, Grave, Excused } = await import(`${folder}/service.js`);
  const service = new Service({ repository: { em } });

  test('a method commits and gives its result', async () => {
    expect(await service.required(() => add(1).then(() => 'done'))).toBe('done');
    expect([await stored(), service.required.name]).toEqual([[1], 'required']);
  });

  test('a call joins by default, and requires-new does not', async () => {
    const work = service.required(async () => {
      await service.required(() => add(1));
      await service.apart(() => add(2));
      throw new Error('Outer');
    });
    await expect(work).rejects.toThrow('Outer');
    expect(await stored()).toEqual([2]);
  });

  test('the rule for the nearest class decides', async () => {
    const errors = [new Expected(), new Grave(), new Excused(), new Error(), undefined];
    for (const [id, error] of errors.entries()) await expect(service.lenient(failing(id, error))).rejects.toBe(error);
    expect(await stored()).toEqual([0, 2]);
  });

  test('only an error that rolls back dooms the transaction that was joined', async () => {
    const catching = (id: number, error: Error) =>
      service.required(() => service.lenient(failing(id, error)).catch(() => {}));
    await catching(1, new Expected());
    await expect(catching(2, new Grave())).rejects.toThrow(RollbackError);
    expect(await stored()).toEqual([1]);
  });

  test('a failed commit outranks an error that was to be kept', async () => {
    await service.required(() => add(1));
    await expect(service.lenient(failing(1, new Expected()))).rejects.toMatchObject({ name: 'EntityExistsError' });
  });

  test("a class's options hold for its async methods, unless they have their own", async () => {
    const reader = new Reader(em);
    const isolation = () => em.orm.query('show transaction_isolation');
    expect(await reader.read(isolation)).toEqual([{ transaction_isolation: 'serializable' }]);
    await expect(reader.read(() => add(1))).rejects.toThrow(/read-only/);
    await reader.write(() => add(2));
    expect(await stored()).toEqual([2]);
  });

  test('a method that only returns a promise is warned of, once', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    for (const _ of [1, 2]) await new Reader(em).forgotten(doNothing);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Reader.forgotten returns a promise')]]);
    warn.mockRestore();
  });

  test('it never guesses between managers', async () => {
    const second = orm.manager();
    await expect(new Service({}).required(doNothing)).rejects.toThrow('required finds no entity manager');
    await expect(new Service({ em, second }).required(doNothing)).rejects.toThrow('several');
    const [first, later] = [registerManager(second, undefined), registerManager(em, undefined)];
    await service.required(() => add(1));
    await expect(new Service({}).required(doNothing)).rejects.toThrow('several');
    first();
    await new Service({}).required(() => add(2));
    later();
    expect(await stored()).toEqual([1, 2]);
  });
});

async function doNothing() {}

test.each([
  [{ readonly: true }, 'There is no option readonly'],
  [{ propagation: 'REQUIRES_NEW' }, 'There is no propagation REQUIRES_NEW'],
  [{ noRollbackFor: [undefined] }, 'arrays of classes'],
  [doNothing, 'Call it'],
])('%j is refused where it is declared', (options, message) => {
  expect(() => Transactional(options as never)).toThrow(message);
});
