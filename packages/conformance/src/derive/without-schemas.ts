import { type Model, type QualifiedName, tableId } from '@jpa-bridge/core/internal';

/**
 * The model with nothing in a named schema, so that all of it fits into one scratch schema: on the user's server, those
 * schemas hold real data. A name that two schemas share takes its schema as a prefix.
 */
export function withoutSchemas(model: Model): Model {
  const objects: readonly QualifiedName[] = [...model.tables, ...model.sequences];
  const bare = (object: QualifiedName): string => {
    const isShared = objects.some((other) => other.name === object.name && other.schema !== object.schema);
    return isShared && object.schema !== undefined ? `${object.schema}_${object.name}` : object.name;
  };
  const tables = new Map(model.tables.map((table) => [tableId(table), bare(table)]));
  // The scenarios fill and read their tables in UTC.
  const settings = { ...model.settings, timeZone: undefined, jvmTimeZone: undefined };
  return JSON.parse(JSON.stringify({ ...model, settings }), (key, value: unknown) => {
    // The scenarios expect the values that they have set, which a callback would change.
    if (key === 'callbacks') return undefined;
    if (typeof value === 'string') {
      if (key === 'table' || key === 'referencedTable') return tables.get(value) ?? value;
      return key === 'default' ? value.replaceAll(/(nextval\(\s*'?)[^'.()]+\./gi, '$1') : value;
    }
    if (typeof value !== 'object' || value === null) return value;
    const { schema, ...rest } = value as { schema?: string; name?: string; sequence?: string; sql?: string };
    if (rest.name === 'enum' && rest.sql !== undefined) return { ...rest, sql: rest.sql.replaceAll('.', '_') };
    if (schema === undefined) return value;
    const name = bare({ schema, name: rest.sequence ?? rest.name ?? '' });
    return { ...rest, ...(rest.sequence === undefined ? { name } : { sequence: name }) };
  }) as Model;
}
