import type { Atom } from '../../dom/x-node.js';
import type { Fragment } from './fragment.js';
import { atomNumber, atomText, isNodeSet, type NodeSet, toNumber, type Value } from './values.js';

export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';
/** The string values of a node-set. */
export type Atoms = Atom | readonly Atom[] | undefined;
type Scalar = string | number | boolean;

/** The operator that gives the same answer with its operands swapped. */
export function mirrored(operator: Comparison): Comparison {
  if (operator === '=' || operator === '!=') return operator;
  return operator === '<' ? '>' : operator === '<=' ? '>=' : operator === '>' ? '<' : '<=';
}

/** XPath 1.0 §3.4, for operands whose types are known only now. */
export function compare(a: Value, operator: Comparison, b: Value): boolean {
  if (typeof b !== 'object') return typeof a === 'object' ? someNode(a, operator, b) : scalars(a, operator, b);
  if (typeof a !== 'object') return someNode(b, mirrored(operator), a);
  if (!isNodeSet(b)) return someNode(a, operator, b.text());
  if (!isNodeSet(a)) return someNode(b, mirrored(operator), a.text());
  if (a.length === 0 || b.length === 0) return false;
  if (b.length === 1) return someNode(a, operator, b[0].stringValue());
  if (a.length === 1) return someNode(b, mirrored(operator), a[0].stringValue());
  if (operator !== '=') return compareAtoms(textsOf(a), operator, textsOf(b));
  const [few, many] = a.length < b.length ? [a, b] : [b, a];
  return few.some((node) => someNode(many, '=', node.stringValue()));
}

/** Compares two node-sets by their string values. */
export function compareAtoms(a: Atoms, operator: Comparison, b: Atoms): boolean {
  if (a === undefined || b === undefined) return false;
  if (typeof b !== 'object') return someAtom(a, operator, atomText(b));
  if (typeof a !== 'object') return someAtom(b, mirrored(operator), atomText(a));
  if (b.length === 0) return false;
  if (operator === '=') {
    const texts = new Set(b.map(atomText));
    return a.some((atom) => texts.has(atomText(atom)));
  }
  if (operator === '!=')
    return a.length > 0 && (someAtom(a, '!=', atomText(b[0])) || someAtom(b, '!=', atomText(a[0])));
  const numbers = b.map(atomNumber).filter((number) => !Number.isNaN(number));
  const furthest = operator[0] === '<' ? Math.max : Math.min;
  return (
    numbers.length > 0 &&
    someAtom(
      a,
      operator,
      numbers.reduce((x, y) => furthest(x, y)),
    )
  );
}

/** Compares the string values of a node-set with one string or number. */
export function someAtom(atoms: Atoms, operator: Comparison, value: string | number): boolean {
  if (typeof atoms === 'object') return atoms.some((atom) => scalars(atomText(atom), operator, value));
  return atoms !== undefined && scalars(atomText(atoms), operator, value);
}

function scalars(a: Scalar, operator: Comparison, b: Scalar): boolean {
  if (operator === '=') return equal(a, b);
  if (operator === '!=') return !equal(a, b);
  const x = toNumber(a);
  const y = toNumber(b);
  return operator === '<' ? x < y : operator === '>' ? x > y : operator === '<=' ? x <= y : x >= y;
}

function equal(a: Scalar, b: Scalar): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b;
  return typeof a === 'boolean' || typeof b === 'boolean' ? !a === !b : toNumber(a) === toNumber(b);
}

function someNode(nodes: NodeSet | Fragment, operator: Comparison, value: Scalar): boolean {
  if (!isNodeSet(nodes)) return scalars(typeof value === 'boolean' || nodes.text(), operator, value);
  if (typeof value === 'boolean') return scalars(nodes.length > 0, operator, value);
  if (nodes.length > LARGE && operator === '=' && typeof value === 'string') {
    const texts = textsOnReuse(nodes);
    if (texts !== undefined) return texts.has(value);
  }
  for (let i = 0; i < nodes.length; i++) if (scalars(nodes[i].stringValue(), operator, value)) return true;
  return false;
}

function textsOf(nodes: NodeSet): string[] {
  return nodes.map((node) => node.stringValue());
}

const LARGE = 32;
const searched = /* @__PURE__ */ new WeakMap<NodeSet, Set<string> | undefined>();

/** A node-set that is searched twice is likely to be searched in a loop, as in `$a[not(. = $b)]`. */
function textsOnReuse(nodes: NodeSet): Set<string> | undefined {
  let texts = searched.get(nodes);
  if (texts === undefined) searched.set(nodes, (texts = searched.has(nodes) ? new Set(textsOf(nodes)) : undefined));
  return texts;
}
