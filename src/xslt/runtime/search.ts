import { chargeText } from '../../errors/long-text.js';

/** V8 prepares a search for this many characters only. With more, it can take the product of the two lengths. */
const LONGEST_PREPARED = 250;
const STRETCH = 0x10000;

/** As `indexOf`, but in a time that grows only with the sum of the lengths. */
export function findText(text: string, part: string, start = 0): number {
  if (part.length <= LONGEST_PREPARED) return text.indexOf(part, start);
  if (part.length > text.length - start) return -1;
  // Knuth, Morris and Pratt: `borders[n]` is how much of a match of length `n` is still a match after a shift.
  const borders = new Int32Array(part.length + 1);
  const extend = (matched: number, source: string, at: number): number => {
    if (at % STRETCH === 0) chargeText(STRETCH);
    const code = source.charCodeAt(at);
    while (matched > 0 && part.charCodeAt(matched) !== code) matched = borders[matched];
    return part.charCodeAt(matched) === code ? matched + 1 : 0;
  };
  for (let i = 1; i < part.length; i++) borders[i + 1] = extend(borders[i], part, i);
  for (let i = start, matched = 0; i < text.length; i++) {
    if ((matched = extend(matched, text, i)) === part.length) return i + 1 - matched;
  }
  return -1;
}

export function contains(text: string, part: string): boolean {
  return findText(text, part) >= 0;
}
