// A `Date` ends at milliseconds, while ISO text and the databases go on.

/** The digits of a time's text after its milliseconds. */
export function finerDigitsOf(text: string): string {
  return /:\d\d\.\d{3}(\d*[1-9])/.exec(text)?.[1] ?? '';
}

/** Puts them back into a text that was made from a `Date`. */
export function withFinerDigits(text: string, digits: string): string {
  if (digits === '') return text;
  return text.replace(
    /(\d\d:\d\d:\d\d)(?:\.(\d{1,3})\d*)?/,
    (_, clock: string, fraction: string = '') => `${clock}.${fraction.padEnd(3, '0')}${digits}`,
  );
}
