import { isIndex } from '../../ir/shapes.js';
import {
  comparedWithPosition,
  CURRENT,
  type Expression,
  FOCUS,
  IMPURE,
  isCallOf,
  isPositional,
  LOCAL,
  NODE,
  ROOT,
  SIZE,
  typeOf,
} from '../../ir/expression.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { onNode, type Site } from '../site.js';
import { allAtoms } from './atoms.js';
import { type Candidates, firstOf, listed, listOf, loopOver, single, type Visit } from './candidates.js';
import { onlyIf } from './logic.js';
import { asAny, asBoolean, asNumber, asString, emitValue } from './values.js';

/** Below this length, looking at each node is as quick as an index. */
const WORTH_AN_INDEX = 12;

export function applyPredicates(candidates: Candidates, predicates: readonly Expression[], at: Site): Candidates {
  for (const predicate of predicates) candidates = applyPredicate(candidates, predicate, at);
  return candidates;
}

function applyPredicate(candidates: Candidates, predicate: Expression, at: Site): Candidates {
  const { f } = at;
  if (f.plain) return { loop: (visit) => loopWithSize(candidates, predicate, at, visit) };
  if (!isPositional(predicate)) {
    const narrowed = joinedCandidates(candidates, predicate, at) ?? candidates;
    return { loop: (visit) => narrowed.loop((node) => test(predicate, onNode(at, node), visit)) };
  }
  if (isIndex(predicate) && !(predicate.uses & IMPURE)) return single(f, () => itemAt(candidates, predicate, at));
  const wanted = comparedWithPosition(predicate);
  if (wanted !== undefined && !(wanted.uses & (FOCUS | IMPURE)) && candidates.list !== undefined) {
    return listed(f, () => f.call('atPositions', candidates.list!(), asAny(wanted, at)));
  }
  if (!(predicate.uses & (FOCUS | IMPURE)) && candidates.list !== undefined) {
    return listed(f, () => f.call('selectBy', candidates.list!(), asAny(predicate, at)));
  }
  return {
    loop: (visit) => (predicate.uses & SIZE ? loopWithSize : loopWithPosition)(candidates, predicate, at, visit),
  };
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

/** The sides of an equality that a predicate cannot hold without: one of the node alone, and one of anything else. */
function joinIn(predicate: Expression, isGuarded = false): [key: Expression, value: Expression] | undefined {
  if (predicate.type !== 'binary') return undefined;
  const { operator, left, right } = predicate;
  if (operator === 'and') return joinIn(left, isGuarded) ?? joinIn(right, true);
  const [key, value] = left.uses & NODE ? [left, right] : [right, left];
  if (operator !== '=' || !(key.uses & NODE) || key.uses & (CURRENT | LOCAL | IMPURE)) return undefined;
  if (value.uses & (NODE | ROOT | IMPURE) || value.type === 'literal') return undefined;
  // A join evaluates both sides before the tests to their left, which may be there to keep an error away.
  if (isGuarded && !(cannotFail(key) && cannotFail(value))) return undefined;
  return typeOf(key) === 'node-set' || typeOf(key) === 'string' ? [key, value] : undefined;
}

function cannotFail(path: Expression): boolean {
  if (path.type !== 'step') return ['context', 'current', 'variable'].includes(path.type);
  return path.predicates.length === 0 && typeOf(path.base) === 'node-set' && cannotFail(path.base);
}

/** For `[@id = current()/@customer]`: those candidates that an index on one side gives for the value of the other. */
function joinedCandidates(candidates: Candidates, predicate: Expression, at: Site): Candidates | undefined {
  const join = candidates.list !== undefined && at.repeated ? joinIn(predicate) : undefined;
  if (join === undefined) return undefined;
  const [key, value] = join;
  const { f } = at;
  return listed(f, () => {
    const nodes = f.variable(candidates.list!(), 'nodes');
    f.block(js`if (${nodes}.length > ${WORTH_AN_INDEX})`, () => {
      const keysOf = f.closure((node) => (typeOf(key) === 'string' ? asString : allAtoms)(key, onNode(at, node)));
      f.line(js`${nodes} = ${f.call('joined', js`c`, f.batch.linker.site(), nodes, keysOf, asAny(value, at))};`);
    });
    return nodes;
  });
}
