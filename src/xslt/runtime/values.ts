import { numberToString } from '../../dom/number-to-string.js';
import type { Atom, XNode } from '../../dom/x-node.js';
import { fail } from '../../errors/fail.js';
import { Fragment } from './fragment.js';

/** In document order, without duplicates, and never changed once made. */
export type NodeSet = readonly XNode[];

export type Value = string | number | boolean | NodeSet | Fragment;

export function isNodeSet(value: Value): value is NodeSet {
  return Array.isArray(value);
}

export function atomText(atom: Atom | undefined): string {
  return typeof atom === 'string' ? atom : atom === undefined ? '' : numberToString(atom);
}

export function atomNumber(atom: Atom | undefined): number {
  return typeof atom === 'number' ? atom : atom === undefined ? NaN : parseNumber(atom);
}

/** An exponent is not XPath 1.0, but libxslt reads one, and data written by programs has them. */
const NUMERAL = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?[ \t\r\n]*$/;

export function parseNumber(text: string): number {
  if (text.length === 0) return NaN;
  if (text.length < 10) {
    let whole = 0;
    let i = 0;
    for (let digit; i < text.length && (digit = text.charCodeAt(i) - 48) >= 0 && digit <= 9; i++) {
      whole = whole * 10 + digit;
    }
    if (i === text.length) return whole;
  }
  return NUMERAL.test(text) ? +text : NaN;
}

export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberToString(value);
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (isNodeSet(value)) return value.length === 0 ? '' : value[0].stringValue();
  return value.text();
}

export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  return typeof value === 'boolean' ? +value : parseNumber(toText(value));
}

export function toBoolean(value: Value): boolean {
  if (typeof value !== 'object') return !!value;
  return !isNodeSet(value) || value.length > 0;
}

export function toNodeSet(value: Value): NodeSet {
  if (isNodeSet(value)) return value;
  if (value instanceof Fragment) {
    fail('TYPE_MISMATCH', 'A result tree fragment is not a node-set. Pass it through exsl:node-set() first');
  }
  fail('TYPE_MISMATCH', `A node-set is needed here, but the value is a ${typeof value}`);
}
