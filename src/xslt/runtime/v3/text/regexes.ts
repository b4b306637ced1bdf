import { raise, type W3cCode } from '../../../types/raise.js';
import { MAX_KEY_LENGTH, remember } from '../../format/remember.js';
import { quotePattern } from '../../regex/term-parser.js';
import { Regex } from '../../regex/xpath/regex.js';
import type { Render3 } from '../render.js';

const FLAGS = 'smixq';
const MAX_LENGTH = 100_000;
/** A Schematron compiler goes round one pattern for each parameter of a schema, and there can be hundreds. */
const MAX_PATTERNS = 1024;
const MAX_LONG_PATTERNS = 16;

/** By the set of flags, as bits. */
const caches: Map<string, Regex>[] = [];

function flagBits(flags: string, code: W3cCode): number {
  let bits = 0;
  for (let i = 0; i < flags.length; i++) {
    const index = FLAGS.indexOf(flags[i]);
    if (index < 0) raise(code, `"${flags[i]}" is no flag of a regular expression. The flags are s, m, i, x and q`);
    bits |= 1 << index;
  }
  return bits;
}

function compile(c: Render3, pattern: string, bits: number, code: W3cCode): Regex {
  const reject = (reason: string): never => raise(code, `${quotePattern(pattern)} ${reason}`);
  if (pattern.length > MAX_LENGTH) reject(`is longer than ${MAX_LENGTH} characters`);
  c.budget.spend(pattern.length * 16);
  return new Regex(pattern, [...FLAGS].filter((_, index) => bits & (1 << index)).join(''), reject);
}

/** A long pattern is kept only until the render ends. */
function longRegex(c: Render3, pattern: string, bits: number, code: W3cCode): Regex {
  const known = c.table<string, Regex>(`regexes ${bits}`);
  let regex = known.get(pattern);
  if (regex === undefined) {
    if (known.size >= MAX_LONG_PATTERNS) known.clear();
    known.set(pattern, (regex = compile(c, pattern, bits, code)));
  }
  return regex;
}

/** The functions and `xsl:analyze-string` have different codes for the same errors. */
export function findRegex(
  c: Render3,
  pattern: string,
  flags: string,
  badPattern: W3cCode = 'FORX0002',
  badFlags: W3cCode = 'FORX0001',
): Regex {
  const bits = flagBits(flags, badFlags);
  return caches[bits]?.get(pattern) ?? addRegex(c, pattern, bits, badPattern);
}

function addRegex(c: Render3, pattern: string, bits: number, code: W3cCode): Regex {
  if (pattern.length > MAX_KEY_LENGTH) return longRegex(c, pattern, bits, code);
  return remember((caches[bits] ??= new Map()), pattern, (copy) => compile(c, copy, bits, code), MAX_PATTERNS);
}

/** A pattern for cutting a text into parts. */
export function findSeparator(c: Render3, pattern: string, flags: string): Regex {
  const regex = findRegex(c, pattern, flags);
  if (!regex.matchesEmpty(c.budget)) return regex;
  raise('FORX0003', `${quotePattern(pattern)} matches the empty string. Make it take a character, as with + for *`);
}
