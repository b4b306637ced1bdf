import { mirrored } from '../../../../runtime/compare.js';
import { type ItemType, mayBeMany, type Occurrence } from '../../../../types/sequence-type.js';
import type { Form, Syntax3 } from '../../../../xpath/syntax3.js';
import {
  ANY_NODE,
  atomicType,
  firstOfType,
  isOf,
  mayBeNumeric,
  nodeType,
  orEmpty,
  repeated,
} from '../../../infer/v3/sequence-types.js';
import { binary, filter, step } from '../../../ir/build.js';
import { ABSENT, conditional, CONTEXT_ITEM, each, invoke, RENDER } from '../../../ir/build-sequences.js';
import {
  comparedWithPosition,
  type Expression,
  FOCUS,
  IMPURE,
  isCallOf,
  POSITION,
  type Test,
  typeOf,
} from '../../../ir/expression.js';
import { isIndex } from '../../../ir/shapes.js';
import { onItem, type Scope } from '../scope.js';
import { coreCall } from '../values/core-calls.js';
import { fromItem, toItems, toLoop, toNodes, toNumber } from '../values/forms.js';
import { truthOf } from '../values/truth.js';
import { isNodes, isSingle, type Typed } from '../values/typed.js';
import { contextNode } from './focus.js';
import { lowerExpression } from './index.js';
import { mapped } from './loops.js';
import { lowerNodeTest } from './node-tests.js';

/** The same value, whose items must be nodes. */
export function checkedNodes(value: Typed, code: string, role: string): Typed {
  if (isNodes(value)) return value;
  const type = { item: ANY_NODE, occurs: value.type.occurs === '0' ? '?' : value.type.occurs } as const;
  const ir = invoke('onlyNodes', 'items', [toItems(value), code, role]);
  return mayBeMany(type.occurs)
    ? { ir, form: 'items', type }
    : fromItem({ type: 'first', yields: 'item', uses: ir.uses, items: ir }, type);
}

/** A number, which stands for a position, or a boolean. */
function predicateOf(value: Typed, { focus }: Scope): Expression {
  if (!mayBeNumeric(value.type) || value.type.occurs === '0') return truthOf(value);
  focus.use.uses |= POSITION;
  if (isOf(value.type, 'numeric') && value.type.occurs === '1') return toNumber(value);
  return invoke('predicateHolds', 'boolean', [toItems(value), coreCall('position', [])]);
}

export function lowerPredicate(syntax: Syntax3, item: ItemType, scope: Scope): Expression {
  const inner = onItem(scope, item);
  return predicateOf(lowerExpression(syntax, inner), inner);
}

/** In `item[$i]` with a variable of unknown type, the value is looked at once, and not for each child. */
function pickedChild(parent: Expression, test: Test, predicates: readonly Expression[]): Expression | undefined {
  const last = predicates.at(-1);
  if (last?.type !== 'invoke' || last.name !== 'predicateHolds' || last.args[0].uses & (FOCUS | IMPURE))
    return undefined;
  const children = step(parent, 'child', test, predicates.slice(0, -1));
  return invoke('itemsOf', 'node-set', [invoke('selectedItems', 'items', [children, last.args[0]])]);
}

export function lowerStep(syntax: Form<'step'>, base: Typed, scope: Scope): Typed {
  const { axis } = syntax;
  const from = base.type.item.type === 'node' ? base.type.item.kind : undefined;
  const { test, predicate, item } = lowerNodeTest(axis, syntax.test, from);
  const predicates = syntax.predicates.map((each) => lowerPredicate(each, item, scope));
  if (predicate !== undefined) predicates.unshift(predicate);
  const givesOne = axis === 'self' || axis === 'parent' || (axis === 'attribute' && test.type === 'name');
  const occurs: Occurrence = givesOne || predicates.some(isIndex) ? '?' : '*';
  const isListed = axis === 'child' && isSingle(base) && !scope.components.program.plain;
  return {
    ir: (isListed && pickedChild(toNodes(base), test, predicates)) || step(toNodes(base), axis, test, predicates),
    form: 'nodes',
    type: repeated({ item, occurs }, base.type.occurs),
  };
}

export function lowerPath({ left, right }: Form<'path'>, scope: Scope): Typed {
  const base = checkedNodes(lowerExpression(left, scope), 'XPTY0019', 'What stands before "/"');
  if (right.type === 'step') return lowerStep(right, base, scope);
  const inner = onItem(scope, base.type.item);
  const turn = lowerExpression(right, inner);
  const all = mapped({ over: toLoop(base), focus: inner.focus.use }, base.type.occurs, turn);
  if (isNodes(all)) return { ir: toNodes(all), form: 'nodes', type: all.type };
  return all.type.item.type !== 'item' || isSingle(all) ? all : { ...all, ir: invoke('pathResult', 'items', [all.ir]) };
}

export function lowerFilter({ base, predicate }: Form<'filter'>, scope: Scope): Typed {
  const items = lowerExpression(base, scope);
  const inner = onItem(scope, items.type.item);
  const value = lowerExpression(predicate, inner);
  const given = predicateOf(value, inner);
  const wanted = comparedWithPosition(given);
  const test = wanted !== undefined && typeOf(wanted) === 'number' && isIndex(wanted) ? wanted : given;
  const type = orEmpty(isIndex(test) && !(test.uses & IMPURE) ? firstOfType(items.type) : items.type);
  const { bare } = items;
  const stretch = typeOf(test) === 'number' || scope.components.program.plain ? undefined : atPositions(items, value);
  if (stretch !== undefined) return stretch;
  if (items.form === 'nodes' && (typeOf(test) === 'number' || !mayBeNumeric(value.type) || value.ir.uses & FOCUS)) {
    return { ir: filter(items.ir, [test]), form: 'nodes', type };
  }
  if (isCallOf(test, 'last')) return { ...fromItem(invoke('lastItem', 'item', [toItems(items)]), type), bare };
  if (!(value.ir.uses & (FOCUS | IMPURE)) || (typeOf(test) === 'number' && !(test.uses & (FOCUS | IMPURE)))) {
    if (typeOf(test) === 'number') return { ...fromItem(itemAt(items, test), type), bare };
    if (mayBeNumeric(value.type) && !isSingle(items)) {
      return { ir: invoke('selectedItems', 'items', [items.ir, toItems(value)]), form: 'items', type, bare };
    }
  }
  const holds = typeOf(test) === 'number' ? binary('=', coreCall('position', []), test) : test;
  const loop = { over: toLoop(items), focus: inner.focus.use };
  const kept = conditional(holds, CONTEXT_ITEM, ABSENT, 'item');
  if (!mayBeMany(items.type.occurs)) return { ...fromItem(each(loop, kept, 'item'), type), bare };
  return { ir: each(loop, kept, 'items', true), form: 'items', type: orEmpty(items.type), bare };
}

/** `$items[position() gt 1]` is a part of the sequence, which is cut out without a look at each item. */
function atPositions(items: Typed, { compares }: Typed): Typed | undefined {
  // A path is better run as a loop, which may stop early.
  const isList =
    items.form === 'items'
      ? items.ir.type !== 'range'
      : items.form === 'nodes' && ['variable', 'global'].includes(items.ir.type);
  if (compares === undefined || !isList) return undefined;
  const { rules, operator, left, right } = compares;
  const [position, facing, limit] = isCallOf(right.ir, 'position')
    ? [right, mirrored(operator), left]
    : [left, operator, right];
  const isLast = isCallOf(limit.ir, 'last');
  if (!isCallOf(position.ir, 'position') || (!isLast && limit.ir.uses & (FOCUS | IMPURE))) return undefined;
  const operand = rules === 'value' && !isLast ? comparedNumber(limit) : limit;
  const ir = invoke('itemsAtPositions', 'items', [RENDER, items.ir, facing, isLast ? undefined : toItems(operand)]);
  return { ir, form: 'items', type: orEmpty(items.type), bare: items.bare };
}

/** With one number at most, `eq` and `=` agree. Anything else is an error for `eq`. */
function comparedNumber(value: Typed): Typed {
  if (isOf(value.type, 'numeric') && isSingle(value)) return value;
  const ir = invoke('numberToCompare', 'item', [toItems(value)]);
  return { ir, form: 'item', type: atomicType('numeric', '?') };
}

function itemAt(items: Typed, position: Expression): Expression {
  const { ir } = items;
  if (position.type === 'literal' && position.value === 1 && items.form === 'items') {
    return { type: 'first', yields: 'item', uses: ir.uses, items: ir };
  }
  if (ir.type === 'range') return invoke('rangeItem', 'item', [ir.from, ir.to, position]);
  return invoke('itemAt', 'item', [toItems(items), position]);
}

export function lowerSetOperation(operator: '|' | 'intersect' | 'except', left: Typed, right: Typed): Typed {
  const [a, b] = [left, right].map((side) => checkedNodes(side, 'XPTY0004', `An operand of "${operator}"`));
  if (operator !== '|') {
    const ir = invoke(operator === 'intersect' ? 'commonNodes' : 'nodesExcept', 'node-set', [toNodes(a), toNodes(b)]);
    return { ir, form: 'nodes', type: orEmpty(a.type) };
  }
  const [kind, other] = [a, b].map(({ type: { item } }) => (item.type === 'node' ? item.kind : undefined));
  return {
    ir: binary('|', toNodes(a), toNodes(b)),
    form: 'nodes',
    type: nodeType(kind === other ? kind : undefined, '*'),
  };
}

export const lowerFirstStep = (syntax: Form<'step'>, scope: Scope): Typed =>
  lowerStep(syntax, contextNode(scope), scope);
