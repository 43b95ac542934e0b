// Node's ORMs leave a column that was given no value to its default. JPA writes null, so the field has to start with it.
import {
  type BasicAttribute,
  type Column,
  defaultLiteral,
  type Diagnostic,
  type Dialect,
  leavesOf,
  type Literal,
  type Model,
  ModelIndex,
} from '@jpa-bridge/core/internal';
import { writeDiagnostics } from '../diagnostics.ts';

export const EMPTY_ARRAY = '{}';

function reliesOnDefault({ origin, initial, generated, insertable }: BasicAttribute, column: Column): boolean {
  return (
    column.default !== undefined && !origin?.javaType && initial === undefined && !generated && insertable !== false
  );
}

/** The defaults that a model does not hold as an initial value, but that Java can write. */
export function initialFromDefault(attribute: BasicAttribute, column: Column, dialect: Dialect): Literal | undefined {
  const literal = reliesOnDefault(attribute, column)
    ? defaultLiteral(column.default ?? '', dialect, column.type)
    : undefined;
  if (attribute.type.kind === 'json') return literal?.kind === 'string' ? literal.value : undefined;
  if (attribute.type.kind === 'array') return literal?.value === EMPTY_ARRAY ? EMPTY_ARRAY : undefined;
  if (attribute.type.kind === 'boolean') return literal?.value === false ? false : undefined;
  const numeric =
    /^(byte|short|int|long|float|double|big)/.test(attribute.type.kind) && attribute.type.kind !== 'bytes';
  return numeric && literal?.value === '0' ? 0 : undefined;
}

export function unusedDefaults(model: Model): Diagnostic[] {
  const index = new ModelIndex(model);
  return model.entities.flatMap((entity) =>
    leavesOf(entity.attributes).flatMap(({ path, attribute }) => {
      const table = attribute.kind === 'basic' ? (attribute.table ?? entity.table) : undefined;
      if (attribute.kind !== 'basic' || table === undefined || attribute.version) return [];
      const column = index.column(table, attribute.column);
      if (
        !reliesOnDefault(attribute, column) ||
        initialFromDefault(attribute, column, model.settings.dialect) !== undefined
      )
        return [];
      const place = { subject: `${entity.name}.${path}`, location: attribute.location };
      return writeDiagnostics.create('jpa-default-unused', place, { sql: column.default ?? '' });
    }),
  );
}
