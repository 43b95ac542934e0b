// Calls generated repositories for the conformance kit, with arguments and results in its spelling.
import type { Manager } from '../manager.ts';
import type { NeutralValue } from '../port.ts';
import type { PersistenceUnit } from '../state/persistence-context.ts';
import type { NeutralObjects } from './neutral-objects.ts';

/** What `repositories/index.ts` exports. */
export type RepositoryClasses = Readonly<Record<string, unknown>>;

type Methods = Readonly<Record<string, (...given: unknown[]) => Promise<unknown>>>;

export interface Call {
  readonly repository: string;
  readonly method: string;
  readonly arguments: readonly (
    { readonly value: unknown; readonly type?: string } | { readonly pageable: object } | { readonly sort: object }
  )[];
}

export async function callRepository(
  {
    unit,
    objects,
    em,
    classes,
  }: { unit: PersistenceUnit; objects: NeutralObjects; em: Manager; classes: RepositoryClasses },
  { repository, method, arguments: given }: Call,
): Promise<unknown> {
  const argument = (value: unknown, type: string | undefined): unknown => {
    if (Array.isArray(value)) return value.map((each) => argument(each, type));
    if (value instanceof Map) return Object.fromEntries(value as Map<string, unknown>);
    if (type === undefined || value === null) return value;
    // A parameter takes such a value as any attribute of its type holds it.
    const basics = unit.mapping.model.entities.flatMap(({ name }) => unit.mapping.type(name).basics);
    const column = basics.find((basic) => basic.column.source.field.type.kind === type)?.column;
    return column ? unit.adapter.values.toOrm(column, value as NeutralValue) : value;
  };
  const result = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value ?? null;
    if (Array.isArray(value)) return value.map(result);
    if (value instanceof Date) return value.toISOString().replace(/\.?0*Z$/, 'Z');
    if ('toFixed' in value) return (value as { toFixed(): string }).toFixed();
    return unit.access.isEntity(value)
      ? objects.handleOf(value)
      : new Map(Object.entries(value).map(([name, each]) => [name, result(each)]));
  };
  const instance = new (classes[repository] as new (em: Manager) => Methods)(em);
  const values = given.map((each) =>
    'value' in each ? argument(each.value, each.type) : 'sort' in each ? each.sort : each.pageable,
  );
  return result(await (instance[method] as Methods[string]).apply(instance, values));
}
