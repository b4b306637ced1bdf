// Patterns (XSLT 3.0 §5.5) become tests of the context item, which go from the last step to the first.
import { ANY_ITEM, type ItemType } from '../../../types/sequence-type.js';
import type { Axis } from '../../../xpath/syntax.js';
import type { Form, Syntax3 } from '../../../xpath/syntax3.js';
import { ANY_NODE, nodeType } from '../../infer/v3/sequence-types.js';
import { binary, CONTEXT_NODE, literal, ROOT_NODE, step } from '../../ir/build.js';
import {
  and,
  attempt,
  CONTEXT_ITEM,
  invoke,
  newBinding,
  NO,
  one,
  or,
  some,
  withFocus,
  YES,
} from '../../ir/build-sequences.js';
import { type Expression, isPositional, NODE, POSITION, SIZE, type Test, typeOf } from '../../ir/expression.js';
import { contextItem } from './expressions/focus.js';
import { lowerExpression } from './expressions/index.js';
import { KIND_NUMBERS, lowerNodeTest } from './expressions/node-tests.js';
import { checkedNodes, lowerFirstStep, lowerPredicate } from './expressions/paths.js';
import { CLEARED_STATE, onCurrentItem, onItem, type Scope } from './scope.js';
import { after, named } from './values/combine.js';
import { coreCall } from './values/core-calls.js';
import { toItem, toItems, toNodes } from './values/forms.js';
import { not } from './values/truth.js';
import { booleanValue } from './values/typed.js';
import {
  branchesOf,
  defaultPriority,
  isAnywhereInDocument,
  isOnContext,
  isSimpleStep,
  lastStepOf,
  mayFail,
  startsAtContext,
  unwrapped,
} from './pattern-shapes.js';

/** One alternative of a pattern. */
export interface Alternative {
  /** A step without predicates, the root, or the context item. It says under which names or kinds a mode lists it. */
  readonly head: Expression;
  /** What is left to test of an item that is listed there. */
  readonly guard: Expression;
  readonly item: ItemType;
  readonly priority: number;
  readonly syntax: Syntax3;
}

const ONE = literal(1);
const passes = (test: Test): Expression => ({ type: 'passes', yields: 'boolean', uses: NODE, test });
const isKind = (kind: keyof typeof KIND_NUMBERS): Expression => passes({ type: 'kind', kind: KIND_NUMBERS[kind] });
const IS_NODE = invoke('isNode', 'boolean', [CONTEXT_ITEM]);
const IS_CHILD_KIND = (['element', 'text', 'comment', 'processing-instruction'] as const).map(isKind).reduce(or);

/** The axis on which the node lies that a step has started from. */
const WAY_BACK: Partial<Record<Axis, Axis>> = {
  descendant: 'ancestor',
  'descendant-or-self': 'ancestor-or-self',
  self: 'self',
};

/** Whether the context item is a node that the axis and the test of a step can give. */
function isOnAxis(axis: Axis, test: Test, item: ItemType): Expression {
  if (item.type !== 'node' || item.kind === undefined)
    return axis === 'child' || axis === 'descendant' ? IS_CHILD_KIND : IS_NODE;
  const isOwnAxis = item.kind === 'attribute' || item.kind === 'namespace';
  const isReached =
    axis === 'attribute' || axis === 'namespace'
      ? axis === item.kind
      : axis.endsWith('self') || !(isOwnAxis || item.kind === 'document');
  if (!isReached) return NO;
  if (!isOwnAxis || test.type === 'kind') return passes(test);
  return passes({
    type: 'kind',
    kind: KIND_NUMBERS[item.kind],
    ...('uri' in test && { uri: test.uri }),
    ...('local' in test && { local: test.local }),
  });
}

/** The rest of the test for a path whose last step the context node is known to pass. */
function pastLastStep(syntax: Syntax3, last: Form<'step'>, scope: Scope): Expression {
  const { predicate = YES, item } = lowerNodeTest(last.axis, last.test);
  const predicates = last.predicates.map((each) => lowerPredicate(each, item, scope));
  const back = WAY_BACK[last.axis] ?? 'parent';
  const origins = onItem(scope, ANY_NODE);
  const origin = syntax.type === 'path' ? matches(syntax.left, origins) : YES;
  const onOrigin = (test: Expression): Expression =>
    test === YES ? YES : coreCall('boolean', [step(CONTEXT_NODE, back, { type: 'node' }, [test])]);
  if (!predicates.some(isPositional)) {
    const above =
      syntax.type === 'path' && origin === YES
        ? coreCall('boolean', [step(CONTEXT_NODE, back, { type: 'node' })])
        : onOrigin(origin);
    return and(and(predicate, above), predicates.reduce(and, YES));
  }
  // Positions are those among all that the step selects, so it is run from where it started, once for all of them.
  const [start, node] = named('node', contextItem(onItem(scope, item)), scope);
  const nodes = lowerFirstStep(last, origins).ir;
  const selection: Expression =
    nodes.uses === NODE ? { type: 'remembered', yields: 'item', uses: NODE, key: CONTEXT_ITEM, value: nodes } : nodes;
  const isSelected = onOrigin(and(origin, invoke('isAmongNodes', 'boolean', [selection, toItem(node)])));
  const alone = and(not(coreCall('boolean', [step(CONTEXT_NODE, 'parent', { type: 'node' })])), holdAlone(predicates));
  return and(predicate, after(start, booleanValue(syntax.type === 'path' ? isSelected : or(isSelected, alone))).ir);
}

/** Whether predicates hold for an item that is the first of one. */
function holdAlone(predicates: readonly Expression[]): Expression {
  const tests = predicates.map((each) => (typeOf(each) === 'number' ? binary('=', each, ONE) : each));
  return some({ over: CONTEXT_ITEM, focus: { uses: POSITION | SIZE, shared: [] } }, tests.reduce(and, YES));
}

function matches(given: Syntax3, scope: Scope): Expression {
  const syntax = unwrapped(given);
  if (syntax.type === 'root') return isKind('document');
  if (isAnywhereInDocument(syntax)) return invoke('isInDocument', 'boolean', [CONTEXT_ITEM]);
  if (isOnContext(syntax)) {
    const predicates = [];
    for (let rest: Syntax3 = syntax; rest.type === 'filter'; rest = rest.base)
      predicates.unshift(lowerPredicate(rest.predicate, ANY_ITEM, scope));
    return predicates.length === 0 ? YES : holdAlone(predicates);
  }
  if (
    syntax.type === 'binary' &&
    (syntax.operator === '|' || (isSimpleStep(syntax.left) && isSimpleStep(syntax.right)))
  ) {
    const [left, right] = [matches(syntax.left, scope), matches(syntax.right, scope)];
    return syntax.operator === '|' ? or(left, right) : and(left, syntax.operator === 'except' ? not(right) : right);
  }
  const last = lastStepOf(syntax);
  if (last === undefined) return throughParentheses(syntax, scope) ?? isFoundBy(syntax, scope);
  const { test, item } = lowerNodeTest(last.axis, last.test);
  return and(isOnAxis(last.axis, test, item), pastLastStep(syntax, last, scope));
}

/** `(a | b)[c]` and `a/(b | c)` can be run backwards too, unless a position counts through the whole union. */
function throughParentheses(syntax: Syntax3, scope: Scope): Expression | undefined {
  if (syntax.type === 'filter' && startsAtContext(syntax)) {
    const predicate = lowerPredicate(syntax.predicate, ANY_NODE, scope);
    return isPositional(predicate) ? undefined : and(matches(syntax.base, scope), predicate);
  }
  const branches = syntax.type === 'path' ? branchesOf(syntax.right) : [];
  if (branches.length === 0 || !branches.every((branch) => branch.type === 'step')) return undefined;
  return branches.map((right) => matches({ ...syntax, right } as Syntax3, scope)).reduce(or);
}

/** The definition of a match (XSLT 3.0 §5.5.3), for the patterns that cannot be run backwards. */
function isFoundBy(syntax: Syntax3, scope: Scope): Expression {
  const onNode = onItem(scope, ANY_NODE);
  if (!startsAtContext(syntax)) {
    const found = lowerExpression(syntax, onNode);
    const among =
      found.form === 'nodes'
        ? invoke('isAmongNodes', 'boolean', [found.ir, CONTEXT_ITEM])
        : invoke('isAmongItems', 'boolean', [toItems(found), CONTEXT_ITEM]);
    return and(IS_NODE, among);
  }
  const [start, node] = named('node', contextItem(onNode), scope);
  const found = toNodes(checkedNodes(lowerExpression(syntax, onNode), 'XPTY0019', 'A pattern'));
  const isFound = invoke('isAmongNodes', 'boolean', [found, toItem(node)]);
  const fromAbove = coreCall('boolean', [step(CONTEXT_NODE, 'ancestor-or-self', { type: 'node' }, [isFound])]);
  // An element without a parent is found from a document that stands in for one.
  const standIn = one(invoke('standInParent', 'item', [CONTEXT_ITEM]), false);
  const fromStandIn = coreCall('boolean', [step(standIn, 'self', { type: 'node' }, [isFound])]);
  return and(IS_NODE, after(start, booleanValue(or(fromAbove, fromStandIn))).ir);
}

/** An item on which a pattern fails does not match it (XSLT 3.0 §5.5.4). */
function forgiving(test: Expression, syntax: Syntax3, { source }: Scope): Expression {
  return mayFail(syntax)
    ? attempt(test, newBinding('error', source, 'item'), invoke('failedMatch', 'boolean', []), 'boolean')
    : test;
}

function patternScope(scope: Scope, item: ItemType): Scope {
  return { ...onCurrentItem(scope, item), state: CLEARED_STATE, group: undefined, mergeGroup: undefined };
}

function lowerAlternative(syntax: Syntax3, outer: Scope): Omit<Alternative, 'syntax'> {
  const priority = defaultPriority(syntax);
  if (syntax.type === 'root') return { head: ROOT_NODE, guard: YES, item: nodeType('document').item, priority };
  const last = lastStepOf(syntax);
  const { test, item } =
    last === undefined
      ? { test: undefined, item: isOnContext(syntax) ? ANY_ITEM : ANY_NODE }
      : lowerNodeTest(last.axis, last.test);
  if (
    last === undefined ||
    test === undefined ||
    test.type === 'kind' ||
    (last.axis !== 'child' && last.axis !== 'attribute')
  ) {
    return {
      head: CONTEXT_NODE,
      guard: forgiving(matches(syntax, patternScope(outer, ANY_ITEM)), syntax, outer),
      item,
      priority,
    };
  }
  const saysMore = test.type !== 'name' && ('uri' in test || 'target' in test);
  const guard = and(
    saysMore ? isOnAxis(last.axis, test, item) : YES,
    pastLastStep(syntax, last, patternScope(outer, item)),
  );
  return { head: step(CONTEXT_NODE, last.axis, test), guard: forgiving(guard, syntax, outer), item, priority };
}

/** The pattern of a template rule. */
export function lowerAlternatives(syntax: Syntax3, scope: Scope): Alternative[] {
  return branchesOf(syntax).map((branch) => ({ ...lowerAlternative(branch, scope), syntax: branch }));
}

/** Whether an item matches a pattern. */
export function lowerMatch(syntax: Syntax3, item: Expression, scope: Scope): Expression {
  const inner = patternScope(scope, ANY_ITEM);
  const test = branchesOf(syntax)
    .map((branch) => forgiving(matches(branch, inner), branch, scope))
    .reduce(or);
  return withFocus(item, ONE, ONE, test);
}
