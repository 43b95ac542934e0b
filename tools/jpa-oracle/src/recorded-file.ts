import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';

/** A file that the oracle derives, and that is committed. */
export interface RecordedFile {
  /** Absolute. */
  readonly path: string;
  readonly content: string;
}

/** Wide lines keep a column, a key or a row on one line, which makes differences easy to read. */
export async function jsonFile(path: string, value: unknown): Promise<RecordedFile> {
  return { path, content: await format(JSON.stringify(value), { parser: 'json', printWidth: 200 }) };
}

export async function markdownFile(path: string, text: string): Promise<RecordedFile> {
  return { path, content: await format(text, { ...(await resolveConfig(path)), parser: 'markdown' }) };
}

export async function writeRecorded(file: RecordedFile): Promise<void> {
  await mkdir(dirname(file.path), { recursive: true });
  await writeFile(file.path, file.content);
}

/** The first line on which the committed file differs, or undefined if it is the same. */
export async function firstDifference(file: RecordedFile): Promise<string | undefined> {
  const committed = (await readFile(file.path, 'utf8').catch(() => '')).split('\n');
  const recorded = file.content.split('\n');
  const line = [...recorded, undefined].findIndex((text, index) => text !== committed[index]);
  if (line < 0) return undefined;
  return `${file.path}:${line + 1}\n  committed: ${committed[line]?.trim() ?? ''}\n  recorded:  ${recorded[line]?.trim() ?? ''}`;
}
