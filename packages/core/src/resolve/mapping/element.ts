import type { AttributeOrigin, Element } from '../../model/index.ts';
import type { PropertyBase } from '../properties/property.ts';
import { compact } from '../support.ts';

/** What every kind of attribute has. */
export function elementOf({ name, member, origin }: PropertyBase): Element & { readonly origin: AttributeOrigin } {
  return compact({ name, doc: member.doc, location: member.location, origin });
}
