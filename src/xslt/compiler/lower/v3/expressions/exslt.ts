// The extension functions of XSLT 1.0, which take and give its values.
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { invoke, invokeOnList, RENDER } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE } from '../../../ir/expression.js';
import { exsltFunctions } from '../../../library/v1/exslt.js';
import { firstValue } from '../values/atomize.js';
import { numberValue } from '../values/convert.js';
import { fromItems, toItems, toNodes } from '../values/forms.js';
import { stringOf } from '../values/text.js';
import { truthOf } from '../values/truth.js';
import { booleanValue, doubleValue, isNodes, isSingle, stringValue, type Typed } from '../values/typed.js';
import { checkedNodes } from './paths.js';

function argumentOf(value: Typed, type: string): Expression {
  if (type === 'string') return stringOf(firstValue(value));
  if (type === 'number') return numberValue(firstValue(value)).ir;
  if (type === 'boolean') return truthOf(value);
  if (type === 'node-set') return toNodes(checkedNodes(value, 'XPTY0004', 'The argument'));
  return invoke('toValue1', 'item', [toItems(value)]);
}

export function callExslt(key: string, args: readonly Typed[]): Typed | undefined {
  const signature = exsltFunctions.get(key);
  if (signature === undefined) return undefined;
  const { call, params, returns, budget, render, impure } = signature;
  // A temporary tree is a node already.
  if (call === 'exslNodeSet' && isNodes(args[0])) return args[0];
  if (call === 'scriptSafeJson') return stringValue(invoke('viewJsonOf', 'string', [RENDER, toItems(args[0])]));
  const operands = [
    ...(render ? [RENDER] : []),
    ...(budget ? [invoke('budgetOf', 'item', [RENDER])] : []),
    ...args.map((arg, i) => argumentOf(arg, params[i])),
  ];
  const uses = impure || (budget && returns !== 'string') ? IMPURE : 0;
  const build = args.some((arg, i) => params[i] === 'node-set' && !isSingle(arg)) ? invokeOnList : invoke;
  if (returns === 'node-set')
    return { ir: build(call, returns, operands, uses), form: 'nodes', type: nodeType(undefined, '*') };
  if (returns === 'string' || returns === 'number' || returns === 'boolean') {
    return { string: stringValue, number: doubleValue, boolean: booleanValue }[returns](
      build(call, returns, operands, uses),
    );
  }
  return fromItems(invoke('fromValue1', 'items', [build(call, 'item', operands, uses)]), ANY_SEQUENCE);
}
