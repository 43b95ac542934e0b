import type { Condition } from '@jpa-bridge/runtime/internal';
import { DbNull } from '@prisma/client/runtime/client';
import type { BoundField, Fields } from './fields.ts';

export function whereOf(conditions: readonly Condition[], fields: Fields): object {
  return { AND: conditions.map((condition) => filterOf(condition, fields)) };
}

function filterOf(condition: Condition, fields: Fields): object {
  switch (condition.kind) {
    case 'null': {
      const { name, client } = fields.of(condition.column);
      return { [name]: { equals: client.type === 'Json' && !client.list ? DbNull : null } };
    }
    case 'range': {
      const field = fields.of(condition.column);
      return { [field.name]: { gte: field.encode(condition.from), lt: field.encode(condition.below) } };
    }
    case 'in': {
      const columns = condition.columns.map((column) => fields.of(column));
      const [only] = columns;
      if (only && columns.length === 1 && hasInFilter(only)) {
        return { [only.name]: { in: condition.tuples.map(([value]) => only.encode(value)) } };
      }
      const matches = condition.tuples.map((tuple) =>
        columns.map((field, at) => [field.name, { equals: field.encode(tuple[at]) }]),
      );
      return { OR: matches.map((entries) => Object.fromEntries(entries) as object) };
    }
  }
}

function hasInFilter({ client }: BoundField): boolean {
  return !client.list && client.type !== 'Boolean' && client.type !== 'Json';
}
