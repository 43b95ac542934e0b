/** A file that a writer made. Writers do no I/O. */
export interface GeneratedFile {
  /** Relative to the output folder, with forward slashes. */
  readonly path: string;
  readonly content: string;
  /** A starting point for the user's own code: written when missing, and then never replaced or called stale. */
  readonly scaffold?: true;
}

export interface WriteOptions {
  /**
   * How a Java `long` appears. `bigint`, the default, keeps every digit; in TypeORM, which cannot save a bigint key,
   * that is a string of digits. `number` throws past 2^53, and is not offered by Prisma.
   */
  readonly long?: 'bigint' | 'number';
}
