import { isSingle, type Order, orderOf } from '../../ir/shapes.js';
import type { Expression } from '../../ir/expression.js';
import { type Code, js, UNDEFINED } from '../code.js';
import type { Site } from '../site.js';
import { readChild } from '../units/model-readers.js';
import { isKept, kept } from './kept.js';
import { asNodes, certainNode, eachNode, firstNode } from './node-sets.js';

/** The last step of a path, where its string values can be read from the parent, with no node for them. */
export interface Leaf {
  readonly base: Expression;
  readonly key: string;
  readonly order: Order;
  /** Whether a parent has one value at most, and that a string. */
  readonly isAttribute: boolean;
  first(parent: Code): Code;
  /** As `first`, but a model may give characters that XML forbids. */
  printed(parent: Code): Code;
  all(parent: Code): Code;
  allPrinted(parent: Code): Code;
}

export function leafOf(path: Expression, at: Site): Leaf | undefined {
  if (path.type !== 'step') return undefined;
  const key = at.f.decide.leafKeyOf(path);
  if (key === undefined) return undefined;
  const isAttribute = path.axis === 'attribute';
  const first = (parent: Code): Code =>
    isAttribute ? js`${parent}.attributeText(${key})` : readChild('childAtom', parent, key, at.f);
  const all = isAttribute ? first : (parent: Code): Code => readChild('childAtoms', parent, key, at.f);
  const printed = isAttribute ? first : (parent: Code): Code => readChild('printed', parent, key, at.f);
  const allPrinted = isAttribute ? first : (parent: Code): Code => readChild('allPrinted', parent, key, at.f);
  return { base: path.base, key, order: orderOf(path), isAttribute, first, printed, all, allPrinted };
}

/** What `read` gives for the first parent that has a value. */
function fromFirstParent(base: Expression, at: Site, read: (parent: Code) => Code): Code {
  const { f } = at;
  const parent = certainNode(base, at);
  if (parent !== undefined) return read(parent);
  const atom = f.variable(UNDEFINED, 'atom');
  f.breakable((leave) =>
    eachNode(base, 'ordered', at, (each) => f.line(js`if ((${atom} = ${read(each)}) !== undefined) ${leave}`)),
  );
  return atom;
}

/** The string value of the first node, or `undefined`. */
export function firstAtom(path: Expression, at: Site, toPrint = false): Code {
  return kept(path, at, (_, once) => {
    const leaf = leafOf(path, once);
    if (leaf?.order === 'ordered') return fromFirstParent(leaf.base, once, toPrint ? leaf.printed : leaf.first);
    if (path.type === 'step' && once.f.decide.isOwnText(path)) {
      return fromFirstParent(path.base, once, (parent) => once.f.call('firstText', parent));
    }
    return js`${firstNode(path, once)}?.stringValue()`;
  });
}

/** The string values of all nodes, as `Atoms`. */
export function allAtoms(path: Expression, at: Site): Code {
  if (at.f.decide.isSingle(path)) return firstAtom(path, at);
  const leaf = leafOf(path, at);
  if (leaf !== undefined && isSingle(leaf.base)) return fromFirstParent(leaf.base, at, leaf.all);
  if (leaf !== undefined && !leaf.isAttribute && !isKept(path, at)) {
    return at.f.call('atomsOfChildren', asNodes(leaf.base, at), leaf.key);
  }
  return at.f.call('atomsOf', asNodes(path, at));
}
