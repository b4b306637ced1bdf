import { nodeToJsonText } from '../../../adapters/to-json.js';
import type { Budget } from '../../../errors/budget.js';
import { Fragment } from '../fragment.js';
import { isNodeSet, type Value } from '../values.js';
import { BoundedText } from './bounded-text.js';

/** Escaping can make a text six times as long, so it is done, and counted, in parts of this length. */
const PART = 65_536;

/** In JSON these occur only inside strings, where an escape means the same. */
function addEscaped(result: BoundedText, json: string): void {
  for (let start = 0; start < json.length; start += PART) {
    const part = json.slice(start, start + PART);
    result.add(part.replace(/[<>&'\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`));
  }
}

/** JSON with no character that could end a `script` element, a comment or a CDATA section. */
export function scriptSafeJson(budget: Budget, value: Value): string {
  const result = new BoundedText(budget);
  if (!isNodeSet(value)) addEscaped(result, JSON.stringify(value instanceof Fragment ? value.text() : value));
  else if (value.length === 0) return 'null';
  else {
    for (const [i, node] of value.entries()) {
      if (value.length > 1) result.add(i === 0 ? '[' : ',');
      addEscaped(result, nodeToJsonText(node, budget));
    }
    if (value.length > 1) result.add(']');
  }
  return result.finish();
}
