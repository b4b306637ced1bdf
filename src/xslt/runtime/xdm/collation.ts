/** An order of strings. Wherever one is passed, `undefined` stands for the order of Unicode code points. */
export interface Collation {
  compare(a: string, b: string): number;
  /** A string that is the same for two texts exactly if they compare equal; `undefined` if the collation has none. */
  key(text: string): string | undefined;
}

/** JavaScript's `<` compares UTF-16 units, which puts the surrogates before U+E000 and not after U+FFFF. */
export function compareCodePoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    if (x < 0xd800 || y < 0xd800) return x - y;
    return (x < 0xe000 ? x + 0x10000 : x) - (y < 0xe000 ? y + 0x10000 : y);
  }
  return a.length - b.length;
}

export function compareStrings(a: string, b: string, collation: Collation | undefined): number {
  return a === b ? 0 : collation === undefined ? compareCodePoints(a, b) : collation.compare(a, b);
}
