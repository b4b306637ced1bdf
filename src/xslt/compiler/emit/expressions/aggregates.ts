import { orderOf } from '../../analyse/shapes.js';
import { type Expression, NODE, typeOf } from '../../tree/expression.js';
import { type Code, js } from '../code.js';
import type { Site } from '../site.js';
import { leafOf } from './atoms.js';
import { countOf } from './candidates.js';
import { isKept, keptBy } from './kept.js';
import { asNodes, candidatesOf, certainNode, eachNode, stepCandidates } from './node-sets.js';
import { emitNodeTest } from './node-tests.js';
import { asAny } from './values.js';

/** `sum(../item/price)` is the same for all siblings, so it is worked out for the first of them only. */
export function perParent(path: Expression, at: Site, emit: (path: Expression, at: Site) => Code): Code {
  let first = path;
  while (first.type === 'step' && first.base.type === 'step') first = first.base;
  const goesUp = first !== path && first.type === 'step' && first.axis === 'parent' && first.base.type === 'context';
  if (!goesUp || path.uses !== NODE || !at.repeated || at.f.plain) return emit(path, at);
  return keptBy(js`${at.node}.parent`, at, (once) => emit(path, once));
}

export function emitCount(path: Expression, at: Site): Code {
  const { f } = at;
  // Stylesheets count a fragment, and libxslt and Saxon let them.
  if (typeOf(path) !== 'node-set') return f.call('countValue', asAny(path, at));
  if (f.plain || isKept(path, at)) return js`${asNodes(path, at)}.length`;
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
  } else
    eachNode(path, 'ordered', at, (node) => f.line(js`${sum} += ${f.call('parseNumber', js`${node}.stringValue()`)};`));
  return sum;
}
