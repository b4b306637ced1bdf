// Under the flag `i` a character stands for all that share its lower or its upper case (F&O 3.1 §5.6.2). The flag `i`
// of JavaScript will not do, since it would make `\p{Lu}` match small letters too.
import type { Range } from './ranges.js';

type Variants = Map<number, number[]>;

/** Unicode has no letters with case after this. */
const LAST_CASED = 0x1e943;

function variantsAmong(letters: readonly string[]): Variants {
  const variants: Variants = new Map(letters.map((letter) => [letter.codePointAt(0)!, []]));
  for (const change of ['toLowerCase', 'toUpperCase'] as const) {
    const alike = new Map<string, number[]>();
    for (const letter of letters) {
      const key = letter[change]();
      alike.set(key, [...(alike.get(key) ?? []), letter.codePointAt(0)!]);
    }
    for (const codes of alike.values()) for (const code of codes) variants.get(code)!.push(...codes);
  }
  return variants;
}

function casedUpTo(last: number): string[] {
  const letters = [];
  for (let code = 0; code <= last; code++) {
    const letter = String.fromCodePoint(code);
    if (letter.toLowerCase() !== letter || letter.toUpperCase() !== letter) letters.push(letter);
  }
  return letters;
}

let ofAscii: Variants | undefined;
let ofAll: Variants | undefined;

/** The variants that lie outside the range. */
export function caseVariants([from, to]: Range): Range[] {
  // The whole table takes milliseconds to make. ASCII needs only the dotless i, the long s and the Kelvin sign.
  const variants =
    to < 128
      ? (ofAscii ??= variantsAmong([...casedUpTo(127), '\u0131', '\u017f', '\u212a']))
      : (ofAll ??= variantsAmong(casedUpTo(LAST_CASED)));
  const found =
    from === to
      ? (variants.get(from) ?? [])
      : [...variants].flatMap(([code, others]) => (code >= from && code <= to ? others : []));
  return [...new Set(found)].filter((code) => code < from || code > to).map((code) => [code, code]);
}
