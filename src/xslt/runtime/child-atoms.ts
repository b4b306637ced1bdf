import type { Atom, XNode } from '../../dom/x-node.js';
import { inDocumentOrder } from './node-sets.js';
import type { NodeSet } from './values.js';

function areLevel(a: XNode | undefined, b: XNode | undefined): boolean {
  for (; a !== b; a = a.parent, b = b.parent) if (a === undefined || b === undefined) return false;
  return true;
}

/**
 * The string values of `$parents/name`. The children could be out of order only if one parent were inside another. The
 * members of a list or a group are all on one level, so they are read in turn, and a model makes no nodes for them.
 */
export function atomsOfChildren(parents: NodeSet, key: string): readonly Atom[] {
  for (let i = 1; i < parents.length; i++) {
    if (areLevel(parents[i - 1], parents[i])) continue;
    return inDocumentOrder(parents.flatMap((parent) => parent.childrenNamed(key))).map((child) => child.stringValue());
  }
  const all: Atom[] = [];
  for (let i = 0; i < parents.length; i++) {
    const atoms = parents[i].childAtoms(key);
    if (typeof atoms === 'object') for (const atom of atoms) all.push(atom);
    else if (atoms !== undefined) all.push(atoms);
  }
  return all;
}
