// A sequence is a loop for as long as it can be, as a node-set is.
import { type Expression, typeOf } from '../../ir/expression.js';
import type { Loop, SequenceForm } from '../../ir/sequence-forms.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { type Candidates, listed, single, type Visit } from '../expressions/candidates.js';
import { isKept } from '../expressions/kept.js';
import { eachNode } from '../expressions/node-sets.js';
import { emitValue } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import { eachSelected } from '../instructions/selection.js';
import { onNode, type Site } from '../site.js';
import { joinedItems } from './joins.js';

/** Writes a loop. `turn` gets the site inside it. */
export function emitLoop({ over, binding, focus }: Loop, at: Site, turn: (inner: Site) => void): void {
  const { f } = at;
  eachSelected(over, [], focus?.uses ?? 0, at, (item, position, size) => {
    if (typeOf(over) !== 'item') f.tick();
    if (binding !== undefined) {
      f.variables.set(binding, item);
      f.loopsAtBinding.set(binding, f.loops);
    }
    turn(focus === undefined ? { ...at, repeated: true } : { ...at, node: item, position, size, repeated: true });
  });
}

/** An array of the items of a loop. It is measured now and then, since one that grows too long ends the process. */
export function collectItems(f: FunctionBuilder, loop: Candidates['loop']): Code {
  const items = f.constant(js`[]`, 'items');
  loop((item) => f.line(js`if ((${items}.push(${item}) & 1048575) === 0) c.budget.allowItems(${items}.length);`));
  return items;
}

function rangeCandidates(range: SequenceForm<'range'>, at: Site): Candidates {
  const { f } = at;
  const loop = (visit: Visit): void => {
    const [from, to] = [range.from, range.to].map((end) => f.constant(emitValue(end, at), 'end'));
    const i = f.name('i');
    const next =
      typeOf(range.to) === 'number' && typeOf(range.from) === 'number'
        ? js`${i}++`
        : js`${i} = ${f.call('addIntegers', i, 1)}`;
    f.block(js`for (let ${i} = ${from}; ${i} <= ${to}; ${next})`, () => visit(i));
  };
  return { loop, list: () => emitValue(range, at) };
}

export function eachCandidates(each: SequenceForm<'each'>, at: Site): Candidates {
  const { loop, value } = each;
  const joined = joinedItems(each, at);
  const run = (visit: Visit): void => {
    const turn = (inner: Site): void => eachNode(value, 'ordered', inner, visit);
    if (joined === undefined) return emitLoop(loop, at, turn);
    joined.loop((item) => {
      at.f.tick();
      turn(onNode(at, item));
    });
  };
  return { loop: run };
}

export function itemCandidates(expression: Expression, at: Site): Candidates {
  const { f } = at;
  const value = (): Code => emitValue(expression, at);
  if (typeOf(expression) === 'item') return single(f, value);
  if (expression.type === 'range') return rangeCandidates(expression, at);
  const isFused = expression.type === 'each' && expression.isMany && f.decide.fusesLoops && !isKept(expression, at);
  if (isFused) return eachCandidates(expression, at);
  return { ...listed(f, () => f.call('itemsOf', value())), first: () => f.call('firstItem', value()) };
}

export function emitEach(each: SequenceForm<'each'>, at: Site): Code {
  const { f } = at;
  const { loop, value, yields } = each;
  if (each.isMany) return collectItems(f, eachCandidates(each, at).loop);
  const result = f.variable(yields === 'items' || yields === 'node-set' ? js`[]` : UNDEFINED, 'value');
  emitLoop(loop, at, (inner) => f.line(js`${result} = ${emitValue(value, inner)};`));
  return result;
}
