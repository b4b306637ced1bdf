import { orderOf } from '../../ir/shapes.js';
import { type Expression, typeOf } from '../../ir/expression.js';
import { type Code, js } from '../code.js';
import type { Site } from '../site.js';
import { allAtoms, leafOf } from './atoms.js';
import { countOf } from './candidates.js';
import { isKept, keptBy } from './kept.js';
import { asNodes, candidatesOf, certainNode, eachNode, stepCandidates } from './node-sets.js';
import { emitNodeTest } from './node-tests.js';
import { asAny } from './values.js';

/** Below this length, a list is summed again, since keeping every short one would cost more. */
const WORTH_KEEPING = 32;

/** `sum(../item/price)` and `sum($group/price)` are the same in each turn of a loop, and are worked out once. */
export function perOrigin(path: Expression, at: Site, emit: (path: Expression, at: Site) => Code): Code {
  const { f } = at;
  const origin = f.decide.originOfTotal(path, at.repeated);
  if (origin === undefined) return emit(path, at);
  if (origin === 'parent') return keptBy(js`${at.node}.parent`, at, (once) => emit(path, once));
  const nodes = f.constant(asNodes(origin, at), 'nodes');
  const memo = f.constant(
    js`${nodes}.length > ${WORTH_KEEPING} ? c.memo(${f.batch.linker.site()}) : undefined`,
    'memo',
  );
  const total = f.variable(js`${memo}?.has(${nodes}) ? ${memo}.value : undefined`, 'total');
  f.block(js`if (${total} === undefined)`, () => {
    f.line(js`${total} = ${emit(path, at)};`);
    f.line(js`${memo}?.set(${nodes}, ${total});`);
  });
  return total;
}

export function emitCount(path: Expression, at: Site): Code {
  const { f } = at;
  // Stylesheets apply `count` to a result tree fragment, and libxslt and Saxon allow it.
  if (typeOf(path) !== 'node-set') return f.call('countValue', asAny(path, at));
  if (!f.decide.fusesLoops || isKept(path, at)) return js`${asNodes(path, at)}.length`;
  if (path.type === 'binary' && path.operator === '|') {
    return f.call('unionSize', asNodes(path.left, at), asNodes(path.right, at));
  }
  if (path.type !== 'step' || orderOf(path) === 'repeated') return countOf(f, candidatesOf(path, 'distinct', at));
  const from = certainNode(path.base, at);
  if (from === undefined) {
    const count = f.variable(0, 'count');
    eachNode(path.base, 'distinct', at, (node) =>
      f.line(js`${count} += ${countOf(f, stepCandidates(path, node, at))};`),
    );
    return count;
  }
  if (path.axis !== 'preceding-sibling' || path.predicates.length > 0)
    return countOf(f, stepCandidates(path, from, at));
  const test = f.closure((node) => emitNodeTest(path.axis, path.test, node));
  return f.call('countPrecedingSiblings', js`c`, f.batch.linker.site(), from, test);
}

/** In document order, since floating-point sums depend on it. */
export function emitSum(path: Expression, at: Site): Code {
  const { f } = at;
  const sum = f.variable(0, 'sum');
  const leaf = leafOf(path, at);
  if (leaf?.order === 'ordered') {
    eachNode(leaf.base, 'ordered', at, (parent) => f.line(js`${sum} = ${f.call('addAtoms', sum, leaf.all(parent))};`));
  } else if (leaf !== undefined) f.line(js`${sum} = ${f.call('addAtoms', sum, allAtoms(path, at))};`);
  else
    eachNode(path, 'ordered', at, (node) => f.line(js`${sum} += ${f.call('parseNumber', js`${node}.stringValue()`)};`));
  return sum;
}
