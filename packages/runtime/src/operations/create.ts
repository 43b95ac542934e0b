import { IllegalArgumentError } from '../errors.ts';
import type { EntityType } from '../mapping/types.ts';
import type { Unit } from '../state/context.ts';
import type { Instance } from '../state/instance.ts';

/** A new instance whose type is known from now on, even if its objects are plain ones. */
export function create({ access, adapter, mapping }: Unit, type: EntityType, data: object): Instance {
  const tableClass = type.parts.at(-1);
  if (tableClass === undefined)
    throw new IllegalArgumentError(`${type.name} is abstract. Create one of its subclasses.`);
  const object = adapter.objects.create(tableClass);
  const fields = mapping.layout.fields(tableClass);
  for (const [name, value] of Object.entries(data)) {
    const field = fields.find((candidate) => candidate.name === name);
    if (field) adapter.objects.set(object, field, value);
    else Object.defineProperty(object, name, { value, configurable: true, enumerable: true, writable: true });
  }
  const found = access.instanceOf(object, adapter.objects.classOf(object) === undefined ? type : undefined);
  const instance = found.type.lineage.includes(type) ? found : { type, parts: found.parts };
  access.adopt(instance);
  for (const { collection, slot } of instance.type.relations) {
    if (collection && access.get(instance, slot) === undefined) access.set(instance, slot, []);
  }
  return instance;
}
