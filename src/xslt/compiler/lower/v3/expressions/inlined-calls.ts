// Functions of XPath whose calls become loops or operators, or whose static type depends on their argument's.
import { mayBeMany } from '../../../../types/sequence-type.js';
import { atomicType, isOf } from '../../../infer/v3/sequence-types.js';
import { concat } from '../../../ir/build.js';
import { atomsOf, declare, invoke, invokeOnList, NO, YES } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Scope } from '../scope.js';
import { atomized, atomizedOperand, firstValue, hasAtoms } from '../values/atomize.js';
import { after } from '../values/combine.js';
import { numberValue } from '../values/convert.js';
import { coreCall } from '../values/core-calls.js';
import { toForm, toItem, toItems, toNodes } from '../values/forms.js';
import { stringOf } from '../values/text.js';
import { hasItems, not, truthOf } from '../values/truth.js';
import { booleanValue, doubleValue, integerValue, isNodes, stringValue, type Typed } from '../values/typed.js';
import { comparesCodePoints, focusNumber } from './focus.js';

export interface BuiltInCall {
  readonly local: string;
  /** As they were given. */
  readonly args: readonly Typed[];
  /** One of them, converted to its declared type. */
  argument(i: number): Typed;
  readonly scope: Scope;
}

/** Without a result, the call goes to the runtime. */
export type Inliner = (call: BuiltInCall) => Typed | undefined;

/** The text of an operand of `concat` or `||`. */
export function concatenated(values: readonly Typed[], scope: Scope): Typed {
  const role = 'A value that is concatenated';
  const parts = values.map((value) =>
    stringOf(atomizedOperand(scope.surroundings.backwards ? firstValue(value) : value, role)),
  );
  return stringValue(concat(parts));
}

/** Text functions that XPath 1.0 has too take the empty sequence as `""`, and then do the same. */
function onText(wrap: (ir: Expression) => Typed, arity: number, hasCollation = false): Inliner {
  return ({ local, args, argument, scope }) => {
    if (args.length !== arity || (hasCollation && !comparesCodePoints(scope))) return undefined;
    const textAt = (value: Typed, i: number): Expression =>
      stringOf(
        isNodes(value) && !scope.surroundings.backwards
          ? atomizedOperand(value, `An argument of ${local}()`)
          : argument(i),
      );
    return wrap(coreCall(local, args.map(textAt)));
  };
}

const partOfName: Inliner = ({ local, argument }) => {
  const node = argument(0);
  return isNodes(node) ? stringValue(coreCall(local, [toNodes(node)])) : undefined;
};

const count: Inliner = ({ args: [items] }) => countOf(items);

function countOf(items: Typed): Typed {
  const { ir, split } = items;
  if (split !== undefined && 'body' in split) return after(split.body, countOf(split.value));
  if (ir.type === 'range') return integerValue(invoke('rangeSize', 'item', [ir.from, ir.to]));
  return integerValue(
    items.form === 'nodes' ? coreCall('count', [ir]) : invoke('countOfItems', 'number', [toItems(items)]),
  );
}

/** A part of a range is a range, and needs no list. */
const subsequence: Inliner = ({ args, argument, scope }) => {
  const { ir } = args[0];
  if (ir.type !== 'range') return undefined;
  const [first, from] = declare('from', scope.source, ir.from);
  const [second, start] = declare('start', scope.source, toForm(argument(1), 'double'));
  const length = args.length > 2 ? toForm(argument(2), 'double') : undefined;
  const bounds = {
    from: invoke('subrangeStart', 'item', [from, start]),
    to: invoke('subrangeEnd', 'item', [from, ir.to, start, length]),
  };
  return after([first, second], { ...args[0], ir: { ...ir, ...bounds, uses: bounds.from.uses | bounds.to.uses } });
};

/** The sum of no nodes is the integer 0, but the double 0 prints the same and serves wherever a double is wanted. */
const sum: Inliner = ({ args }) => {
  if (args.length > 1 || !hasAtoms(args[0])) return undefined;
  const nodes = toNodes(args[0]);
  return {
    ir: invokeOnList('sumOfAtoms', 'item', [atomsOf(nodes)]),
    form: 'item',
    type: atomicType('numeric'),
    double: { type: 'total', yields: 'number', uses: nodes.uses, nodes },
  };
};

const rounding: Inliner = ({ local, args, argument }) => {
  const value = argument(0);
  const isPlain = args.length === 1 && value.form === 'double' && value.type.occurs === '1';
  return isPlain ? doubleValue(coreCall(local, [value.ir])) : undefined;
};

const INLINERS: Readonly<Record<string, Inliner>> = {
  true: () => booleanValue(YES),
  false: () => booleanValue(NO),
  position: ({ scope }) => focusNumber('position', scope),
  last: ({ scope }) => focusNumber('last', scope),
  boolean: ({ args }) => booleanValue(truthOf(args[0])),
  not: ({ args }) => booleanValue(not(truthOf(args[0]))),
  exists: ({ args }) => booleanValue(hasItems(args[0])),
  empty: ({ args }) => booleanValue(not(hasItems(args[0]))),
  head: ({ args }) => (mayBeMany(args[0].type.occurs) ? firstValue(args[0]) : args[0]),
  data: ({ args }) => atomized(args[0]),
  string: ({ args: [value], argument, scope }) =>
    stringValue(
      stringOf(
        hasAtoms(value) && !scope.surroundings.backwards
          ? atomizedOperand(value, 'The argument of string()')
          : argument(0),
      ),
    ),
  number: ({ args, scope }) => numberValue(scope.surroundings.backwards ? firstValue(args[0]) : args[0]),
  concat: ({ args, scope }) => concatenated(args, scope),
  unordered: ({ args }) => args[0],
  count,
  subsequence,
  sum,
  floor: rounding,
  ceiling: rounding,
  round: rounding,
  name: partOfName,
  'local-name': partOfName,
  'string-length': onText(integerValue, 1),
  'normalize-space': onText(stringValue, 1),
  contains: onText(booleanValue, 2, true),
  'starts-with': onText(booleanValue, 2, true),
  'substring-before': onText(stringValue, 2, true),
  'substring-after': onText(stringValue, 2, true),
  'generate-id': ({ argument }) => {
    const node = argument(0);
    return isNodes(node) ? stringValue(coreCall('generate-id', [toNodes(node)])) : undefined;
  },
  abs: ({ argument }) => {
    const value = argument(0);
    return value.type.occurs === '1' && isOf(value.type, 'double')
      ? doubleValue(
          invoke('mathAbs', 'number', [
            value.form === 'double' ? value.ir : invoke('unboxed', 'number', [toItem(value)]),
          ]),
        )
      : undefined;
  },
};

export function inlinedCall(call: BuiltInCall): Typed | undefined {
  return Object.hasOwn(INLINERS, call.local) ? INLINERS[call.local](call) : undefined;
}
