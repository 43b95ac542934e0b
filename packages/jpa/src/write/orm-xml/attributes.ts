import { compact, type DeclaredMember, type DeclaredRelation, type MemberMapping } from '@jpa-bridge/core/internal';
import { type MemberHint, typeText } from '../../xml/hints.ts';
import { ATTRIBUTE_ELEMENTS, constantName, RELATION_ELEMENTS } from '../../xml/vocabulary.ts';
import { type Content, element, textElement, type XmlNode } from '../xml-tree.ts';
import {
  associationOverrideElements,
  attributeOverrideElements,
  columnElement,
  generatorElement,
  joinElements,
  tableElement,
} from './parts.ts';

const upper = (value: string | undefined): string | undefined => value && constantName(value);

function elementName({ id, embeddedId, version, embedded, elementCollection, relations }: MemberMapping): string {
  const relation = Object.entries(RELATION_ELEMENTS).find(([, kind]) => kind === relations?.[0]?.kind);
  if (relation) return relation[0];
  if (embeddedId ?? embedded) return embeddedId ? 'embedded-id' : 'embedded';
  if (elementCollection) return 'element-collection';
  return id ? 'id' : version ? 'version' : 'basic';
}

export function attributesElement(members: readonly DeclaredMember[]): Content {
  const rank = ({ mapping }: DeclaredMember): number => ATTRIBUTE_ELEMENTS.indexOf(elementName(mapping));
  return (
    members.length > 0 && element('attributes', {}, members.toSorted((a, b) => rank(a) - rank(b)).map(attributeElement))
  );
}

/** What the member says for which its element has no room. */
export function beyondXml({
  mapping,
  extensions,
}: DeclaredMember): Omit<MemberHint, 'type' | 'initial' | 'fresh' | 'startsNull'> {
  const name = elementName(mapping);
  const { lob, enumerated, temporal, column, generatedValue } = mapping;
  const plain = name === 'id' || name === 'version';
  const crowded =
    plain || (lob ?? enumerated ?? temporal) !== undefined || (name === 'element-collection' && column !== undefined);
  const generic = mapping.generators?.find((generator) => generator.kind === 'generic');
  return compact({
    extensions,
    lob: plain && lob ? true : undefined,
    enumerated: plain || lob ? enumerated?.storage : undefined,
    converter: crowded ? ownConverter(mapping) : undefined,
    generatedValue:
      generatedValue && name !== 'id'
        ? { strategy: generatedValue.strategy, generator: generatedValue.generator }
        : undefined,
    genericGenerator: generic && { name: generic.name, strategy: generic.strategy, parameters: generic.parameters },
  });
}

function ownConverter({ converts }: MemberMapping): string | undefined {
  return converts?.find(({ attributeName }) => attributeName !== 'key')?.converter;
}

function attributeElement(member: DeclaredMember): XmlNode {
  const { mapping } = member;
  const name = elementName(mapping);
  const beyond = beyondXml(member);
  const { initial, fresh, startsNull } = member;
  const constraints = member.constraints?.filter((each) => each.kind !== 'other');
  const hint: MemberHint = { type: typeText(member.type), initial, fresh, startsNull, constraints, ...beyond };
  const relation = mapping.relations?.[0];
  const attributes = {
    name: member.name,
    access: upper(mapping.access?.type),
    fetch: upper((mapping.basic ?? mapping.elementCollection)?.fetch),
    optional: mapping.basic?.optional,
    ...(relation && relationAttributes(relation, member)),
  };
  return element(
    name,
    attributes,
    { kind: 'hint', data: hint },
    collectionElements(mapping),
    contentOf(name, mapping, beyond),
  );
}

function relationAttributes(
  relation: DeclaredRelation,
  { type, mapping }: DeclaredMember,
): Record<string, string | boolean | undefined> {
  const target = type.kind === 'class' ? (type.arguments.at(-1) ?? type) : type;
  return {
    'target-entity': typeText(target),
    'mapped-by': relation.mappedBy,
    fetch: upper(relation.fetch),
    optional: relation.optional,
    'orphan-removal': relation.orphanRemoval,
    id: mapping.id && true,
    'maps-id': mapping.mapsId && (mapping.mapsId.attribute ?? ''),
  };
}

function contentOf(name: string, mapping: MemberMapping, beyond: ReturnType<typeof beyondXml>): Content {
  const relation = mapping.relations?.[0];
  if (relation) {
    const cascade =
      relation.cascade &&
      element(
        'cascade',
        {},
        relation.cascade.map((type) => element(`cascade-${type}`)),
      );
    return [
      tableElement('join-table', mapping.joinTable),
      joinElements(mapping.join),
      joinElements(mapping.primaryKeyJoin, 'primary-key-'),
      cascade,
    ];
  }
  const { generatedValue: generated, lob, enumerated, temporal } = mapping;
  const converter = beyond.converter === undefined ? ownConverter(mapping) : undefined;
  const attributeName = mapping.converts?.find(
    (convert) => convert.converter === converter && convert.attributeName !== 'key',
  )?.attributeName;
  return [
    columnElement('column', mapping.column),
    name === 'id' &&
      generated &&
      element('generated-value', { strategy: upper(generated.strategy), generator: generated.generator }),
    lob && !beyond.lob && element('lob'),
    textElement('temporal', upper(temporal?.type)),
    !beyond.enumerated && textElement('enumerated', upper(enumerated?.storage)),
    name === 'id' && mapping.generators?.map(generatorElement),
    attributeOverrideElements(mapping.attributeOverrides?.filter((override) => !isOfKey(override, mapping))),
    associationOverrideElements(name === 'embedded-id' || mapping.column ? [] : mapping.associationOverrides),
    converter !== undefined && element('convert', { converter, 'attribute-name': attributeName }),
    tableElement('collection-table', mapping.collectionTable),
  ];
}

/** In a single embeddable, `key` is just an attribute's name. */
function isOfKey({ name }: { readonly name: string }, { embedded, embeddedId }: MemberMapping): boolean {
  return name.startsWith('key.') && !embedded && !embeddedId;
}

function collectionElements(mapping: MemberMapping): Content {
  const overrides = mapping.attributeOverrides?.filter((override) => isOfKey(override, mapping));
  const converter = mapping.converts?.find(({ attributeName }) => attributeName === 'key')?.converter;
  return [
    mapping.orderColumn
      ? columnElement('order-column', mapping.orderColumn)
      : textElement('order-by', mapping.orderBy?.value),
    mapping.mapKey && element('map-key', { name: mapping.mapKey.name }),
    textElement('map-key-temporal', upper(mapping.mapKeyTemporal?.type)),
    textElement('map-key-enumerated', upper(mapping.mapKeyEnumerated?.storage)),
    attributeOverrideElements(
      overrides?.map((override) => ({ ...override, name: override.name.slice('key.'.length) })),
      'map-key-attribute-override',
    ),
    converter !== undefined && element('map-key-convert', { converter }),
    columnElement('map-key-column', mapping.mapKeyColumn),
    joinElements(mapping.mapKeyJoin, 'map-key-'),
  ];
}
