/**
 * One publisher's data in a form that belongs to no ORM. Numbers have more digits than a double holds, and
 * `onSaleAt` lies in the hour that New York skips in spring.
 */
export function graphNamed(name: string, serial: number) {
  const address = { street: 'Große Straße 1', city: 'Köln', zip: '50667', country: 'DE' };
  return {
    company: { name, revenue: '12345678901234567.89', founded: '1999-12-31', address },
    magazine: { title: "Gardener's World", price: '4.75', frequency: 'QUARTERLY', version: 0 },
    cover: {
      title: 'Roses',
      body: 'Prune in March.',
      illustration: '00ff10',
      stage: 'PUBLISHED',
      publishedAt: '2024-11-03T05:30:00.123Z',
    },
    author: { lastName: 'Ōe', freelance: true, born: '1935-01-31', address: { ...address, city: 'Bonn' } },
    issue: {
      barcode: `barcode-${serial}`,
      number: 7,
      pages: 96,
      onSaleAt: '2024-03-10T02:30:00',
      copiesSold: '123456789012345678901234567890',
    },
    contents: ['Roses'],
    advertisement: { bookingOrderNumber: String(9007199254740993n + BigInt(serial) * 2n), bookingLine: 1, area: 0.5 },
    subscriber: {
      email: `reader-${serial}@example.org`,
      initial: 'R',
      joined: '2024-06-30T23:59:59.000Z',
      deliverBefore: '07:30:00',
    },
    subscription: { starts: '2024-01-01', copies: 2, discount: 0.1, renews: false },
  };
}

export type Graph = ReturnType<typeof graphNamed>;

/** Writes and reads a graph through one ORM's own API. */
export interface Store {
  write(graph: Graph): Promise<void>;
  read(name: string): Promise<Record<keyof Graph, unknown>>;
  close(): Promise<void>;
}

/** Takes from `actual` the keys that `shape` has, with the ORMs' richer values as text. */
export function project(actual, shape) {
  if (actual instanceof Date) return actual.toISOString();
  if (actual instanceof Uint8Array) return Buffer.from(actual).toString('hex');
  if (typeof actual === 'bigint') return String(actual);
  if (typeof shape !== 'object' || Array.isArray(shape) || !actual) return actual;
  return Object.fromEntries(Object.keys(shape).map((key) => [key, project(actual[key], shape[key])]));
}

/** The values with instants as `Date` and bytes as `Buffer`, which all three ORMs want. */
export function withObjects({ cover, subscriber, ...rest }: Graph) {
  return {
    ...rest,
    magazine: { title: rest.magazine.title, price: rest.magazine.price, frequency: rest.magazine.frequency },
    cover: { ...cover, illustration: Buffer.from(cover.illustration, 'hex'), publishedAt: new Date(cover.publishedAt) },
    subscriber: { ...subscriber, joined: new Date(subscriber.joined) },
  };
}
