import { findBlock } from './blocks.js';
import { ASCII, BEYOND_ASCII, outlineOfProperty, outlineOfRange } from './outlines.js';
import { characterSource, complement, type Range, rangesOf, rangeSource } from './ranges.js';

/** A range, or a general category as JavaScript writes it. */
export type Member = Range | string;

export interface CharacterTerm {
  type: 'character';
  source: string;
  outline: bigint;
  only?: number;
}

const NAME_START =
  '::AZ__az\u00c0\u00d6\u00d8\u00f6\u00f8\u02ff\u0370\u037d\u037f\u1fff\u200c\u200d\u2070\u218f\u2c00\u2fef\u3001\ud7ff\uf900\ufdcf\ufdf0\ufffd\u{10000}\u{effff}';
const NAME_REST = '-.09\u00b7\u00b7\u0300\u036f\u203f\u2040';
const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

/** What `\s`, `\i`, `\c`, `\d`, `\w` and their capitals stand for (XML Schema 1.1, part 2, §G.4.2.5). */
export function escapedClass(letter: string): readonly Member[] | undefined {
  if (letter === 'd' || letter === 'D') return [letter === 'd' ? '\\p{Nd}' : '\\P{Nd}'];
  if (letter === 'w' || letter === 'W') return Array.from(letter === 'w' ? 'LMNS' : 'PZC', (name) => `\\p{${name}}`);
  const index = 'sicSIC'.indexOf(letter);
  if (index < 0) return undefined;
  const ranges = rangesOf(['\t\n\r\r  ', NAME_START, NAME_START + NAME_REST][index % 3]);
  return index < 3 ? ranges : complement(ranges);
}

/** What `\p{name}` stands for, or `\P{name}`. */
export function namedClass(name: string, negated: boolean): readonly Member[] | undefined {
  if (CATEGORY.test(name)) return [`\\${negated ? 'P' : 'p'}{${name}}`];
  const block = name.startsWith('Is') ? findBlock(name.slice(2)) : undefined;
  return block !== undefined && negated ? complement(block) : block;
}

export function classOf(members: readonly Member[], negated = false): CharacterTerm {
  let source = '';
  let outline = 0n;
  for (const member of members) {
    source += typeof member === 'string' ? member : rangeSource(member);
    outline |= typeof member === 'string' ? outlineOfProperty(member) : outlineOfRange(member);
  }
  if (negated) return { type: 'character', source: `[^${source}]`, outline: (ASCII & ~outline) | BEYOND_ASCII };
  const [only] = members;
  const single = members.length === 1 && typeof only !== 'string' && only[0] === only[1];
  if (single) return { type: 'character', source: characterSource(only[0]), outline, only: only[0] };
  return { type: 'character', source: `[${source}]`, outline };
}

export function subtract(whole: CharacterTerm, part: CharacterTerm): CharacterTerm {
  const outline = whole.outline & ~(part.outline & ASCII);
  return { type: 'character', source: `(?:(?!${part.source})${whole.source})`, outline };
}
