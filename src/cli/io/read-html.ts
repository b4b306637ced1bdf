import { isUtf8 } from 'node:buffer';
import type { DefaultTreeAdapterTypes as Html } from 'parse5';
import { DocumentInfo } from '../../dom/document-info.js';
import { NamespaceScope } from '../../dom/namespace-scope.js';
import { isNcName, QName, XML_NAMESPACE } from '../../dom/qname.js';
import { decode } from '../../dom/read/decode.js';
import { TreeBuilder } from '../../dom/tree/tree-builder.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import { showAsDom } from '../../dom/w3c/show-as-dom.js';
import { Budget } from '../../errors/budget.js';
import { exceed, type ResolvedLimits } from '../../errors/limits.js';
import { unlessRefused } from '../../errors/unless-refused.js';
import { safeText } from '../../proxy/xml-safe.js';
import { decodeLegacy } from '../../xslt/loader/charsets.js';
import { requirePackage } from '../../xslt/loader/on-demand.js';
import type { Input } from './read-input.js';
import { headOf } from './sniff.js';

/** libxml2 adds none of these, so stylesheets for `xsltproc --html` say `table/tr`. */
const NOT_IMPLIED = /^(?:tbody|colgroup|tr)$/;

/** A page that names no encoding is UTF-8 if it can be. As in browsers, Latin-1 means Windows-1252. */
function textOf({ bytes, file }: Input, limits: ResolvedLimits, given: string | undefined): string {
  const named = /<meta\s[^>]*?charset\s*=\s*["']?([\w.:-]+)/i.exec(headOf(bytes).slice(0, 4096))?.[1];
  const as = (encoding: string): string => decode(bytes, { limits, file, decodeLegacy, encoding }, 'text');
  if (given !== undefined) return as(given);
  const declared = named?.replace(/^(?:iso-8859-1|latin1|us-ascii)$/i, 'windows-1252').replace(/^utf-16.*/i, 'UTF-8');
  return (
    unlessRefused(() => as(declared ?? 'UTF-8')) ??
    (isUtf8(bytes) ? as('UTF-8') : decodeLegacy(bytes, /^utf-?8$/i.test(declared ?? '') ? 'UTF-8' : 'windows-1252')!)
  );
}

function parse(text: string, budget: Budget, file: string): Html.Document {
  const { parse, defaultTreeAdapter } = requirePackage('parse5') as typeof import('parse5');
  let depth = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      budget.addNodes(1);
      if (++depth > budget.limits.depth) exceed('depth', budget.limits, 'The elements nest too deep', { file });
    },
    onItemPop: () => void depth--,
  };
  return parse(text, { treeAdapter, scriptingEnabled: false, sourceCodeLocationInfo: true });
}

/** HTML allows names such as `@click` and `og:title`. A character that XML does not becomes `_`. */
function xmlName(name: string): QName {
  if (/^xml:(?:lang|space)$/.test(name)) return new QName(name.slice(4), XML_NAMESPACE, 'xml');
  const local = isNcName(name) ? name : [...name].map((sign) => (isNcName(`_${sign}`) ? sign : '_')).join('');
  return new QName(isNcName(local) ? local : `_${local}`);
}

/** Parses a page as browsers do, into a tree with no namespaces, as libxml2 would give it. */
export function readHtml(
  input: Input,
  baseUri: string,
  limits: ResolvedLimits,
  encoding: string | undefined,
): TreeNode {
  showAsDom();
  const budget = new Budget(limits);
  budget.startClock();
  const ids = new Map<string, TreeNode>();
  const builder = new TreeBuilder(Object.assign(new DocumentInfo(), { baseUri, ids }));
  const known = new Map<string, QName>();
  const nameOf = (name: string): QName => known.get(name) ?? known.set(name, xmlName(name)).get(name)!;
  const open = ({ tagName, attrs }: Html.Element): void => {
    const written = attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]);
    const kept = written.filter(([name]) => !/^xmlns(?::|$)/.test(name));
    const byKey = new Map(
      kept.map(([name, value]) => [nameOf(name).key, { name: nameOf(name), value: safeText(value) }]),
    );
    const [names, values] = [
      [...byKey.values()].map(({ name }) => name),
      [...byKey.values()].map(({ value }) => value),
    ];
    const element = builder.startElement(nameOf(tagName), NamespaceScope.EMPTY, names, values, names.length);
    const id = byKey.get('id')?.value;
    if (id !== undefined && !ids.has(id)) ids.set(id, element);
  };

  const pending: (Html.ChildNode | 'end')[] = parse(
    textOf(input, limits, encoding),
    budget,
    input.file,
  ).childNodes.toReversed();
  for (let node; (node = pending.pop()) !== undefined;) {
    if (node === 'end') builder.endElement();
    else if ('value' in node) builder.text(safeText(node.value));
    else if ('data' in node) builder.comment(safeText(node.data));
    else if ('tagName' in node) {
      const { childNodes } = 'content' in node ? node.content : node;
      const isImplied = !node.sourceCodeLocation;
      if (!isImplied || !(NOT_IMPLIED.test(node.tagName) || (node.tagName === 'head' && childNodes.length === 0))) {
        open(node);
        pending.push('end');
      }
      for (let i = childNodes.length - 1; i >= 0; i--) pending.push(childNodes[i]);
    }
  }
  return builder.finish();
}
