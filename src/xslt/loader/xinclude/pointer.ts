import { ELEMENT } from '../../../dom/node-kind.js';
import { isNcName } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import { fail } from '../../../errors/fail.js';
import { elementWithId } from '../embedded-stylesheet.js';

/** Evaluates an expression of XPath 1.0 at a root, with these prefixes bound. */
export type SelectNodes = (expression: string, prefixes: ReadonlyMap<string, string>, root: XNode) => readonly XNode[];

/** The parts of a pointer, each with its scheme (XPointer Framework §3.1). */
function partsOf(pointer: string): [scheme: string, data: string][] {
  const parts: [string, string][] = [];
  let [scheme, data, depth] = ['', '', 0];
  for (const [token] of pointer.matchAll(/\^[()^]|[^()^]+|[^]/g)) {
    if (token === ')' && --depth === 0) {
      parts.push([scheme.trim(), data]);
      scheme = data = '';
    } else if (token === '(' && depth++ === 0) continue;
    else if (depth > 0) data += token[0] === '^' ? token.at(-1) : token;
    else scheme += token;
  }
  if (depth !== 0 || scheme.trim() !== '' || parts.length === 0) {
    fail('INVALID_INCLUDE', `The pointer "${pointer}" is neither an id nor of the form element(id/1/2)`);
  }
  return parts;
}

/** `element(id/2/1)` or `element(/1/2)`. */
function byChildSequence(data: string, root: XNode): XNode[] {
  const [id, ...steps] = data.split('/');
  let node = id === '' && steps.length > 0 ? root : elementWithId(root, id);
  for (const step of steps) node = node?.kids().filter((child) => child.kind === ELEMENT)[Number(step) - 1];
  return node === undefined ? [] : [node];
}

/** The nodes of the first part that finds any. A scheme that is not known finds none. */
export function pointedAt(pointer: string, root: XNode, select: SelectNodes): readonly XNode[] {
  if (isNcName(pointer.trim())) return byChildSequence(pointer.trim(), root);
  const prefixes = new Map<string, string>();
  for (const [scheme, data] of partsOf(pointer)) {
    const [, prefix, uri] = (scheme === 'xmlns' && /^([^\s=]+)\s*=\s*(.+)$/.exec(data)) || [];
    if (prefix !== undefined && isNcName(prefix)) prefixes.set(prefix, uri);
    const isXPath = scheme === 'xpointer' || scheme === 'xpath1';
    const nodes = scheme === 'element' ? byChildSequence(data, root) : isXPath ? select(data, prefixes, root) : [];
    if (nodes.length > 0) return nodes;
  }
  return [];
}
