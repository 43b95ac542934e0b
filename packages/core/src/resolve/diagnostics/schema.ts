import { didYouMean, type Misspelling } from '../suggest.ts';
import { error, note, warning } from './define.ts';

export const SCHEMA_DIAGNOSTICS = {
  'duplicate-column': error(
    'Two attributes write one column. A warning where the provider allows it.',
    ({ column, other, embedded }: { column: string; other: string; embedded: boolean }) => [
      `"${other}" writes the column "${column}" too.`,
      embedded
        ? 'Give one of them another column with @AttributeOverride or @AssociationOverride.'
        : 'Rename one column, or set insertable = false, updatable = false on one side.',
    ],
  ),
  'duplicate-id-column': error(
    'An attribute writes the column of an id in an id class. A warning where the provider allows it.',
    ({ column, other }: { column: string; other: string }) => [
      `"${other}" writes the key column "${column}" too.`,
      'Set insertable = false, updatable = false on the one that is no id.',
    ],
  ),
  'unknown-table': error('A column names a table that the entity does not have.', (details: Misspelling) => [
    `"${details.name}" is neither the entity's table nor one of its secondary tables.`,
    didYouMean(details, 'Declare it with @SecondaryTable, or name another.'),
  ]),
  'unknown-column': warning(
    'An index or a unique constraint names no column.',
    (details: Misspelling & { table: string }) => [
      `"${details.table}" has no column "${details.name}", so this index or constraint is left out.`,
      didYouMean(details, 'Name a column of the table.'),
    ],
  ),
  'unknown-referenced-column': error(
    'referencedColumnName names no column of the target. A warning where the provider allows it.',
    (details: Misspelling & { target: string }) => [
      `${details.target} has no column "${details.name}", so the join uses its key.`,
      didYouMean(details, 'Name a column of the target, or leave referencedColumnName out.'),
    ],
  ),
  'join-column-count': error(
    'The join columns do not match the target’s key.',
    ({ target, key }: { target: string; key: readonly string[] }) => [
      `The join columns do not match the key of ${target} (${key.join(', ')}).`,
      'Give one join column for each, with its name and referencedColumnName.',
    ],
  ),
  'table-per-subclass': warning(
    'A TABLE_PER_CLASS entity has a collection for which the provider makes a table in each subclass.',
    () => [
      'This provider makes the table of this collection again for each subclass. Only the first of those tables is mapped.',
      'Declare the collection in a mapped superclass, or in each subclass.',
    ],
  ),
  'unknown-column-type': warning(
    'A columnDefinition does not start with a type that the database has.',
    ({ text, dialect }: { text: string; dialect: string }) => [
      `The columnDefinition "${text}" names no type of ${dialect}, so the column has the usual type of the attribute.`,
      'Check the type against your database, and that the dialect is the right one.',
    ],
  ),
  'impossible-precision': warning(
    'A decimal has a precision and scale that no column can have.',
    ({ precision, scale }: { precision: number; scale: number }) => [
      `A column cannot have ${precision} digits with ${scale} of them after the point, so it gets 38 and 19.`,
      'Give it the precision and scale that it has in your database.',
    ],
  ),
  'column-clause-not-carried': note(
    'A columnDefinition says more than type, default, nullability and uniqueness.',
    ({ clause }: { clause: string }) => [
      `"${clause}" in the columnDefinition is not carried over. An existing database keeps it.`,
      'Add it yourself if you create the schema from the output.',
    ],
  ),
  'large-object-in-text': warning('On PostgreSQL, a @Lob has a text column as its columnDefinition.', () => [
    'Hibernate stores this value as a large object, and puts only its id into the column. Node reads that id as the text, and writes text that Hibernate cannot read.',
    "Before Node uses the column, move the contents into it with convert_from(lo_get(column::oid), 'UTF8') and take @Lob away.",
  ]),
  'unknown-generator': error(
    '@GeneratedValue names a generator that nothing declares. A warning where the provider makes one up.',
    (details: Misspelling) => [
      `Nothing declares the generator "${details.name}", so the provider's defaults apply.`,
      didYouMean(details, 'Declare it with @SequenceGenerator or @TableGenerator, or name another.'),
    ],
  ),
  'generator-out-of-scope': warning(
    'A generator is declared on another entity, where Hibernate does not look.',
    ({ name }: Misspelling) => [
      `The generator "${name}" is declared on another entity. Hibernate does not see it, and makes one of that name.`,
      'Declare it here or on the package, or check that your database has what is derived.',
    ],
  ),
  'sequence-conflict': warning(
    'Two generators give one sequence different allocation sizes.',
    ({ name, increment }: { name: string; increment: number }) => [
      `Another generator draws from "${name}" in steps of ${increment}, which is used here too.`,
      'Give both the increment of the sequence as their allocationSize.',
    ],
  ),
  'custom-generator': warning(
    'A value is generated by code that is not carried over.',
    ({ name }: { name: string }) => [
      `The generator "${name}" is not carried over.`,
      'Assign the value yourself before saving, in a way that cannot collide with the Java service.',
    ],
  ),
  'generator-type-mismatch': error(
    'A generator cannot make values of the attribute’s type.',
    ({ generator, type }: { generator: string; type: string }) => [
      `The ${generator} strategy cannot generate a value of type ${type}.`,
      'Use a whole number for IDENTITY, SEQUENCE and TABLE, and a UUID or a String for UUIDs.',
    ],
  ),
  'generated-value-outside-id': warning(
    '@GeneratedValue stands on an attribute that is no id, which Hibernate does not support.',
    ({ ignored }: { ignored: boolean }) => [
      `Hibernate generates only ids. ${ignored ? 'It ignores this @GeneratedValue.' : 'This value is generated as OpenJPA would do it.'}`,
      'Choose the provider that the service runs on, or remove @GeneratedValue.',
    ],
  ),
};
