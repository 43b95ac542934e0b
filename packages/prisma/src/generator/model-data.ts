import { compact, flag, type Layout, withoutSource } from '@jpa-bridge/core/internal';
import { type ClientField, MODEL_VERSION, type ModelData } from '../runtime/model.ts';
import type { Schema, SchemaScalar } from '../schema/tree.ts';

/** What the entity manager needs to know of a schema. */
export function modelDataOf(layout: Layout, schema: Schema): ModelData {
  const fields = schema.models.map(({ name, scalars }) => {
    return [name, Object.fromEntries(scalars.map((scalar) => [scalar.name, clientField(scalar, schema)]))] as const;
  });
  return { version: MODEL_VERSION, layout: withoutSource(layout), fields: Object.fromEntries(fields) };
}

function clientField({ type, arity, default: value, updatedAt }: SchemaScalar, schema: Schema): ClientField {
  const block = schema.enums.find(({ name }) => type.kind === 'enum' && name === type.name);
  const isMadeByClient = value !== undefined && value.kind !== 'database' && value.kind !== 'autoincrement';
  return compact<ClientField>({
    type: type.kind === 'builtIn' ? type.name : type.kind,
    list: flag(arity === 'list'),
    labels: block?.values.map(({ name, dbName }) => [name, dbName]),
    fills: updatedAt ? 'always' : isMadeByClient ? 'create' : undefined,
  });
}
