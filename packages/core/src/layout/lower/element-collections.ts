import { changeRulesOf, type ElementCollectionAttribute } from '../../model/index.ts';
import { flag } from '../data.ts';
import { camelCase, pascalCase } from '../names.ts';
import {
  addAttributeField,
  collectionTraits,
  elementOf,
  keepAsFact,
  type PendingAttribute,
} from './attribute-fields.ts';
import { addField, type Lowering } from './draft.ts';
import { tableKey } from './keys.ts';
import { canReference, columnNames, inventReference, inverseField, pair, UNREACHABLE } from './references.ts';
import { placeValues } from './values.ts';

/** Gives the collection table a class, and returns the relations inside its elements, which are still to place. */
export function placeElementCollection(
  lowering: Lowering,
  pending: PendingAttribute<ElementCollectionAttribute>,
): PendingAttribute[] {
  const { attribute, holder } = pending;
  const { element, collection, ownerColumns: columns } = attribute;
  const table = lowering.index.table(attribute.table);
  const isReachable = canReference(lowering, table, columns, holder.draft);
  if (!isReachable || !lowering.mayAddClassOn(table)) {
    keepAsFact(lowering, pending, isReachable ? `another model maps its table ${attribute.table}` : UNREACHABLE);
    return [];
  }

  // Providers store no null element, position or key, whatever the columns allow.
  const filled = [
    ...columnNames(columns),
    ...[element, collection.key].flatMap((value) => (value?.kind === 'basic' ? [value.column] : [])),
    ...(collection.orderColumn === undefined ? [] : [collection.orderColumn]),
  ];
  const owner = lowering.addClass({
    name: lowering.className(pascalCase(table.name)),
    location: attribute.location,
    table,
    key: tableKey(lowering, table, filled),
    traits: { role: 'collectionTable', embeddable: element.kind === 'embedded' ? element.embeddable : undefined },
  });
  const reference = inventReference(lowering, { owner, target: holder.draft, columns, position: -1 });
  const traits = { holds: 'elements', eager: flag(attribute.fetch === 'eager'), ...changeRulesOf(attribute) } as const;
  const field = inverseField(elementOf(pending), reference, { ...traits, ...collectionTraits(collection) });
  pair(addAttributeField(pending, field), reference);

  if (element.kind === 'embedded') {
    const rows = {
      draft: owner,
      subject: `${holder.subject}.${pending.path}`,
      traits: owner.traits,
      secondary: new Map(),
    };
    lowering.holders.push(rows);
    return placeValues(lowering, rows, element.attributes);
  }
  const { type, converter } = element;
  const column = lowering.column(owner, element.column);
  const name = camelCase(column.name) === attribute.name ? 'value' : camelCase(column.name);
  const value = { kind: 'scalar', name, column, type, primary: false, traits: { role: 'value', converter } } as const;
  addField({ field: value, owner, position: 1 });
  return [];
}
