import type { Budget } from '../../../errors/budget.js';
import { chargeText } from '../../../errors/long-text.js';
import { findText } from '../search.js';
import { stringLength, substring } from '../strings.js';
import type { NodeSet } from '../values.js';
import { BoundedText } from './bounded-text.js';
import { widthAt } from '../width-at.js';
import { ElementList } from './new-nodes.js';

function eachCharacter(budget: Budget, text: string): NodeSet {
  const tokens = new ElementList(budget, 'token');
  for (const char of text) tokens.add(char);
  return tokens.finish();
}

export function strTokenize(budget: Budget, text: string, delimiters = ' \t\r\n'): NodeSet {
  if (delimiters === '') return eachCharacter(budget, text);
  budget.spend((text.length + delimiters.length) >> 4);
  const stops = new Set<number>();
  for (const char of delimiters) stops.add(char.codePointAt(0)!);
  const tokens = new ElementList(budget, 'token');
  let start = 0;
  for (let at = 0; at < text.length; at += widthAt(text, at)) {
    if (!stops.has(text.codePointAt(at)!)) continue;
    if (at > start) tokens.add(text.slice(start, at));
    start = at + widthAt(text, at);
  }
  if (start < text.length) tokens.add(text.slice(start));
  return tokens.finish();
}

export function strSplit(budget: Budget, text: string, separator = ' '): NodeSet {
  if (separator === '') return eachCharacter(budget, text);
  budget.spend(text.length >> 4);
  const tokens = new ElementList(budget, 'token');
  for (let start = 0; start < text.length;) {
    const found = findText(text, separator, start);
    const end = found < 0 ? text.length : found;
    if (end > start) tokens.add(text.slice(start, end));
    start = end + separator.length;
  }
  return tokens.finish();
}

export function strConcat(budget: Budget, nodes: NodeSet): string {
  const joined = new BoundedText(budget);
  for (const node of nodes) joined.add(node.stringValue());
  return joined.finish();
}

export function strPadding(budget: Budget, length: number, pattern?: string): string {
  if (!(length >= 1)) return '';
  const unit = pattern || ' ';
  const size = stringLength(unit);
  const times = Math.floor(length / size);
  const rest = substring(unit, 1, Math.floor(length) % size);
  budget.allowLength(times * unit.length + rest.length);
  budget.spend(length >>> 6);
  chargeText(length);
  return unit.repeat(times) + rest;
}

export function strAlign(budget: Budget, text: string, padding: string, alignment?: string): string {
  budget.spend((text.length + padding.length) >> 4);
  const length = stringLength(text);
  const width = stringLength(padding);
  if (length >= width) return substring(text, 1, width);
  const before = alignment === 'right' ? width - length : alignment === 'center' ? (width - length) >> 1 : 0;
  return substring(padding, 1, before) + text + substring(padding, before + length + 1);
}
