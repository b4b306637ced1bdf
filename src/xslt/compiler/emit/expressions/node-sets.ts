import { type Order, orderOf } from '../../ir/shapes.js';
import { type Binary, type Expression, type Filter, isSequenceValue, type Step, typeOf } from '../../ir/expression.js';
import type { Demand } from '../../optimise/inputs.js';
import { type Code, js, TRUE, UNDEFINED } from '../code.js';
import { onNode, type Site } from '../site.js';
import { axisCandidates } from './axes.js';
import { type Candidates, collect, firstOf, listed, listOf, single, type Visit } from './candidates.js';
import { inputsToReuseBy, isKept, kept } from './kept.js';
import { allOf, anyOf } from './logic.js';
import { emitNodeTest } from './node-tests.js';
import { applyPredicates } from './predicates.js';
import { sidewaysCandidates } from './sideways.js';
import { asAny, asBoolean, compute, emitValue } from './values.js';

/** What a loop requires of a node-set. With `any`, nodes may come out of order and more than once. */
export type Need = 'ordered' | 'distinct' | 'any';

function suffices(order: Order, need: Need): boolean {
  return order === 'ordered' || need === 'any' || (need === 'distinct' && order !== 'repeated');
}

/** The name of the one node that an expression is sure to be. */
export function certainNode(expression: Expression, at: Site): Code | undefined {
  if (expression.type === 'root') return at.f.constant(js`${at.node}.rootNode()`, 'root');
  if (expression.type === 'one' && expression.certain) return at.f.constant(emitValue(expression.node, at), 'node');
  return expression.type === 'context' ? at.node : expression.type === 'current' ? at.current : undefined;
}

export function stepCandidates(step: Step, from: Code, at: Site): Candidates {
  return applyPredicates(sidewaysCandidates(step, from, at) ?? axisCandidates(step, from, at.f), step.predicates, at);
}

function walkStep(step: Step, need: Need, at: Site): Candidates {
  const from = certainNode(step.base, at);
  if (from !== undefined) return stepCandidates(step, from, at);
  // Repeats are dropped after each step, or a long path could take exponential time.
  const baseNeed = need === 'ordered' ? need : 'distinct';
  return { loop: (visit) => eachNode(step.base, baseNeed, at, (node) => stepCandidates(step, node, at).loop(visit)) };
}

function walkFilter({ base, predicates }: Filter, at: Site): Candidates {
  // An index needs the same list each time.
  const isIndexed = at.f.decide.joinIn(predicates[0]) && inputsToReuseBy(base, 'index', at);
  const candidates = isIndexed ? listed(at.f, () => asNodes(base, at, 'index')) : candidatesOf(base, 'ordered', at);
  return applyPredicates(candidates, predicates, at);
}

/** A node-set as a loop. An array is made only if the nodes have to be sorted. */
export function candidatesOf(expression: Expression, need: Need, at: Site): Candidates {
  if (isSequenceValue(expression)) return at.f.sequences.candidates(expression, at);
  const node = certainNode(expression, at);
  if (node !== undefined) return { loop: (visit) => visit(node), first: () => node };
  if (expression.type === 'one') return single(at.f, () => emitValue(expression.node, at));
  if (!isKept(expression, at) && at.f.decide.fusesLoops) {
    if (expression.type === 'step' && suffices(orderOf(expression), need)) return walkStep(expression, need, at);
    if (expression.type === 'filter') return walkFilter(expression, at);
  }
  return listed(at.f, () => asNodes(expression, at));
}

export function eachNode(expression: Expression, need: Need, at: Site, visit: Visit): void {
  candidatesOf(expression, need, at).loop(visit);
}

/** A node-set as an array in document order. */
export function asNodes(expression: Expression, at: Site, demand: Demand = 'list'): Code {
  if (typeOf(expression) !== 'node-set') return at.f.call('toNodeSet', asAny(expression, at));
  return kept(expression, at, buildNodes, demand);
}

function buildNodes(expression: Expression, at: Site): Code {
  const { f } = at;
  const node = certainNode(expression, at);
  if (node !== undefined) return js`[${node}]`;
  if (expression.type === 'filter') return listOf(f, walkFilter(expression, at));
  if (expression.type === 'binary') return f.call('union', asNodes(expression.left, at), asNodes(expression.right, at));
  if (expression.type !== 'step') return compute(expression, at);
  const order = f.decide.orderOf(expression);
  if (order === 'ordered') return orderedStep(expression, at);
  const { loop } = walkStep(expression, 'ordered', at);
  if (order === 'reversed') return js`${collect(f, loop)}.reverse()`;
  if (order === 'distinct') return f.call('inDocumentOrder', collect(f, loop));
  const nodes = f.constant(js`new Set()`, 'nodes');
  loop((each) => f.line(js`${nodes}.add(${each});`));
  return f.call('inDocumentOrder', js`[...${nodes}]`);
}

/** Most steps start from one node. Its list is then used without a copy, which also lets a join recognise the list. */
function orderedStep(step: Step, at: Site): Code {
  const { f } = at;
  const from = certainNode(step.base, at);
  if (from !== undefined) return listOf(f, stepCandidates(step, from, at));
  const nodes = f.variable(js`[]`, 'nodes');
  const bases = step.predicates.length === 0 ? f.variable(0, 'bases') : undefined;
  eachNode(step.base, 'ordered', at, (node) => {
    const candidates = stepCandidates(step, node, at);
    if (bases === undefined || candidates.list === undefined) {
      candidates.loop((each) => f.line(js`${nodes}.push(${each});`));
    } else f.line(js`${nodes} = ${f.call('appended', nodes, candidates.list(), js`${bases}++`)};`);
  });
  return nodes;
}

/** The first node in document order, or `undefined`. With the need `any`, some node. */
export function firstNode(expression: Expression, at: Site, need: Need = 'ordered'): Code {
  return kept(expression, at, (_, once) => {
    const { f } = once;
    if (expression.type !== 'step' || !f.decide.isSingle(expression.base) || !suffices(orderOf(expression), need)) {
      return firstOf(f, candidatesOf(expression, need, once));
    }
    const from = certainNode(expression.base, once);
    if (from !== undefined) return firstOf(f, stepCandidates(expression, from, once));
    const node = f.variable(UNDEFINED, 'first');
    eachNode(expression.base, need, once, (base) => {
      f.line(js`${node} = ${firstOf(f, stepCandidates(expression, base, once))};`);
    });
    return node;
  });
}

function isUnion(expression: Expression): expression is Binary & { readonly operator: '|' } {
  return expression.type === 'binary' && expression.operator === '|';
}

/** The test stops at the first operand that has a node, so an operand that might not be a node-set is checked first. */
function existsInUnion(union: Binary, at: Site): Code {
  const testOf = (side: Expression): (() => Code) => {
    if (isUnion(side)) {
      const tests = [testOf(side.left), testOf(side.right)];
      return () => anyOf(at.f, tests);
    }
    if (typeOf(side) === 'node-set') return () => exists(side, at);
    const nodes = at.f.constant(asNodes(side, at), 'nodes');
    return () => js`(${nodes}.length > 0)`;
  };
  return testOf(union)();
}

export function exists(expression: Expression, at: Site): Code {
  if (expression.type === 'context' || expression.type === 'current') return TRUE;
  if (expression.type === 'variable' || expression.type === 'call') return js`(${asNodes(expression, at)}.length > 0)`;
  if (isUnion(expression) && at.f.decide.fusesLoops) return existsInUnion(expression, at);
  const watched = expression.type === 'step' ? at.f.batch.linker.options.watcher?.test(expression, at) : undefined;
  if (watched !== undefined) return watched;
  if (expression.type === 'step' && at.f.decide.testsParent(expression)) return kept(expression, at, parentPasses);
  return js`(${firstNode(expression, at, 'any')} !== undefined)`;
}

function parentPasses({ test, predicates }: Step, at: Site): Code {
  const { f } = at;
  const parent = f.constant(js`${at.node}.parent`, 'parent');
  return allOf(f, [
    () => js`(${parent} !== undefined)`,
    () => emitNodeTest('parent', test, parent),
    ...predicates.map((predicate) => () => asBoolean(predicate, onNode(at, parent))),
  ]);
}
