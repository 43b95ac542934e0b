/** A file that holds none of these words has no query and no repository. */
export const CODE_TELLTALES = ['Query(', 'criteri', 'Criteria;', 'Specification', 'querydsl', 'mysema', 'interface '];

export function mayHoldQueries(text: string): boolean {
  return /create\w{0,14}Query\(|\.criteri(?:a|on)\.|hibernate\.Criteria;|domain\.\w*Specification|com\.(?:querydsl|mysema)/.test(
    text,
  );
}

export function mayHoldRepository(text: string): boolean {
  return /interface [^{;]{0,300}extends |@RepositoryDefinition/.test(text);
}
