// A parsed regular expression, in either syntax: that of ECMAScript, for EXSLT, or that of XPath.

/** `line-start` and `line-end` are XPath's `^` and `$` under the flag `m`. */
export type Assertion = '^' | '$' | '\\b' | '\\B' | 'line-start' | 'line-end';

export interface Repeat {
  type: 'repeat';
  term: Term;
  min: number;
  max: number;
  greedy: boolean;
  /** Each turn forgets the captures from `firstGroup` up to, and without, `endGroup`. */
  firstGroup: number;
  endGroup: number;
}

export type Term =
  /** `source` is JavaScript that matches one character. For `outline`, see `xpath/outlines.ts`. `only` is set if no other matches. */
  | { type: 'character'; source: string; outline?: bigint; only?: number }
  | { type: 'assertion'; source: Assertion }
  | { type: 'reference'; group: number }
  | { type: 'group'; options: Term[][]; capture: number | undefined }
  | { type: 'look'; options: Term[][]; behind: boolean; negated: boolean }
  | Repeat;

export interface Syntax {
  readonly options: Term[][];
  /** How many there are. The whole match is group 0. */
  readonly groups: number;
  readonly names: ReadonlyMap<string, number>;
}

/** The matches of a pattern in one text, from left to right. */
export interface Search {
  /** The bounds of the last match. */
  readonly start: number;
  readonly end: number;
  find(): boolean;
  /** What a group of the last match holds, and `''` if it took no part. */
  group(index: number): string;
}
