// The string values of nodes, which are untyped. A model's numbers come as numbers, and are never parsed.
import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import type { Atom } from '../../../../dom/x-node.js';
import type { W3cCode } from '../../../types/raise.js';
import type { Atoms, Comparison } from '../../compare.js';
import { atomText } from '../../values.js';
import { atomize } from '../../xdm/atomize.js';
import type { Collation } from '../../xdm/collation.js';
import { doubleToString, parseDouble, readDouble } from '../../xdm/double.js';
import { generalCompare } from '../../xdm/general-compare.js';
import { type AtomicValue, boxDouble, boxUntyped, EMPTY, isList, itemsOf, type Sequence } from '../../xdm/items.js';
import { toDouble } from '../../xdm/numeric.js';
import type { Render3 } from '../render.js';
import { countOfItems, tooMany } from './items.js';
import { likelyEqual, WORTH_AN_INDEX } from './joins.js';

export const optionalAtomText = (atom: Atom | undefined): string | undefined =>
  typeof atom === 'number' ? atomText(atom) : atom;
export const atomDouble = (atom: Atom | undefined): number | undefined =>
  typeof atom === 'string' ? parseDouble(atom) : atom;
export const atomOrNaN = (atom: Atom | undefined): number =>
  (typeof atom === 'string' ? readDouble(atom) : atom) ?? NaN;
export const optionalDouble = (value: AtomicValue | undefined): number | undefined =>
  value === undefined || typeof value === 'number' ? value : toDouble(value);

/** A double as an `Atom` that prints as XPath 3.1 has it. Most need no string. */
export function printableDouble(value: number | undefined): Atom | undefined {
  return value === undefined || (value >= 1 && value < 1e6) ? value : doubleToString(value);
}

export function onlyAtom(atoms: Atoms, code: W3cCode, role: string): Atom | undefined {
  if (typeof atoms !== 'object') return atoms;
  return atoms.length > 1 ? tooMany(atoms.length, code, role) : atoms[0];
}

/** Adds the values of one more parent. An array that is here already was made by an earlier call. */
export function moreAtoms(atoms: Atoms, more: Atoms): Atoms {
  if (more === undefined) return atoms;
  if (atoms === undefined) return typeof more === 'object' ? more.slice() : more;
  const all = typeof atoms === 'object' ? (atoms as Atom[]) : [atoms];
  if (typeof more !== 'object') all.push(more);
  else for (const atom of more) all.push(atom);
  return all;
}

export function joinedAtoms(c: Render3, atoms: Atoms, separator: string): Atom | undefined {
  if (typeof atoms !== 'object') return atoms;
  const texts = atoms.map(atomText);
  c.budget.allowLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

export function textsOfAtoms(atoms: Atoms): Sequence {
  return typeof atoms === 'object' ? atoms.map(atomText) : atoms === undefined ? EMPTY : atomText(atoms);
}

export function boxedAtoms(atoms: Atoms): Sequence {
  if (typeof atoms === 'object') return atoms.map((atom) => boxUntyped(atomText(atom)));
  return atoms === undefined ? EMPTY : boxUntyped(atomText(atoms));
}

/** Adds one value after the other to a total, so that it rounds as a sum over the nodes would. */
export function totalOfAtoms(atoms: Atoms, total = 0): number {
  if (typeof atoms !== 'object') return total + (atomDouble(atoms) ?? 0);
  for (let i = 0; i < atoms.length; i++) total += atomDouble(atoms[i])!;
  return total;
}

export function sumOfAtoms(atoms: Atoms): AtomicValue {
  return atoms === undefined || (typeof atoms === 'object' && atoms.length === 0) ? 0 : boxDouble(totalOfAtoms(atoms));
}

function compareNumbers(a: number, operator: Comparison, b: number): boolean {
  if (operator === '=') return a === b;
  if (operator === '!=') return a !== b;
  return operator === '<' ? a < b : operator === '>' ? a > b : operator === '<=' ? a <= b : a >= b;
}

export function compareWithNumber(atoms: Atoms, operator: Comparison, number: number): boolean {
  if (typeof atoms === 'object') return atoms.some((atom) => compareNumbers(atomDouble(atom)!, operator, number));
  return atoms !== undefined && compareNumbers(atomDouble(atoms)!, operator, number);
}

/** A general comparison. */
export function compareItems(
  a: Sequence,
  operator: Comparison,
  b: Sequence,
  c: Render3,
  collation: Collation | undefined,
  namespaces: NamespaceScope,
): boolean {
  if (typeof a === 'string' && typeof b === 'string' && operator === '=' && collation === undefined) return a === b;
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, operator, b);
  const isFound =
    operator === '=' && collation === undefined ? (isInLongList(c, a, b) ?? isInLongList(c, b, a)) : undefined;
  return isFound ?? generalCompare(atomize(a), operator, atomize(b), c, collation, namespaces);
}

/** `[@id = $ids]`, through an index of the long side. `undefined` where that cannot answer. */
function isInLongList(c: Render3, few: Sequence, many: Sequence): boolean | undefined {
  if (!isList(many) || many.length < WORTH_AN_INDEX || countOfItems(few) > many.length) return undefined;
  for (const value of itemsOf(atomize(few)) as readonly AtomicValue[]) {
    const matches = likelyEqual(c, many, value, 'general');
    if (matches === undefined) return undefined;
    if (matches.items.some((item) => generalCompare(value, '=', atomize(item), c))) return true;
  }
  return false;
}

/** A general comparison whose left side is nodes. The right one is mostly a string, or a list of them. */
export function compareUntyped(
  atoms: Atoms,
  operator: Comparison,
  other: Sequence,
  c: Render3,
  collation: Collation | undefined,
  namespaces: NamespaceScope,
): boolean {
  if (atoms === undefined) return false;
  if (typeof atoms === 'string' && operator === '=' && collation === undefined) {
    if (typeof other === 'string') return atoms === other;
    if (Array.isArray(other) && other.length < 32 && other.every(isString)) return other.includes(atoms);
  }
  return compareItems(boxedAtoms(atoms), operator, other, c, collation, namespaces);
}

const isString = (item: unknown): boolean => typeof item === 'string';
