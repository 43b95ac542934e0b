/** A name that was not found, and those that it could have been. */
export interface Misspelling {
  readonly name: string;
  readonly candidates: readonly string[];
}

const MOST_LISTED = 8;

/** The fix for a name that names nothing. */
export function didYouMean({ name, candidates }: Misspelling, otherwise: string): string {
  const match = nearest(name, candidates);
  if (match !== undefined) return `Did you mean "${match}"?`;
  if (candidates.length === 0 || candidates.length > MOST_LISTED) return otherwise;
  return `${otherwise} It can be ${candidates.map((candidate) => `"${candidate}"`).join(', ')}.`;
}

function nearest(name: string, candidates: readonly string[]): string | undefined {
  let best: string | undefined;
  let limit = Math.min(3, Math.max(1, Math.floor(name.length / 3))) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) [best, limit] = [candidate, distance];
  }
  return best;
}

/** Swapping two neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, replace, swapped ? beforePrevious[j - 2]! + 1 : Infinity);
    }
    [beforePrevious, previous] = [previous, row];
  }
  return previous[b.length]!;
}
