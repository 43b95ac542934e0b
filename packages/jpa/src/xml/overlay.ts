import { compact, type DeclaredTable, type MemberMapping } from '@jpa-bridge/core/internal';

/**
 * The specification has an attribute's element replace all its annotations. Hibernate 7 changes only what the element
 * states: a column keeps its length, an enum its storage, and `@Transient` wins.
 */
export function overlay(annotated: MemberMapping, xml: MemberMapping): MemberMapping {
  if (annotated.transient ?? xml.transient) return { transient: annotated.transient ?? xml.transient };
  const [old, relation] = [annotated.relations?.[0], xml.relations?.[0]];
  if (old && old.kind !== relation?.kind) return xml;
  const merged = <Key extends keyof MemberMapping>(key: Key): MemberMapping[Key] =>
    xml[key] && annotated[key] ? Object.assign({}, annotated[key], xml[key]) : (xml[key] ?? annotated[key]);
  return compact({
    ...annotated,
    ...xml,
    relations: relation && [{ ...old, ...relation }],
    basic: merged('basic'),
    elementCollection: merged('elementCollection'),
    generatedValue: merged('generatedValue'),
    column: merged('column'),
    orderColumn: merged('orderColumn'),
    mapKeyColumn: merged('mapKeyColumn'),
    joinTable: merged('joinTable'),
    collectionTable: merged('collectionTable'),
  });
}

/** Likewise a table keeps its name and schema, though not its keys. */
export function overlayTable(annotated: DeclaredTable | undefined, xml: DeclaredTable): DeclaredTable {
  return compact({ name: annotated?.name, schema: annotated?.schema, catalog: annotated?.catalog, ...xml });
}
