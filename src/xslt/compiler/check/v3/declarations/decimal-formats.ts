import { zeroOf } from '../../../../runtime/format/digits.js';
import { ROLES } from '../../../../runtime/v3/formatting/decimal-picture.js';
import type { DecimalSymbols } from '../../../../runtime/v3/static-context.js';
import { refuse } from '../../../load/v3/refuse.js';
import { type Declaration, mergeAttributes } from './precedence.js';

/** Joins the declarations of one decimal format (XSLT 3.0 §5.4). */
export function decimalFormatOf(group: readonly Declaration[]): DecimalSymbols {
  const symbols = Object.fromEntries(mergeAttributes(group, 'XTSE1290', ({ value }) => value));
  const { element } = group[group.length - 1];
  const zero = (symbols['zero-digit'] ?? '0').codePointAt(0)!;
  if (zeroOf(zero) !== zero) refuse(element, 'XTSE1295', 'zero-digit must be the digit zero of some script');
  const roles = new Map(Array.from({ length: 10 }, (_, i) => [String.fromCodePoint(zero + i), 'a digit']));
  for (const [name, usual] of Object.entries(ROLES)) {
    const symbol = symbols[name] ?? usual;
    if (roles.has(symbol)) refuse(element, 'XTSE1300', `"${symbol}" cannot be both ${roles.get(symbol)} and ${name}`);
    roles.set(symbol, name);
  }
  return symbols;
}
