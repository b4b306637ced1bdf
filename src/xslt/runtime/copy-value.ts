import { copyNode } from '../../dom/write/copy-node.js';
import type { Receiver } from '../../dom/write/receiver.js';
import { isNodeSet, toText, type Value } from './values.js';

/** `xsl:copy-of`, for a value of any type. */
export function copyValue(value: Value, out: Receiver): void {
  if (typeof value !== 'object') out.text(toText(value));
  else if (isNodeSet(value)) for (let i = 0; i < value.length; i++) copyNode(value[i], out);
  else if (typeof value.content === 'string') out.text(value.content);
  else copyNode(value.content, out);
}
