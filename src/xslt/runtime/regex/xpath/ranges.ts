/** Code points, with both ends. */
export type Range = readonly [from: number, to: number];

export const LAST_CODE_POINT = 0x10ffff;

export function complement(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
    if (from > next) gaps.push([next, from - 1]);
    next = Math.max(next, to + 1);
  }
  return next > LAST_CODE_POINT ? gaps : [...gaps, [next, LAST_CODE_POINT]];
}

/** Reads pairs of characters. */
export function rangesOf(ends: string): Range[] {
  const codes = Array.from(ends, (end) => end.codePointAt(0)!);
  return codes.flatMap((code, i): Range[] => (i % 2 === 0 ? [[code, codes[i + 1]]] : []));
}

/** A character as it can stand anywhere in a JavaScript pattern with the flag `u`. */
export function characterSource(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

export function rangeSource([from, to]: Range): string {
  return from === to ? characterSource(from) : `${characterSource(from)}-${characterSource(to)}`;
}
