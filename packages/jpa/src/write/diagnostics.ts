import { defineDiagnostics, type Difference } from '@jpa-bridge/core/internal';

export const writeDiagnostics = defineDiagnostics({
  'jpa-no-counterpart': {
    severity: 'warning',
    summary: 'The model holds something that a JPA mapping cannot say under the chosen provider.',
    explain: ({ property, a = 'none', b = 'none', effect }: Difference) => ({
      message: `The mapping cannot say this: ${property} is ${a} in the model, and becomes ${b}.`,
      fix:
        effect === 'database'
          ? 'Keep the schema that you have, and do not let the provider create or update it.'
          : 'Make up for it in the Java code.',
    }),
  },
  'jpa-details-lost': {
    severity: 'note',
    summary: 'A table has checks, special indexes or other details that the written mapping does not state.',
    explain: ({ parts }: { parts: readonly string[] }) => ({
      message: `The mapping does not state ${parts.join(', ')}.`,
      fix: 'Keep the schema that you have, or make a new one with `--to sql`. Do not let the provider create it.',
    }),
  },
  'jpa-invalid-mapping': {
    severity: 'warning',
    summary: 'The written mapping breaks a rule of JPA, because the model it came from does.',
    explain: ({ message, fix }: { message: string; fix: string }) => ({
      message: `The provider will refuse the written mapping: ${message}`,
      fix,
    }),
  },
  'jpa-renamed': {
    severity: 'warning',
    summary: 'A name is not legal in Java.',
    explain: ({ name, renamed }: { name: string; renamed: string }) => ({
      message: `Java does not allow the name "${name}", so it becomes ${renamed}. Its column stays the same.`,
      fix: 'Use the new name in Java code and queries.',
    }),
  },
  'jpa-shared-column': {
    severity: 'warning',
    summary: 'A relation shares a column with another attribute, which JPA allows only if the relation is read-only.',
    explain: ({ writers }: { writers: readonly string[] }) => ({
      message: 'It shares a column with another attribute, so in Java it is read-only.',
      fix: `To change it, set ${writers.length > 0 ? `the new ${writers.join(', ')} and ` : ''}the attribute that writes the shared column.`,
    }),
  },
  'jpa-default-unused': {
    severity: 'warning',
    summary: "A column has a default that is no Java constant. JPA writes every column, so it won't apply.",
    explain: ({ sql }: { sql: string }) => ({
      message: `Its column defaults to ${sql}, but for an attribute that is not set JPA writes null.`,
      fix: 'Give the field that value in its initializer or constructor.',
    }),
  },
  'jpa-value-replaced': {
    severity: 'note',
    summary: "The ORM stores a value that the application gives, where the provider's own replaces it.",
    explain: ({ what }: { what: string }) => ({
      message: `${what} that the application gives is stored by the ORM, but in Java the generated or default value replaces it.`,
      fix: 'If you rely on that, make the value in the Java code instead.',
    }),
  },
  'jpa-enum-type': {
    severity: 'note',
    summary: 'A provider can use a PostgreSQL enum type of this name, but cannot create it.',
    explain: ({ name }: { name: string }) => ({
      message: `The provider can use the enum type ${name}, but does not create it.`,
      fix: 'For a new database, run the schema from `--to sql`.',
    }),
  },
  'jpa-needs-code': {
    severity: 'warning',
    summary: 'The written Java relies on code that a model does not hold: a converter or a generator.',
    explain: ({ kind, name }: { kind: 'converter' | 'generator'; name: string }) =>
      kind === 'converter'
        ? {
            message: "The converter passes the column's value through as it is.",
            fix: `Put its logic in ${name}.java.`,
          }
        : { message: `Its values come from the generator ${name}.`, fix: 'Make sure that it is on the class path.' },
  },
  'jpa-callback-left-out': {
    severity: 'warning',
    summary: 'A callback was not translated, or audits only in some cases, so the written Java lacks its code.',
    explain: () => ({
      message: 'The written entities lack what it does.',
      fix: 'Copy its code from the original class.',
    }),
  },
  'orm-xml-extension': {
    severity: 'warning',
    summary: 'Part of a mapping has no element in orm.xml, so providers will not see it there.',
    explain: ({ parts }: { parts: readonly string[] }) => ({
      message: `orm.xml has no element here for ${parts.join(', ')}. That stands in an instruction which only jpa-bridge reads.`,
      fix: 'Keep it as an annotation in the class, as `--to java` writes it.',
    }),
  },
});
