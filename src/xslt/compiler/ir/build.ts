import type { ErrorCode } from '../../../errors/catalogue.js';
import type { Axis, Operator } from '../../xpath/syntax.js';
import {
  type Content,
  CURRENT,
  type Expression,
  FOCUS,
  IMPURE,
  LOCAL,
  NODE,
  ROOT,
  type Step,
  type Test,
  typeOf,
  usesOf,
  type ValueType,
} from './expression.js';
import type { Body } from './instruction.js';

export const CONTEXT_NODE: Expression = { type: 'context', yields: 'node-set', uses: NODE };
export const ROOT_NODE: Expression = { type: 'root', yields: 'node-set', uses: ROOT };
export const CURRENT_NODE: Expression = { type: 'current', yields: 'node-set', uses: CURRENT };
export const EMPTY_STRING = literal('');
export const NO_PREDICATES: readonly Expression[] = [];
export const CHILD_NODES = step(CONTEXT_NODE, 'child', { type: 'node' });
/** The dependencies to assume for an expression that is not worth analysing. */
export const UNPREDICTABLE = NODE | CURRENT | LOCAL | IMPURE;

export function literal(value: string | number | boolean): Expression {
  return { type: 'literal', yields: typeof value as ValueType, uses: 0, value };
}

export function step(base: Expression, axis: Axis, test: Test, predicates = NO_PREDICATES): Step {
  const uses = base.uses | (usesOf(predicates) & ~FOCUS);
  return { type: 'step', yields: 'node-set', uses, base, axis, test, predicates };
}

export function filter(base: Expression, predicates: readonly Expression[]): Expression {
  return { type: 'filter', yields: 'node-set', uses: base.uses | (usesOf(predicates) & ~FOCUS), base, predicates };
}

const ARITHMETIC = new Set(['+', '-', '*', 'div', 'mod']);

export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  const yields = operator === '|' ? 'node-set' : ARITHMETIC.has(operator) ? 'number' : 'boolean';
  return { type: 'binary', yields, uses: left.uses | right.uses, operator, left, right };
}

/** Always a string. */
export function concat(given: readonly Expression[]): Expression {
  const parts = given.flatMap((part) => (part.type === 'concat' ? part.parts : [part]));
  if (parts.length === 0) return EMPTY_STRING;
  if (parts.length === 1 && typeOf(parts[0]) === 'string') return parts[0];
  return { type: 'concat', yields: 'string', uses: usesOf(parts), parts };
}

export function content(body: Body, yields: 'string' | 'text' | 'fragment'): Content {
  return { type: 'content', yields, uses: UNPREDICTABLE, body };
}

export function failure(code: ErrorCode, reason: string): Expression {
  return { type: 'failure', yields: 'any', uses: IMPURE, code, reason };
}
