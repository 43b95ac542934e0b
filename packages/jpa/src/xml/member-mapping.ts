import {
  CASCADE_TYPES,
  compact,
  type DeclaredRelation,
  type MemberMapping,
  nonEmpty,
  type TypeRef,
} from '@jpa-bridge/core/internal';
import type { Cursor } from './cursor.ts';
import {
  optionalColumn,
  optionalJoinedTable,
  readAssociationOverrides,
  readAttributeOverrides,
  readConverts,
  readGenerators,
  readJoin,
} from './mapping-parts.ts';
import type { MappingFile } from './mapping-file.ts';
import { ENUM_TYPES, FETCH_TYPES, GENERATION_TYPES, RELATION_ELEMENTS, TEMPORAL_TYPES } from './vocabulary.ts';

/** What one child of `<attributes>` says, as the annotations that it stands for. */
export function readMemberMapping(element: Cursor, file: MappingFile): MemberMapping {
  const here = { location: element.location };
  switch (element.name) {
    case 'transient':
      return { transient: here };
    case 'id':
      return compact({ id: here, ...value(element), ...generation(element, file), ...overrides(element, file) });
    case 'version':
      return compact({ version: here, ...value(element) });
    case 'basic': {
      const basic = compact({
        ...here,
        fetch: element.choice('fetch', FETCH_TYPES),
        optional: element.boolean('optional'),
      });
      return compact({ basic, ...value(element), ...generation(element, file), ...overrides(element, file) });
    }
    case 'embedded-id':
      return compact({ embeddedId: here, ...overrides(element, file) });
    case 'embedded':
      return compact({ embedded: here, ...overrides(element, file) });
    case 'element-collection':
      return compact({
        elementCollection: compact({
          ...here,
          targetClass: typeOf(element.string('target-class'), file),
          fetch: element.choice('fetch', FETCH_TYPES),
        }),
        collectionTable: optionalJoinedTable(element, 'collection-table'),
        ...value(element),
        ...collection(element, file),
        ...overrides(element, file),
      });
    default:
      return compact(relationMapping(element, file));
  }
}

function typeOf(name: string | undefined, file: MappingFile): TypeRef | undefined {
  return name === undefined ? undefined : file.type(name);
}

function value(element: Cursor): MemberMapping {
  const lob = element.child('lob');
  return {
    column: optionalColumn(element, 'column'),
    lob: lob && { location: lob.location },
    enumerated: enumerated(element.child('enumerated')),
    temporal: temporal(element.child('temporal')),
  };
}

function enumerated(element: Cursor | undefined): MemberMapping['enumerated'] {
  return element && compact({ location: element.location, storage: element.textChoice(ENUM_TYPES) });
}

function temporal(element: Cursor | undefined): MemberMapping['temporal'] {
  const type = element?.textChoice(TEMPORAL_TYPES);
  return element && type && { location: element.location, type };
}

function generation(element: Cursor, file: MappingFile): MemberMapping {
  const generated = element.child('generated-value');
  return {
    generatedValue:
      generated &&
      compact({
        location: generated.location,
        strategy: generated.choice('strategy', GENERATION_TYPES),
        generator: generated.string('generator'),
      }),
    generators: nonEmpty(readGenerators(element, file.schema)),
  };
}

/** Annotations reach a map's key and value through the prefixes `key.` and `value.`; XML has elements for each. */
function overrides(element: Cursor, file: MappingFile): MemberMapping {
  const keyConverts = readConverts(element, file.qualify, 'map-key-convert').map((convert) => ({
    ...convert,
    attributeName: ['key', convert.attributeName?.replace(/^key(\.|$)/, '')].filter(Boolean).join('.'),
  }));
  const keyOverrides = readAttributeOverrides(element, 'map-key-attribute-override').map((override) => ({
    ...override,
    name: `key.${override.name.replace(/^key\./, '')}`,
  }));
  return {
    attributeOverrides: nonEmpty([...readAttributeOverrides(element), ...keyOverrides]),
    associationOverrides: nonEmpty(readAssociationOverrides(element)),
    converts: nonEmpty([...readConverts(element, file.qualify), ...keyConverts]),
  };
}

function collection(element: Cursor, file: MappingFile): MemberMapping {
  const [orderBy, mapKey, keyClass] = ['order-by', 'map-key', 'map-key-class'].map((name) => element.child(name));
  const keyType = typeOf(keyClass?.required('class'), file);
  return {
    orderBy: orderBy && { location: orderBy.location, value: orderBy.element.text },
    orderColumn: optionalColumn(element, 'order-column'),
    mapKey: mapKey && compact({ location: mapKey.location, name: mapKey.string('name') }),
    mapKeyClass: keyClass && keyType && { location: keyClass.location, type: keyType },
    mapKeyColumn: optionalColumn(element, 'map-key-column'),
    mapKeyJoin: readJoin(element, 'map-key-'),
    mapKeyEnumerated: enumerated(element.child('map-key-enumerated')),
    mapKeyTemporal: temporal(element.child('map-key-temporal')),
  };
}

function relationMapping(element: Cursor, file: MappingFile): MemberMapping {
  const kind = RELATION_ELEMENTS[element.name as keyof typeof RELATION_ELEMENTS];
  const { location } = element;
  const common = {
    relations: [relation(element, kind, file)],
    join: readJoin(element),
    joinTable: optionalJoinedTable(element, 'join-table'),
  };
  if (kind === 'oneToMany' || kind === 'manyToMany') {
    return { ...common, ...collection(element, file), ...overrides(element, file) };
  }
  // Unlike any other, an empty `maps-id` says something: the relation supplies the whole id.
  const mapsId = compact({ location, attribute: element.string('maps-id') });
  return {
    ...common,
    primaryKeyJoin: readJoin(element, 'primary-key-'),
    id: element.boolean('id') ? { location } : undefined,
    mapsId: element.element.attributes.has('maps-id') ? mapsId : undefined,
  };
}

function relation(element: Cursor, kind: DeclaredRelation['kind'], file: MappingFile): DeclaredRelation {
  const cascade = element.child('cascade');
  return compact({
    location: element.location,
    kind,
    targetEntity: typeOf(element.string('target-entity'), file),
    cascade: cascade && (['all', ...CASCADE_TYPES] as const).filter((type) => cascade.child(`cascade-${type}`)),
    fetch: element.choice('fetch', FETCH_TYPES),
    optional: kind.endsWith('One') ? element.boolean('optional') : undefined,
    mappedBy: kind === 'manyToOne' ? undefined : element.string('mapped-by'),
    orphanRemoval: kind.startsWith('one') ? element.boolean('orphan-removal') : undefined,
  });
}
