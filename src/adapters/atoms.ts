import { isBlank } from '../dom/white-space.js';
import type { Atom, XNode } from '../dom/x-node.js';
import { safeText } from '../proxy/xml-safe.js';
import type { AdapterNode } from './adapter-node.js';
import { REGISTERED } from './traits.js';

/** Adding zero turns -0 into 0. */
function numberAtom(value: number): number | undefined {
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** The string value of an entry in the memo of `bean`, or `undefined` if a node must be made to find it. */
export function primitiveAtom(slot: unknown, bean: AdapterNode): Atom | undefined {
  if (typeof slot === 'string')
    return bean.adaptation.strip !== undefined && isBlank(slot) ? undefined : safeText(slot);
  if (typeof slot === 'number') return numberAtom(slot);
  return typeof slot === 'boolean' ? (slot ? 'true' : 'false') : undefined;
}

/** The string value of a child. A number stays one, so that it is not printed and parsed again. */
export function nodeAtom(node: XNode | undefined): Atom | undefined {
  if (node === undefined) return undefined;
  const { subject, traits } = node as AdapterNode;
  return (
    (typeof subject === 'number' && (traits & REGISTERED) === 0 ? numberAtom(subject) : undefined) ?? node.stringValue()
  );
}
