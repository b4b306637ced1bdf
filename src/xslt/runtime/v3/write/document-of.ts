import type { XNode } from '../../../../dom/x-node.js';
import type { Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { DocumentWriter } from './document-writer.js';
import { copyItems } from './write-items.js';

/** A new document that holds copies of these items. */
export function documentOf(c: Render3, items: Sequence, baseUri?: string): XNode {
  const writer = new DocumentWriter(c, baseUri);
  copyItems(items, writer);
  return writer.root();
}
