import type * as Xmldom from '@xmldom/xmldom';
import { nextBelow } from '../../dom/descendants.js';
import { NamespaceScope } from '../../dom/namespace-scope.js';
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, TEXT } from '../../dom/node-kind.js';
import { XMLNS_NAMESPACE } from '../../dom/qname.js';
import { cloning } from '../../dom/w3c/cloning.js';
import { isBlank } from '../../dom/white-space.js';
import type { XNode } from '../../dom/x-node.js';
import { Budget } from '../../errors/budget.js';
import { describeThrown, fail } from '../../errors/fail.js';
import { DEFAULT_LIMITS } from '../../errors/limits.js';
import { requirePackage } from './on-demand.js';

/** Copies a result tree into a document of `@xmldom/xmldom`. */
export function toMutableDocument(root: XNode, budget: Budget): Xmldom.Document {
  const top = root.kids().filter((node) => node.kind !== TEXT || !isBlank(node.stringValue()));
  if (top.some((node) => node.kind === TEXT) || top.filter((node) => node.kind === ELEMENT).length > 1) {
    const cure = 'Wrap it in one element, or call transform';
    fail('NOT_A_DOCUMENT', `The result has text or several elements at its top, which a Document cannot hold. ${cure}`);
  }
  return mutableCopy(root, true, budget) as Xmldom.Document;
}

/** A node of xmldom takes several times the memory of ours, so the copy can fill a heap that held the tree. */
function mutableCopy(top: XNode, deep: boolean, budget = new Budget(DEFAULT_LIMITS)): Xmldom.Node {
  const { DOMImplementation } = requirePackage('@xmldom/xmldom') as typeof Xmldom;
  const document = new DOMImplementation().createDocument(null, '');
  const open: [XNode, Xmldom.Node][] = [[top, top.kind === DOCUMENT ? document : shallowCopy(top, document)]];
  for (let node = deep ? nextBelow(top, top) : undefined; node !== undefined; node = nextBelow(node, top)) {
    if (node.parent!.kind === DOCUMENT && node.kind === TEXT) continue;
    budget.spend(1 + node.attrs().length);
    while (open.at(-1)![0] !== node.parent) open.pop();
    const copy = open.at(-1)![1].appendChild(shallowCopy(node, document));
    if (node.kind === ELEMENT) open.push([node, copy]);
  }
  return open[0][1];
}

cloning.copy = mutableCopy;

/** `view:attribute` makes names such as `@click` and `hx-on:click`, which only the method without namespaces takes. */
function copyAttribute(attribute: XNode, element: Xmldom.Element): void {
  const { uri, lexical } = attribute.qname();
  if (uri) element.setAttributeNS(uri, lexical, attribute.stringValue());
  else element.setAttribute(lexical, attribute.stringValue());
}

function shallowCopy(node: XNode, document: Xmldom.Document): Xmldom.Node {
  try {
    return createCopy(node, document);
  } catch (cause) {
    // The DOM refuses a few names that XML allows, such as an element named xmlns.
    if (!/^(?:InvalidCharacter|Namespace)Error$/.test((cause as Error).name)) throw cause;
    fail('INVALID_NAME', `A Document cannot hold ${node.qname().lexical}: ${describeThrown(cause)}`, { cause });
  }
}

function createCopy(node: XNode, document: Xmldom.Document): Xmldom.Node {
  if (node.kind === TEXT) return document.createTextNode(node.stringValue());
  if (node.kind === COMMENT) return document.createComment(node.stringValue());
  const { uri, lexical } = node.qname();
  if (node.kind === ATTRIBUTE) {
    const value = node.stringValue();
    return Object.assign(document.createAttributeNS(uri || null, lexical), { value, nodeValue: value });
  }
  if (node.kind !== ELEMENT) return document.createProcessingInstruction(lexical, node.stringValue());
  const element = document.createElementNS(uri || null, lexical);
  const scope = node.namespaces();
  const outer = node.parent!.kind === ELEMENT ? node.parent!.namespaces() : NamespaceScope.EMPTY;
  if (scope !== outer) {
    for (const [prefix, bound] of new Map([['', scope.defaultUri], ...scope.bindings()])) {
      if (outer.lookup(prefix) !== bound)
        element.setAttributeNS(XMLNS_NAMESPACE, prefix ? `xmlns:${prefix}` : 'xmlns', bound);
    }
  }
  for (const attribute of node.attrs()) copyAttribute(attribute, element);
  return element;
}
