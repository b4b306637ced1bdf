/** Rewrites ASCII digits in the family whose zero has this code point. */
export function inFamily(digits: string, zero: number): string {
  if (zero === 48) return digits;
  let text = '';
  for (let i = 0; i < digits.length; i++) {
    text += String.fromCodePoint(Math.min(0x10ffff, zero + digits.charCodeAt(i) - 48));
  }
  return text;
}

/** As `inFamily`, with a separator between groups of `size` digits from the right. A size of 0 is no grouping. */
export function grouped(digits: string, zero: number, size: number, separator: string): string {
  if (size === 0 || digits.length <= size) return inFamily(digits, zero);
  let end = digits.length % size || size;
  let text = inFamily(digits.slice(0, end), zero);
  for (; end < digits.length; end += size) text += separator + inFamily(digits.slice(end, end + size), zero);
  return text;
}

/** The zero of a decimal digit's family. Unicode keeps each family in a run from 0 to 9, and some families adjoin. */
export function zeroOf(code: number): number | undefined {
  if (code < 128) return code >= 48 && code <= 57 ? 48 : undefined;
  let before = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(before))) before--;
  return before === code ? undefined : code - ((code - before - 1) % 10);
}
