import { createHash } from 'node:crypto';

/** The record, in each output folder, of what was written there. It is how an edit is recognised. */
export const MANIFEST = '.jpa-bridge.json';

/** For each format, the fingerprint of each file by its path. */
export type Manifest = ReadonlyMap<string, ReadonlyMap<string, string>>;

/** Git may check a file out with other line ends, which is no edit. */
export function fingerprint(content: string): string {
  return createHash('sha256').update(content.replaceAll('\r\n', '\n')).digest('hex').slice(0, 32);
}

export function parseManifest(text: string): Manifest | undefined {
  try {
    const { formatVersion, formats } = JSON.parse(text) as {
      formatVersion: unknown;
      formats: Record<string, Record<string, string>>;
    };
    if (formatVersion !== 1) return undefined;
    return new Map(Object.entries(formats).map(([format, files]) => [format, new Map(Object.entries(files))]));
  } catch {
    return undefined;
  }
}

export function printManifest(manifest: Manifest): string {
  const formats = sorted([...manifest].map(([format, files]) => [format, sorted([...files])]));
  return `${JSON.stringify({ formatVersion: 1, formats }, null, 2)}\n`;
}

function sorted<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  return Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));
}
