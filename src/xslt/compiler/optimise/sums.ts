import { invoke, NO_ITEMS } from '../ir/build-sequences.js';
import { type Expression, FOCUS, NODE, POSITION, SIZE, typeOf } from '../ir/expression.js';
import type { SequenceForm } from '../ir/sequence-forms.js';
import { inputsOf } from './inputs.js';

/** What is summed, as a path and a way to make the values of any part of its nodes. */
export interface Summands {
  readonly path: Expression;
  valuesOf(part: Expression): Expression;
}

/** Each gives for a whole sequence what it gives for the items one by one. */
const ITEM_BY_ITEM = ['itemsOf', 'atomize', 'boxedAtoms'];

function summandsIn(values: Expression): Summands | undefined {
  const around = (inner: Expression, put: (inner: Expression) => object): Summands | undefined => {
    const found =
      typeOf(inner) === 'node-set' ? { path: inner, valuesOf: (part: Expression) => part } : summandsIn(inner);
    const uses = values.uses | NODE;
    return found && { path: found.path, valuesOf: (part) => ({ ...values, ...put(found.valuesOf(part)), uses }) };
  };
  if (values.type === 'atoms') return around(values.nodes, (nodes) => ({ nodes }));
  if (values.type === 'invoke' && ITEM_BY_ITEM.includes(values.name))
    return around(values.args[0], (arg) => ({ args: [arg] }));
  if (values.type !== 'each' || !values.isMany) return undefined;
  const { loop, value } = values;
  if (loop.focus === undefined && value.uses & FOCUS) return undefined;
  // The variables of a turn set the bit for locals too, so those from outside are looked for one by one.
  const isFixed = !(value.uses & (POSITION | SIZE)) && (!(value.uses & ~FOCUS) || inputsOfTurn(values)?.length === 0);
  return isFixed ? around(loop.over, (over) => ({ loop: { ...loop, over } })) : undefined;
}

function inputsOfTurn(each: SequenceForm<'each'>): Expression[] | undefined {
  return inputsOf({ ...each, uses: each.value.uses & ~FOCUS, loop: { ...each.loop, over: NO_ITEMS } });
}

/** The summands of `sum(path)` or `sum(path/(price * quantity))` in XPath 3.1, which may allow a running total. */
export function summandsOf({ name, args }: SequenceForm<'invoke'>): Summands | undefined {
  if (name === 'sumOf' || name === 'sumOr') return summandsIn(args[1]);
  return name === 'sumOfAtoms' ? summandsIn(invoke('boxedAtoms', 'items', args)) : undefined;
}
