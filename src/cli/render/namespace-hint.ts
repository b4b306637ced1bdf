import { readFileSync } from 'node:fs';
import { nextBelow } from '../../dom/descendants.js';
import { ELEMENT } from '../../dom/node-kind.js';
import { NCNAME, type QName } from '../../dom/qname.js';
import { parseDocument } from '../../dom/read/parse-document.js';
import type { ResolvedLimits } from '../../errors/limits.js';
import type { Input } from '../io/read-input.js';
import { headOf } from '../io/sniff.js';

/** Explains the commonest reason for an empty page: `match="feed"` does not match `<feed xmlns="…">`. */
export class NamespaceHint {
  private text: string | undefined;
  private names: Set<string> | undefined;
  private isGiven = false;

  /** @param modules The files of the stylesheet. */
  constructor(private readonly modules: readonly string[]) {}

  /** Gives the hint once. The cheap tests come first, so that sound stylesheets pay next to nothing. */
  for(input: Input, limits: ResolvedLimits): string | undefined {
    if (this.isGiven) return undefined;
    const head = headOf(input.bytes);
    const declared = [...head.matchAll(/\sxmlns\s*=\s*["']([^"']+)/g)].map((match) => match[1]);
    const unbound = new Set([...new Set(declared)].filter((uri) => !this.binds(uri)));
    if (unbound.size === 0) return undefined;
    this.names ??= unprefixedNameTests(this.source());
    if (![...head.matchAll(/<([^\s<>/]+)/g)].some((match) => this.names!.has(match[1]))) return undefined;
    const found = elementNames(input, limits).filter(({ local }) => this.names!.has(local));
    const matched = new Set(found.filter(({ uri }) => uri === '').map(({ local }) => local));
    const missed = found.find(({ uri, prefix, local }) => prefix === '' && unbound.has(uri) && !matched.has(local));
    if (missed === undefined) return undefined;
    this.isGiven = true;
    const { local, uri } = missed;
    return (
      `<${local}> is in the default namespace ${uri}, but "${local}" in the stylesheet matches only elements in no ` +
      `namespace. Add xmlns:n="${uri}" to xsl:stylesheet and write n:${local}.`
    );
  }

  private source(): string {
    const read = (file: string): string => readFileSync(file, 'utf8').replaceAll('\0', '');
    return (this.text ??= this.modules
      .map(read)
      .join('\n')
      .replace(/<!--[^]*?-->/g, ''));
  }

  /** An author who has bound the namespace knows of it. A default `xmlns` does not count: XPath ignores it. */
  private binds(uri: string): boolean {
    const bindings = /(?:xmlns:[^\s=]+\s*=|xpath-default-namespace\s*=|<!ENTITY\s+\S+)\s*["']([^"']*)/g;
    return this.source().includes(uri) && [...this.source().matchAll(bindings)].some((match) => match[1] === uri);
  }
}

/** The element names without a prefix in a stylesheet's patterns and expressions. */
function unprefixedNameTests(stylesheet: string): Set<string> {
  const names = new Set<string>();
  const tokens = new RegExp(
    `'[^']*'|"[^"]*"|&\\w+;|(?:[@$]|attribute::|\\*:)?${NCNAME}(?:\\s*\\(|::|:[^\\s/[|)]+)?`,
    'gu',
  );
  for (const [, , expression] of stylesheet.matchAll(/\s(?:match|select|test)\s*=\s*(["'])([^]*?)\1/g)) {
    // The pattern keeps the punctuation of literals, variables, attributes, calls, axes and prefixed names, so none of
    // them looks like an element name.
    for (const [token] of expression.matchAll(tokens)) if (!/^(and|or|div|mod)$/.test(token)) names.add(token);
  }
  return names;
}

function elementNames({ bytes, file }: Input, limits: ResolvedLimits): QName[] {
  const names = new Set<QName>();
  try {
    const root = parseDocument(bytes, { limits, file });
    for (let node = nextBelow(root, root); node !== undefined; node = nextBelow(node, root)) {
      if (node.kind === ELEMENT) names.add(node.qname());
    }
  } catch {
    // A document that cannot be parsed without its DTD goes without the hint.
  }
  return [...names];
}
