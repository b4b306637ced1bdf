// Code that can wait for the items of a list. All that leads to the loop over them runs in the deep form, as
// generators, and the loop yields a `Wait` for its list each time that it wants an item.
import type { XNode } from '../../../dom/x-node.js';
import { Wait } from '../../runtime/deep-calls.js';
import type { Expression, Step } from '../ir/expression.js';
import type { Mode, Program, Template } from '../ir/program.js';
import type { ListUse } from '../optimise/walks/index.js';
import { js } from './code.js';
import { axisCandidates } from './expressions/axes.js';
import { type Candidates, listOf, type Visit } from './expressions/candidates.js';
import { eachNode, stepCandidates } from './expressions/node-sets.js';
import { applyPredicates } from './expressions/predicates.js';
import { Linker, type LinkOptions, type Loaded } from './linker.js';
import { onCurrent, type Site } from './site.js';
import { applyToSource, emitEffects } from './units/start.js';
import { callOf } from './units/templates.js';

/** Tells whether a node shows a list that is read item by item. */
type IsFed = (node: XNode) => boolean;

/** The step to the items. The same code may also run on nodes other than the list, as a built-in template does. */
function itemsOf(step: Step, at: Site, isFed: IsFed, visit: Visit): void {
  const { f } = at;
  eachNode(step.base, 'ordered', at, (list) => {
    const loop = (turn: Visit): void => {
      const children = f.variable(js`undefined`, 'children');
      f.block(js`if (!${f.batch.hold(isFed, 'isFed')}(${list}))`, () =>
        f.line(js`${children} = ${listOf(f, axisCandidates(step, list, f))};`),
      );
      const wait = f.constant(js`new ${f.batch.hold(Wait, 'Wait')}(${list})`, 'wait');
      const [i, node] = [f.name('i'), f.name('node')];
      f.block(js`for (let ${i} = 0; ; ${i}++)`, () => {
        f.line(js`const ${node} = ${children} === undefined ? yield ${wait} : ${children}[${i}];`);
        f.line(js`if (${node} === undefined) break;`);
        turn(node);
      });
    };
    applyPredicates({ loop }, step.predicates, at).loop(visit);
  });
}

function candidatesOf(select: Expression, walk: Step, at: Site, isFed: IsFed): Candidates {
  if (select === walk) return { loop: (visit) => itemsOf(walk, at, isFed, visit) };
  const base = candidatesOf((select as Step).base, walk, at, isFed);
  if (select.type === 'filter') return applyPredicates(base, select.predicates, at);
  return { loop: (visit) => base.loop((node) => stepCandidates(select as Step, node, at).loop(visit)) };
}

/** Compiles a stylesheet once more. Its start takes the render and the writer, and gives the first generator. */
export function linkWaiting(
  program: Program,
  options: LinkOptions,
  start: Template | Mode,
  walks: ListUse['walks'],
  isFed: IsFed,
): Loaded {
  const linker = new Linker(program, {
    ...options,
    forModels: true,
    waiting: {
      templates: new Set([...walks.values()].map(({ owner }) => owner)),
      selections: walks,
      each(select, at, visit) {
        const { f } = at;
        const { step, isCertain } = walks.get(select)!;
        candidatesOf(select, step, at, isFed).loop((node) => {
          // Nothing waits within an item, and plain calls are quicker.
          f.deep = !isCertain;
          visit(node);
          f.deep = true;
        });
      },
    },
  });
  const emit: Parameters<Linker['unit']>[2] = (f) => {
    const first = program.entry ?? start;
    const at = onCurrent(f, js`c.source`, js`1`, js`1`);
    emitEffects(f);
    f.line(js`return ${'rules' in first ? applyToSource(first, f) : callOf(first, at, js`out`, js`0`, [])};`);
    return { params: [js`c`, js`out`] };
  };
  return linker.load(linker.unit('start', 'start', emit, true));
}
