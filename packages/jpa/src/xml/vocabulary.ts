// JPA's constants, as XML and annotations both spell them, with what each means in declarations.

export const ACCESS_TYPES = { FIELD: 'field', PROPERTY: 'property' } as const;
export const FETCH_TYPES = { EAGER: 'eager', LAZY: 'lazy' } as const;
export const ENUM_TYPES = { ORDINAL: 'ordinal', STRING: 'string' } as const;
export const TEMPORAL_TYPES = { DATE: 'date', TIME: 'time', TIMESTAMP: 'timestamp' } as const;
export const DISCRIMINATOR_TYPES = { STRING: 'string', CHAR: 'char', INTEGER: 'integer' } as const;
export const CONSTRAINT_MODES = { CONSTRAINT: true, NO_CONSTRAINT: false, PROVIDER_DEFAULT: undefined } as const;

export const INHERITANCE_TYPES = {
  SINGLE_TABLE: 'singleTable',
  JOINED: 'joined',
  TABLE_PER_CLASS: 'tablePerClass',
} as const;

export const GENERATION_TYPES = {
  AUTO: 'auto',
  IDENTITY: 'identity',
  SEQUENCE: 'sequence',
  TABLE: 'table',
  UUID: 'uuid',
} as const;

export const LOCK_MODE_TYPES = {
  READ: 'optimistic',
  WRITE: 'optimistic-force-increment',
  OPTIMISTIC: 'optimistic',
  OPTIMISTIC_FORCE_INCREMENT: 'optimistic-force-increment',
  PESSIMISTIC_READ: 'pessimistic-read',
  PESSIMISTIC_WRITE: 'pessimistic-write',
  PESSIMISTIC_FORCE_INCREMENT: 'pessimistic-force-increment',
  NONE: undefined,
} as const;

/** In the order that the schema demands. */
export const RELATION_ELEMENTS = {
  'many-to-one': 'manyToOne',
  'one-to-many': 'oneToMany',
  'one-to-one': 'oneToOne',
  'many-to-many': 'manyToMany',
} as const;

export const ATTRIBUTE_ELEMENTS = [
  ...['id', 'embedded-id', 'basic', 'version', ...Object.keys(RELATION_ELEMENTS)],
  ...['element-collection', 'embedded', 'transient'],
];

export const CLASS_ELEMENTS = {
  'mapped-superclass': 'mappedSuperclass',
  entity: 'entity',
  embeddable: 'embeddable',
} as const;

/** `setNull` or `set-null` as `SET_NULL`. */
export function constantName(value: string): string {
  return value.replace(/[A-Z]/g, '_$&').replaceAll('-', '_').toUpperCase();
}
