import { entityBaseOf } from '../../../dom/document-info.js';
import type { XNode } from '../../../dom/x-node.js';
import type { ErrorCode } from '../../../errors/catalogue.js';
import { fail } from '../../../errors/fail.js';
import { placeOf } from '../../stylesheet-nodes.js';

/** Throws a static error. */
export function reject(node: XNode, code: ErrorCode, reason: string, offset?: number): never {
  fail(code, reason, placeOf(node, offset));
}

export function invalid(node: XNode, reason: string): never {
  reject(node, 'INVALID_STYLESHEET', reason);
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
  return entityBaseOf(element) ?? element.documentInfo().baseUri;
}
