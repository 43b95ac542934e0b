import type {
  ClassTypeRef,
  Declarations,
  DeclaredClass,
  DeclaredMember,
  MemberMapping,
  Settings,
  TypeRef,
} from '@jpa-bridge/core/internal';
import type { Names } from './choices.ts';

export const here = { location: { file: 'Random.java', line: 1, column: 1 } };

export function typeOf(name: string, ...args: TypeRef[]): ClassTypeRef {
  const qualified = name.includes('.') ? name : `java.lang.${name}`;
  return { kind: 'class', name: qualified, arguments: args };
}

export const own = (name: string): ClassTypeRef => ({ ...typeOf(`random.${name}`), serializable: true });

export function field(
  name: string,
  type: TypeRef,
  mapping: MemberMapping = {},
  more: Partial<DeclaredMember> = {},
): DeclaredMember {
  return { ...here, kind: 'field', name, type, modifiers: [], mapping, ...more };
}

export function classOf(kind: DeclaredClass['kind'], name: string, members: readonly DeclaredMember[]): DeclaredClass {
  return {
    ...here,
    kind,
    name: own(name).name,
    simpleName: name,
    abstract: false,
    serializable: true,
    typeParameters: [],
    members,
  };
}

/** An entity while it is being made. */
export interface Draft {
  readonly name: string;
  readonly parent?: Draft;
  /** Shared by a whole hierarchy, as are the next three. */
  readonly names: Names;
  readonly strategy: 'singleTable' | 'joined' | 'tablePerClass';
  readonly keyColumns: readonly string[];
  /** Of a single basic id named `id`. */
  readonly idType?: TypeRef;
  readonly members: DeclaredMember[];
  declared: Partial<DeclaredClass>;
}

export interface World {
  readonly settings: Settings;
  readonly entities: Draft[];
  readonly classes: DeclaredClass[];
  readonly tables: Names;
}

export const isHibernate = ({ settings }: World): boolean => settings.provider.startsWith('hibernate');

/** The basic attributes of each embeddable, by path. `Stamp` also holds a relation. */
export const EMBEDDABLES = {
  Address: ['street', 'postCode'],
  Money: ['amount', 'currency'],
  Delivery: ['due', 'to.street', 'to.postCode'],
  Stamp: ['note'],
} as const;

/** What every random model may draw on. The resolver leaves out what is not used. */
export function library(firstEntity: string): Omit<Declarations, 'defaults'> {
  const enumOf = (name: string, ...constants: string[]): Declarations['enums'][number] => ({
    ...here,
    name: own(name).name,
    simpleName: name,
    constants: constants.map((constant) => ({ name: constant })),
  });
  const grades = [
    { name: 'LOW', value: "l'" },
    { name: 'HIGH', value: 'h' },
  ];
  return {
    classes: [
      classOf('embeddable', 'Address', [
        field('street', typeOf('String'), { column: { ...here, length: 80 } }),
        field('postCode', typeOf('Integer')),
      ]),
      classOf('embeddable', 'Money', [
        field('amount', typeOf('java.math.BigDecimal'), { column: { ...here, precision: 12, scale: 2 } }),
        field('currency', own('Unit'), { enumerated: { ...here, storage: 'string' } }),
      ]),
      classOf('embeddable', 'Delivery', [field('due', typeOf('java.time.LocalDate')), field('to', own('Address'))]),
      classOf('embeddable', 'Stamp', [
        field('note', typeOf('String')),
        field('signer', own(firstEntity), { relations: [{ ...here, kind: 'manyToOne', fetch: 'lazy' }] }),
      ]),
      classOf('mappedSuperclass', 'Audited', [
        field('createdOn', typeOf('java.time.LocalDateTime'), { column: { ...here, updatable: false } }),
        field('createdBy', typeOf('String')),
      ]),
    ],
    enums: [
      enumOf('Unit', 'EUR', 'USD'),
      enumOf('Status', 'NEW', 'in_progress', 'Done'),
      { ...enumOf('Grade'), constants: grades, valueType: typeOf('String') },
    ],
    converters: [
      {
        ...here,
        name: own('YesNo').name,
        simpleName: 'YesNo',
        autoApply: false,
        attributeType: typeOf('Boolean'),
        databaseType: typeOf('String'),
      },
    ],
    generators: [],
  };
}
