import type { SourceLocation } from '../../diagnostics/index.ts';
import { didYouMean, type Misspelling } from '../suggest.ts';
import { error, warning } from './define.ts';

export const CLASS_DIAGNOSTICS = {
  'type-declared-twice': warning('Two files declare one qualified name.', ({ file }: SourceLocation) => [
    `${file} declares this type too, and that one is used.`,
    'Exclude the module that does not apply.',
  ]),
  'renamed-entity': warning('Two entities have one simple name.', ({ name }: { name: string }) => [
    `Another entity has the same simple name as ${name}, which is renamed. Its table is not.`,
    'If the two belong to different databases, convert each on its own.',
  ]),
  'cyclic-inheritance': error('A class extends itself.', ({ cycle }: { cycle: readonly string[] }) => [
    `The class is its own ancestor: ${cycle.join(' extends ')}.`,
    'Remove one of the extends clauses.',
  ]),
  'inheritance-too-deep': error('A class has more than 100 superclasses.', () => [
    'The class has more than 100 superclasses, and is read as if it had none.',
    'Flatten the hierarchy.',
  ]),
  'unmapped-superclass': warning(
    'A superclass has mappings but is not mapped itself.',
    ({ name }: { name: string }) => [
      `The class is neither an entity nor a mapped superclass, so its mappings, such as that of "${name}", have no effect.`,
      'Add @MappedSuperclass if its state should be stored.',
    ],
  ),
  'mixed-inheritance': warning('A subclass asks for another strategy than its root.', ({ root }: { root: string }) => [
    `A hierarchy has one inheritance strategy, that of ${root}. This one is ignored.`,
    'Remove @Inheritance here, and check the tables against your database.',
  ]),
  'table-on-subclass': warning('A SINGLE_TABLE subclass names a table of its own.', ({ root }: { root: string }) => [
    `Under SINGLE_TABLE its rows lie in the table of ${root}, so this table name is ignored.`,
    `Remove @Table, or give ${root} the JOINED strategy.`,
  ]),
  'row-rule-on-subclass': warning(
    'A subclass of an entity has a restriction or @SoftDelete.',
    ({ rule, root }: { rule: string; root: string }) => [
      `${rule} counts only on the root of a hierarchy, so this one is ignored.`,
      `Move it to ${root}, or remove it.`,
    ],
  ),
  'missing-discriminator-value': warning(
    'A discriminator that is no string has no value for a class.',
    ({ type }: { type: string }) => [
      `JPA defines no default for a discriminator of type ${type}, so the value is derived from the entity's name.`,
      'Add @DiscriminatorValue with the value that its rows hold.',
    ],
  ),
  'duplicate-discriminator-value': error(
    'Two classes of a hierarchy have one discriminator value. A warning where the provider allows it.',
    ({ value, other }: { value: string; other: string }) => [
      `${other} has the discriminator value "${value}" too, so their rows cannot be told apart.`,
      'Give each class a @DiscriminatorValue of its own.',
    ],
  ),
  'missing-id': error('An entity has no id.', ({ candidate }: { candidate?: string }) => [
    'The entity has no id, and is left out.',
    candidate === undefined ? 'Mark an attribute with @Id or @EmbeddedId.' : `Mark "${candidate}" with JPA's @Id.`,
  ]),
  'entity-left-out': warning(
    'An entity is left out because its key cannot be known.',
    ({ cause }: { cause: string }) => [
      `The entity is left out, because ${cause}.`,
      'Resolve the problem reported for that, or add the missing sources to the paths.',
    ],
  ),
  'cyclic-identity': error('An id derives from itself.', () => [
    'Its id derives, through relations, from its own id.',
    'Give one entity of the circle an id of its own.',
  ]),
  'id-too-large': error('An id has more than 100 parts, counting those of the ids that it derives from.', () => [
    'Its id has more than 100 parts, counting those of the ids that it derives from. The entity is left out.',
    'Give the entity an id of its own.',
  ]),
  'id-in-subclass': error('A subclass of an entity declares an id.', ({ superclass }: { superclass: string }) => [
    `The entity already has the id of ${superclass}.`,
    `Remove @Id here, or make ${superclass} a @MappedSuperclass.`,
  ]),
  'conflicting-ids': error('An @EmbeddedId stands beside another id.', ({ name }: { name: string }) => [
    `An @EmbeddedId must be the only id, but this attribute and "${name}" are both ids.`,
    'Keep one @EmbeddedId, or use several @Id attributes with an @IdClass.',
  ]),
  'id-without-column': error('An id is a relation with no column in the entity’s table.', () => [
    'A relation can only be an id if it has a join column, but this one has mappedBy or a join table.',
    'Give the relation a @JoinColumn, or the entity another id.',
  ]),
  'missing-id-class': error(
    'Several ids have no @IdClass. A warning where the provider allows it.',
    ({ names }: { names: readonly string[] }) => [
      `The entity has several ids (${names.join(', ')}) but no @IdClass.`,
      'Add an @IdClass with a field for each of them.',
    ],
  ),
  'id-class-mismatch': error(
    'An id has no counterpart in the @IdClass.',
    (details: Misspelling & { idClass: string }) => [
      `The id class ${details.idClass} has no field or property "${details.name}".`,
      didYouMean(details, 'Give the id and its field in the id class the same name.'),
    ],
  ),
  'unknown-maps-id': error('@MapsId names no part of the id.', (details: Misspelling) => [
    `@MapsId names "${details.name}", which is no part of the id.`,
    didYouMean(details, 'Name an attribute of the embedded id.'),
  ]),
  'maps-id-mismatch': error(
    'What @MapsId fills has another shape than the target’s id.',
    ({ id, target }: { id: string; target: string }) => [
      `"${id}" and the id of ${target} have different numbers of columns.`,
      `Give "${id}" the type of that id, or name the right part in @MapsId.`,
    ],
  ),
  'multiple-versions': error('An entity has two versions.', ({ name }: { name: string }) => [
    `The entity already has the version "${name}".`,
    'Keep @Version on one attribute.',
  ]),
  'invalid-version': error('A version is an id, or has a type that cannot count.', () => [
    'A version must be a whole number or a timestamp, and no id.',
    'Use an attribute of type int, long, short, Timestamp, Instant or LocalDateTime.',
  ]),
  'too-many-attributes': error(
    'Embeddables nest more than 32 deep, or give one entity over 5,000 attributes.',
    ({ limit }: { limit: number }) => [
      `Its embeddables nest too deeply, or give it more than ${limit} attributes. The rest are left out.`,
      'No table holds that many columns: move some of the embeddables into entities.',
    ],
  ),
};
