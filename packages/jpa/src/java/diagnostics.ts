import { defineDiagnostics } from '@jpa-bridge/core/internal';

interface Element {
  readonly annotation: string;
  readonly element: string;
}

/** Problems in Java sources. */
export const javaDiagnostics = defineDiagnostics({
  'java-syntax': {
    severity: 'error',
    summary: 'A declaration in a file that the model needs is not valid Java.',
    explain: (problem: string) => ({
      message: `This is not valid Java: ${problem}.`,
      fix: 'Correct the declaration, or exclude the file.',
    }),
  },
  'annotation-invalid': {
    severity: 'error',
    summary: 'An annotation would not compile: an element is missing or has the wrong kind of value.',
    explain: ({ annotation, element, expected }: Element & { readonly expected: string }) => ({
      message: `"${element}" of @${annotation} must be ${expected}.`,
      fix: 'Correct the annotation.',
    }),
  },
  'annotation-repeated': {
    severity: 'error',
    summary: 'A declaration has the same annotation twice, or two that exclude each other.',
    explain: ([first, second]: readonly [string, string]) => ({
      message: first === second ? `@${first} stands here twice.` : `@${first} and @${second} exclude each other.`,
      fix: 'Remove one of them.',
    }),
  },
  'annotation-not-imported': {
    severity: 'warning',
    summary: 'An annotation has the name of a JPA annotation, but no import explains it.',
    explain: (name: string) => ({
      message: `@${name} is not imported. It is read as JPA's.`,
      fix: `Add "import jakarta.persistence.${name};".`,
    }),
  },
  'annotation-misplaced': {
    severity: 'warning',
    summary: 'A mapping annotation stands where providers do not look, such as on a setter.',
    explain: ({ annotation, place }: { readonly annotation: string; readonly place: string }) => ({
      message: `@${annotation} has no effect on ${place}.`,
      fix: 'Move it to the field or the getter, or remove it.',
    }),
  },
  'annotation-lookalike': {
    severity: 'warning',
    summary: "Spring Data's @Id, @Version or @Transient stands where JPA's was probably meant.",
    explain: (name: string) => ({
      message: `This is Spring Data's @${name}, which JPA providers ignore, so it is ignored here too.`,
      fix: `If JPA's was meant, import jakarta.persistence.${name}.`,
    }),
  },
  'constant-unresolved': {
    severity: 'warning',
    summary: 'The value of an annotation element cannot be worked out from the sources.',
    explain: (details: Element & { readonly reason: string; readonly leftOut: boolean }) => ({
      message:
        `"${details.element}" of @${details.annotation} has no known value: ${details.reason}. ` +
        (details.leftOut ? 'The attribute is left out.' : 'The default is used, which may not fit the database.'),
      fix: 'Add the folder that declares the constant to the paths, or write the value in the annotation.',
    }),
  },
  'superclass-unknown': {
    severity: 'warning',
    summary: 'A superclass is neither among the sources nor a known library class.',
    explain: (name: string) => ({
      message: `The source of the superclass ${name} was not found, so any attributes that it maps are missing.`,
      fix: 'Add the folder with its source to the paths.',
    }),
  },
  'class-duplicate': {
    severity: 'warning',
    summary: 'Two files declare a class of the same qualified name, as alternative modules do.',
    explain: (used: string) => ({
      message: `${used} declares the same class, and is used instead of this one.`,
      fix: 'Exclude the module that does not apply.',
    }),
  },
  'entity-added': {
    severity: 'note',
    summary: 'An entity outside the given paths or the persistence unit is read because the model refers to it.',
    explain: (referrer: string) => ({
      message: `This entity was not asked for. It is read because ${referrer} refers to it.`,
      fix: 'Exclude its file to leave it out, together with the relations to it.',
    }),
  },
  'relation-excluded': {
    severity: 'warning',
    summary: 'A relation points at an entity whose file is excluded.',
    explain: (target: string) => ({
      message: `The file of ${target} is excluded, so this relation is left out. A join column that it names is kept, with its raw value.`,
      fix: 'Stop excluding the file if the relation is needed.',
    }),
  },
  'enum-value-unresolved': {
    severity: 'warning',
    summary: 'What an enum constant passes to its @EnumeratedValue field is not a constant.',
    explain: (field: string) => ({
      message: `The value of "${field}", which the column stores for this constant, cannot be worked out.`,
      fix: 'Pass a constant to the constructor, and assign the parameter to the field directly.',
    }),
  },
});

/** What affects stored data or behaviour in Java and has no place in the model. */
export const notCarriedDiagnostics = defineDiagnostics({
  'query-not-carried': {
    severity: 'warning',
    summary: 'A class declares stored procedure queries, result mappings, or an entity graph as text.',
    explain: ({ annotation, names }: { readonly annotation: string; readonly names: readonly string[] }) => ({
      message: `@${annotation} is not carried over${names.length > 0 ? `: ${names.join(', ')}` : ''}.`,
      fix: 'Rewrite those that the service uses with createNativeQuery, or with the fetch option.',
    }),
  },
  'sql-not-carried': {
    severity: 'warning',
    summary: 'Custom SQL, or a soft delete of a form that the model cannot hold, replaces a statement.',
    explain: ({
      annotation,
      sql,
      effect,
    }: {
      readonly annotation: string;
      readonly sql?: string;
      readonly effect: string;
    }) => ({
      message: `@${annotation}${sql === undefined ? '' : ` (${sql})`} is not carried over: ${effect}.`,
      fix: 'Do in the service what the SQL did.',
    }),
  },
  'filter-not-carried': {
    severity: 'warning',
    summary: 'A filter, or a restriction that the model cannot hold, may hide rows from the Java service.',
    explain: ({ annotation, sql }: { readonly annotation: string; readonly sql?: string }) => ({
      message: `@${annotation}${sql === undefined ? '' : ` (${sql})`} is not carried over: queries also return the rows that it hid.`,
      fix: "Add the condition to your queries, or to your ORM's global filters.",
    }),
  },
  'ddl-not-carried': {
    severity: 'note',
    summary: 'A check constraint, comment or other DDL fragment is not part of the model.',
    explain: (what: string) => ({
      message: `${what} is not carried over. An existing database keeps it; one made from the output lacks it.`,
      fix: 'Add it to your migrations if you create the schema anew.',
    }),
  },
  'annotation-not-carried': {
    severity: 'warning',
    summary: "A provider's annotation, or an element of an annotation, has no equivalent in the model.",
    explain: ({ what, effect }: { readonly what: string; readonly effect?: string }) => ({
      message: `${what} is not carried over${effect === undefined ? '' : `: ${effect}`}.`,
      fix: 'Check whether the service relies on it, and port what it does.',
    }),
  },
  'attribute-not-carried': {
    severity: 'warning',
    summary: "An attribute is mapped by a provider's annotation that the model cannot hold.",
    explain: (annotation: string) => ({
      message: `@${annotation} has no equivalent, so the attribute is left out. The columns that it names in this table are kept, with their raw values.`,
      fix: 'Convert with --db or --ddl to keep all its columns, with their real types. Port its meaning by hand.',
    }),
  },
  'fetch-hint-not-carried': {
    severity: 'note',
    summary: "A provider's annotation changes what is loaded together with an entity.",
    explain: (annotation: string) => ({
      message: `@${annotation} is not carried over, so JPA's "fetch" alone decides what is loaded.`,
      fix: 'Ask for the relations in the queries that need them.',
    }),
  },
  'initializer-not-carried': {
    severity: 'warning',
    summary: 'A persistent field starts with a value that is not a constant.',
    explain: (expression: string) => ({
      message: `The initial value "${expression}" is not carried over.`,
      fix: 'Set the attribute wherever the service creates an instance.',
    }),
  },
  'accessor-not-carried': {
    severity: 'warning',
    summary: 'Under property access, a getter or setter does more than pass the value.',
    explain: (method: string) => ({
      message: `The provider goes through ${method}(), whose logic is not carried over.`,
      fix: 'Port what it does to the value.',
    }),
  },
});
