import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';

export interface Traffic {
  /** Without those that begin and end a transaction or change a setting. */
  statements: number;
  /** The most that one statement had. */
  parameters: number;
}

export interface Wire {
  /** The database, by way of the counter. */
  readonly url: string;
  count(work: () => Promise<unknown>): Promise<Traffic>;
  close(): void;
}

const CONTROL = /^\s*(begin|start transaction|commit|set|show)\b/i;

/** A relay in front of PostgreSQL that counts what clients execute, so every ORM and Hibernate are counted alike. */
export async function openWire(databaseUrl: string): Promise<Wire> {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432), noDelay: true };
  let traffic: Traffic = { statements: 0, parameters: 0 };
  const server = createServer({ noDelay: true }, (client) => {
    const database = connect(target);
    client.on('data', messageReader(statementCounter(() => traffic)));
    client.on('error', () => database.destroy()).pipe(database);
    database.on('error', () => client.destroy()).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: url.href,
    async count(work) {
      traffic = { statements: 0, parameters: 0 };
      await work();
      return { ...traffic };
    },
    close: () => void server.close(),
  };
}

type OnMessage = (type: string, body: Buffer) => void;

function messageReader(onMessage: OnMessage): (chunk: Buffer) => void {
  let pending = Buffer.alloc(0);
  return (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= 5) {
      // The messages that open a connection have no type, so they start with their length's high byte.
      const lengthAt = pending[0] === 0 ? 0 : 1;
      const end = lengthAt + pending.readUInt32BE(lengthAt);
      if (pending.length < end) return;
      onMessage(pending.toString('latin1', 0, lengthAt), pending.subarray(lengthAt + 4, end));
      pending = pending.subarray(end);
    }
  };
}

/** A statement is a simple Query, or the Bind of one that was Parsed, perhaps long before. */
function statementCounter(current: () => Traffic): OnMessage {
  const parsed = new Map<string, string>();
  return (type, body) => {
    const [first = '', second = ''] = body.toString('latin1', 0, 200).split('\0');
    if (type === 'P') parsed.set(first, second);
    const sql = type === 'Q' ? first : type === 'B' ? parsed.get(second) : undefined;
    if (!sql || CONTROL.test(sql)) return;
    const traffic = current();
    traffic.statements++;
    if (type !== 'B') return;
    const formatsAt = first.length + second.length + 2;
    const count = body.readUInt16BE(formatsAt + 2 + 2 * body.readUInt16BE(formatsAt));
    traffic.parameters = Math.max(traffic.parameters, count);
  };
}
