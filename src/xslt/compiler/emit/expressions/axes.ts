import type { Step } from '../../ir/expression.js';
import { nameKeyOf } from '../../ir/node-tests.js';
import { type Code, js } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';
import { readChild, readItems } from '../units/model-readers.js';
import { type Candidates, listed, loopOver, single, type Visit } from './candidates.js';
import { onlyIf } from './logic.js';
import { emitNodeTest } from './node-tests.js';

/** The nodes that the axis and the test of a step give from one node, in the order of the axis. */
export function axisCandidates(step: Step, from: Code, f: FunctionBuilder): Candidates {
  const { axis, test } = step;
  const key = f.decide.nameToAsk(step);
  f.batch.linker.options.watcher?.step(step, from, f);
  if (axis === 'child' && key !== undefined) return namedChildren(from, key, step, f);
  if (axis === 'attribute' && key !== undefined) return single(f, () => js`${from}.attributeNamed(${key})`);
  if (axis === 'child' && test.type === 'node') return listed(f, () => js`${from}.kids()`);
  if (axis === 'attribute' && (test.type === 'node' || (test.type === 'wildcard' && test.uri === undefined))) {
    return listed(f, () => js`${from}.attrs()`);
  }
  const loop = (visit: Visit): void =>
    walkAxis(step, from, f, (node) => onlyIf(f, emitNodeTest(axis, test, node), () => visit(node)));
  if (axis === 'descendant' && key !== undefined) {
    const list = (): Code => f.call('descendantsNamed', js`c`, from, key);
    const next = (node: Code): Code => f.call('nextNamedBelow', js`c`, node, from, key);
    const oneByOne = (visit: Visit): void => chain(f, next(from), next, visit);
    return f.mayLeave
      ? { loop: oneByOne }
      : { list, loop: (visit) => (f.mayLeave ? oneByOne(visit) : loopOver(f, list(), visit)) };
  }
  if (test.type === 'container' && test.having !== undefined) {
    const next = (node: Code): Code => f.call('nextNamedBelow', js`c`, node, from, test.having);
    return { loop: (visit) => chain(f, from, next, visit) };
  }
  if (axis === 'preceding' && key !== undefined) return { loop: (visit) => walkPrecedingNamed(from, key, f, visit) };
  const onElements = axis === 'child' && test.type === 'wildcard' && test.uri === undefined && f.decide.skipsText(test);
  return onElements ? { loop, list: () => f.call('childElements', from) } : { loop };
}

function namedChildren(parent: Code, key: string, { base }: Step, f: FunctionBuilder): Candidates {
  const first = (): Code => readChild('childNamed', parent, key, f);
  const onItems = key === 'item' && f.batch.linker.options.forModels;
  const list = (): Code =>
    onItems
      ? readItems(parent, (base.type === 'step' && nameKeyOf(base)) || '', f)
      : js`${parent}.childrenNamed(${key})`;
  return {
    loop: (visit) =>
      onItems && !f.mayLeave
        ? loopOver(f, list(), visit)
        : chain(f, first(), (node) => js`${parent}.childAfter(${node})`, visit),
    first,
    list,
    count: () => js`${parent}.childCount(${key})`,
    item: (position) => js`${parent}.childAt(${key}, ${position})`,
  };
}

function chain(f: FunctionBuilder, first: Code, next: (node: Code) => Code, visit: Visit): void {
  const node = f.name('node');
  f.block(js`for (let ${node} = ${first}; ${node} !== undefined; ${node} = ${next(node)})`, () => visit(node));
}

function walkAxis({ axis, test }: Step, from: Code, f: FunctionBuilder, visit: Visit): void {
  const seesText = !f.decide.skipsText(test);
  const below = (node: Code, top?: Code): Code => f.call(seesText ? 'nextBelow' : 'nextElementBelow', node, top);
  const far: Visit = (node) => {
    f.tick();
    visit(node);
  };
  switch (axis) {
    case 'self':
      return visit(from);
    case 'parent':
      return single(f, () => js`${from}.parent`).loop(visit);
    case 'ancestor':
    case 'ancestor-or-self':
      return chain(f, axis === 'ancestor' ? js`${from}.parent` : from, (node) => js`${node}.parent`, visit);
    case 'child':
      return loopOver(f, seesText ? js`${from}.kids()` : f.call('childrenBesideText', from), visit);
    case 'attribute':
      return loopOver(f, js`${from}.attrs()`, visit);
    case 'namespace':
      return loopOver(f, f.call('namespaceNodes', js`c`, from), visit);
    case 'descendant':
    case 'descendant-or-self':
      return chain(f, axis === 'descendant' ? below(from, from) : from, (node) => below(node, from), far);
    case 'following':
      return chain(f, f.call('firstFollowing', from), below, far);
    case 'preceding':
      return walkPreceding(from, f, far);
    default:
      return walkSiblings(from, axis === 'following-sibling', f, visit);
  }
}

function walkSiblings(from: Code, forwards: boolean, f: FunctionBuilder, visit: Visit): void {
  const siblings = f.constant(f.call('siblingsOf', from), 'siblings');
  const i = f.name('i');
  const head = forwards
    ? js`for (let ${i} = ${from}.index + 1; ${i} < ${siblings}.length; ${i}++)`
    : js`for (let ${i} = Math.min(${from}.index, ${siblings}.length) - 1; ${i} >= 0; ${i}--)`;
  f.block(head, () => visit(f.constant(js`${siblings}[${i}]`, 'node')));
}

function walkPreceding(from: Code, f: FunctionBuilder, visit: Visit): void {
  const ancestor = f.variable(js`${from}.parent`, 'ancestor');
  chain(
    f,
    f.call('previousNode', from),
    (node) => f.call('previousNode', node),
    (node) => {
      f.line(js`if (${node} === ${ancestor}) ${ancestor} = ${node}.parent;`);
      f.block(js`else`, () => visit(node));
    },
  );
}

/** Goes back through a list of all elements of the name, which is made once for each document. */
function walkPrecedingNamed(from: Code, key: string, f: FunctionBuilder, visit: Visit): void {
  const all = f.constant(f.call('allNamed', js`c`, f.batch.linker.site(), from, key), 'nodes');
  const ancestor = f.variable(f.call('ancestorNamed', from, key), 'ancestor');
  const i = f.name('i');
  f.block(js`for (let ${i} = ${f.call('countBefore', all, from)} - 1; ${i} >= 0; ${i}--)`, () => {
    const node = f.constant(js`${all}[${i}]`, 'node');
    f.tick();
    f.line(js`if (${node} === ${ancestor}) ${ancestor} = ${f.call('ancestorNamed', node, key)};`);
    f.block(js`else`, () => visit(node));
  });
}
