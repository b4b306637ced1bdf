import { zeroOf } from './digits.js';
import { findNumeral, type Numeral } from './numerals.js';
import { checkPictureLength } from './picture-errors.js';

export interface FormatToken {
  /** What joins this number to the one before it. */
  readonly separator: string;
  /** Left out for decimal digits. */
  readonly numeral: Numeral | undefined;
  /** The code point of the digit zero. */
  readonly zero: number;
  readonly width: number;
}

/** A parsed `format` of `xsl:number`. It has at least one token. */
export interface NumberFormat {
  readonly prefix: string;
  readonly tokens: readonly FormatToken[];
  readonly suffix: string;
}

/** Unicode classes take a millisecond to compile, so formats in ASCII avoid them. */
export function splitAtTokens(format: string): string[] {
  return format.split(/^[ -~]*$/.test(format) ? /([A-Za-z\d]+)/ : /([\p{L}\p{N}]+)/u);
}

function readToken(token: string, separator: string, traditional: boolean): FormatToken {
  const codes = Array.from(token, (char) => char.codePointAt(0)!);
  const last = codes.pop()!;
  if (zeroOf(last) === last - 1 && codes.every((code) => code === last - 1)) {
    return { separator, numeral: undefined, zero: last - 1, width: codes.length + 1 };
  }
  return { separator, numeral: findNumeral(token, traditional), zero: 48, width: 1 };
}

/** XSLT 1.0 §7.7.1. */
export function parseNumberFormat(format: string, traditional: boolean): NumberFormat {
  checkPictureLength(format);
  const parts = splitAtTokens(format);
  if (parts.length === 1) parts.push('1', '');
  const tokens = [];
  for (let i = 1; i < parts.length; i += 2) tokens.push(readToken(parts[i], i === 1 ? '.' : parts[i - 1], traditional));
  return { prefix: parts[0], tokens, suffix: parts[parts.length - 1] };
}
