/** The functions that stand in for Java's in a translated converter. Each file gets those that it calls. */
export const CONVERTER_HELPERS = {
  isBlank: String.raw`/** Java's white space includes the separators from U+001C, and no space that does not break. */
function isBlank(text: string): boolean {
  return /^[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]*$/.test(text);
}`,
  trim: String.raw`/** Java trims all characters up to the space, and no others. */
function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charAt(start) <= ' ') start++;
  while (start < end && text.charAt(end - 1) <= ' ') end--;
  return text.slice(start, end);
}`,
  foldCase: String.raw`/** The same text for all that Java's equalsIgnoreCase takes for equal. */
function foldCase(text: string): string {
  return Array.from(text, (each) => {
    const upper = each.toUpperCase();
    return each === '\u0130' ? 'i' : (upper.length === each.length ? upper : each).toLowerCase();
  }).join('');
}`,
  split: `/** Java drops the empty parts at the end. */
function split(text: string, separator: string): string[] {
  const parts = text.split(separator);
  while (text !== '' && parts[parts.length - 1] === '') parts.pop();
  return parts;
}`,
  parseWhole: String.raw`function parseWhole(text: string, bits: number): bigint {
  const whole = /^[-+]?\d+$/.test(text) ? BigInt(text) : undefined;
  return whole !== undefined && BigInt.asIntN(bits, whole) === whole ? whole : refuse(text);
}`,
  withoutNulls: `/** Gson leaves out the members of an object that are null. */
function withoutNulls(document: unknown): unknown {
  if (Array.isArray(document)) return document.map(withoutNulls);
  if (typeof document !== 'object' || document === null || document instanceof JsonNumber) return document;
  const members = Object.entries(document).filter(([, member]) => member !== null);
  return Object.fromEntries(members.map(([key, member]) => [key, withoutNulls(member)]));
}`,
  asList: `/** A Set is taken for its elements. */
function asList<Element>(given: Element[], fits: (each: unknown) => boolean): Element[] {
  const elements = (given as unknown) instanceof Set ? Array.from(given) : given;
  return Array.isArray(elements) && elements.every(fits) ? elements : refuse(elements);
}`,
  isWhole: String.raw`function isWhole(value: unknown, bits: number): boolean {
  const text = String(value);
  return /^[-+]?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
}`,
  asObject: `function asObject(document: unknown): Record<string, unknown> | null {
  const isObject = typeof document === 'object' && !Array.isArray(document) && !(document instanceof JsonNumber);
  return isObject ? (document as Record<string, unknown> | null) : refuse(document);
}`,
  asArray: `function asArray(document: unknown): unknown[] | null {
  return document === null || Array.isArray(document) ? document : refuse(document);
}`,
  textObject: `function textObject(members: Record<string, unknown> | null): Record<string, string | null> | null {
  return members && Object.fromEntries(Object.entries(members).map(([key, member]) => [key, asText(member)]));
}`,
  textArray: `function textArray(members: unknown[] | null): (string | null)[] | null {
  return members && members.map(asText);
}`,
  asText: `/** Where Java expects a string, it takes a number or a boolean as its text. */
function asText(member: unknown): string | null {
  if (member === null) return null;
  return typeof member !== 'object' || member instanceof JsonNumber ? String(member) : refuse(member);
}`,
} as const;

/** Does what the helper of this name does, for the constants that it is compared with. */
export function foldCase(text: string): string {
  return Array.from(text, (each) => {
    const upper = each.toUpperCase();
    return each === '\u0130' ? 'i' : (upper.length === each.length ? upper : each).toLowerCase();
  }).join('');
}
