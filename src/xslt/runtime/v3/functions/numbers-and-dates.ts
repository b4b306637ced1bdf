export { add, divide, integerDivide, modulo, multiply, negate, subtract, unaryPlus } from '../../xdm/arithmetic.js';
export { stringOfAtomic } from '../../xdm/atomic-text.js';
export { castText } from '../../xdm/cast-text.js';
export { castTo, castToList, isCastable } from '../../xdm/cast.js';
export { compareCodePoints, compareStrings } from '../../xdm/collation.js';
export { decimalLiteral } from '../../xdm/decimal.js';
export { doubleToString, parseDouble } from '../../xdm/double.js';
export { comparePair, generalCompare } from '../../xdm/general-compare.js';
export { compareWithRange } from '../../xdm/range-compare.js';
export { backwardsArithmetic, backwardsOperand } from '../../xdm/backwards-arithmetic.js';
export { implicitZone } from '../../xdm/implicit-zone.js';
export {
  addIntegers,
  bareInteger,
  divideIntegers,
  integerLiteral,
  moduloIntegers,
  multiplyIntegers,
  negateInteger,
  subtractIntegers,
} from '../../xdm/integer.js';
export { mapKeyOf } from '../../xdm/map-key.js';
export { isNaNValue, isNumeric, numberOf, toDouble } from '../../xdm/numeric.js';
export { sameValue, sortOrder, valueEquals, valueOrder } from '../../xdm/value-compare.js';
export { ValueIndex } from '../../xdm/value-index.js';
export { backwardsCompare } from '../../xdm/backwards-compare.js';
export * from '../atomics/aggregates.js';
export * from '../atomics/components.js';
export * from '../atomics/equal-values.js';
export * from '../atomics/ietf-date.js';
export * from '../atomics/math.js';
export * from '../atomics/qnames.js';
export * from '../atomics/random.js';
export * from '../atomics/rounding.js';
export * from '../atomics/time-zones.js';
