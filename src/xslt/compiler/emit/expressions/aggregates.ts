import { orderOf } from '../../ir/shapes.js';
import { type Expression, typeOf } from '../../ir/expression.js';
import { type Code, js } from '../code.js';
import type { Site } from '../site.js';
import { allAtoms, leafOf } from './atoms.js';
import { countOf } from './candidates.js';
import { isKept } from './kept.js';
import { asNodes, candidatesOf, certainNode, eachNode, stepCandidates } from './node-sets.js';
import { emitNodeTest } from './node-tests.js';
import { emitRunningTotal } from './sideways.js';
import { asAny } from './values.js';

export function emitCount(path: Expression, at: Site): Code {
  // This one needs no list of totals.
  if (isPlainSiblingCount(path)) return countAll(path, at);
  return emitRunningTotal(path, at, (nodes, inner, start) => js`(${start} + ${countAll(nodes, inner)})`, true);
}

function isPlainSiblingCount(path: Expression): boolean {
  return path.type === 'step' && path.axis === 'preceding-sibling' && path.predicates.length === 0;
}

function countAll(path: Expression, at: Site): Code {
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
  if (!isPlainSiblingCount(path)) return countOf(f, stepCandidates(path, from, at));
  const test = f.closure((node) => emitNodeTest(path.axis, path.test, node));
  return f.call('countPrecedingSiblings', js`c`, f.batch.linker.site(), from, test);
}

export function emitSum(path: Expression, at: Site): Code {
  return emitRunningTotal(path, at, sumAll);
}

/** In document order, since floating-point sums depend on it. */
function sumAll(path: Expression, at: Site, start: Code): Code {
  const { f } = at;
  const sum = f.variable(start, 'sum');
  const leaf = leafOf(path, at);
  if (leaf?.order === 'ordered') {
    eachNode(leaf.base, 'ordered', at, (parent) => f.line(js`${sum} = ${f.call('addAtoms', sum, leaf.all(parent))};`));
  } else if (leaf !== undefined) f.line(js`${sum} = ${f.call('addAtoms', sum, allAtoms(path, at))};`);
  else
    eachNode(path, 'ordered', at, (node) => f.line(js`${sum} += ${f.call('parseNumber', js`${node}.stringValue()`)};`));
  return sum;
}
