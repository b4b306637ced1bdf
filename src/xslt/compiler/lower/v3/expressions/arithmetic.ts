import type { Arithmetic } from '../../../../xpath/syntax3.js';
import { arithmeticType, atomicType, isOf } from '../../../infer/v3/sequence-types.js';
import { binary, literal } from '../../../ir/build.js';
import { invoke, known, RENDER } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Scope } from '../scope.js';
import { atomized, atomizedOperand, firstValue } from '../values/atomize.js';
import { ifPresent } from '../values/combine.js';
import { numberValue } from '../values/convert.js';
import { fromItem, toItem, toNumber } from '../values/forms.js';
import { doubleValue, integerValue, isNodes, isSmallInteger, type Typed } from '../values/typed.js';

const OPERATIONS = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  div: 'divide',
  idiv: 'integerDivide',
  mod: 'modulo',
} as const;

/** An untyped operand is a double. */
export const isDouble = (value: Typed): boolean => value.form === 'double' || value.form === 'atom';
export const isNumber = (value: Typed): boolean => isDouble(value) || isOf(value.type, 'numeric');
export const numberOperand = (value: Typed): Expression => known(toNumber(value), 'number');

const firstOperand = (value: Typed): Typed => firstValue(isNodes(value) ? value : atomized(value));

/** Whether an operand in backwards-compatible mode is known to become a double. */
function becomesDouble(first: Typed): boolean {
  return isNodes(first) || isNumber(first) || isOf(first.type, 'string') || isOf(first.type, 'boolean');
}

/** XPath 3.1 §3.5. */
function operandOf(value: Typed, operator: string, scope: Scope): Typed {
  if (!scope.surroundings.backwards) return atomizedOperand(value, `An operand of "${operator}"`);
  const first = firstOperand(value);
  if (becomesDouble(first)) return numberValue(first);
  return fromItem(invoke('backwardsOperand', 'item', [toItem(first)]), atomicType('anyAtomicType'));
}

export function lowerArithmetic(operator: Arithmetic, left: Typed, right: Typed, scope: Scope): Typed {
  const firsts = scope.surroundings.backwards ? [left, right].map(firstOperand) : undefined;
  if (firsts !== undefined && (operator === 'idiv' || !firsts.every(becomesDouble))) {
    const args = [operator, ...firsts.map((first) => toItem(atomized(first))), RENDER];
    return fromItem(invoke('backwardsArithmetic', 'item', args), atomicType('anyAtomicType'));
  }
  const operands = [left, right].map((side) => operandOf(side, operator, scope));
  return ifPresent(operands, scope, (a, b) => {
    if (operator !== 'idiv' && isNumber(a) && isNumber(b) && (isDouble(a) || isDouble(b))) {
      return doubleValue(binary(operator, numberOperand(a), numberOperand(b)));
    }
    // Adding a literal to a count cannot overflow, however often a stylesheet writes it.
    const hasLiteral = a.ir.type === 'literal' || b.ir.type === 'literal';
    if ((operator === '+' || operator === '-') && hasLiteral && isSmallInteger(a) && isSmallInteger(b)) {
      return integerValue(binary(operator, a.ir, b.ir));
    }
    const type = atomicType(arithmeticType(operator, a.type, b.type));
    return {
      ir: invoke(OPERATIONS[operator], 'item', [toItem(a), toItem(b), RENDER]),
      form: 'item',
      type,
      bare: isOf(type, 'integer'),
    };
  });
}

export function lowerUnary(operator: '+' | '-', operand: Typed, scope: Scope): Typed {
  return ifPresent([operandOf(operand, operator, scope)], scope, (value) => {
    if (isDouble(value)) {
      const number = numberOperand(value);
      return doubleValue(
        operator === '+' ? number : { type: 'negate', yields: 'number', uses: number.uses, operand: number },
      );
    }
    if (isSmallInteger(value) && value.ir.type === 'literal') {
      return operator === '+' ? value : integerValue(literal(0 - (value.ir.value as number)));
    }
    const type = atomicType(arithmeticType('-', value.type, atomicType('integer')));
    return { ir: invoke(operator === '+' ? 'unaryPlus' : 'negate', 'item', [toItem(value)]), form: 'item', type };
  });
}
