import type { Budget } from '../../../errors/budget.js';
import { findText } from '../search.js';
import { isNodeSet, type NodeSet, toText, type Value } from '../values.js';
import { BoundedText } from './bounded-text.js';
import { widthAt } from '../width-at.js';
import { textNode } from './new-nodes.js';

interface Rule {
  readonly search: string;
  readonly replacement: string;
  /** Where the search string next occurs, as far as has been looked; `Infinity` if nowhere. */
  next: number;
}

function textsOf(value: Value): string[] {
  return isNodeSet(value) ? value.map((node) => node.stringValue()) : [toText(value)];
}

/** The rule that matches first from `start` on. Of those that match at one place, the longest wins. */
function firstMatch(budget: Budget, text: string, start: number, rules: readonly Rule[]): Rule | undefined {
  let best: Rule | undefined;
  for (const rule of rules) {
    if (rule.next < start) {
      const found = findText(text, rule.search, start);
      rule.next = found < 0 ? Infinity : found;
      budget.spend((Math.min(rule.next, text.length) - start + rule.search.length) >> 6);
    }
    if (rule.next < (best?.next ?? Infinity)) best = rule;
  }
  budget.spend(rules.length);
  return best;
}

/** As in libxslt, the result is one text node, and a replacement node counts as its string value. */
export function strReplace(budget: Budget, text: string, search: Value, replace: Value): NodeSet {
  const replacements = textsOf(replace);
  const all = textsOf(search).map((search, i) => ({ search, replacement: replacements[i] ?? '', next: -1 }));
  const rules = all.filter((rule) => rule.search !== '').sort((a, b) => b.search.length - a.search.length);
  // An empty search string matches between the characters that nothing else matches.
  const filler = all.find((rule) => rule.search === '')?.replacement;
  const result = new BoundedText(budget);
  for (let start = 0; start < text.length;) {
    const rule = firstMatch(budget, text, start, rules);
    const end = rule?.next ?? text.length;
    for (let width; filler && start + (width = widthAt(text, start)) < end; start += width) {
      result.add(text.slice(start, start + width) + filler);
    }
    result.add(text.slice(start, end) + (rule?.replacement ?? ''));
    start = end + (rule?.search.length ?? 0);
  }
  return textNode(budget, result.finish());
}
