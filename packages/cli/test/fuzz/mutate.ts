/** The same choices for the same seed. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1) || 1;
  }

  below(count: number) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 4) % Math.max(count, 1);
  }

  pick<T>(options: readonly T[]) {
    return options[this.below(options.length)]!;
  }
}

const ODD_TEXT = [
  '',
  ' ',
  '.',
  'a.b',
  '../up',
  '__proto__',
  'constructor',
  '*/',
  '"',
  "'",
  '`${',
  '\\',
  'a\nb',
  '1',
  'é',
];
const ODD_VALUES = [null, true, false, 0, -1, 1e15, [], {}];

type Slot = readonly [holder: Record<string, unknown>, key: string];

function slotsOf(data: unknown): Slot[] {
  if (typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) =>
    key === 'location' || key === 'origin' || value === undefined ? [] : [[data, key] as Slot, ...slotsOf(value)],
  );
}

/**
 * Changes one value in place. Most changes borrow from the same kind of place in `donor`, since only data that still
 * fits its schema gets far.
 */
export function mutateData(data: unknown, donor: unknown, dice: Dice) {
  const slots = slotsOf(data);
  if (slots.length === 0) return;
  // By kind of place first, or the many columns would take nearly all the turns.
  const kinds = Map.groupBy(slots, ([holder, key]) => (Array.isArray(holder) ? '' : `${holder.kind}.${key}`));
  const [holder, key] = dice.pick(dice.pick([...kinds.values()]));
  const isItem = Array.isArray(holder);
  const alike = slotsOf(donor).filter(([other, name]) => name === key && Array.isArray(other) === isItem);
  const [giver] = alike.length > 0 ? dice.pick(alike) : [holder];
  const move = dice.below(10);
  if (move < 2 && isItem) holder.splice(Number(key), 1);
  else if (move < 2) delete holder[key];
  else if (move < 3) holder[key] = dice.pick(typeof holder[key] === 'string' ? ODD_TEXT : ODD_VALUES);
  else if (isItem) holder.push(structuredClone(dice.pick(holder)));
  else if (move < 7) holder[key] = structuredClone(giver[key]);
  else {
    const extra = dice.pick(Object.keys(giver).filter((name) => !(name in holder))) ?? key;
    holder[extra] = structuredClone(giver[extra]);
  }
}

/** Drops, repeats or moves a line, or changes a word or a quoted text in one. */
export function mutateText(text: string, dice: Dice) {
  const lines = text.split('\n');
  const at = dice.below(lines.length);
  const move = dice.below(12);
  if (move < 2) lines.splice(at, 1);
  else if (move < 5) lines.splice(dice.below(lines.length), 0, ...(move < 4 ? [lines[at]!] : lines.splice(at, 1)));
  else if (move < 6) return text.slice(0, dice.below(text.length));
  else {
    const pattern = move < 8 ? /[\w-]+/g : /(?<==\s?"|: "|\(")[^"\n]*(?=")/g;
    const found = [...text.matchAll(pattern)];
    if (found.length === 0) return text;
    const { index, 0: old } = dice.pick(found);
    const lead = (start: number) => text.slice(start - 6, start);
    const alike = found.filter((other) => lead(other.index) === lead(index));
    const next = move < 11 ? dice.pick(move === 9 ? found : alike)[0] : dice.pick(ODD_TEXT);
    return text.slice(0, index) + next + text.slice(index + old.length);
  }
  return lines.join('\n');
}
