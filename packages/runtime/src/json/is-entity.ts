import { Manager } from '../manager.ts';

/** Whether the object is one of that manager's entities, or the ORM's wrapper of a collection or a reference. */
export function isEntityData(em: object, object: object): boolean {
  const { access, adapter } = Manager.unitOf(em);
  return access.isEntity(object) || (adapter.objects.unwrap !== undefined && adapter.objects.unwrap(object) !== object);
}
