import { type Layout, type ScalarField } from '@jpa-bridge/core/internal';
import { type SampleRow, sampleGraph } from '@jpa-bridge/test-support';
import { uncapitalize } from '../../src/features.ts';
import type { Schema } from '../../src/schema/tree.ts';

/** Writes a sample graph through the client's own API. Returns what was written and what a fresh read gives. */
export async function writeAndRead(prisma, layout: Layout, schema: Schema) {
  const { rows, links } = sampleGraph(layout);
  const saved = new Map<SampleRow, Record<string, unknown>>();
  const written = new Map<SampleRow, Record<string, unknown>>();
  const modelOf = (row: SampleRow) => schema.models.find(({ name }) => name === row.class.name)!;
  const delegate = (row: SampleRow) => prisma[uncapitalize(row.class.name)];
  const keyOf = (row: SampleRow, relation: string, target: SampleRow) => {
    const { fields, references } = modelOf(row).relations.find(({ name }) => name === relation)!.key!;
    return Object.fromEntries(fields.map((field, at) => [field, saved.get(target)![references[at]!]]));
  };
  const where = (row: SampleRow) =>
    Object.fromEntries(
      row.class.fields.filter((field) => field.primary).map(({ name }) => [name, saved.get(row)![name]]),
    );

  for (const row of rows) {
    const data = Object.assign({}, ...row.references.map(({ field, target }) => keyOf(row, field.name, target)));
    for (const { field, value } of row.values) {
      const scalar = modelOf(row).scalars.find(({ name }) => name === field.name)!;
      if (scalar.type.kind !== 'unsupported')
        data[field.name] = await stored(prisma, value, field, scalar.type, layout, schema);
    }
    written.set(row, data);
    saved.set(row, await delegate(row).create({ data }));
  }
  for (const { row, field, target } of links) {
    const data = keyOf(row, field.name, target);
    await delegate(row).updateMany({ where: where(row), data });
    Object.assign(written.get(row)!, data);
  }

  const [expected, actual] = [[], []];
  for (const row of rows) {
    const followed = [...row.references, ...links.filter((link) => link.row === row)];
    const include = Object.fromEntries(followed.map(({ field }) => [field.name, true]));
    const found = await delegate(row).findFirstOrThrow({ where: where(row), include });
    const data = written.get(row)!;
    expected.push([row.class.name, comparable(data), followed.map(({ target }) => comparable(where(target)))]);
    actual.push([
      row.class.name,
      comparable(found, data),
      followed.map(({ field, target }) => comparable(found[field.name], where(target))),
    ]);
  }
  return { expected, actual };
}

function comparable(row, like = row) {
  const plain = (value) => {
    if (Array.isArray(value)) return value.map(plain);
    if (value instanceof Uint8Array) return [...value];
    return typeof value === 'object' && value?.toFixed ? value.toFixed() : value;
  };
  return Object.fromEntries(Object.keys(like).map((key) => [key, plain(row?.[key])]));
}

/** A sample value as a user of the plain client passes it: as the column holds it. */
async function stored(prisma, value, field: ScalarField, type, layout: Layout, schema: Schema, valueType = field.type) {
  if (valueType.kind === 'array' && field.column.type.array) {
    return Promise.all(value.map((item) => stored(prisma, item, field, type, layout, schema, valueType.element)));
  }
  if (field.column.type.name === 'oid') return prisma.$writeLargeObject(value);
  if (valueType.kind === 'enum') {
    const { constants } = layout.enums.find(({ name }) => name === valueType.name)!;
    const ordinal = constants.findIndex(({ name }) => name === value);
    value = { ordinal, string: value, value: constants[ordinal]!.value }[valueType.storage];
  }
  if (type.kind === 'enum') {
    return schema.enums.find(({ name }) => name === type.name)!.values.find(({ dbName }) => dbName === String(value))!
      .name;
  }
  switch (type.name) {
    case 'DateTime':
      return typeof value === 'string' && value.includes(':')
        ? new Date(`1970-01-01T${value.slice(0, 8)}Z`)
        : new Date(value);
    case 'Int':
      return valueType.kind === 'char' ? value.charCodeAt(0) : Number(value);
    case 'BigInt':
      return BigInt(value);
    case 'String':
    case 'Decimal':
      return String(value);
    case 'Bytes': {
      const bytes =
        typeof value === 'string'
          ? Buffer.from(value.replaceAll('-', ''), valueType.kind === 'uuid' ? 'hex' : 'utf8')
          : value;
      return field.column.type.name === 'binary' ? Buffer.concat([bytes], field.column.type.length) : bytes;
    }
    case 'Json':
      return JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each)));
    default:
      return value;
  }
}
