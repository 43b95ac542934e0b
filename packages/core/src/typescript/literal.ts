/** Source text that `printValue` passes through, as opposed to a string that it quotes. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export function code(text: string): Code {
  return new Code(text);
}

export function isIdentifierName(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

export function propertyKey(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === '__proto__') return `["__proto__"]`;
  return isIdentifierName(key) ? key : JSON.stringify(key);
}

/** Plain data as a TypeScript expression on one line, without its undefined properties. */
export function printValue(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  if (entries.length === 0) return '{}';
  return `{ ${entries.map(([key, entry]) => `${propertyKey(key)}: ${printValue(entry)}`).join(', ')} }`;
}

export function docLines(doc: string): string[] {
  return doc.split(/\r\n|[\n\r\u2028\u2029]/);
}

/** A doc comment that ends in a line break, or nothing. */
export function docComment(doc: string | undefined): string {
  if (!doc) return '';
  // `@ts-` would make the user's text an order to the compiler.
  const lines = docLines(doc.replaceAll('*/', '*\\/').replaceAll('@ts-', '@\\ts-'));
  return lines.length === 1
    ? `/** ${lines[0]} */\n`
    : `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}
