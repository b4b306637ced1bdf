import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName } from '../../../../dom/qname.js';
import { TreeBuilder } from '../../../../dom/tree/tree-builder.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Matcher } from '../../regex/matcher.js';
import { EMPTY } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { findRegex, findSeparator } from './regexes.js';

export interface Substring {
  readonly text: string;
  /** Only a match has them. The first is the match itself. */
  readonly groups: readonly string[] | undefined;
}

/** The parts of a text for `xsl:analyze-string` (XSLT 3.0 §17.1). A match may be empty. */
export function analyzeText(c: Render3, input: string, pattern: string, flags = ''): Substring[] {
  const regex = findRegex(c, pattern, flags, 'XTDE1140', 'XTDE1145');
  const count = regex.syntax.groups;
  const search = regex.search(c.budget, input, count > 1);
  const parts: Substring[] = [];
  let start = 0;
  for (; search.find(); start = search.end) {
    if (search.start > start) parts.push({ text: input.slice(start, search.start), groups: undefined });
    const groups = [search.group(0)];
    for (let i = 1; i < count; i++) groups.push(search.group(i));
    c.budget.allowItems(parts.push({ text: groups[0], groups }) * (count + 3));
    c.budget.spend(count);
  }
  if (start < input.length) parts.push({ text: input.slice(start), groups: undefined });
  return parts;
}

const FN = 'http://www.w3.org/2005/xpath-functions';

/** Writes the result of `fn:analyze-string` (F&O 3.1 §5.6.6). */
class ResultTree {
  private readonly builder = new TreeBuilder();
  private readonly scope = NamespaceScope.EMPTY.bind('', FN);
  private readonly names: Record<string, QName> = {};
  private readonly numberName = [new QName('nr')];
  /** For each group, those right inside it. */
  private readonly children: number[][];

  constructor(
    private readonly c: Render3,
    private readonly matcher: Matcher,
    parents: readonly number[],
  ) {
    this.children = parents.map(() => []);
    for (let group = 1; group < parents.length; group++) this.children[parents[group]].push(group);
  }

  build(): XNode {
    const { builder, matcher } = this;
    this.open('analyze-string-result', 0);
    const result = builder.current;
    let start = 0;
    for (; matcher.find(); start = matcher.end) {
      this.nonMatch(matcher.text.slice(start, matcher.start));
      this.group(0);
    }
    this.nonMatch(matcher.text.slice(start));
    builder.endElement();
    builder.finish();
    result.parent = undefined;
    return result;
  }

  private open(local: string, group: number): void {
    this.c.budget.addNodes(1);
    const name = (this.names[local] ??= new QName(local, FN));
    this.builder.startElement(name, this.scope, this.numberName, group > 0 ? [`${group}`] : EMPTY, Math.sign(group));
  }

  private nonMatch(text: string): void {
    if (text === '') return;
    this.open('non-match', 0);
    this.builder.text(text);
    this.builder.endElement();
  }

  private group(group: number): void {
    const { builder, matcher } = this;
    const [start, end] = matcher.bounds(group);
    this.open(group === 0 ? 'match' : 'group', group);
    this.c.budget.spend(this.children[group].length);
    let at = start;
    for (const child of this.children[group].toSorted((a, b) => matcher.bounds(a)[0] - matcher.bounds(b)[0])) {
      const [from, to] = matcher.bounds(child);
      // It took no part, or only in an earlier turn of the group around it.
      if (from < at || to > end) continue;
      builder.text(matcher.text.slice(at, from));
      this.group(child);
      at = to;
    }
    builder.text(matcher.text.slice(at, end));
    builder.endElement();
  }
}

export function analyzeString(c: Render3, input = '', pattern: string, flags = ''): XNode {
  const regex = findSeparator(c, pattern, flags);
  return new ResultTree(c, regex.matcher(c.budget, input), regex.syntax.parents).build();
}
