import type * as Runtime from '@jpa-bridge/runtime';
import { BadRequestException, createParamDecorator, type ExecutionContext } from '@nestjs/common';

export type Pageable = Runtime.Pageable;

export interface PageableOptions {
  /** For a request that gives none. Default: 20. */
  readonly size?: number;
  /** A larger size is cut to this. Default: 2000. */
  readonly maxSize?: number;
  /** For a request that gives none. */
  readonly sort?: Runtime.Sort;
  /** The only keys that a request may sort by. Default: any attribute, whose order a client can then learn. */
  readonly sortable?: readonly string[];
}

const LARGEST_INT = 2 ** 31 - 1;

/** Gives a handler the `page`, `size` and `sort` of the request's query, read by Spring's rules. */
export const Pageable: (options?: PageableOptions) => ParameterDecorator = createParamDecorator(
  (options: PageableOptions | undefined, context: ExecutionContext) => {
    // The URL is the same under every platform and query parser.
    const { url } = context.switchToHttp().getRequest<{ readonly url: string }>();
    return pageableOf(new URLSearchParams(/\?(.*)/s.exec(url)?.[1]), options);
  },
);

function pageableOf(query: URLSearchParams, options: PageableOptions = {}): Pageable {
  const { size = 20, maxSize = 2000, sort = [], sortable } = options;
  const orders = query.getAll('sort').flatMap(ordersOf);
  if (sortable && orders.some(({ property }) => !sortable.includes(property)))
    throw new BadRequestException(`The keys to sort by are: ${sortable.join(', ')}.`);
  return {
    page: wholeNumber(query.get('page')),
    size: Math.min(wholeNumber(query.get('size')) || size, maxSize),
    sort: orders.length > 0 ? orders : sort,
  };
}

/** Spring takes zero for what is negative or no `int`. */
function wholeNumber(text: string | null): number {
  return /^\+?\d+$/.test(text ?? '') && Number(text) <= LARGEST_INT ? Number(text) : 0;
}

/** Reads `lastName,firstName,desc,ignorecase`, where the last two are optional. */
function ordersOf(text: string): Runtime.SortOrder[] {
  const words = text.split(',').filter((word) => /[^.\s]/.test(word));
  const take = (pattern: RegExp): string | undefined => (pattern.test(words.at(-1) ?? '') ? words.pop() : undefined);
  const ignoreCase = take(/^ignorecase$/i) !== undefined;
  const direction = take(/^(asc|desc)$/i)?.toLowerCase() === 'desc' ? 'desc' : 'asc';
  return words.map((property) => ({ property, direction, ...(ignoreCase && { ignoreCase }) }));
}
