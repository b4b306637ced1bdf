import { nodeToJsonText } from '../../../adapters/to-json.js';
import type { Budget } from '../../../errors/budget.js';
import { isNodeSet, toText, type Value } from '../values.js';
import { BoundedText } from './bounded-text.js';

const ESCAPES: Record<string, string> = {
  '<': '\\u003c',
  '>': '\\u003e',
  '&': '\\u0026',
  "'": '\\u0027',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

/** In JSON these characters occur only inside strings, where an escape means the same. */
function escapeMarkup(json: string): string {
  return json.replace(/[<>&'\u2028\u2029]/g, (char) => ESCAPES[char]);
}

/** JSON with no character that could end a `script` element, a comment or a CDATA section. */
export function scriptSafeJson(budget: Budget, value: Value): string {
  if (typeof value === 'number' || typeof value === 'boolean') return JSON.stringify(value);
  const result = new BoundedText(budget);
  if (!isNodeSet(value)) {
    result.add('"');
    result.addEscaped(toText(value), (part) => escapeMarkup(JSON.stringify(part).slice(1, -1)));
    result.add('"');
    return result.finish();
  }
  if (value.length === 0) return 'null';
  for (const [i, node] of value.entries()) {
    if (i > 0) result.add(',');
    result.addEscaped(nodeToJsonText(node, budget), escapeMarkup);
  }
  return value.length > 1 ? `[${result.finish()}]` : result.finish();
}
