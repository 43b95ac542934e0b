import type { AccessType } from '../../model/index.ts';
import { didYouMean, type Misspelling } from '../suggest.ts';
import { annotation, error, note, warning } from './define.ts';

export interface Typed {
  readonly type: string;
}

const RAW = "the attribute holds the column's raw value";

const KEPT = {
  value: RAW,
  columns: 'only the columns that @AttributeOverride names are kept, as attributes with raw values',
  nothing: 'the attribute is left out',
};

export const ATTRIBUTE_DIAGNOSTICS = {
  'mixed-access': error(
    'Mappings stand on both fields and getters, without @Access. A warning where the provider ignores the misplaced ones.',
    ({ access }: { access: AccessType }) => {
      const [used, other, type] = access === 'field' ? ['field', 'getter', 'PROPERTY'] : ['getter', 'field', 'FIELD'];
      return [
        `The attribute has ${access} access, so the mapping on this ${other} has no effect.`,
        `Move it to the ${used}, or add @Access(AccessType.${type}) here.`,
      ];
    },
  ),
  'missing-setter': error('A mapped getter has no setter of the same type.', ({ name }: { name: string }) => [
    'Property access needs a setter that takes the type the getter returns.',
    `Add set${name.charAt(0).toUpperCase()}${name.slice(1)}, which may be private, or mark the getter @Transient.`,
  ]),
  'mapping-on-transient': warning('A member that is not persistent has a mapping.', ({ cause }: { cause: string }) => [
    `It is ${cause}, so it is not stored and its mapping has no effect.`,
    `Remove the mapping, or ${cause}.`,
  ]),
  'final-field': note('A final field is stored, although JPA says that it is not.', () => [
    'JPA leaves a final field out, but this provider stores it, so it has a column.',
    'Mark it @Transient if your database has no such column.',
  ]),
  'initial-value-converted': warning(
    'A converted, serialized, JSON or array field starts with a value, which is not carried over.',
    () => [
      'How its initial value is stored is not known, so a new entity does not start with it.',
      'Set the attribute wherever you create the entity.',
    ],
  ),
  'attribute-redeclared': warning(
    'A subclass declares an attribute of a superclass again.',
    ({ superclass }: { superclass: string }) => [
      `${superclass} already has an attribute of this name, whose mapping holds.`,
      'Remove or rename this one.',
    ],
  ),
  'conflicting-mappings': error(
    'An attribute is mapped as two kinds of association.',
    ({ kinds }: { kinds: readonly string[] }) => [
      `It is mapped as ${kinds.map(annotation).join(' and as ')}.`,
      'Keep one of them.',
    ],
  ),
  'misplaced-annotation': warning(
    'An annotation stands on a kind of attribute that it does not apply to.',
    (rule: { annotation: string; belongs: string }) => [
      `${rule.annotation} applies only to ${rule.belongs}, and is ignored here.`,
      'Remove it, or correct the type or mapping of the attribute.',
    ],
  ),
  'unknown-override': warning('An override or @Convert names no attribute.', (details: Misspelling) => [
    `There is no attribute "${details.name}" to override, so this has no effect.`,
    didYouMean(details, 'Name an attribute, with dots for those inside embeddables.'),
  ]),
  'unknown-type': warning(
    'The sources do not say how the type of an attribute is stored.',
    (details: Typed & { kept: keyof typeof KEPT }) => [
      `How ${details.type} is stored is not known, so ${KEPT[details.kept]}.`,
      'If it is an enum or an embeddable, or has a converter, add that source to the paths.',
    ],
  ),
  'column-type-guessed': warning(
    'Nothing in the sources states the type of a column that holds a raw value.',
    ({ type }: Typed) => [
      `Its column is taken to be ${type}. If it is not, values may be refused and a migration may retype it.`,
      'Convert with --db or --ddl, which takes the real type.',
    ],
  ),
  'unmappable-type': error(
    'A @Basic attribute or a collection element has a type that JPA cannot store.',
    ({ type }: Typed) => [
      `${type} is not a basic type, an embeddable or serializable, so the attribute is left out.`,
      'Add a converter, or @ElementCollection for a collection, or mark it @Transient.',
    ],
  ),
  'not-persistent': warning('An attribute has a type that is not persistent by default.', ({ type }: Typed) => [
    `${type} is not a basic type, an embeddable or serializable, so the attribute is left out.`,
    'If it should be stored, give it a converter or say what it is under "types" in the config file. If not, mark it @Transient.',
  ]),
  'serialized-value': warning('A value is stored by Java serialization.', ({ type }: Typed) => [
    `${type} is stored in Java's serialized form, which Node sees as plain bytes.`,
    'Leave those bytes untouched, or move the column to a portable form with a converter first.',
  ]),
  'custom-type': warning('An attribute has a custom type of its provider.', (details: { name: string }) => [
    `The custom type ${details.name} is not carried over, so ${RAW}.`,
    'Port what that class does to the value.',
  ]),
  'unknown-converter': warning(
    '@Convert names a converter that is not among the sources.',
    (details: { name: string }) => [
      `The converter ${details.name} is not among the sources, so ${RAW}.`,
      'Add its source to the paths.',
    ],
  ),
  'converter-not-ported': warning(
    'A converter’s code has to be ported by hand.',
    ({ attributeType, reason }: { attributeType: string; reason?: string }) => [
      `Its code is not carried over${reason === undefined ? '' : `: ${reason}`}. Until it is ported, attributes hold the column's value instead of a ${attributeType}.`,
      'Port its two methods in the converter file that is generated for it.',
    ],
  ),
  'converter-translated': note(
    'A converter’s code is written out in TypeScript, unless its file exists already.',
    ({ attributeType }: { attributeType: string }) => [
      `Its code for ${attributeType} is translated into its converter file. A file from an earlier run is kept as it is.`,
      'To get the translation anew, as after a change in Java, delete that file and convert again.',
    ],
  ),
  'validation-not-carried': warning(
    'The Java service checks a constraint before it writes, and the entity manager cannot.',
    ({ name, reason }: { name: string; reason: string }) => [
      `@${name} is not checked: ${reason}.`,
      'Check it in your service, before the entity is written.',
    ],
  ),
  'not-embeddable': error('@Embedded or @EmbeddedId stands on a type that is no embeddable.', ({ type }: Typed) => [
    `${type} is not an embeddable class, so the attribute is left out.`,
    'Mark that class @Embeddable, or use the mapping that fits the type.',
  ]),
  'self-embedding': error('An embeddable contains itself.', ({ cycle }: { cycle: readonly string[] }) => [
    `The embeddable contains itself (${cycle.join(' embeds ')}), so this attribute is left out.`,
    'Make one of these classes an entity, or mark the attribute @Transient.',
  ]),
  'empty-embeddable': note('An embeddable has nothing to store.', ({ type }: Typed) => [
    `${type} has no persistent attributes, so this one is left out.`,
    'Give it an attribute, or check that its access type is the one you meant.',
  ]),
};
