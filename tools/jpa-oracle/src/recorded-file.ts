import { format } from 'prettier';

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
