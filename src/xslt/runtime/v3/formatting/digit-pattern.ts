import { zeroOf } from '../../format/digits.js';
import type { Reject } from './pictures.js';

/** A picture such as `#,##0` (F&O 3.1 §4.6.1). */
export interface DigitPattern {
  readonly zero: number;
  readonly required: number;
  /** With the optional digits. */
  readonly digits: number;
  /** Each by the number of digits to its right. */
  readonly separators: ReadonlyMap<number, string>;
}

function isAlphanumeric(character: string): boolean {
  return character < '\x80' ? /[A-Za-z]/.test(character) : /[\p{L}\p{N}]/u.test(character);
}

/** Gives `undefined` for a token without a digit. */
export function parseDigitPattern(characters: readonly string[], reject: Reject): DigitPattern | undefined {
  const zeros = characters.map((character) => zeroOf(character.codePointAt(0)!));
  const zero = zeros.find((each) => each !== undefined);
  if (zero === undefined) return undefined;
  const separators = new Map<number, string>();
  let [required, digits] = [0, 0];
  for (let i = characters.length - 1; i >= 0; i--) {
    const character = characters[i];
    if (zeros[i] !== undefined) {
      if (zeros[i] !== zero) reject('has digits of different scripts');
      if (required++ < digits++) reject('has a # on the wrong side of a digit');
    } else if (character === '#') digits++;
    else if (isAlphanumeric(character)) reject(`has "${character}" among its digits`);
    else if (i === 0 || digits === 0 || separators.has(digits))
      reject(`has a "${character}" that is not between digits`);
    else separators.set(digits, character);
  }
  return { zero, required, digits, separators };
}
