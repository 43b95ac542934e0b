import type { Located, MemberMapping } from '../../declared/index.ts';
import type { Context } from '../context.ts';
import type { Property, Scalar } from './property.ts';

interface Rule {
  readonly annotation: string;
  readonly belongs: string;
  readonly fits: (property: Property, nested: boolean) => boolean;
}

function scalarIn(property: Property): Scalar | undefined {
  const value = property.kind === 'elements' ? property.element : property;
  return value.kind === 'basic' ? value : undefined;
}

const collectionIn = (property: Property) => ('collection' in property ? property.collection : undefined);
const isValue = (property: Property): boolean => property.kind === 'formula' || scalarIn(property) !== undefined;
const isRelation = (property: Property): boolean => property.kind === 'relation';
const isToOne = (property: Property): boolean => isRelation(property) && !collectionIn(property);
const isMap = (property: Property): boolean => collectionIn(property)?.kind === 'map';
const hasKey = (kind: string) => (property: Property) => collectionIn(property)?.key?.kind === kind;
const isEnum = (property: Property): boolean =>
  property.kind === 'formula' || /^(int|short|byte|char|string|json)$/.test(scalarIn(property)?.javaKind ?? '');

const rule = (annotation: string, belongs: string, fits: Rule['fits']): Rule => ({ annotation, belongs, fits });

const RULES: { readonly [Key in keyof MemberMapping]?: Rule } = {
  id: rule('@Id', 'a single value of an entity', (property, nested) => !nested && !collectionIn(property)),
  version: rule(
    '@Version',
    'a basic attribute of an entity',
    (property, nested) => !nested && property.kind === 'basic',
  ),
  basic: rule('@Basic', 'a basic attribute', (property) => isValue(property) || property.kind === 'embedded'),
  column: rule('@Column', 'a basic value', isValue),
  lob: rule('@Lob', 'a basic value', isValue),
  temporal: rule('@Temporal', 'a date', isValue),
  enumerated: rule('@Enumerated', 'an enum', isEnum),
  generatedValue: rule('@GeneratedValue', 'a basic attribute', (property) => property.kind === 'basic'),
  join: rule(
    '@JoinColumn',
    'a relation with no join table',
    (property) =>
      property.kind === 'elements' || (property.kind === 'relation' && property.relation.kind !== 'manyToMany'),
  ),
  joinTable: rule('@JoinTable', 'a relation', (property) => isRelation(property) || property.kind === 'elements'),
  primaryKeyJoin: rule('@PrimaryKeyJoinColumn', 'a to-one relation', isToOne),
  mapsId: rule('@MapsId', 'a to-one relation of an entity', (property, nested) => !nested && isToOne(property)),
  collectionTable: rule('@CollectionTable', 'an element collection', (property) => property.kind === 'elements'),
  orderBy: rule('@OrderBy', 'a collection', (property) => collectionIn(property) !== undefined),
  orderColumn: rule('@OrderColumn', 'a list', (property) => collectionIn(property)?.kind === 'list'),
  mapKey: rule('@MapKey', 'a map', isMap),
  mapKeyColumn: rule('@MapKeyColumn', 'a map with basic keys', hasKey('basic')),
  mapKeyJoin: rule('@MapKeyJoinColumn', 'a map whose keys are entities', hasKey('entity')),
};

/** Later passes read only the annotations that fit a property's kind. This says which they pass over. */
export function checkPlacement(property: Property, nested: boolean, { report }: Context): void {
  for (const [key, written] of Object.entries(property.member.mapping)) {
    const found = RULES[key as keyof MemberMapping];
    if (!found || written === undefined || found.fits(property, nested)) continue;
    report('misplaced-annotation', { ...property.place, location: (written as Located).location }, found);
  }
}
