import { nextBelow } from '../../dom/descendants.js';
import { ELEMENT } from '../../dom/node-kind.js';
import { NCNAME } from '../../dom/qname.js';
import type { XNode } from '../../dom/x-node.js';
import { XSLT } from '../stylesheet-nodes.js';

/** All nodes of some modules, in order. */
export function* nodesOf(modules: Iterable<XNode>): Generator<XNode> {
  for (const top of modules) for (let node = nextBelow(top, top); node; node = nextBelow(node, top)) yield node;
}

/** The text of a node's XPath expressions and patterns, roughly. */
function expressionsIn(node: XNode): string[] {
  const inBraces = (each: XNode): string[] => each.stringValue().match(/\{[^{}]*\}/g) ?? [];
  if (node.kind !== ELEMENT) return inBraces(node);
  const isPath = (attribute: XNode): boolean =>
    node.qname().uri === XSLT && /^@(?:select|test|match|use|count|from|group-.*)$/.test(attribute.nameKey);
  return node.attrs().flatMap((attribute) => (isPath(attribute) ? attribute.stringValue() : inBraces(attribute)));
}

/**
 * How often a stylesheet uses each name in its paths. That tells a typo from a name that this input happens to lack.
 */
export class Vocabulary {
  private readonly counts = new Map<string, number>();
  private readonly matched = new Set<string>();
  private readonly namespaces = new Set<string>();

  constructor(modules: Iterable<XNode>) {
    const tokens = new RegExp(`'[^']*'|"[^"]*"|([@$]?)(${NCNAME}:)?(${NCNAME})`, 'gu');
    const names = new RegExp(`@?${NCNAME}`, 'gu');
    const count = (name: string): unknown => this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    for (const node of nodesOf(modules)) {
      for (const [prefix, uri] of node.namespaces().bindings()) if (prefix !== '') this.namespaces.add(uri);
      for (const [name] of (node.attributeText('@match') ?? '').matchAll(names)) this.matched.add(name);
      for (const [, sign, prefix, local] of expressionsIn(node).join(' ').matchAll(tokens)) {
        if (local === undefined) continue;
        count(sign + local);
        if (prefix === undefined) count(`:${sign}${local}`);
      }
    }
  }

  /** `name` is a local name, with `@` for an attribute. */
  uses(name: string): number {
    return this.counts.get(name) ?? 0;
  }

  usesWithoutPrefix(name: string): number {
    return this.uses(`:${name}`);
  }

  isMatched(name: string): boolean {
    return this.matched.has(name);
  }

  hasPrefixFor(uri: string): boolean {
    return this.namespaces.has(uri);
  }
}
