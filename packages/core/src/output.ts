/** A file that a writer made. Writers do no I/O. */
export interface GeneratedFile {
  /** Relative to the output folder, with forward slashes. */
  readonly path: string;
  readonly content: string;
  /** A starting point for the user's own code: written when missing, and then never replaced or called stale. */
  readonly scaffold?: true;
  /** For a scaffold: the name of the converter or the callback whose code belongs in it. */
  readonly ports?: string;
  /** The user's edits to it stand for as long as it would be generated as before. */
  readonly editable?: true;
}

export const IMPORT_EXTENSIONS = ['js', 'ts', 'none'] as const;
export type ImportExtension = (typeof IMPORT_EXTENSIONS)[number];

export interface WriteOptions {
  /**
   * How a Java `long` appears. `bigint`, the default, keeps every digit; in TypeORM, which cannot save a bigint key,
   * that is a string of digits. `number` throws past 2^53, and is not offered by Prisma.
   */
  readonly long?: 'bigint' | 'number';
  /**
   * Whether Spring Data's repositories are carried over too, as classes that need the entity manager. Prisma's schema
   * then names the generator of its model. Default: false.
   */
  readonly repositories?: boolean;
  /**
   * How generated files import each other: as `./Name.js`, `./Name.ts` or `./Name`. `convert` takes its default from
   * the project around the output folder. A writer's own default is `js`.
   */
  readonly importExtension?: ImportExtension;
  /** Adds the block `generator jpa`, which the entity manager needs, to a Prisma schema. Default: false. */
  readonly prismaGenerator?: boolean;
}
