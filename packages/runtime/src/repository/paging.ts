import { InvalidInputError } from '../errors.ts';
import type { SortOrder } from '../query.ts';

/** Spring's `Sort`: the keys to sort by, the first foremost. An empty one leaves the query's order as it is. */
export type Sort = readonly SortOrder[];

/** Spring's `Limit`: the most results to give, or null for all. */
export type Limit = number | null;

/** Spring's `Pageable`. Without a `size` there is one page, which holds every result. */
export interface Pageable {
  /** Counts from zero, which is the default. */
  readonly page?: number;
  readonly size?: number;
  readonly sort?: Sort;
}

/** Spring's `Slice`: some results, and whether more follow. It is plain data, and can be sent as JSON. */
export interface Slice<Result> {
  readonly content: Result[];
  /** The page's number, from zero. */
  readonly number: number;
  /** The size that was asked for, or without one the length of `content`. */
  readonly size: number;
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
}

/** Spring's `Page`: a slice that knows how many results there are in all. */
export interface Page<Result> extends Slice<Result> {
  readonly totalElements: number;
  readonly totalPages: number;
}

export const PAGEABLE_KEYS: readonly string[] = ['page', 'size', 'sort'];

/** A pageable often comes from a request. One that is misspelt must not read the whole table. */
export function checkPageable(pageable: Pageable): void {
  if (typeof pageable !== 'object' || pageable === null || Array.isArray(pageable))
    throw new InvalidInputError('A pageable is an object, such as { page: 0, size: 20 }, or {} for all results.');
  const unknown = Object.keys(pageable).find((key) => !PAGEABLE_KEYS.includes(key));
  if (unknown !== undefined)
    throw new InvalidInputError(`A pageable has no ${unknown}. It has ${PAGEABLE_KEYS.join(', ')}.`);
  const { page = 0, size } = pageable;
  checkWhole('page', page, 0);
  if (size !== undefined) checkWhole('size', size, 1);
  else if (page > 0) throw new InvalidInputError(`Page ${page} needs a size.`);
}

export function checkWhole(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    const given = typeof value === 'string' ? `the text ${JSON.stringify(value)}` : String(value);
    throw new InvalidInputError(`The ${name} is ${given}, but must be a whole number from ${least}.`);
  }
}

export function sliceOf<Result>(content: Result[], { page = 0, size }: Pageable, hasNext: boolean): Slice<Result> {
  return { content, number: page, size: size ?? content.length, hasNext, hasPrevious: page > 0 };
}

/** Counts only if the content does not show where the results end. */
export async function pageOf<Result>(
  content: Result[],
  pageable: Pageable,
  count: () => Promise<number>,
): Promise<Page<Result>> {
  const { page = 0, size } = pageable;
  const skipped = page * (size ?? 0);
  const isLast = size === undefined || (content.length < size && (page === 0 || content.length > 0));
  const counted = isLast ? 0 : await count();
  // What was read outranks a count that is too low.
  const endsHere = isLast || (content.length > 0 && skipped + size > counted);
  const totalElements = endsHere ? skipped + content.length : counted;
  const pageSize = size ?? content.length;
  const totalPages = pageSize === 0 ? 1 : Math.ceil(totalElements / pageSize);
  return { ...sliceOf(content, pageable, page + 1 < totalPages), totalElements, totalPages };
}
