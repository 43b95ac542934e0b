import { defineDiagnostics } from '@jpa-bridge/core/internal';

export const repositoryDiagnostics = defineDiagnostics({
  'repository-method-abstract': {
    severity: 'warning',
    summary: 'A repository method cannot be translated, so it is abstract in the generated class.',
    explain: (reason: string) => ({
      message: `The method is abstract, because ${reason}.`,
      fix: 'Extend the generated class in a file of your own, and port the method there. Its Java is in its comment.',
    }),
  },
  'repository-query-invalid': {
    severity: 'warning',
    summary: "A repository method's query does not fit the model or the method, so the method is abstract.",
    explain: (reason: string) => ({
      message: `The method is abstract, because ${reason}.`,
      fix: 'Correct the Java if it is wrong there too. Otherwise extend the generated class, and port the method there.',
    }),
  },
  'repository-entity-unknown': {
    severity: 'warning',
    summary: "A repository's entity is not in the model, so the repository is not generated.",
    explain: (entity: string) => ({
      message: `${entity} is not one of the entities that were read, so this repository is left out.`,
      fix: "If it is a JPA entity, give its folder too. Otherwise exclude the repository's file.",
    }),
  },
  'repository-part-not-carried': {
    severity: 'warning',
    summary: 'A generated repository or method lacks something that its Java has, such as a cache or Specifications.',
    explain: (parts: readonly string[]) => ({
      message: `Not carried over: ${parts.join('; ')}.`,
      fix: 'If the service relies on it, add it in a class that extends the generated one.',
    }),
  },
  'repository-method-renamed': {
    severity: 'note',
    summary:
      'A repository method has another name, because JavaScript cannot tell its overloads apart or uses the name.',
    explain: ({ name, isOverload }: { name: string; isOverload: boolean }) => ({
      message: isOverload
        ? `This overload is called ${name}, since its arguments look like those of another in JavaScript.`
        : `This method is called ${name}, since its own name has a meaning in the class.`,
      fix: 'Call it by that name.',
    }),
  },
});

/** Ends the translation of one method, which becomes abstract. The message is a clause that follows "because". */
export class Untranslatable extends Error {
  /** Whether the query is at fault, as opposed to being beyond the generator. */
  readonly isInvalid: boolean;

  constructor(reason: string, isInvalid = false) {
    super(reason);
    this.isInvalid = isInvalid;
  }
}

export function invalid(reason: string): Untranslatable {
  return new Untranslatable(reason, true);
}
