// The string values of the last step of a path are read from each parent, so that a model makes no nodes for them.
import type { Expression } from '../../ir/expression.js';
import type { SequenceForm } from '../../ir/sequence-forms.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { perOrigin } from '../expressions/aggregates.js';
import { allAtoms, type Leaf, leafOf } from '../expressions/atoms.js';
import { isKept } from '../expressions/kept.js';
import { certainNode, eachNode } from '../expressions/node-sets.js';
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

export function emitTotal(nodes: Expression, outer: Site): Code {
  return perOrigin(nodes, outer, (_, at) => {
    const { f } = at;
    const leaf = orderedLeaf(nodes, at);
    if (leaf === undefined) return f.call('totalOfAtoms', allAtoms(nodes, at));
    const total = f.variable(0, 'total');
    eachNode(leaf.base, 'ordered', at, (parent) =>
      f.line(js`${total} = ${f.call('totalOfAtoms', leaf.all(parent), total)};`),
    );
    return total;
  });
}
