import { type NodeSet, parseNumber } from '../values.js';

function numbersOf(nodes: NodeSet): number[] {
  return nodes.map((node) => parseNumber(node.stringValue()));
}

/** NaN if there are no numbers, or if one of them is NaN. */
function extreme(numbers: readonly number[], choose: (a: number, b: number) => number): number {
  return numbers.length === 0 ? NaN : numbers.reduce((best, number) => choose(best, number));
}

function nodesAtExtreme(nodes: NodeSet, choose: (a: number, b: number) => number): NodeSet {
  const numbers = numbersOf(nodes);
  const best = extreme(numbers, choose);
  return nodes.filter((_, i) => numbers[i] === best);
}

export const mathMin = (nodes: NodeSet): number => extreme(numbersOf(nodes), Math.min);
export const mathMax = (nodes: NodeSet): number => extreme(numbersOf(nodes), Math.max);
export const mathLowest = (nodes: NodeSet): NodeSet => nodesAtExtreme(nodes, Math.min);
export const mathHighest = (nodes: NodeSet): NodeSet => nodesAtExtreme(nodes, Math.max);

/** `precision` counts characters, the point among them, as in libxslt. */
export function mathConstant(name: string, precision: number): number {
  // "SQRRT2" is how EXSLT spells it.
  const key = name === 'SQRRT2' ? 'SQRT2' : name;
  if (!['PI', 'E', 'SQRT2', 'LN2', 'LN10', 'LOG2E', 'SQRT1_2'].includes(key) || !(precision >= 1)) return NaN;
  return Number(`${Math[key as 'PI']}`.slice(0, precision));
}

export function mathPower(base: number, power: number): number {
  return Number.isNaN(base) ? NaN : base ** power;
}

// Functions rather than aliases, since a bundler must keep a property read even where nothing uses it.
export const mathAbs = (x: number): number => Math.abs(x);
export const mathSqrt = (x: number): number => Math.sqrt(x);
export const mathLog = (x: number): number => Math.log(x);
export const mathExp = (x: number): number => Math.exp(x);
export const mathSin = (x: number): number => Math.sin(x);
export const mathCos = (x: number): number => Math.cos(x);
export const mathTan = (x: number): number => Math.tan(x);
export const mathAsin = (x: number): number => Math.asin(x);
export const mathAcos = (x: number): number => Math.acos(x);
export const mathAtan = (x: number): number => Math.atan(x);
export const mathAtan2 = (y: number, x: number): number => Math.atan2(y, x);
export const mathRandom = (): number => Math.random();
