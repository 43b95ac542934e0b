import { defineDiagnostics, didYouMean } from '@jpa-bridge/core/internal';

export const xmlDiagnostics = defineDiagnostics({
  'xml-syntax': {
    severity: 'error',
    summary: 'An XML file is not well-formed.',
    explain: ({ reason }: { reason: string }) => ({
      message: `This is not well-formed XML: ${reason}.`,
      fix: 'Correct the file at this place.',
    }),
  },
  'xml-entity': {
    severity: 'error',
    summary: 'An XML file uses an entity that XML does not predefine. None is ever loaded or expanded.',
    explain: ({ reference }: { reference: string }) => ({
      message: `The entity ${reference} is not expanded, and no external entity is ever loaded.`,
      fix: 'Write its text in its place.',
    }),
  },
  'xml-wrong-root': {
    severity: 'error',
    summary: 'A file that should be a persistence.xml or a mapping file is something else.',
    explain: ({ found, expected }: { found: string; expected: string }) => ({
      message: `The root element is <${found}>, not <${expected}>.`,
      fix: 'Name a file of the right kind here.',
    }),
  },
  'xml-missing-value': {
    severity: 'error',
    summary: 'An XML element lacks something that it must have.',
    explain: ({ element, what }: { element: string; what: string }) => ({
      message: `<${element}> has no ${what}.`,
      fix: 'Add it.',
    }),
  },
  'xml-invalid-value': {
    severity: 'error',
    summary: 'A value in an XML file is none of those allowed there.',
    explain: ({ what, value, expected }: { what: string; value: string; expected: string }) => ({
      message: `${what} cannot be "${value}".`,
      fix: `Write ${expected}.`,
    }),
  },
  'xml-unknown-member': {
    severity: 'error',
    summary: 'A mapping file maps an attribute that its class does not have.',
    explain: ({ name, kind, candidates }: { name: string; kind: string; candidates: readonly string[] }) => ({
      message: `The class has no ${kind} for this attribute.`,
      fix: didYouMean({ name, candidates }, 'Correct the name, or the access type.'),
    }),
  },
  'xml-unknown-class': {
    severity: 'warning',
    summary: 'A mapping file names a class that is not among the sources.',
    explain: ({ name, converter }: { name: string; converter: boolean }) => ({
      message: converter
        ? `The converter ${name} is not among the sources, so it is left out.`
        : `${name} is not among the sources. XML has no field types, so those of its attributes are guesses ` +
          '(Long for a generated id, otherwise mostly String), and its superclass is not known.',
      fix: 'Pass the folder that holds its source as well.',
    }),
  },
  'xml-mapped-twice': {
    severity: 'warning',
    summary: 'Mapping files describe one class or attribute more than once.',
    explain: ({ first }: { first: string }) => ({
      message: `It is already mapped at ${first}, and this second mapping is ignored.`,
      fix: 'If the files are alternatives, list one in persistence.xml or exclude the others.',
    }),
  },
  'xml-not-carried': {
    severity: 'warning',
    summary: 'A mapping file holds something that the model has no place for, such as a check constraint.',
    explain: ({ what, fix }: { what: string; fix: string }) => ({ message: `${what} is not carried over.`, fix }),
  },
  'xml-unknown': {
    severity: 'warning',
    summary: "A mapping file holds an element or attribute that is not JPA's, or not in its place.",
    explain: ({ what, parent, name, candidates }: Unknown) => ({
      message: `${what} is not part of JPA's <${parent}>, and is ignored.`,
      fix: didYouMean({ name, candidates }, "If it is a provider's extension that matters, port it by hand."),
    }),
  },
  'xml-invalid-hint': {
    severity: 'error',
    summary: 'A `<?jpa-bridge ?>` instruction in a mapping file cannot be read.',
    explain: ({ reason }: { reason: string }) => ({
      message: `This instruction cannot be read: ${reason}.`,
      fix: 'Correct it, or write the file again with `--to orm-xml`.',
    }),
  },
});

interface Unknown {
  readonly what: string;
  readonly parent: string;
  readonly name: string;
  readonly candidates: readonly string[];
}
