import path from 'node:path';

export const oracleRoot = path.resolve(import.meta.dirname, '..');
export const repositoryRoot = path.resolve(oracleRoot, '../..');
