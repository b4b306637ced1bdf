// The string values of the last step of a path are read from each parent, so that a model makes no nodes for them.
import type { Expression } from '../../ir/expression.js';
import type { SequenceForm } from '../../ir/sequence-forms.js';
import { summandsOf } from '../../optimise/sums.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { allAtoms, type Leaf, leafOf } from '../expressions/atoms.js';
import { isKept } from '../expressions/kept.js';
import { certainNode, eachNode } from '../expressions/node-sets.js';
import { type AddUp, emitRunningTotal } from '../expressions/sideways.js';
import { emitValue } from '../expressions/values.js';
import type { Site } from '../site.js';

function orderedLeaf(nodes: Expression, at: Site): Leaf | undefined {
  const leaf = at.f.decide.isSingle(nodes) || isKept(nodes, at) ? undefined : leafOf(nodes, at);
  return leaf?.order === 'ordered' ? leaf : undefined;
}

/** With `toPrint`, a model may give characters that XML forbids, since the writer replaces them. */
export function emitAtoms(nodes: Expression, at: Site, toPrint = false): Code {
  const { f } = at;
  const leaf = orderedLeaf(nodes, at);
  if (leaf === undefined) return allAtoms(nodes, at);
  const read = toPrint ? leaf.allPrinted : leaf.all;
  const parent = certainNode(leaf.base, at);
  if (parent !== undefined) return read(parent);
  const atoms = f.variable(UNDEFINED, 'atoms');
  eachNode(leaf.base, 'ordered', at, (each) => {
    const more = f.constant(read(each), 'more');
    f.line(
      js`${atoms} = ${atoms} === undefined && typeof ${more} !== "object" ? ${more} : ${f.call('moreAtoms', atoms, more)};`,
    );
  });
  return atoms;
}

export function emitJoinedAtoms({ nodes, separator }: SequenceForm<'joined-atoms'>, at: Site, toPrint: boolean): Code {
  const { f } = at;
  const given = emitValue(separator, at);
  const between = separator.type === 'literal' ? given : f.constant(given, 'separator');
  const atoms = f.constant(emitAtoms(nodes, at, toPrint), 'atoms');
  return js`(typeof ${atoms} === "object" ? ${f.call('joinedAtoms', js`c`, atoms, between)} : ${atoms})`;
}

export function emitTotal(path: Expression, outer: Site): Code {
  return emitRunningTotal(path, outer, (nodes, at, start) => {
    const { f } = at;
    const leaf = orderedLeaf(nodes, at);
    if (leaf === undefined) return f.call('totalOfAtoms', allAtoms(nodes, at), start);
    const total = f.variable(start, 'total');
    eachNode(leaf.base, 'ordered', at, (parent) =>
      f.line(js`${total} = ${f.call('totalOfAtoms', leaf.all(parent), total)};`),
    );
    return total;
  });
}

/** `sum(preceding-sibling::item/price)` with a result of any numeric type. */
export function emitRunningSum(call: SequenceForm<'invoke'>, at: Site): Code | undefined {
  const { f } = at;
  const summands = summandsOf(call);
  if (summands === undefined || !f.decide.runningTotalOf(summands.path, false, true)) return undefined;
  const addUp: AddUp = (part, inner, start) =>
    f.call('sumWith', js`c`, start, f.call('itemsOf', emitValue(summands.valuesOf(part), inner)));
  const total = emitRunningTotal(summands.path, at, addUp, false, f.batch.runtime('EMPTY'));
  if (call.name !== 'sumOr') return f.call('sumOf', js`c`, total);
  return f.call('sumOr', js`c`, f.constant(total, 'total'), emitValue(call.args[2], at));
}
