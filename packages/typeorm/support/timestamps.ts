// The drivers turn a timestamp without a zone into a Date in the process's zone, which loses microseconds and has no
// room for the hour that daylight saving skips. So each such Date carries the text that it was made from.
const TEXT = Symbol.for('jpa-bridge.timestampText');
const POSTGRES_TIMESTAMP = 1114;

interface PostgresClient {
  getTypeParser(type: number): (text: string) => unknown;
  setTypeParser(type: number, parse: (text: string) => unknown): void;
}

type TypeCast = (field: { type: string; string(): string | null }, next: () => unknown) => unknown;

interface MysqlConnection {
  config: { typeCast?: TypeCast | boolean; dateStrings?: unknown; timezone?: string };
}

const prepared = new WeakSet<object>();

/** Other users of the connection get the same Dates as before. */
export function keepTimestampTexts(connection: object): void {
  if (prepared.has(connection)) return;
  prepared.add(connection);
  if ('setTypeParser' in connection) preparePostgres(connection as PostgresClient);
  else if ('config' in connection) prepareMysql(connection as MysqlConnection);
}

function preparePostgres(client: PostgresClient): void {
  const parse = client.getTypeParser(POSTGRES_TIMESTAMP);
  client.setTypeParser(POSTGRES_TIMESTAMP, (text) => withText(parse(text), text));
}

function prepareMysql({ config }: MysqlConnection): void {
  const { typeCast, dateStrings, timezone = 'local' } = config;
  if (dateStrings || typeCast === false) return;
  config.typeCast = (field, next) => {
    if (field.type !== 'DATETIME' && field.type !== 'TIMESTAMP')
      return typeof typeCast === 'function' ? typeCast(field, next) : next();
    const text = field.string();
    return text && withText(new Date(text.replace(' ', 'T') + (timezone === 'local' ? '' : timezone)), text);
  };
}

export function withText<T>(date: T, text: string): T {
  return date instanceof Date ? Object.defineProperty(date, TEXT, { value: text }) : date;
}

/** What the column holds, as ISO 8601 text. */
export function wallClock(date: Date): string {
  const inLocalZone = (): string => new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString();
  const text = (Reflect.get(date, TEXT) as string | undefined) ?? inLocalZone();
  return text.replace(' ', 'T').replace(/(\.\d*[1-9])0*Z?$|(?:\.0+)?Z?$/, '$1');
}

/** Reaches the database as it is. TypeORM would turn a plain string into a Date in the process's zone. */
export class TimestampLiteral {
  readonly text: string;

  constructor(text: string) {
    if (!/^[-+]?(infinity|\d[\d:.T -]*(BC|Z)?)$/.test(text))
      throw new RangeError(`${text} is no ISO 8601 date and time.`);
    this.text = text.replace('T', ' ');
  }

  toPostgres(): string {
    return this.text;
  }

  toSqlString(): string {
    return `'${this.text}'`;
  }

  toJSON(): string {
    return this.text;
  }
}
