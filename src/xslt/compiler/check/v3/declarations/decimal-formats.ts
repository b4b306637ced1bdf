import type { DecimalSymbols } from '../../../../runtime/v3/static-context.js';
import { refuse } from '../../../load/v3/refuse.js';
import { type Declaration, mergeAttributes } from './precedence.js';

/** The symbols that a picture is made of, with their defaults. */
const PICTURE_SYMBOLS = {
  'decimal-separator': '.',
  'grouping-separator': ',',
  'exponent-separator': 'e',
  percent: '%',
  'per-mille': '‰',
  digit: '#',
  'pattern-separator': ';',
};

/** Joins the declarations of one decimal format (XSLT 3.0 §5.4). */
export function decimalFormatOf(group: readonly Declaration[]): DecimalSymbols {
  const symbols = Object.fromEntries(mergeAttributes(group, 'XTSE1290', ({ value }) => value));
  const { element } = group[group.length - 1];
  const zero = (symbols['zero-digit'] ?? '0').codePointAt(0)!;
  if (!isZero(zero)) refuse(element, 'XTSE1295', 'zero-digit must be the digit zero of some script');
  const roles = new Map(Array.from({ length: 10 }, (_, i) => [String.fromCodePoint(zero + i), 'a digit']));
  for (const [name, usual] of Object.entries(PICTURE_SYMBOLS)) {
    const symbol = symbols[name] ?? usual;
    if (roles.has(symbol)) refuse(element, 'XTSE1300', `"${symbol}" cannot be both ${roles.get(symbol)} and ${name}`);
    roles.set(symbol, name);
  }
  return symbols;
}

/** Unicode has the digits of each script in a run of ten, and some runs follow one another. */
function isZero(code: number): boolean {
  const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));
  let first = code;
  while (first > 0 && isDigit(first - 1)) first--;
  return isDigit(code) && (code - first) % 10 === 0;
}
