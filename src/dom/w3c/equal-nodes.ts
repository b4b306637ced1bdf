import { ATTRIBUTE, ELEMENT } from '../node-kind.js';

const nameOf = (node: Node): string => `${(node as Element).namespaceURI ?? ''} ${(node as Element).localName}`;

function isAlike(ours: Node, other: Node): boolean {
  if (ours.nodeType !== other.nodeType || ours.childNodes.length !== (other.childNodes?.length ?? 0)) return false;
  if (ours.nodeType === ATTRIBUTE) return nameOf(ours) === nameOf(other) && ours.nodeValue === (other as Attr).value;
  if (ours.nodeType !== ELEMENT) return ours.nodeName === other.nodeName && ours.nodeValue === other.nodeValue;
  const [a, b] = [ours, other] as Element[];
  return (
    nameOf(a) === nameOf(b) &&
    a.prefix === b.prefix &&
    a.attributes.length === b.attributes.length &&
    Array.from(b.attributes).every((each) => a.getAttributeNS(each.namespaceURI, each.localName) === each.value)
  );
}

/** DOM §4.4 "equals", against a node of any DOM. A deep tree needs no deep stack. */
export function areEqual(ours: Node, other: Node): boolean {
  const pending = [[ours, other]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [a, b] = pair;
    if (!isAlike(a, b)) return false;
    a.childNodes.forEach((child, i) => pending.push([child, b.childNodes[i]]));
  }
  return true;
}
