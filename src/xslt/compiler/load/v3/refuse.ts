import type { XNode } from '../../../../dom/x-node.js';
import { placeOf } from '../../../stylesheet-nodes.js';
import { raise, type W3cCode } from '../../../types/raise.js';

/** Throws a static error of XSLT 3.0. `offset` counts into the value of an attribute. */
export function refuse({ source }: { readonly source: XNode }, code: W3cCode, reason: string, offset?: number): never {
  raise(code, reason, placeOf(source, offset));
}
