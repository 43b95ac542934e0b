import { type OrmFeatures, scriptClassName, scriptFieldName } from '@jpa-bridge/core/internal';

/** What generated files import from TypeORM. */
export const TYPEORM_NAMES = [
  ...(['ChildEntity', 'Column', 'Entity', 'Index', 'JoinColumn', 'JoinTable', 'ManyToMany', 'ManyToOne'] as const),
  ...(['OneToMany', 'OneToOne', 'PrimaryColumn', 'PrimaryGeneratedColumn', 'Relation', 'TableInheritance'] as const),
  ...(['Check', 'DeleteDateColumn', 'Unique', 'VersionColumn', 'VirtualColumn'] as const),
] as const;

/** What generated files import from their support code. */
export const SUPPORT_NAMES = [
  ...([
    'Jpa',
    'asBoolean',
    'booleanText',
    'charCode',
    'asNumber',
    'asString',
    'binaryUuid',
    'byName',
    'byValue',
    'converted',
    'each',
  ] as const),
  ...(['enumValues', 'intervalText', 'jsonInText', 'largeObject', 'localDate', 'localDateTime', 'ordinal'] as const),
  ...(['instantIn', 'shifted', 'textInJson', 'utcDateTime', 'utcInstant'] as const),
  ...(['bitNumber', 'dateTimeOnDay', 'dayIn', 'geometryHex', 'instantOnDay', 'numberText', 'shapeText'] as const),
] as const;

export type TypeOrmName = (typeof TYPEORM_NAMES)[number];
export type SupportName = (typeof SUPPORT_NAMES)[number];

const TAKEN = new Set<string>([...TYPEORM_NAMES, ...SUPPORT_NAMES, 'entities', 'jpaDecorator']);

export const features: OrmFeatures = {
  name: 'TypeORM',
  embeddables: true,
  baseClasses: true,
  singleTableInheritance: true,
  sharedTables: true,
  sharedColumns: false,
  formulas: true,
  pivots: true,
  keyScalars: 'primary',
  pairedRelations: false,
  uniqueKeyReferences: 'any',
  className: (name) => scriptClassName(name, TAKEN),
  fieldName: scriptFieldName,
};
