// The only place that knows how Prisma 7 spells a schema. Its output is what `prisma format` would make of it.
import type { ImportExtension, WriteOptions } from '@jpa-bridge/core/internal';
import { commentLines } from '../schema/comments.ts';
import type {
  Arity,
  DefaultValue,
  Schema,
  SchemaEnum,
  SchemaKey,
  SchemaModel,
  SchemaNode,
  SchemaRelation,
  SchemaScalar,
} from '../schema/tree.ts';

interface Row {
  readonly comments?: readonly string[];
  readonly cells: readonly string[];
}

const ARITY: Record<Arity, string> = { required: '', optional: '?', list: '[]' };
const KEY_ORDER: readonly SchemaKey['kind'][] = ['id', 'unique', 'index', 'fulltext'];

const quote = (text: string): string => JSON.stringify(text);
const list = (items: readonly string[]): string => `[${items.join(', ')}]`;
const present = (items: readonly (string | false | undefined)[]): string[] =>
  items.filter((item): item is string => Boolean(item));

export function printSchema(schema: Schema, options: WriteOptions = {}): string {
  const { schemas = [] } = schema;
  const source = settings({
    provider: quote(schema.provider),
    ...(schemas.length > 0 ? { schemas: list(schemas.map(quote)) } : {}),
  });
  const blocks = [
    printClient(options.importExtension),
    ...(options.prismaGenerator || options.repositories
      ? [block([], 'generator jpa', [settings({ provider: quote('jpa-bridge-prisma') })])]
      : []),
    // Above the block, Prisma would take these comments for those of the next model.
    block([], 'datasource db', [source.map((row, at) => (at === 0 ? { ...row, comments: comments(schema) } : row))]),
    ...schema.models.map(printModel),
    ...schema.enums.map(printEnum),
  ];
  return blocks.join('\n');
}

/** Left to itself, Prisma would write `.js` into the imports of a CommonJS project whose `module` is `nodenext`. */
export function printClient(extension?: ImportExtension): string {
  const imports = extension && { importFileExtension: quote(extension === 'none' ? '' : extension) };
  const client = settings({ provider: quote('prisma-client'), output: quote('./generated/prisma'), ...imports });
  return block([], 'generator client', [client]);
}

function settings(values: Record<string, string>): Row[] {
  return Object.entries(values).map(([key, value]) => ({ cells: [key, `= ${value}`] }));
}

function printModel(model: SchemaModel): string {
  const scalars = model.scalars.map((scalar) => scalarRow(scalar, model.keys));
  const keys = KEY_ORDER.flatMap((kind) => model.keys.filter((key) => key.kind === kind && !isInline(key, model.keys)));
  const attributes = [...keys.map(keyAttribute), ...mapping(model)].map((text) => ({ cells: [text] }));
  const remark =
    model.external && `// The table ${model.external}, so external.ts keeps Prisma Migrate away from it.\n`;
  const groups = [scalars, model.relations.map(relationRow), attributes];
  return (remark ?? '').replace(/[\r\n]+(?!$)/g, ' ') + block(comments(model), `model ${model.name}`, groups);
}

function printEnum(node: SchemaEnum): string {
  const values = node.values.map((value) => ({ comments: comments(value), cells: [value.name, map(value) ?? ''] }));
  return block(comments(node), `enum ${node.name}`, [values, mapping(node).map((text) => ({ cells: [text] }))]);
}

function comments({ doc, facts }: Pick<SchemaNode, 'doc' | 'facts'>): string[] {
  return commentLines(doc, facts);
}

function map({ name, dbName }: SchemaNode): string | undefined {
  return name === dbName ? undefined : `@map(${quote(dbName)})`;
}

function mapping(node: SchemaModel | SchemaEnum): string[] {
  const mapped = map(node);
  const isIgnored = 'ignored' in node && node.ignored;
  return present([
    mapped && `@${mapped}`,
    isIgnored && '@@ignore',
    node.schema !== undefined && `@@schema(${quote(node.schema)})`,
  ]);
}

/** A field takes one attribute of each kind; a second key on it stands below the fields. */
function isInline(key: SchemaKey, keys: readonly SchemaKey[]): boolean {
  if (key.kind === 'index' || key.parts || key.fields.length > 1) return false;
  return key === keys.find(({ kind, fields }) => kind === key.kind && fields.join() === key.fields[0]);
}

function keyAttribute({ kind, fields, descending, clientName, dbName, method, parts }: SchemaKey): string {
  const names = fields.map((field) => {
    const { ops, length } = parts?.[field] ?? {};
    const options = present([
      length !== undefined && `length: ${length}`,
      descending?.includes(field) && 'sort: Desc',
      ops && `ops: ${typeof ops === 'string' ? ops : `raw(${quote(ops.raw)})`}`,
    ]);
    return options.length > 0 ? `${field}(${options.join(', ')})` : field;
  });
  const args = [
    list(names),
    clientName && `name: ${quote(clientName)}`,
    dbName && `map: ${quote(dbName)}`,
    method && `type: ${method}`,
  ];
  return `@@${kind}(${present(args).join(', ')})`;
}

function scalarRow(scalar: SchemaScalar, keys: readonly SchemaKey[]): Row {
  const { type } = scalar;
  const native = type.kind === 'builtIn' ? type.native : undefined;
  const own = KEY_ORDER.flatMap((kind) =>
    keys.filter((key) => key.kind === kind && key.fields[0] === scalar.name && isInline(key, keys)),
  );
  const attributes = present([
    ...own.map(({ kind, dbName }) => (dbName ? `@${kind}(map: ${quote(dbName)})` : `@${kind}`)),
    scalar.default && `@default(${printDefault(scalar.default)})`,
    scalar.updatedAt && '@updatedAt',
    map(scalar),
    native && `@db.${native.name}${native.args.length > 0 ? `(${native.args.join(', ')})` : ''}`,
  ]);
  const name = type.kind === 'unsupported' ? `Unsupported(${quote(type.sql)})` : type.name;
  return { comments: comments(scalar), cells: [scalar.name, name + ARITY[scalar.arity], attributes.join(' ')] };
}

function printDefault(value: DefaultValue): string {
  switch (value.kind) {
    case 'string':
      return quote(value.text);
    case 'number':
    case 'boolean':
    case 'enum':
      return value.text;
    case 'list':
      return list(value.items.map(printDefault));
    case 'autoincrement':
    case 'now':
    case 'uuid':
      return `${value.kind}()`;
    case 'function':
      return value.call;
    case 'database':
      return `dbgenerated(${value.sql === undefined ? '' : quote(value.sql)})`;
  }
}

function relationRow(relation: SchemaRelation): Row {
  const { key, relationName } = relation;
  const action = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
  const args = present([
    relationName && quote(relationName),
    key && `fields: ${list(key.fields)}, references: ${list(key.references)}`,
    key?.onDelete && `onDelete: ${action(key.onDelete)}`,
    key?.onUpdate && `onUpdate: ${action(key.onUpdate)}`,
    key?.dbName && `map: ${quote(key.dbName)}`,
  ]);
  const attribute = present([args.length > 0 && `@relation(${args.join(', ')})`, relation.ignored && '@ignore']).join(
    ' ',
  );
  return { comments: comments(relation), cells: [relation.name, relation.target + ARITY[relation.arity], attribute] };
}

function block(docs: readonly string[], head: string, groups: readonly (readonly Row[])[]): string {
  const body = groups.filter((rows) => rows.length > 0).map(aligned);
  return `${docs.map((line) => `${commentLine(line)}\n`).join('')}${head} {\n${body.join('\n')}}\n`;
}

function commentLine(text: string): string {
  return text === '' ? '///' : `/// ${text}`;
}

/** Prisma's formatter measures in bytes. */
function aligned(rows: readonly Row[]): string {
  const size = (text = ''): number => Buffer.byteLength(text);
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => size(row.cells[column]))));
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max(0, (widths[column] ?? 0) - size(cell)));
  const lines = rows.flatMap((row) => [
    ...(row.comments ?? []).map(commentLine),
    row.cells.map(pad).join(' ').trimEnd(),
  ]);
  return lines.map((line) => `  ${line}\n`).join('');
}
