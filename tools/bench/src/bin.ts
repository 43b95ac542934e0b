import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import path from 'node:path';
import { createScratch, ensurePostgres } from '@jpa-bridge/test-support';
import { InvalidArgumentError, Option, program } from 'commander';
import { benchConversion, benchGrowth } from './conversion/index.ts';
import { benchJpql, benchRuntime } from './runtime/index.ts';

const PARTS = ['conversion', 'growth', 'runtime', 'jpql'] as const;

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above zero.');
  return Number(text);
}

program
  .name('pnpm bench')
  .description('Measures conversion and the entity manager, and prints the tables of docs/performance.md.')
  .argument('[folders...]', 'Java sources to convert in place of the generated project')
  .addOption(new Option('--only <parts...>', 'the parts to run').choices(PARTS))
  .option('--rounds <count>', 'rounds of each comparison (default: conversion 5, growth 3, runtime and jpql 31)', count)
  .parse();

const { only = PARTS, rounds } = program.opts<{ only?: readonly string[]; rounds?: number }>();
// pnpm runs scripts in the root; the paths are relative to where the command was typed.
const folders = program.args.map((folder) => path.resolve(process.env.INIT_CWD ?? '.', folder));
const machine = `${availableParallelism()} × ${cpus()[0]?.model}, ${(totalmem() / 2 ** 30).toFixed(0)} GB`;
console.log(`${machine}, Node ${process.versions.node}, load average ${loadavg()[0]?.toFixed(1)}`);

const stopPostgres = await ensurePostgres();
const scratch = await createScratch('bench');
try {
  if (only.includes('conversion')) await benchConversion(folders, { scratch: scratch.path, rounds: rounds ?? 5 });
  if (only.includes('growth')) await benchGrowth({ scratch: scratch.path, rounds: rounds ?? 3 });
  if (only.includes('runtime')) await benchRuntime(scratch.path, rounds ?? 31);
  if (only.includes('jpql')) await benchJpql(scratch.path, rounds ?? 31);
} finally {
  await Promise.all([scratch.remove(), stopPostgres()]);
}
