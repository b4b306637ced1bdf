import { numberToString } from '../../../../dom/number-to-string.js';
import { type Binary, type Expression, typeOf, type ValueType } from '../../ir/expression.js';
import { type Code, js, sumOf, TRUE } from '../code.js';
import { emitContent } from '../instructions/content.js';
import { emitCall } from '../intrinsics/index.js';
import type { Site } from '../site.js';
import { readVariable } from '../units/globals.js';
import { firstAtom } from './atoms.js';
import { emitComparison } from './comparison.js';
import { kept } from './kept.js';
import { allOf, anyOf } from './logic.js';
import { asNodes, exists } from './node-sets.js';
import { emitNumbering } from './numbering.js';

/*
 * Each function here writes the statements that an expression needs, and returns the JavaScript for its value.
 * That is either a primary expression or in parentheses, and is to be evaluated once.
 */

/** The value in the form that its static type has. */
export function emitValue(expression: Expression, at: Site): Code {
  return typeOf(expression) === 'node-set' ? asNodes(expression, at) : kept(expression, at, compute);
}

/** `emitValue`, for all but paths and unions. */
export function compute(expression: Expression, at: Site): Code {
  const { f } = at;
  switch (expression.type) {
    case 'literal':
      return js`${expression.value}`;
    case 'variable':
      return readVariable(expression.binding, f);
    case 'negate':
      return js`(-${asNumber(expression.operand, at)})`;
    case 'concat':
      return f.call('bounded', js`c`, sumOf(textParts(expression, at)));
    case 'binary':
      return emitBinary(expression, at);
    case 'call':
      return emitCall(expression, at);
    case 'numbering':
      return emitNumbering(expression, at);
    case 'content':
      return emitContent(expression, at);
    case 'failure':
      return f.call('fail', expression.code, expression.reason);
    case 'context':
    case 'root':
    case 'current':
    case 'step':
    case 'filter':
      return asNodes(expression, at);
    default:
      return f.sequences.value(expression, at);
  }
}

const ARITHMETIC = new Map([
  ['+', js`+`],
  ['-', js`-`],
  ['*', js`*`],
  ['div', js`/`],
  ['mod', js`%`],
]);

function emitBinary(expression: Binary, at: Site): Code {
  const { operator, left, right } = expression;
  if (operator === 'and' || operator === 'or') {
    const operands = [];
    let rest: Expression = expression;
    for (; rest.type === 'binary' && rest.operator === operator; rest = rest.left) operands.push(rest.right);
    const tests = [rest, ...operands.reverse()].map((operand) => () => asBoolean(operand, at));
    return operator === 'and' ? allOf(at.f, tests) : anyOf(at.f, tests);
  }
  const sign = ARITHMETIC.get(operator);
  return sign === undefined
    ? emitComparison(expression, at)
    : js`(${asNumber(left, at)} ${sign} ${asNumber(right, at)})`;
}

/** The string value in pieces, of which those known now are strings. */
export function textParts(expression: Expression, at: Site): (Code | string)[] {
  if (expression.type === 'concat') return expression.parts.flatMap((part) => textParts(part, at));
  if (expression.type !== 'literal') return [asString(expression, at)];
  return [typeof expression.value === 'number' ? numberToString(expression.value) : String(expression.value)];
}

export function asString(expression: Expression, at: Site): Code {
  const { f } = at;
  const type = typeOf(expression);
  if (type === 'node-set') {
    return expression.type === 'context' ? js`${at.node}.stringValue()` : f.call('atomText', firstAtom(expression, at));
  }
  const value = emitValue(expression, at);
  if (type === 'string' || type === 'text' || type === 'item') return value;
  if (type === 'boolean') return js`(${value} ? "true" : "false")`;
  return type === 'fragment' ? js`${value}.text()` : f.call(type === 'number' ? 'numberToString' : 'toText', value);
}

export function asNumber(expression: Expression, at: Site): Code {
  const type = typeOf(expression);
  if (type === 'number' || type === 'item') return emitValue(expression, at);
  if (type === 'boolean') return js`(+${emitValue(expression, at)})`;
  if (type === 'node-set') return at.f.call('atomNumber', firstAtom(expression, at));
  if (type === 'any') return at.f.call('toNumber', emitValue(expression, at));
  return at.f.call('parseNumber', asString(expression, at));
}

export function asBoolean(expression: Expression, at: Site): Code {
  const type = typeOf(expression);
  if (type === 'node-set') return exists(expression, at);
  const value = emitValue(expression, at);
  if (type === 'boolean' || type === 'item') return value;
  if (type === 'text' || type === 'fragment') return TRUE;
  return type === 'any' ? at.f.call('toBoolean', value) : js`(!!${value})`;
}

/** The value in a form whose type the runtime can recognise. */
export function asAny(expression: Expression, at: Site): Code {
  const value = emitValue(expression, at);
  return typeOf(expression) === 'text' ? js`(new ${at.f.batch.runtime('Fragment')}(${value}))` : value;
}

export function asType(type: ValueType | undefined, expression: Expression, at: Site): Code {
  if (type === 'string' || type === 'text') return asString(expression, at);
  if (type === 'number') return asNumber(expression, at);
  if (type === 'boolean') return asBoolean(expression, at);
  return type === 'node-set' ? asNodes(expression, at) : asAny(expression, at);
}
