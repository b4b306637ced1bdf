// Indexes and running totals for the sibling, preceding and following axes: see `optimise/sideways.ts`.
import { ROOT_NODE, step } from '../../ir/build.js';
import { type Binary, type Expression, isCallOf, LOCAL, type Step, typeOf } from '../../ir/expression.js';
import type { Binding } from '../../ir/program.js';
import type { Join } from '../../optimise/predicates.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { onNode, type Site } from '../site.js';
import { type Candidates, firstOf, single, type Visit } from './candidates.js';
import { onlyIf } from './logic.js';
import { asNodes, certainNode, exists } from './node-sets.js';
import { emitNodeTest } from './node-tests.js';
import { narrowedList, WORTH_AN_INDEX } from './predicates.js';
import { emitValue } from './values.js';

const isAmongSiblings = ({ axis }: Step): boolean => axis.endsWith('sibling');
const catchesErrors = ({ f }: Site): boolean => f.batch.linker.options.sequences !== undefined;

/** A list in document order that has all nodes of the axis, and is the same for all rows. */
function wholeList(side: Step, from: Code, at: Site): Code {
  const nodes = isAmongSiblings(side)
    ? at.f.call('siblingsOf', from)
    : asNodes(step(ROOT_NODE, 'descendant', side.test), onNode(at, from));
  return at.f.constant(nodes, 'nodes');
}

function narrowed(nodes: Code, { axis, test }: Step, join: Join, isExact: boolean, at: Site): Code {
  const options = { isExact, passes: (node: Code): Code => emitNodeTest(axis, test, node) };
  return catchesErrors(at) ? at.f.sequences.narrowed(nodes, join, at, options) : narrowedList(nodes, join, at, options);
}

/** `following-sibling::*[last()]` is looked for from the far end. */
function farthestSibling(side: Step, from: Code, { f }: Site): Candidates | undefined {
  const [first] = side.predicates;
  if (!f.decide.fusesLoops || !isAmongSiblings(side) || first === undefined || !isCallOf(first, 'last'))
    return undefined;
  const loop = (visit: Visit): void => {
    const [siblings, i] = [f.constant(f.call('siblingsOf', from), 'siblings'), f.name('i')];
    const head =
      side.axis === 'preceding-sibling'
        ? js`for (let ${i} = 0; ${i} < Math.min(${from}.index, ${siblings}.length); ${i}++)`
        : js`for (let ${i} = ${siblings}.length - 1; ${i} > ${from}.index && ${i} >= 0; ${i}--)`;
    f.block(head, () => {
      const node = f.constant(js`${siblings}[${i}]`, 'node');
      onlyIf(f, emitNodeTest(side.axis, side.test, node), () => visit(node));
    });
  };
  return single(f, () => firstOf(f, { loop }));
}

/** Those nodes of a sideways step that have the value which its predicate asks for, in the order of the axis. */
export function sidewaysCandidates(side: Step, from: Code, at: Site): Candidates | undefined {
  const { f } = at;
  const join = at.repeated ? f.decide.sidewaysJoinOf(side, catchesErrors(at)) : undefined;
  if (join === undefined) return farthestSibling(side, from, at);
  const goesBack = side.axis.startsWith('preceding');
  return {
    loop(visit) {
      const nodes = f.variable(wholeList(side, from, at), 'nodes');
      f.block(js`if (${nodes}.length > ${WORTH_AN_INDEX})`, () =>
        f.line(js`${nodes} = ${narrowed(nodes, side, join, false, at)};`),
      );
      const [i, place] = [f.name('i'), f.call('countBefore', nodes, from)];
      const head = goesBack
        ? js`for (let ${i} = ${place} - 1; ${i} >= 0; ${i}--)`
        : js`for (let ${i} = ${place}; ${i} < ${nodes}.length; ${i}++)`;
      f.block(head, () => {
        const node = f.constant(js`${nodes}[${i}]`, 'node');
        const isOnAxis = isAmongSiblings(side)
          ? emitNodeTest(side.axis, side.test, node)
          : js`!${f.call('isAncestor', goesBack ? [node, from] : [from, node])}`;
        onlyIf(f, js`${node} !== ${from} && ${isOnAxis}`, () => visit(node));
      });
    },
  };
}

/** `@group = preceding-sibling::item/@group`. The other side is computed first, since a predicate has its own focus. */
export function emitSidewaysEquality({ operator, left, right }: Binary, at: Site): Code | undefined {
  if (operator !== '=' || !at.repeated) return undefined;
  for (const [path, value] of [
    [right, left],
    [left, right],
  ]) {
    const type = typeOf(value);
    if (path.type !== 'step' || value.type === 'literal' || !['node-set', 'string', 'number'].includes(type)) continue;
    // As for a parameter, nothing but the type is known.
    const binding = { type, isParameter: true, value: ROOT_NODE } as Binding;
    const search = at.f.decide.asSidewaysSearch(path, { type: 'variable', uses: LOCAL, binding });
    if (search === undefined) continue;
    at.f.variables.set(binding, at.f.constant(emitValue(value, at)));
    return exists(search, at);
  }
  return undefined;
}

/** Writes the total of a path, which goes on from `start`. */
export type AddUp = (path: Expression, at: Site, start: Code) => Code;

/** A count or a sum. Over the rows before this one it is a running total, where the list is long. */
export function emitRunningTotal(path: Expression, at: Site, addUp: AddUp, isCount = false, zero = js`0`): Code {
  const { f } = at;
  const plan = at.repeated ? f.decide.runningTotalOf(path, isCount, catchesErrors(at)) : undefined;
  if (plan === undefined) return addUp(path, at, zero);
  const { side, joins, share, own } = plan;
  const total = f.variable(UNDEFINED, 'total');
  const starts = certainNode(side.base, at) ? undefined : f.constant(asNodes(side.base, at), 'nodes');
  const fromOne = (): void => {
    const from = certainNode(side.base, at) ?? f.constant(js`${starts}[0]`, 'node');
    const whole = wholeList(side, from, at);
    f.breakable((leave) => {
      f.line(js`if (${whole}.length <= ${WORTH_AN_INDEX}) ${leave}`);
      let nodes = whole;
      for (const join of joins) {
        const fewer = f.constant(narrowed(nodes, side, join, true, at), 'nodes');
        f.line(js`if (${fewer} === undefined) ${leave}`);
        nodes = fewer;
      }
      const add = f.closure((node, sum) => addUp(share, onNode(at, node), sum));
      const site = f.batch.linker.site();
      f.line(js`${total} = ${f.call('runningTotal', js`c`, site, nodes, from, side.axis, isCount, zero, add)};`);
    }, false);
  };
  if (starts === undefined) fromOne();
  else f.block(js`if (${starts}.length === 1)`, fromOne);
  if (own !== undefined)
    f.block(js`if (${total} !== undefined)`, () => f.line(js`${total} = ${addUp(own, at, total)};`));
  f.block(js`if (${total} === undefined)`, () => f.line(js`${total} = ${addUp(path, at, zero)};`));
  return total;
}
