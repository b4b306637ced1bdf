// What both back ends ask of the nodes of a stylesheet.
import { ELEMENT } from '../dom/node-kind.js';
import type { XNode } from '../dom/x-node.js';
import type { Place } from '../errors/xslt-view-error.js';

/** An instruction wherever it stands, since no page can mean to hold such an element. */
export const VIEW_ATTRIBUTE = '{urn:xslt-view}attribute';

export const XSLT = 'http://www.w3.org/1999/XSL/Transform';

/** Where a transformation without a source starts (XSLT 3.0 §2.3.4). */
export const INITIAL_TEMPLATE = `{${XSLT}}initial-template`;

/** The local name of an XSLT element, and `undefined` for any other node. */
export function xsltName(node: XNode): string | undefined {
  return node.kind === ELEMENT && node.qname().uri === XSLT ? node.qname().local : undefined;
}

/** Where a node of a stylesheet stands. `offset` counts into the value of an attribute. */
export function placeOf(node: XNode, offset?: number, withFrame = true): Place {
  return node.documentInfo().locate?.(node, offset, withFrame) ?? {};
}
