import { comparedWithPosition, type Expression, FOCUS, IMPURE, isCallOf, SIZE, typeOf } from '../../ir/expression.js';
import type { Join } from '../../optimise/predicates.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { onNode, type Site } from '../site.js';
import { allAtoms } from './atoms.js';
import { type Candidates, firstOf, listed, listOf, loopOver, single, type Visit } from './candidates.js';
import { onlyIf } from './logic.js';
import { asAny, asBoolean, asNumber, asString, emitValue } from './values.js';

/** Below this length, looking at each node is as quick as an index. */
export const WORTH_AN_INDEX = 12;

export function applyPredicates(candidates: Candidates, predicates: readonly Expression[], at: Site): Candidates {
  for (const predicate of predicates) candidates = applyPredicate(candidates, predicate, at);
  return candidates;
}

function applyPredicate(candidates: Candidates, predicate: Expression, at: Site): Candidates {
  const { f } = at;
  switch (f.decide.planOf(predicate, candidates.list !== undefined)) {
    case 'test': {
      const narrowed = joinedCandidates(candidates, predicate, at) ?? candidates;
      return { loop: (visit) => narrowed.loop((node) => test(predicate, onNode(at, node), visit)) };
    }
    case 'index':
      return single(f, () => itemAt(candidates, predicate, at));
    case 'positions':
      return listed(f, () => f.call('atPositions', candidates.list!(), asAny(comparedWithPosition(predicate)!, at)));
    case 'constant':
      return listed(f, () => f.call('selectBy', candidates.list!(), asAny(predicate, at)));
    case 'counted':
      return { loop: (visit) => loopWithPosition(candidates, predicate, at, visit) };
    case 'sized':
      return { loop: (visit) => loopWithSize(candidates, predicate, at, visit) };
  }
}

function test(predicate: Expression, at: Site, visit: Visit): void {
  const { f, node, position } = at;
  const type = typeOf(predicate);
  f.tick();
  let holds;
  if (type === 'number') holds = js`${emitValue(predicate, at)} === ${position}`;
  else holds = type === 'any' ? f.call('holdsAt', emitValue(predicate, at), position) : asBoolean(predicate, at);
  onlyIf(f, holds, () => visit(node));
}

function loopWithSize(candidates: Candidates, predicate: Expression, at: Site, visit: Visit): void {
  loopOver(at.f, listOf(at.f, candidates), (node, i, list) => {
    test(predicate, onNode(at, node, js`(${i} + 1)`, js`${list}.length`), visit);
  });
}

function loopWithPosition(candidates: Candidates, predicate: Expression, at: Site, visit: Visit): void {
  const { f } = at;
  const last = lastPosition(predicate, at);
  const position = f.variable(0, 'position');
  f.breakable((leave) =>
    candidates.loop((node) => {
      f.line(js`${position}++;`);
      test(predicate, onNode(at, node, position), visit);
      if (last !== undefined) f.line(js`if (${position} >= ${last}) ${leave}`);
    }),
  );
}

/** A position after which no node can pass, as in `following-sibling::*[position() < 3]`. */
function lastPosition(predicate: Expression, at: Site): Code | undefined {
  if (predicate.type === 'variable') {
    const value = at.f.constant(emitValue(predicate, at));
    return at.f.constant(js`typeof ${value} === "number" ? ${value} : Infinity`, 'last');
  }
  if (predicate.type !== 'binary') return undefined;
  const { operator, left, right } = predicate;
  if (operator === 'and') return left.type === 'binary' ? lastPosition(left, at) : undefined;
  if (!['<', '<=', '='].includes(operator) || !isCallOf(left, 'position') || right.uses & (FOCUS | IMPURE))
    return undefined;
  const type = typeOf(right);
  if (type === 'number' || type === 'string' || type === 'text') return at.f.constant(asNumber(right, at), 'last');
  return type === 'any' || type === 'node-set'
    ? at.f.constant(at.f.call('upperBound', asAny(right, at)), 'last')
    : undefined;
}

function itemAt(candidates: Candidates, index: Expression, at: Site): Code {
  const { f } = at;
  if (index.type === 'literal' && index.value === 1) return firstOf(f, candidates);
  const usesSize = (index.uses & SIZE) !== 0;
  if (candidates.item !== undefined) {
    const size = usesSize ? f.constant(candidates.count!(), 'size') : UNDEFINED;
    return candidates.item(emitValue(index, { ...at, size }));
  }
  if (usesSize || candidates.list !== undefined) {
    const list = f.constant(listOf(f, candidates), 'nodes');
    return js`${list}[${emitValue(index, { ...at, size: js`${list}.length` })} - 1]`;
  }
  const remaining = f.variable(emitValue(index, at), 'remaining');
  const item = f.variable(UNDEFINED, 'item');
  f.breakable((leave) =>
    candidates.loop((node) =>
      f.line(js`if (--${remaining} <= 0) { if (${remaining} === 0) ${item} = ${node}; ${leave} }`),
    ),
  );
  return item;
}

/** For `[@id = current()/@customer]`: those candidates that an index on one side gives for the value of the other. */
function joinedCandidates(candidates: Candidates, predicate: Expression, at: Site): Candidates | undefined {
  const join = candidates.list !== undefined && at.repeated ? at.f.decide.joinIn(predicate) : undefined;
  if (join === undefined) return undefined;
  const { f } = at;
  return listed(f, () => {
    const nodes = f.variable(candidates.list!(), 'nodes');
    f.block(js`if (${nodes}.length > ${WORTH_AN_INDEX})`, () => {
      const narrow = join.rules === undefined ? narrowedList : f.sequences.narrowed;
      f.line(js`${nodes} = ${narrow(nodes, join, at, {})};`);
    });
    return nodes;
  });
}

export interface JoinOptions {
  /** Asks for just those that pass, or else `undefined`. Otherwise there may be more. */
  readonly isExact?: boolean;
  /** The test of the nodes that have a key at all. */
  readonly passes?: (node: Code) => Code;
}

export function narrowedList(nodes: Code, { key, value }: Join, at: Site, { isExact, passes }: JoinOptions): Code {
  const { f } = at;
  const keysOf = f.closure((node) => {
    if (passes !== undefined) f.line(js`if (!(${passes(node)})) return;`);
    return (typeOf(key) === 'string' ? asString : allAtoms)(key, onNode(at, node));
  });
  const wanted = f.constant(asAny(value, at));
  const found = f.call(isExact ? 'joinedExactly' : 'joined', js`c`, f.batch.linker.site(), nodes, keysOf, wanted);
  // A walk along an axis may stop early, sooner than the nodes of several values are merged.
  return passes && !isExact ? js`(Array.isArray(${wanted}) && ${wanted}.length > 1 ? ${nodes} : ${found})` : found;
}
