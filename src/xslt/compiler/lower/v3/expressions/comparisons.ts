import { mirrored } from '../../../../runtime/compare.js';
import type { Comparison } from '../../../../xpath/syntax.js';
import type { ValueComparison } from '../../../../xpath/syntax3.js';
import { ANY_NODE, isOf, isTextual } from '../../../infer/v3/sequence-types.js';
import { binary, literal } from '../../../ir/build.js';
import { atomsOf, invoke, known, RENDER, scopeConstant } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Scope } from '../scope.js';
import { atomized, atomizedOperand, hasAtoms } from '../values/atomize.js';
import { ifPresent } from '../values/combine.js';
import { converted } from '../values/convert.js';
import { toItem, toItems, toNodes, toText } from '../values/forms.js';
import { not, truthOf } from '../values/truth.js';
import { booleanValue, type Compared, isNodes, isSingle, isSmallInteger, type Typed } from '../values/typed.js';
import { isDouble, isNumber, numberOperand } from './arithmetic.js';
import { collationOf, comparesCodePoints } from './focus.js';

const SIGNS = { eq: '=', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' } as const;

const isEquality = (operator: Comparison): boolean => operator === '=' || operator === '!=';
const isOne = ({ type }: Typed): boolean => type.occurs === '1';

/** Two single values, of which an untyped one counts as a string. */
function compareValues(operator: Comparison, a: Typed, b: Typed, scope: Scope): Expression {
  const both = (test: (value: Typed) => boolean): boolean => test(a) && test(b);
  if (isEquality(operator) && both(({ type }) => isTextual(type)) && comparesCodePoints(scope)) {
    return binary(operator, toText(a), toText(b));
  }
  if (isEquality(operator) && both(({ type }) => isOf(type, 'boolean'))) {
    return binary(operator, known(toItem(a), 'boolean'), known(toItem(b), 'boolean'));
  }
  if (both(({ type }) => isOf(type, 'numeric')) && (isDouble(a) || isDouble(b) || both(isSmallInteger))) {
    return binary(operator, numberOperand(a), numberOperand(b));
  }
  const args = [toItem(a), toItem(b), RENDER, collationOf(scope)];
  if (!isEquality(operator)) return binary(operator, invoke('valueOrder', 'number', args), literal(0));
  return operator === '=' ? invoke('valueEquals', 'boolean', args) : not(invoke('valueEquals', 'boolean', args));
}

/** XPath 3.1 §3.7.1. */
export function lowerValueComparison(operator: ValueComparison, left: Typed, right: Typed, scope: Scope): Typed {
  const operands = [left, right].map((side) => atomizedOperand(side, `An operand of "${operator}"`));
  const result = ifPresent(operands, scope, (a, b) => booleanValue(compareValues(SIGNS[operator], a, b, scope)));
  return noted(result, { rules: 'value', operator: SIGNS[operator], left, right }, scope);
}

/** An index knows neither collations nor the conversions of backwards-compatible mode. */
function noted(result: Typed, compared: Compared, scope: Scope): Typed {
  const [left, right] = [compared.left, compared.right].map((side) => side.atomized ?? side);
  const isPlain = (side: Typed): boolean => side.type.occurs !== '0' && side.ir.type !== 'range';
  const isOrdinary = comparesCodePoints(scope) && !scope.surroundings.backwards && isPlain(left) && isPlain(right);
  return isOrdinary ? { ...result, compares: { ...compared, left, right } } : result;
}

/** XPath 3.1 §3.7.2. */
export function lowerGeneralComparison(operator: Comparison, left: Typed, right: Typed, scope: Scope): Typed {
  return noted(compareGenerally(operator, left, right, scope), { rules: 'general', operator, left, right }, scope);
}

function compareGenerally(operator: Comparison, left: Typed, right: Typed, scope: Scope): Typed {
  const hasBoolean = [left, right].some(({ type }) => isOf(type, 'boolean') || type.item.type === 'item');
  const [a, b] = [left, right].map((side) =>
    scope.surroundings.backwards && hasBoolean ? side : (side.atomized ?? side),
  );
  const direct =
    onRange(operator, a, b, scope) ??
    onRange(mirrored(operator), b, a, scope) ??
    onNodes(operator, a, b, scope) ??
    onNodes(mirrored(operator), b, a, scope) ??
    onSingles(operator, a, b, scope);
  if (direct !== undefined) return booleanValue(direct);
  const rest = [RENDER, collationOf(scope), scopeConstant(scope.surroundings.namespaces)];
  if (scope.surroundings.backwards)
    return booleanValue(invoke('backwardsCompare', 'boolean', [toItems(a), operator, toItems(b), ...rest]));
  if (hasAtoms(a) !== hasAtoms(b)) {
    const [nodes, facing, other] = hasAtoms(a) ? [a, operator, b] : [b, mirrored(operator), a];
    return booleanValue(
      invoke('compareUntyped', 'boolean', [atomsOf(toNodes(nodes)), facing, toItems(other), ...rest]),
    );
  }
  return booleanValue(invoke('compareItems', 'boolean', [toItems(a), operator, toItems(b), ...rest]));
}

/** A range is compared by its ends, and never built. */
function onRange(operator: Comparison, values: Typed, { ir }: Typed, scope: Scope): Expression | undefined {
  if (ir.type !== 'range' || scope.surroundings.backwards) return undefined;
  return invoke('compareWithRange', 'boolean', [toItems(atomized(values)), operator, ir.from, ir.to, RENDER]);
}

/** Nodes against text mean the same as in XPath 1.0, and so get its loops and its joins. */
function onNodes(operator: Comparison, nodes: Typed, other: Typed, scope: Scope): Expression | undefined {
  if (!hasAtoms(nodes)) return undefined;
  if (isEquality(operator) && comparesCodePoints(scope)) {
    if (hasAtoms(other)) return binary(operator, toNodes(nodes), toNodes(other));
    if (isTextual(other.type) && isOne(other)) return binary(operator, toNodes(nodes), toText(other));
  }
  if (!isOf(other.type, 'numeric') || !isOne(other) || scope.surroundings.backwards) return undefined;
  return invoke('compareWithNumber', 'boolean', [atomsOf(toNodes(nodes)), operator, numberOperand(other)]);
}

function onSingles(operator: Comparison, left: Typed, right: Typed, scope: Scope): Expression | undefined {
  const sides = [left, right];
  if (!sides.every((side) => isSingle(side) && (isNodes(side) || side.type.item.type === 'atomic'))) return undefined;
  const [a, b] = sides.map((side) => (isNodes(side) ? atomizedOperand(side, 'An operand') : atomized(side)));
  const areTextual = isTextual(a.type) && isTextual(b.type);
  const areNumbers = !areTextual && isNumber(a) && isNumber(b);
  if (
    scope.surroundings.backwards &&
    !(areTextual ? isEquality(operator) : areNumbers && a.form !== 'atom' && b.form !== 'atom')
  ) {
    return undefined;
  }
  const mayBeUntyped = ({ type: { item } }: Typed): boolean =>
    item.type !== 'atomic' || item.name === 'anyAtomicType' || item.name === 'untypedAtomic';
  if (!areTextual && !areNumbers && (mayBeUntyped(a) || mayBeUntyped(b))) return undefined;
  return truthOf(
    ifPresent([a, b], scope, (x, y) =>
      booleanValue(
        areNumbers && (isDouble(x) || isDouble(y))
          ? binary(operator, numberOperand(x), numberOperand(y))
          : compareValues(operator, x, y, scope),
      ),
    ),
  );
}

export function lowerNodeComparison(operator: 'is' | '<<' | '>>', left: Typed, right: Typed, scope: Scope): Typed {
  const role = { code: 'XPTY0004', what: `An operand of "${operator}"` };
  const operands = [left, right].map((side) => converted(side, { item: ANY_NODE, occurs: '?' }, role, scope));
  return ifPresent(operands, scope, (a, b) => {
    const [x, y] = (operator === '>>' ? [b, a] : [a, b]).map(toItem);
    return booleanValue(invoke(operator === 'is' ? 'isSameNode' : 'comesBefore', 'boolean', [x, y]));
  });
}
