import { ELEMENT } from '../../../dom/node-kind.js';
import type { XNode } from '../../../dom/x-node.js';
import type { ErrorCode } from '../../../errors/catalogue.js';
import { fail } from '../../../errors/fail.js';
import type { Place } from '../../../errors/xslt-view-error.js';

export const XSLT = 'http://www.w3.org/1999/XSL/Transform';

/** Where a node of a stylesheet stands. `offset` counts into the value of an attribute. */
export function placeOf(node: XNode, offset?: number, withFrame = true): Place {
  return node.documentInfo().locate?.(node, offset, withFrame) ?? {};
}

/** Throws a static error. */
export function reject(node: XNode, code: ErrorCode, reason: string, offset?: number): never {
  fail(code, reason, placeOf(node, offset));
}

export function invalid(node: XNode, reason: string): never {
  reject(node, 'INVALID_STYLESHEET', reason);
}

/** The local name of an XSLT element. */
export function xsltName(node: XNode): string | undefined {
  return node.kind === ELEMENT && node.qname().uri === XSLT ? node.qname().local : undefined;
}

/** An attribute in no namespace. */
export function attributeOf(element: XNode, name: string): XNode | undefined {
  const attributes = element.attrs();
  for (let i = 0; i < attributes.length; i++) if (attributes[i].qname().lexical === name) return attributes[i];
  return undefined;
}

export function requiredAttribute(element: XNode, name: string): XNode {
  return attributeOf(element, name) ?? invalid(element, `${element.qname().lexical} needs the attribute "${name}"`);
}

/** The URI against which references in an element are resolved. */
export function baseUriOf(element: XNode): string | undefined {
  const { baseUri, entityBases } = element.documentInfo();
  for (let above: XNode | undefined = element; entityBases && above; above = above.parent) {
    if (entityBases.has(above)) return entityBases.get(above);
  }
  return baseUri;
}
