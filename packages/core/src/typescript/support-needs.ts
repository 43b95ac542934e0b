import { type Attribute, leavesOf, type Model, zonesOf } from '../model/index.ts';

/** What a model has that support code must see to. These are the names of the sections in the support modules. */
export function supportNeeds({ entities, tables, converters, settings }: Model): { needs: string[]; kept: string[] } {
  const attributes = entities.flatMap((entity) => leavesOf(entity.attributes)).map(({ attribute }) => attribute);
  const types = new Set(tables.flatMap(({ columns }) => columns.map(({ type }) => type.name)));
  const generated = new Set(attributes.map((each) => (each.kind === 'basic' ? each.generated?.kind : undefined)));
  const values = new Set(attributes.flatMap(valueKindsOf));
  const { stored, jvm } = zonesOf(settings);
  const has = {
    // A converter that is ported by hand may well make JSON.
    json: types.has('json') || types.has('jsonb') || converters.length > 0 || values.has('json'),
    timestamps: types.has('timestamp') || types.has('datetime') || values.has('localDateTime') || values.has('instant'),
    generators: generated.has('sequence') || generated.has('table'),
    uuids: generated.has('uuid'),
    zones: stored !== jvm,
    largeObjects: types.has('oid'),
    hierarchies: entities.some(({ superclass, inheritance }) => (superclass ?? inheritance) !== undefined),
    collectionTables: attributes.some(({ kind }) => kind === 'elementCollection'),
  };
  const needs = Object.entries(has).flatMap(([name, isNeeded]) => (isNeeded ? [name] : []));
  return { needs, kept: has.json ? ['support/exact-json.ts'] : [] };
}

function valueKindsOf(attribute: Attribute): string[] {
  if (attribute.kind === 'embedded') return attribute.attributes.flatMap(valueKindsOf);
  if (attribute.kind !== 'elementCollection') return 'type' in attribute ? [attribute.type.kind] : [];
  const { element } = attribute;
  return element.kind === 'basic' ? [element.type.kind] : element.attributes.flatMap(valueKindsOf);
}
